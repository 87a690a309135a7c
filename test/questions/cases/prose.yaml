# Made-up answers that say part of what they mean in words, or by their layout.
- name: what holds of all grammars of a class
  grammar: |-
    stmt -> if-stmt | other
    if-stmt -> if ( exp ) stmt else-part
    else-part -> else stmt | ε
    exp -> 0 | 1
  question:
    type: classify
    class: ll1
  right:
    - else ∈ First(else-part) ∩ Follow(else-part), so the cell has two entries. An LL(1) grammar cannot have that, so this one isn't.
- name: conflicts that are said to disappear
  grammar: E -> E + E | E * E | id
  question:
    type: classify
    class: slr1
  wrong:
    - answer: "With * given higher precedence than +, all conflicts disappear. Answer: SLR(1) ✔"
      diffs:
        - wrong
- name: a first thought that is taken back
  grammar: |-
    S -> L = R | R
    L -> * R | id
    R -> L
  question:
    type: classify
    class: slr1
  wrong:
    - answer: I first thought it was not SLR(1), but = is not in FOLLOW(R), so it actually is.
      diffs:
        - wrong
- name: boxes to tick
  grammar: |-
    S -> C C
    C -> c C | d
  question:
    type: classify
    class: lalr1
  wrong:
    - answer: |-
        - [ ] Yes
        - [x] No
      diffs:
        - wrong
- name: classes along the top of a table
  grammar: |-
    S -> L = R | R
    L -> * R | id
    R -> L
  question:
    type: classify
  wrong:
    - answer: |-
        | LR(0) | SLR(1) | LALR(1) | LR(1) |
        |-|-|-|-|
        | × | √ | √ | √ |
      diffs:
        - wrong
- name: only in a larger class
  grammar: A -> a A d | a A b | ε
  question:
    type: classify
    class: lr0
  right:
    - It is only SLR(1).
- name: the class that resolves the conflict
  grammar: A -> a A d | a A b | ε
  question:
    type: classify
  right:
    - I0、I2 中存在移进-归约冲突，所以不是LR(0)文法；而FOLLOW(A)∩{a}=∅，冲突可以用SLR(1)方法解决。
- name: a conflict that is denied in the end
  grammar: |-
    S -> L = R | R
    L -> * R | id
    R -> L
  question:
    type: conflicts
    method: slr1
  review:
    - S → L . = R and R → L . look like a shift/reduce conflict, but = is not in FOLLOW(R), so there is no conflict.
- name: a member that is added in words
  grammar: |-
    S -> A B c
    A -> a | ε
    B -> b | ε
  question:
    type: first
  review:
    - |-
      FIRST(A)={a,ε}
      FIRST(B)={b,ε}
      FIRST(S)={a,b,c}，又因为A、B都能推出空串，所以还要加入ε
  right:
    - |-
      FIRST(S)={a,b,c}
      FIRST(B)={b,ε}
      FIRST(A)={a,ε}，因为有空产生式，所以还要加入ε
- name: a set that is corrected in words
  grammar: |-
    S -> a | ^ | ( T )
    T -> T , S | S
  question:
    type: follow
  review:
    - |-
      FOLLOW(T) = { ',' , ) }
      FOLLOW(S) = { #, ',' , ) }
      更正：S 后面不会直接跟右括号，FOLLOW(S) 中应去掉 )。
- name: a set that is told in words
  grammar: |-
    decl -> type var_list ;
    type -> int | float
    var_list -> var_list , id | id
  question:
    type: follow
  review:
    - |-
      decl is followed only by $.
      FOLLOW(type) = FIRST(var_list) = {id}
      FOLLOW(var_list) = {',' , ';'}
- name: a set that is the same as another
  grammar: |-
    program -> begin stmt_list end
    stmt_list -> stmt stmt_tail
    stmt_tail -> ; stmt stmt_tail | ε
    stmt -> id := expr | print expr | ε
    expr -> id | num
  question:
    type: follow
  right:
    - |-
      program   : EOF
      stmt_list : end
      stmt_tail : end
      stmt      : ; end
      expr      : same as stmt
- name: a comma by its name
  grammar: |-
    value -> [ elems ] | { pairs } | num
    elems -> value more | ε
    more -> , value more | ε
    pairs -> str : value | ε
  question:
    type: first
  right:
    - |-
      FIRST(value) = {num, [, {}
      FIRST(elems) = {num, [, {, λ}
      FIRST(more) = {comma, λ}
      FIRST(pairs) = {str, λ}
- name: a bar among the members in a cell
  grammar: |-
    regex -> regex '|' term | term
    term -> term factor | factor
    factor -> factor * | ( regex ) | char
  question:
    type: follow
  right:
    - |-
      | X | FOLLOW(X) |
      |---|---|
      | regex | { $, |, ) } |
      | term | { $, |, ), (, char } |
      | factor | { $, |, ), (, char, * } |
- name: nullable in a premise
  grammar: |-
    program -> begin stmt_list end
    stmt_list -> stmt stmt_tail
    stmt_tail -> ; stmt stmt_tail | ε
    stmt -> id := expr | print expr | ε
    expr -> id | num
  question:
    type: nullable
  right:
    - stmt and stmt_tail have ε-productions, hence stmt_list is nullable too. program and expr are not nullable.
- name: one entry across several columns
  grammar: |-
    S -> A B c
    A -> a | ε
    B -> b | ε
  question:
    type: ll1-table
  right:
    - |-
      \begin{tabular}{|l|c|c|c|c|}\hline
       & a & b & c & \$ \\\hline
      S & \multicolumn{3}{c|}{$S \to ABc$} & \\\hline
      A & $A \to a$ & \multicolumn{2}{c|}{$A \to \lambda$} & \\\hline
      B & & $B \to b$ & $B \to \lambda$ & \\\hline
      \end{tabular}
- name: '"or" as a terminal in a conflict'
  grammar: |-
    <bexpr> ::= <bexpr> or <bterm> | <bterm>
    <bterm> ::= not <bterm> | true | false
  question:
    type: ll1-table
  right:
    - |-
      | | not | true | false | or | $ |
      |-|-|-|-|-|-|
      | <bexpr> | <bexpr> or <bterm> / <bterm> | <bexpr> or <bterm> / <bterm> | <bexpr> or <bterm> / <bterm> | | |
      | <bterm> | not <bterm> | true | false | | |
- name: a column for ε
  grammar: |-
    S -> A B c
    A -> a | ε
    B -> b | ε
  question:
    type: ll1-table
  wrong:
    - answer: |-
        	a	b	c	ε
        S	S->ABc	S->ABc	S->ABc	
        A	A->a			A->ε
        B		B->b		B->ε
      diffs:
        - missing A b
        - missing A c
        - missing B c
        - extra A ε
        - extra B ε
- name: an edge on a bracket
  grammar: |-
    sexp -> atom | ( seq )
    seq -> seq sexp | sexp
  question:
    type: lr-items
    method: lr0
    transitions: true
  wrong:
    - answer: |-
        I0: sexp' → ·sexp, sexp → ·atom | ·( seq )
        I1: sexp' → sexp·
        I2: sexp → atom·
        I3: sexp → (· seq ), seq → ·seq sexp | ·sexp, sexp → ·atom | ·( seq )
        I4: sexp → ( seq ·), seq → seq ·sexp, sexp → ·atom | ·( seq )
        I5: seq → sexp·
        I6: sexp → ( seq )·
        I7: seq → seq sexp·
        Edges:
        I0 --sexp--> I1   I0 --atom--> I2   I0 --(--> I3
        I3 --seq--> I4   I3 --sexp--> I5   I3 --atom--> I2
        I4 --)--> I6   I4 --sexp--> I7   I4 --atom--> I2   I4 --(--> I3
      diffs:
        - missing 3 (
- name: a new start symbol in angle brackets
  grammar: |-
    <bexpr> ::= <bexpr> or <bterm> | <bterm>
    <bterm> ::= not <bterm> | true | false
  question:
    type: lr-items
    method: lr0
  right:
    - |-
      **I₀**
      - `<start> ::= . <bexpr>`
      - `<bexpr> ::= . <bexpr> or <bterm>`
      - `<bexpr> ::= . <bterm>`
      - `<bterm> ::= . not <bterm> | . true | . false`

      **I₁** `<start> ::= <bexpr> .` , `<bexpr> ::= <bexpr> . or <bterm>`

      **I₂** `<bexpr> ::= <bterm> .`

      **I₃** `<bterm> ::= not . <bterm>` , `<bterm> ::= . not <bterm> | . true | . false`

      **I₄** `<bterm> ::= true .`

      **I₅** `<bterm> ::= false .`

      **I₆** `<bexpr> ::= <bexpr> or . <bterm>` , `<bterm> ::= . not <bterm> | . true | . false`

      **I₇** `<bterm> ::= not <bterm> .`

      **I₈** `<bexpr> ::= <bexpr> or <bterm> .`
- name: a source that is said once
  grammar: A -> a A d | a A b | ε
  question:
    type: lr-items
    method: lr0
    transitions: true
  right:
    - |-
      I0：S'→.A  A→.aAd  A→.aAb  A→.ε
      I1：S'→A.
      I2：A→a.Ad  A→a.Ab  A→.aAd  A→.aAb  A→.ε
      I3：A→aA.d  A→aA.b
      I4：A→aAd.
      I5：A→aAb.
      I0经A到I1，经a到I2；I2经a到自身，经A到I3；I3经d到I4，经b到I5。
- name: several sources of one edge
  grammar: |-
    S -> C C
    C -> c C | d
  question:
    type: lr-items
    method: lr0
    transitions: true
  right:
    - |-
      ```mermaid
      graph LR
      I0["I0: S'→·S<br>S→·CC<br>C→·cC<br>C→·d"]
      I1["I1: S'→S·"]
      I2["I2: S→C·C<br>C→·cC<br>C→·d"]
      I3["I3: C→c·C<br>C→·cC<br>C→·d"]
      I4["I4: C→d·"]
      I5["I5: S→CC·"]
      I6["I6: C→cC·"]
      I0 -->|S| I1
      I0 -->|C| I2
      I0 & I2 & I3 -->|c| I3
      I0 & I2 & I3 -->|d| I4
      I2 -->|C| I5
      I3 -->|C| I6
      ```
- name: moves in brackets beside the items
  grammar: A -> a A d | a A b | ε
  question:
    type: lr-items
    method: lr0
    transitions: true
  right:
    - |-
      I0:
        A' -> .A      (goto I1)
        A -> .aAd     (shift, I2)
        A -> .aAb     (shift, I2)
        A -> .        (reduce)
      I1:
        A' -> A.      (accept)
      I2:
        A -> a.Ad     (goto I3)
        A -> a.Ab     (goto I3)
        A -> .aAd     (shift, I2)
        A -> .aAb     (shift, I2)
        A -> .        (reduce)
      I3:
        A -> aA.d     (shift, I4)
        A -> aA.b     (shift, I5)
      I4:
        A -> aAd.     (reduce)
      I5:
        A -> aAb.     (reduce)
- name: states named by letters
  grammar: |-
    S -> C C
    C -> c C | d
  question:
    type: lr-items
    method: lr0
    transitions: true
  wrong:
    - answer: |-
        State A: S'→.S, S→.CC, C→.cC, C→.d
        State B: S'→S.
        State C: S→C.C, C→.cC, C→.d
        State D: C→c.C, C→.cC, C→.d
        State E: C→d.
        State F: S→CC.
        State G: C→cC.

        | from | c | d | S | C |
        |-|-|-|-|-|
        | A | D | E | B | C |
        | C | D | E | | G |
        | D | D | E | | G |
      diffs:
        - wrong C C
- name: an item that is ruled out
  grammar: |-
    decl -> type var_list ;
    type -> int | float
    var_list -> var_list , id | id
  question:
    type: closure
    method: lr0
    items:
      - decl -> . type var_list ;
  right:
    - |-
      decl → · type var_list ;
      type → · int
      type → · float
      We do not add var_list → · id, since the dot is not in front of var_list.
- name: a stack that is called empty
  grammar: |-
    <bexpr> ::= <bexpr> or <bterm> | <bterm>
    <bterm> ::= not <bterm> | true | false
  question:
    type: trace
    method: shift-reduce
    input: not true
  right:
    - |-
      Stack               Remaining     Action
      (empty)             not true      Shift
      not                 true          Shift
      not true            (empty)       Reduce by <bterm> ::= true
      not <bterm>         (empty)       Reduce by <bterm> ::= not <bterm>
      <bterm>             (empty)       Reduce by <bexpr> ::= <bterm>
      <bexpr>             (empty)       Accept
- name: a slip in FIRST of a left side
  grammar: |-
    S -> A B c
    A -> a | ε
    B -> b | ε
  after:
    - question:
        type: first
      answer: FIRST(S)={a,b} FIRST(A)={a,ε} FIRST(B)={b,ε}
  question:
    type: ll1-table
  wrong:
    - answer: |-
        |  | a | b | c |
        |-|-|-|-|
        | S | ABc | ABc | |
        | A | a | ε | ε |
        | B | | b | ε |
      diffs:
        - ~missing S c
      score: 1
    - answer: |-
        |  | a | b | c |
        |-|-|-|-|
        | S | ABc | | ABc |
        | A | a | ε | ε |
        | B | | b | ε |
      diffs:
        - missing S b
