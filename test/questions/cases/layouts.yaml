# Made-up answers in the layouts and turns of phrase of several textbooks.
- name: item sets side by side
  grammar: |-
    S -> C C
    C -> c C | d
  question:
    type: lr-items
    method: lr1
  right:
    - |-
      I0: S'→·S, $        I1: S'→S·, $        I2: S→C·C, $
          S→·CC, $                                C→·cC, $
          C→·cC, c/d                              C→·d, $
          C→·d, c/d

      I3: C→c·C, c/d      I4: C→d·, c/d       I5: S→CC·, $
          C→·cC, c/d
          C→·d, c/d

      I6: C→c·C, $        I7: C→d·, $         I8: C→cC·, c/d
          C→·cC, $
          C→·d, $

      I9: C→cC·, $
    - |-
      I0: S'→·S, $	I1: S'→S·, $	I2: S→C·C, $
      S→·CC, $		C→·cC, $
      C→·cC, c/d		C→·d, $
      C→·d, c/d

      I3: C→c·C, c/d	I4: C→d·, c/d	I5: S→CC·, $
      C→·cC, c/d
      C→·d, c/d

      I7: C→d·, $	I6: C→c·C, $
      	C→·cC, $
      	C→·d, $

      I8: C→cC·, c/d	I9: C→cC·, $
  wrong:
    - answer: |-
        I0: S'→·S, $        I1: S'→S·, $        I2: S→C·C, $
            S→·CC, $                                C→·cC, $
            C→·cC, c/d
            C→·d, c/d

        I3: C→c·C, c/d      I4: C→d·, c/d       I5: S→CC·, $
            C→·cC, c/d
            C→·d, c/d

        I6: C→c·C, $        I7: C→d·, $         I8: C→cC·, c/d
            C→·cC, $
            C→·d, $

        I9: C→cC·, $
      diffs:
        - missing 2 C -> · d, $
- name: a table of items with their successors
  grammar: |-
    R -> R '|' T | T
    T -> a | ( R )
  question:
    type: lr-items
    method: lr0
    transitions: true
  right:
    - |-
      | 状态 | 项目集 | 后继符号 | 后继状态 |
      |---|---|---|---|
      | S0 | R'→·R | R | S1 |
      | | R→·R\|T | R | S1 |
      | | R→·T | T | S2 |
      | | T→·a | a | S3 |
      | | T→·(R) | ( | S4 |
      | S1 | R'→R· | | |
      | | R→R·\|T | \| | S5 |
      | S2 | R→T· | | |
      | S3 | T→a· | | |
      | S4 | T→(·R) | R | S6 |
      | | R→·R\|T | R | S6 |
      | | R→·T | T | S2 |
      | | T→·a | a | S3 |
      | | T→·(R) | ( | S4 |
      | S5 | R→R\|·T | T | S7 |
      | | T→·a | a | S3 |
      | | T→·(R) | ( | S4 |
      | S6 | T→(R·) | ) | S8 |
      | | R→R·\|T | \| | S5 |
      | S7 | R→R\|T· | | |
      | S8 | T→(R)· | | |
    - |-
      状态	项目集	后继符号	后继状态
      S0	R'→·R	R	S1
      	R→·R|T	R	S1
      	R→·T	T	S2
      	T→·a	a	S3
      	T→·(R)	(	S4
      S1	R'→R·		
      	R→R·|T	|	S5
      S2	R→T·		
      S3	T→a·		
      S4	T→(·R)	R	S6
      	R→·R|T	R	S6
      	R→·T	T	S2
      	T→·a	a	S3
      	T→·(R)	(	S4
      S5	R→R|·T	T	S7
      	T→·a	a	S3
      	T→·(R)	(	S4
      S6	T→(R·)	)	S8
      	R→R·|T	|	S5
      S7	R→R|T·		
      S8	T→(R)·		
  wrong:
    - answer: |-
        | 状态 | 项目集 | 后继符号 | 后继状态 |
        |---|---|---|---|
        | S0 | R'→·R | R | S1 |
        | | R→·R\|T | R | S1 |
        | | R→·T | T | S2 |
        | | T→·a | a | S3 |
        | | T→·(R) | ( | S4 |
        | S1 | R'→R· | | |
        | | R→R·\|T | \| | S5 |
        | S2 | R→T· | | |
        | S3 | T→a· | | |
        | S4 | T→(·R) | R | S6 |
        | | R→·R\|T | R | S6 |
        | | R→·T | T | S2 |
        | | T→·a | a | S3 |
        | | T→·(R) | ( | S4 |
        | S5 | R→R\|·T | T | S7 |
        | | T→·a | a | S3 |
        | | T→·(R) | ( | S4 |
        | S6 | T→(R·) | ) | S7 |
        | | R→R·\|T | \| | S5 |
        | S7 | R→R\|T· | | |
        | S8 | T→(R)· | | |
      diffs:
        - wrong 6 )
- name: words in brackets that are symbols
  grammar: expr -> ( expr ) | id
  question:
    type: closure
    method: lr0
    items:
      - expr -> ( · expr )
  right:
    - |-
      expr -> ( · expr ) (given)
      expr -> · ( expr )
      expr -> · id
  wrong:
    - answer: |-
        expr -> · ( expr )
        expr -> · id
      diffs:
        - missing expr -> ( · expr )
- name: nullable nonterminals in words
  grammar: |-
    S -> M H | a
    H -> L S o | ε
    K -> d M L | ε
    L -> e H f
    M -> K | b L M
  question:
    type: nullable
  right:
    - |-
      非终结符	S	H	K	L	M
      能否推出ε	是	是	是	否	是
    - All nonterminals except L are nullable.
    - 除L外都能推出ε
    - Nullable = {S, H, K, M}  (L is not, it always starts with e)
    - L is not nullable; all the others are.
    - S, H, K and M are nullable, the rest are not.
    - L不可空，其余都可空
    - No nonterminal except S, H, K, M is nullable.
    - |-
      第一遍：H, K
      第二遍：H, K, M
      第三遍：H, K, M, S
      所以可空的非终结符为 {S, H, K, M}
  wrong:
    - answer: All nonterminals except S, H, K, M are nullable.
      diffs:
        - missing S
        - missing H
        - missing K
        - missing M
        - extra L
    - answer: All nonterminals are nullable.
      diffs:
        - extra L
    - answer: |-
        非终结符	S	H	K	L	M
        能否推出ε	否	是	是	否	是
      diffs:
        - missing S
- name: a hyphen for an underscore
  grammar: |-
    stmt -> if ( exp ) stmt else_part | other
    else_part -> else stmt | ε
    exp -> 0 | 1
  question:
    type: first
  right:
    - |-
      | Nonterminal | Pass 1 | Pass 2 |
      |---|---|---|
      | stmt | {if, other} | {if, other} |
      | else-part | {else, ε} | {else, ε} |
      | exp | {0, 1} | {0, 1} |
- name: FIRST⁺
  grammar: |-
    D -> T L ;
    T -> int | float
    L -> id L1
    L1 -> , id L1 | [ num ] L1 | ε
  question:
    type: select
  right:
    - |-
      | # | Production | FIRST⁺ |
      |---|---|---|
      | 0 | D → T L ; | { int, float } |
      | 1 | T → int | { int } |
      | 2 | T → float | { float } |
      | 3 | L → id L1 | { id } |
      | 4 | L1 → , id L1 | { , } |
      | 5 | L1 → [ num ] L1 | { [ } |
      | 6 | L1 → ε | { ; } |
- name: a cell of two lines in the last row
  grammar: |-
    Z -> d | X Y Z
    Y -> ε | c
    X -> Y | a
  question:
    type: ll1-table
  right:
    - |2-
           a          c          d
      X    X -> a     X -> Y     X -> Y
           X -> Y
      Y    Y ->       Y ->       Y ->
                      Y -> c
      Z    Z -> XYZ   Z -> XYZ   Z -> d
                                 Z -> XYZ
  wrong:
    - answer: |2-
             a          c          d
        X    X -> a     X -> Y     X -> Y
             X -> Y
        Y    Y ->       Y ->       Y ->
                        Y -> c
        Z    Z -> XYZ   Z -> XYZ   Z -> d
      diffs:
        - wrong Z d
- name: a bar among the symbols of a trace
  grammar: |-
    R -> R '|' T | T
    T -> a | ( R )
  question:
    type: trace
    method: shift-reduce
    input: a | a
  right:
    - |-
      Stack      Input      Action
      $          a | a $    shift
      $ a        | a $      reduce T -> a
      $ T        | a $      reduce R -> T
      $ R        | a $      shift
      $ R |      a $        shift
      $ R | a    $          reduce T -> a
      $ R | T    $          reduce R -> R | T
      $ R        $          accept
- name: a row left out where each names the move that led to it
  grammar: |-
    E -> T E'
    E' -> + T E' | ε
    T -> F T'
    T' -> * F T' | ε
    F -> ( E ) | id
  question:
    type: trace
    method: ll1
    input: id + id
  wrong:
    - answer: |-
        | MATCHED | STACK | INPUT | ACTION |
        |---|---:|---:|---|
        | | E$ | id+id$ | |
        | | TE'$ | id+id$ | output E → TE' |
        | | FT'E'$ | id+id$ | output T → FT' |
        | | id T'E'$ | id+id$ | output F → id |
        | id | T'E'$ | +id$ | match id |
        | id | +TE'$ | +id$ | output E' → +TE' |
        | id+ | TE'$ | id$ | match + |
        | id+ | FT'E'$ | id$ | output T → FT' |
        | id+ | id T'E'$ | id$ | output F → id |
        | id+id | T'E'$ | $ | match id |
        | id+id | E'$ | $ | output T' → ε |
        | id+id | $ | $ | output E' → ε |
      diffs:
        - missing 6
      why: T' -> ε
- name: which occurrence is the handle
  grammar: |-
    S -> a | ^ | ( T )
    T -> T , S | S
  question:
    type: handles
    input: ( a , a )
  right:
    - |-
      句型	句柄	归约规则
      (a,a)	第一个a	S→a
      (S,a)	S	T→S
      (T,a)	a	S→a
      (T,S)	T,S	T→T,S
      (T)	(T)	S→(T)
      S
    - |-
      句型	句柄	归约规则
      (a,a)	左边的a	S→a
      (S,a)	S	T→S
      (T,a)	a	S→a
      (T,S)	T,S	T→T,S
      (T)	(T)	S→(T)
      S
  wrong:
    - answer: |-
        句型	句柄	归约规则
        (a,a)	第二个a	S→a
        (S,a)	S	T→S
        (T,a)	a	S→a
        (T,S)	T,S	T→T,S
        (T)	(T)	S→(T)
        S
      diffs:
        - wrong 1 handle
    - answer: |-
        句型	句柄	归约规则
        (a,a)	the last a	S→a
        (S,a)	S	T→S
        (T,a)	a	S→a
        (T,S)	T,S	T→T,S
        (T)	(T)	S→(T)
        S
      diffs:
        - wrong 1 handle
- name: a kind of conflict that is denied
  grammar: |-
    S -> A a | b A c | B c | b B a
    A -> d
    B -> d
  question:
    type: conflicts
    method: lalr1
  right:
    - LR(1)项目集中没有冲突。合并同心集 {A→d·,a  B→d·,c} 和 {A→d·,c  B→d·,a} 后得到 {A→d·,a/c  B→d·,a/c}，不会产生移进-归约冲突，但出现了归约-归约冲突，故不是LALR(1)文法。
- name: a conflict on another terminal
  grammar: |-
    S -> L = R | R
    L -> * R | id
    R -> L
  question:
    type: conflicts
    method: slr1
  review:
    - There is a shift/reduce conflict on $ between S → L·=R and R → L·, because $ is in FOLLOW(R).
