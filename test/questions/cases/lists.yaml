# Made-up tables and stacks that are written as lists, or with words in their cells.
- name: entries listed with several lookaheads
  grammar: A -> a A d | a A b | ε
  question:
    type: lr-table
    method: slr1
  right:
    - |-
      I0: a→s2; b,d,#→r3; A→1
      I1: #→acc
      I2: a→s2; b,d,#→r3; A→3
      I3: d→s4; b→s5
      I4: b,d,#→r1
      I5: b,d,#→r2
  wrong:
    - answer: |-
        I0: a→s2; b,d,#→r3; A→1
        I1: #→acc
        I2: a→s2; b,d,#→r3; A→3
        I3: d→s4; b→s5
        I4: b, #→r1
        I5: b,d,#→r2
      diffs:
        - missing 4 d
  review:
    - |-
      I0: a→s2; b,d,#→r3; A→1
      I1: #→acc
      I2: a→s2; b,d,#→r3; A→3
      I3: d→s4; b→s5
      I4: whatever follows A gives r1
      I5: b,d,#→r2
- name: entries listed in words
  grammar: |-
    S -> L = R | R
    L -> * R | i
    R -> L
  question:
    type: lr-table
    method: lalr1
  right:
    - |-
      state 0: on * shift 4, on i shift 5; goto S = 1, L = 2, R = 3
      state 1: on $ accept
      state 2: on = shift 6, on $ reduce R -> L
      state 3: on $ reduce S -> R
      state 4: on * shift 4, on i shift 5; goto L = 8, R = 7
      state 5: on = or $ reduce L -> i
      state 6: on * shift 4, on i shift 5; goto L = 8, R = 9
      state 7: on = or $ reduce L -> * R
      state 8: on = or $ reduce R -> L
      state 9: on $ reduce S -> L = R
- name: a stack as a list, beside a comma that is a terminal
  grammar: |-
    decl -> type vars ;
    type -> int | float
    vars -> vars , id | id
  question:
    type: trace
    method: lalr1
    input: int id ;
  right:
    - |-
      Step	State stack	Symbol stack	Input	Action
      1	[0]	[]	int id ; $	Shift int, go to state 3
      2	[0, 3]	[int]	id ; $	Reduce using rule 2 (type -> int)
      3	[0, 2]	[type]	id ; $	Shift id, go to state 6
      4	[0, 2, 6]	[type, id]	; $	Reduce using rule 5 (vars -> id)
      5	[0, 2, 5]	[type, vars]	; $	Shift ;, go to state 7
      6	[0, 2, 5, 7]	[type, vars, ;]	$	Reduce using rule 1 (decl -> type vars ;)
      7	[0, 1]	[decl]	$	Accept
  wrong:
    - answer: |-
        Step	State stack	Symbol stack	Input	Action
        1	[0]	[]	int id ; $	Shift int, go to state 3
        2	[0, 3]	[int]	id ; $	Reduce using rule 2 (type -> int)
        3	[0, 2]	[type]	id ; $	Shift id, go to state 6
        4	[0, 2, 6]	[type, vars]	; $	Reduce using rule 5 (vars -> id)
        5	[0, 2, 5]	[type, vars]	; $	Shift ;, go to state 7
        6	[0, 2, 5, 7]	[type, vars, ;]	$	Reduce using rule 1 (decl -> type vars ;)
        7	[0, 1]	[decl]	$	Accept
      diffs:
        - wrong 4 stack
- name: a stack as a list of quoted symbols
  grammar: |-
    S -> ( L ) | a
    L -> L , S | S
  question:
    type: trace
    method: slr1
    input: (a)
  right:
    - |-
      | Step | States | Symbols | Input | Action |
      |---|---|---|---|---|
      | 1 | [0] | [] | (a)$ | s2 |
      | 2 | [0, 2] | ['('] | a)$ | s3 |
      | 3 | [0, 2, 3] | ['(', 'a'] | )$ | r2 |
      | 4 | [0, 2, 5] | ['(', 'S'] | )$ | r4 |
      | 5 | [0, 2, 4] | ['(', 'L'] | )$ | s6 |
      | 6 | [0, 2, 4, 6] | ['(', 'L', ')'] | $ | r1 |
      | 7 | [0, 1] | ['S'] | $ | acc |
- name: states and symbols as a list
  grammar: |-
    decl -> type vars ;
    type -> int | float
    vars -> vars , id | id
  question:
    type: trace
    method: slr1
    input: float id ;
  right:
    - |-
      栈	输入	动作
      0	float id ; #	s4
      0,float,4	id ; #	r3
      0,type,2	id ; #	s6
      0,type,2,id,6	; #	r5
      0,type,2,vars,5	; #	s7
      0,type,2,vars,5,;,7	#	r1
      0,decl,1	#	acc
- name: reasons in brackets
  grammar:
    rules: bexp -> bexp or bexp | not bexp | true
    precedence:
      - left:
          - or
      - right:
          - not
  question:
    type: lr-table
    method: lr1
  right:
    - |-
      | State | or | not | true | $ | bexp |
      |---|---|---|---|---|---|
      | 0 |  | s2 | s3 |  | 1 |
      | 1 | s4 |  |  | acc |  |
      | 2 |  | s2 | s3 |  | 5 |
      | 3 | r3 |  |  | r3 |  |
      | 4 |  | s2 | s3 |  | 6 |
      | 5 | r2 (not s4) |  |  | r2 |  |
      | 6 | r1 (left assoc.) |  |  | r1 |  |
- name: reasons in Chinese brackets
  grammar:
    rules: E -> E + E | E * E | i
    precedence:
      - left:
          - +
      - left:
          - "*"
  question:
    type: lr-table
    method: slr1
  right:
    - |-
      状态	i	+	*	#	E
      0	S2				1
      1		S3	S4	acc	
      2		r3	r3	r3	
      3	S2				5
      4	S2				6
      5		r1（左结合）	S4（*优先）	r1	
      6		r2	r2	r2
- name: a table filled with err
  grammar:
    rules: bexp -> bexp or bexp | not bexp | true
    precedence:
      - left:
          - or
      - right:
          - not
  question:
    type: lr-table
    method: slr1
  wrong:
    - answer: |-
        st   or      not   true   $     bexp
        0    err     s2    s3     err   1
        1    s4      err   err    acc
        2    err     s2    s3     err   5
        3    r3      err   err    r3
        4    err     s2    s3     err   6
        5    s4/r2   err   err    r2
        6    s4/r1   err   err    r1
      diffs:
        - wrong 5 or
        - wrong 6 or
- name: SELECT after a slip in FIRST of a left side
  grammar: |-
    S -> A c
    A -> a | ε
  after:
    - question:
        type: first
      answer: FIRST(S)={a} FIRST(A)={a,ε}
  question:
    type: select
  wrong:
    - answer: |-
        SELECT(S→Ac)={a}
        SELECT(A→a)={a}
        SELECT(A→ε)={c}
      diffs:
        - ~missing S -> A c c
      score: 1
