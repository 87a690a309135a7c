- name: LL(1) table
  grammar: &g "S -> a S B | ε\nB -> b | c"
  question: {type: ll1-table}
  right:
    - "M[S, a] = 1\nM[S, b] = 2\nM[S, c] = 2\nM[S, $] = 2\nM[B, b] = 3\nM[B, c] = 4\nM[S, a] = 1"
    - "| | a | b | c | $ |\n|-|-|-|-|-|\n| S | S -> aSB | S -> ε | S -> ε | S -> ε |\n| B | | B -> b | B -> c | |"
    - "| M | # | c | b | a |\n|-|-|-|-|-|\n| B | error | c | b | error |\n| S | ε | ε | ε | aSB |"
    - "| | a | b | c | # |\n|-|-|-|-|-|\n| S | →aSB | →ε | →ε | →ε |\n| B | - | →b | →c | - |"
    - "| | a | b | c | $ |\n|-|-|-|-|-|\n| S | 1 | 2 | 2 | 2 |\n| B | × | 3 | 4 | × |"
    - "(1) B -> c\n(2) B -> b\n(3) S -> ε\n(4) S -> a S B\n\n| | a | b | c | $ |\n|-|-|-|-|-|\n| S | 4 | 3 | 3 | 3 |\n| B | | 2 | 1 | |"
    - "| | S | B |\n|-|-|-|\n| a | S -> aSB | |\n| b | S -> ε | B -> b |\n| c | S -> ε | B -> c |\n| $ | S -> ε | |"
    - "| a | b | c | $ |\n|-|-|-|-|\n| S | S -> aSB | S -> ε | S -> ε | S -> ε |\n| B | | B -> b | B -> c | synch |"
    - "\ta\tb\tc\t$\nS\tS->aSB\tS->ε\tS->ε\tS->ε\nB\t\tB->b\tB->c"
    - "     a           b         c         $\nS    S -> aSB    S -> ε    S -> ε    S -> ε\nB                B -> b    B -> c"
    - "M[S, a] = S -> aSB\nM[S, b] = S -> ε, M[S, c] = S -> ε\nM[S, $] = S -> ε\nM[B, b] = B -> b\nM[B, c] = B -> c"
    - "| | a | b, c | $ |\n|-|-|-|-|\n| S | aSB | ε | ε |\n\n| | b | c |\n|-|-|-|\n| B | b | c |"
    - "| | a | b | c | FIN |\n|-|-|-|-|-|\n| S | S -> aSB | S -> ε | S -> ε | S -> ε |\n| B | | B -> b | B -> c | |"
    - "| | FIRST | FOLLOW |\n|-|-|-|\n| S | a ε | b c $ |\n| B | b c | b c $ |\n\n| | a | b | c | $ |\n|-|-|-|-|-|\n| S | aSB | | | |\n| B | b | | | |\n\nAgain:\n\n| | a | b | c | $ |\n|-|-|-|-|-|\n| S | aSB | ε | ε | ε |\n| B | | b | c | |"
  wrong:
    - answer: "| | a | b | c | $ |\n|-|-|-|-|-|\n| S | S -> aSB | | | |\n| B | | B -> b | B -> c | |"
      diffs: [missing S b, missing S c, missing S $]
      findings: [epsilon-rules-unplaced, rejects-sentence]
      score: 0.5
    - answer: "| | a | b | c | $ |\n|-|-|-|-|-|\n| S | S -> aS | S -> ε | S -> ε | S -> ε |\n| B | B -> b | B -> b | oops | |"
      diffs: [wrong S a, extra B a, wrong B c]
      why: S -> a S is not a production
    - answer: "| | a | b | c | $ |\n|-|-|-|-|-|\n| B | S -> aSB | S -> ε | S -> ε | S -> ε |\n| B | | B -> b | B -> c | |"
      diffs: [wrong S]
    - answer: "| | a | b | c | $ |\n|-|-|-|-|-|\n| S | × | S -> ε | S -> ε | S -> ε |\n| B | | B -> b | B -> c | |"
      diffs: [wrong S a]
  unanswered: ["| | a | b | c | $ |\n|-|-|-|-|-|\n| S | | | | |\n| B | | | | |"]
  unreadable: [It is LL(1).]

- name: LL(1) table after a slip in FOLLOW
  grammar: *g
  settings: {carry: 0.5}
  after: [{question: {type: follow}, answer: "FOLLOW(S) = {b, $}\nFOLLOW(B) = {b, c, $}"}]
  question: {type: ll1-table, points: 6}
  wrong:
    - {answer: "| | a | b | c | $ |\n|-|-|-|-|-|\n| S | aSB | ε | | ε |\n| B | | b | c | |", diffs: [~missing S c], score: 5.5}
    - {answer: "| | a | b | c | $ |\n|-|-|-|-|-|\n| S | aSB | | ε | ε |\n| B | | b | c | |", diffs: [missing S b], score: 5}

- name: a conflict
  grammar: "S -> A a\nA -> a | ε"
  question: {type: ll1-table}
  right:
    - "| | a | $ |\n|-|-|-|\n| S | S -> A a | |\n| A | A -> a, A -> ε | |"
    - "| | a | $ |\n|-|-|-|\n| S | S -> A a | |\n| A | A -> a | ε | |"
    - "| | a | $ |\n|-|-|-|\n| S | S -> A a | |\n| A | A -> a | A -> ε | |"
    - "| | a | $ |\n|-|-|-|\n| S | S -> A a | |\n| A | A -> a<br>A -> ε | |"
    - "| | a | $ |\n|-|-|-|\n| S | S -> A a | |\n| A | A -> a | |\n| | A -> ε | |"
    - "| | a | $ |\n|-|-|-|\n| S | S -> A a | |\n| A | A -> a / A -> ε (conflict) | |"
    - "| | a | $ |\n|-|-|-|\n| S | Aa | |\n| A | a / ε | |"
    - "| | a | $ |\n|-|-|-|\n| S | 1 | |\n| A | 2, 3 | |"
    - "| | a | $ |\n|-|-|-|\n| S | S -> A a | |\n| A | 冲突 | |"
  wrong: [{answer: "| | a | $ |\n|-|-|-|\n| S | S -> A a | |\n| A | A -> a | |", diffs: [wrong A a]}]

- name: digits and a dash as terminals
  grammar: "N -> - D | D\nD -> 0 | 1"
  question: {type: ll1-table}
  right:
    - "| | - | 0 | 1 | $ |\n|-|-|-|-|-|\n| N | -D | D | D | - |\n| D | - | 0 | 1 | - |"
    - "| | - | 0 | 1 | $ |\n|-|-|-|-|-|\n| N | 1 | 2 | 2 | |\n| D | | 3 | 4 | |"
