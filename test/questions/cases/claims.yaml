# The Dragon book's example 4.48: LALR(1), and not SLR(1).
- name: a class that it misses
  grammar: &g "S -> L = R | R\nL -> * R | id\nR -> L"
  question: {type: classify, class: slr1}
  right:
    - "No"
    - "**No.**"
    - "No: state 2 has a shift/reduce conflict on =."
    - "No, it is not."
    - It is not.
    - "Answer: false"
    - The grammar isn't SLR(1), but it is LALR(1).
    - It is neither LR(0) nor SLR.
    - "Is it SLR(1)? No."
    - "If there are no conflicts, a grammar is SLR(1). Here there is one, so it is not SLR(1)."
    - The SLR(1) table has a conflict.
    - "SLR(1): no"
    - 不是
    - "不是：状态 2 有冲突。"
    - 该文法不是SLR(1)文法，是LR(1)文法
    - 因为FOLLOW(R)含有=，冲突不能用SLR(1)方法解决。
    - 非SLR（1）文法
    - 判断是否为SLR(1)文法：存在移进-归约冲突，故不是。
  wrong:
    - {answer: "Yes", diffs: [wrong], score: 0, why: "on = there is a shift/reduce conflict"}
    - {answer: "No conflicts, so it is SLR(1).", diffs: [wrong]}
    - {answer: "It is not LR(0), but it is SLR(1).", diffs: [wrong]}
    - {answer: "It is not LR(0) and is SLR(1).", diffs: [wrong]}
    - {answer: "The grammar is not ambiguous and SLR(1).", diffs: [wrong]}
    - {answer: 不存在冲突所以是SLR(1)文法, diffs: [wrong]}
    - {answer: 该文法不是LR(0)文法而是SLR(1)文法, diffs: [wrong]}
    - {answer: 不是LR(0)是SLR(1), diffs: [wrong]}
    - {answer: There is no conflict., diffs: [wrong]}
    - {answer: It is LR(0)., diffs: [wrong]}
  review: [Yes and no., yes/no, "Yes, it is not SLR(1).", Maybe not., It is LALR(1)., See the table., No idea]

- name: the tightest class
  grammar: *g
  question: {type: classify}
  right:
    - LALR(1)
    - lalr
    - "It is LALR(1) and LR(1), but not SLR(1) or LR(0)."
    - "The LR(0) automaton has a conflict that FOLLOW does not resolve. The LR(1) items have none, and merging adds none. So it is LALR(1)."
    - "LR(0): no\nSLR(1): no\nLALR(1): yes\nLR(1): yes"
    - "| LR(0) | ✗ |\n|-|-|\n| SLR(1) | ✗ |\n| LALR(1) | ✓ |"
    - 不是LR(0)、SLR(1)文法，是LALR(1)文法。
    - 既不是LR(0)也不是SLR(1)，是LALR(1)和LR(1)文法
    - The grammar is unambiguous and LALR(1).
  wrong:
    - {answer: LR(1), diffs: [wrong]}
    - {answer: "LR(0), SLR(1), LALR(1), LR(1)", diffs: [wrong]}
    - {answer: none, diffs: [wrong]}
    - {answer: 都不是, diffs: [wrong]}
    - {answer: It is not LR(1)., diffs: [wrong]}
  review: [SLR(1) or LALR(1), Not SLR(1)., "LALR(1), but not LR(1)"]

- name: a class after a slip in the table
  grammar: &clash "S -> A a\nA -> a | ε"
  after: [{question: {type: ll1-table}, answer: "| | a | $ |\n|-|-|-|\n| S | S -> A a | |\n| A | A -> a | |"}]
  question: {type: classify, class: ll1}
  right: ["no"]
  wrong: [{answer: "yes", diffs: [~wrong], score: 1}]

- name: an LR conflict
  grammar: *g
  question: {type: conflicts, method: slr1}
  right:
    - "shift/reduce conflict: S -> L · = R and R -> L ·"
    - "S/R conflict on = between [S -> L.=R] and [R -> L.]"
    - "In state 2:\nS -> L·=R\nR -> L·\n= is in FOLLOW(R), which is a shift-reduce conflict. There is no reduce-reduce conflict."
    - "I2 中 S→L·=R 与 R→L· 存在移入/归约冲突"
    - "On =, the parser can shift (S -> L · = R) or reduce (R -> L ·)."
    - "Shift-reduce: shift = or reduce by R -> L."
    - "I0: S' -> ·S, S -> ·R\nI1: S' -> S·\nI2: S -> L·=R, R -> L·\nShift/reduce conflict between S -> L·=R and R -> L·"
  wrong:
    - {answer: "reduce/reduce conflict: S -> L · = R and R -> L ·", diffs: [wrong kind], score: 0.5}
    - {answer: "shift/reduce conflict: L -> * · R and R -> L ·", diffs: [wrong items]}
    - {answer: "shift/reduce conflict: S -> L = · R and R -> L ·", diffs: [wrong items]}
    - {answer: shift/reduce, diffs: [missing items]}
    - {answer: "S -> L · = R, R -> L ·", diffs: [missing kind]}
    - {answer: "shift/reduce and reduce/reduce: S -> L · = R, R -> L ·", diffs: [wrong kind]}
    - {answer: There is no conflict., diffs: [missing kind, missing items], score: 0}
    - answer: "S -> L · = R and R -> L ·: there is no shift/reduce conflict, since = is not in FOLLOW(R)"
      diffs: [missing kind, missing items]
  review:
    - "I2: S -> L·=R, R -> L·\nFOLLOW(R)∩{=}=∅，移进-归约冲突可以解决，所以是SLR(1)文法"
    - "State 1 has no conflict.\nState 2 has a conflict."
    - "State 2 has a shift/reduce conflict: s6/r5."
    - "shift/reduce: S -> L·=R, R -> L·, L -> id·, S -> R·, L -> *·R"

- name: an LL(1) conflict
  grammar: *clash
  question: {type: conflicts, method: ll1}
  right: ["FIRST/FOLLOW conflict: A -> a | ε", "A -> a and A -> ε are both in M[A, a].", "SELECT(A→a) ∩ SELECT(A→ε) = {a}"]
  wrong:
    - {answer: "FIRST/FIRST conflict: A -> a, A -> ε", diffs: [wrong kind]}
    - {answer: "S -> A a and A -> a", diffs: [wrong items], score: 0}
  review: ["FIRST(A) ∩ FOLLOW(A) = {a}"]

- name: LL(1) conflicts among other working
  grammar: "S -> A B | b C\nA -> ε | b\nB -> ε | a D\nC -> A D | b\nD -> a S | c"
  question: {type: conflicts, method: ll1}
  right:
    - "SELECT(S→AB)∩SELECT(S→bC)={b}≠∅\nSELECT(A→ε)∩SELECT(A→b)=∅\nSELECT(B→ε)∩SELECT(B→aD)={#}∩{a}=Φ\nSELECT(C→AD)∩SELECT(C→b)={b}\n所以不是LL(1)文法"
    - "select(S->AB) = #ab\nselect(S->bC) = b\nselect(D->c) = c\nselect(S->AB) ∩ select(S->bC) = b"
    - "A -> ε | b has no conflict.\nS -> A B | b C has a conflict on b."
    - "Yes. S -> A B and S -> b C clash on b."
  wrong:
    - {answer: "select(S->AB) ∩ select(S->bC) = ∅, so there is no conflict", diffs: [missing items], score: 0}
    - {answer: "S -> AB | bC 没有冲突", diffs: [missing items]}
    - {answer: "SELECT(S→AB)∩SELECT(S→bC)=∅\nSELECT(A→ε)∩SELECT(A→b)={}\n所以是LL(1)文法", diffs: [missing items]}
    - {answer: "SELECT(S→AB)∩SELECT(S→bC)=∅\nSELECT(A→ε)∩SELECT(A→b)={b}\n所以不是LL(1)文法", diffs: [wrong items]}
  review: ["S -> A B | b C\nTheir FIRST sets differ, so the grammar is LL(1)."]

- name: an LR(0) conflict that lookahead resolves
  grammar: "E -> T + E | T\nT -> a"
  question: {type: conflicts, method: lr0}
  right:
    - "E→T·+E 与 E→T· 的移进-归约冲突可以解决：FOLLOW(E)∩{+}=∅，所以是SLR(1)文法"
    - "Shift/reduce: E -> T · + E, E -> T ·. SLR(1) has no conflict there."
