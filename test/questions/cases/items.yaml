- name: LR(0) items
  grammar: &g S -> ( S ) | ε
  question: {type: lr-items, method: lr0}
  right:
    - "I0:\nS' -> ·S\nS -> ·(S)\nS -> ·\nI1:\nS' -> S·\nI2:\nS -> (·S)\nS -> ·(S)\nS -> ·\nI3:\nS -> (S·)\nI4:\nS -> (S)·"
    - "State 1: {[Z -> .S], [S -> .(S)], [S -> .]}\nState 2: {[S -> (.S)], [S -> .(S)], [S -> .ε]}\nState 3: {[Z -> S.]}\nState 5: {[S -> (S).]}\nState 4: {[S -> (S.)]}"
    - "I0 = closure({S' → •S}) = {S' → •S, S → •(S) | •}\nI1 = GO(I0, S) = {S' → S•}\nGO(I0, () = I2 = {S → (•S), S → •(S), S → ε•}\nGO(I2, () = I2\nGO(I2, S) = {S → (S•)} = I3\nGOTO(I3, )): I4\nS → (S)•"
    - "| State | Items |\n|-|-|\n| 0 | S' -> ·S<br>S -> ·(S)<br>S -> · |\n| 1 | S' -> S· |\n| 2 | S -> (·S) |\n| | S -> ·(S) |\n| | S -> · |\n| 3 | S -> (S·) |\n| 4 | S -> (S)· |"
    - "| I0 | I1 | I2 | I3 | I4 |\n|-|-|-|-|-|\n| S' -> ·S | S' -> S· | S -> (·S) | S -> (S·) | S -> (S)· |\n| S -> ·(S) | | S -> ·(S) | | |\n| S -> · | | S -> · | | |"
    - "I0:            I1:          I2:\nS' -> ·S       S' -> S·     S -> (·S)\nS -> ·(S)                   S -> ·(S)\nS -> ·                      S -> ·\n\nI3:            I4:\nS -> (S·)      S -> (S)·"
    - "0: S' -> ·S$; S -> ·(S); S -> ·\n1: S' -> S·$\n2: S -> (·S); S -> ·(S); S -> ·\n3: S -> (S·)\n4: S -> (S)·\n5: S' -> S$·"
    - "{S' -> ·S, S -> ·(S), S -> ·}\n{S' -> S·}\n{S -> (·S), S -> ·(S), S -> ·}\n{S -> (S·)}\n{S -> (S)·}"
    - "拓广文法：S'→S，S→(S)，S→ε。\n状态0：S'→·S，S→·(S)，S→·（归约项目）\n状态1：S'→S·（接受）\n状态2：S→(·S)，S→·(S)，S→·\n状态3：S→(S·)\n状态4：S→(S)·"
    - "I0: S' -> ·S, S -> ·(S), S -> ·   I1: S' -> S·\nI2: S -> (·S), S -> ·(S), S -> ·   I3: S -> (S·)   I4: S -> (S)·"
    - "Kernels only.\nI0: S' -> ·S\nI1: S' -> S·\nI2: S -> (·S)\nI3: S -> (S·)\nI4: S -> (S)·"
    - "### I0\n- S' -> ·S\n- S -> ·(S)\n- S -> ·\n\n### I1\n- S' -> S·\n\n### I2\n- S -> (·S)\n- S -> ·(S)\n- S -> ·\n\n### I3\n- S -> (S·)\n\n### I4\n- S -> (S)·"
  wrong:
    - answer: "I0: S' -> ·S, S -> ·(S), S -> ·\nI1: S' -> S·\nI2: S -> (·S)\nI3: S -> (S·)\nI4: S -> (S)·"
      diffs: [missing 2 S -> · ( S ), missing 2 S -> ·]
      findings: [closure-incomplete]
      score: 0.78
    - answer: "I0: S' -> ·S, S -> ·(S), S -> ·\nI1: S' -> S·\nI2: S -> (·S), S -> ·(S), S -> ·\nI3: S -> (S·)\nI4: S -> (S)·\nI5: S -> (·S), S -> ·(S), S -> ·"
      diffs: [extra 5]
      why: duplicates state 2
    - answer: "I0: S' -> ·S, S -> ·(S), S -> ·\nI1: S' -> S·\nI2: S -> (·S), S -> ·(S), S -> ·\nI3: S -> (S·)\nI4: S -> (S))·"
      diffs: [wrong 4 S -> (S))·]
    - answer: "I0: S' -> ·S, S -> ·(S), S -> ·\nI1: S' -> S·\nI2: S -> (·S), S -> ·(S), S -> ·\nI3: S -> (S·)"
      diffs: [missing]
      why: State 3 goes there on )
  review: ["I0: S' -> ·S\nI1: S' -> S·\nI2: S -> (·S)\nI3: S -> (S·)\nI4: S -> (S)·"]
  unreadable: [There are five states.]

- name: transitions
  grammar: S -> a S | b
  question: {type: lr-items, method: lr0, transitions: true}
  right:
    - "I0: S' -> ·S, S -> ·aS, S -> ·b\nI1: S' -> S·\nI2: S -> a·S, S -> ·aS, S -> ·b\nI3: S -> b·\nI4: S -> aS·\n\nGO(I0,S)=I1, GO(I0,a)=I2, GO(I0,b)=I3\ngoto(2, S) = 4\nI2 --a--> I2\nI2 -b-> I3"
    - "I0: S' -> ·S, S -> ·aS, S -> ·b\nI1: S' -> S·\nI2: S -> a·S, S -> ·aS, S -> ·b\nI3: S -> b·\nI4: S -> aS·\n\n| | a | b | S |\n|-|-|-|-|\n| I0 | I2 | I3 | I1 |\n| I2 | I2 | I3 | I4 |"
    - "I0: S' -> ·S, S -> ·aS, S -> ·b\nI1: S' -> S·\nI2: S -> a·S, S -> ·aS, S -> ·b\nI3: S -> b·\nI4: S -> aS·\n\n| From | On | To |\n|-|-|-|\n| 0 | S | 1 |\n| 0 | a | 2 |\n| 0 | b | 3 |\n| 2 | S | 4 |\n| 2 | a | 2 |\n| 2 | b | 3 |"
    - "State 0\nS' -> ·S\nS -> ·aS\nS -> ·b\nOn S goto 1\nOn a goto 2\nOn b goto 3\nState 1\nS' -> S·\nState 2\nS -> a·S\nS -> ·aS\nS -> ·b\nS → I4, a → I2, b → I3\nState 3\nS -> b·\nState 4\nS -> aS·"
    - "I0:\nS' -> ·S   goto I1\nS -> ·aS   goto I2\nS -> ·b   goto I3\nI1:\nS' -> S·\nI2:\nS -> a·S → I4\nS -> ·aS → I2\nS -> ·b → I3\nI3:\nS -> b·\nI4:\nS -> aS·"
    - "I0 = {S' -> ·S, S -> ·aS, S -> ·b}\nI1 = GO(I0,S) = {S' -> S·}\nI2 = GO(I0,a) = {S -> a·S, S -> ·aS, S -> ·b}\nI3 = GO(I0,b) = {S -> b·}\nI4 = GO(I2,S) = {S -> aS·}\nGO(I2,a) = I2\nGO(I2,b) = {S -> b·} = I3"
    - "I0: S' -> ·S, S -> ·aS, S -> ·b\nI1: S' -> S·\nI2: S -> a·S, S -> ·aS, S -> ·b\nI3: S -> b·\nI4: S -> aS·\n\n```mermaid\ngraph LR\nI0 -->|S| I1\nI0 -->|a| I2\nI0 -- b --> I3\nI2 -->|S| I4\nI2 -->|a| I2\nI2 -->|b| I3\n```"
  wrong:
    - answer: "I0: S' -> ·S, S -> ·aS, S -> ·b\nI1: S' -> S·\nI2: S -> a·S, S -> ·aS, S -> ·b\nI3: S -> b·\nI4: S -> aS·\n\n| | a | b | S |\n|-|-|-|-|\n| I0 | I2 | I3 | I1 |\n| I2 | | I3 | I1 |"
      diffs: [missing 2 a, wrong 2 S]

# The Dragon book's figure 4.41, and its merged states.
- name: LR(1) items
  grammar: &cc "S -> C C\nC -> c C | d"
  question: {type: lr-items, method: lr1}
  right:
    - "I0: S'->·S,$; S->·CC,$; C->·cC,c/d; C->·d,c|d\nI1: S'->S·,#\nI2: [S->C·C,$], [C->·cC,$], [C->·d,$]\nI3: C->c·C,{c,d}, C->·cC,c,d, C->·d,c, C->·d,d\nI4: (C->d·, c d)\nI5: S->CC· [$]\nI6: <C->c·C,$>, <C->·cC,$>, <C->·d,$>\nI7:\nC->d·    $\nI8: C->cC·,cd\nI9: C->cC·,$"
  wrong:
    - answer: &lalr "I0: S'->·S,$; S->·CC,$; C->·cC,c/d; C->·d,c/d\nI1: S'->S·,$\nI2: S->C·C,$; C->·cC,$; C->·d,$\nI36: C->c·C,c/d/$; C->·cC,c/d/$; C->·d,c/d/$\nI47: C->d·,c/d/$\nI5: S->CC·,$\nI89: C->cC·,c/d/$"
      diffs: [wrong 36, wrong 47, wrong 89]
      findings: [lalr1-for-lr1]
    - answer: "I0: S'->·S,$; S->·CC,$; C->·cC,c/d; C->·d,c\nI1: S'->S·,$\nI2: S->C·C,$; C->·cC,$; C->·d,$\nI3: C->c·C,c/d; C->·cC,c/d; C->·d,c/d\nI4: C->d·,c\nI5: S->CC·,$\nI6: C->c·C,$; C->·cC,$; C->·d,$\nI7: C->d·,$\nI8: C->cC·,c/d\nI9: C->cC·,$"
      diffs: ["wrong 0 C -> · d, c", "~wrong 4 C -> d ·, c"]

- name: LALR(1) items
  grammar: *cc
  question: {type: lr-items, method: lalr1}
  right:
    - *lalr
    - "I0: S'->·S,$; S->·CC,$; C->·cC,c/d; C->·d,c/d\nI1: S'->S·,$\nI2: S->C·C,$; C->·cC,$; C->·d,$\nI3: C->c·C,c/d; C->·cC,c/d; C->·d,c/d\nI4: C->d·,c/d\nI5: S->CC·,$\nI6: C->c·C,$; C->·cC,$; C->·d,$\nI7: C->d·,$\nI8: C->cC·,c/d\nI9: C->cC·,$\nMerging gives:\nI36: C->c·C,c/d/$; C->·cC,c/d/$; C->·d,c/d/$\nI47: C->d·,c/d/$\nI89: C->cC·,c/d/$"
  wrong:
    - answer: "I0: S'->·S,$; S->·CC,$; C->·cC,c/d; C->·d,c/d\nI1: S'->S·,$\nI2: S->C·C,$; C->·cC,$; C->·d,$\nI36: C->c·C,c/d/$; C->·cC,c/d/$; C->·d,c/d/$\nI5: S->CC·,$\nI4: C->d·,c/d\nI7: C->d·,$\n=> I47: C->d·,c/d/$\nI8: C->cC·,c/d\nI9: C->cC·,$\n=> I89: C->cC·,c/$"
      diffs: ["wrong 89 C -> c C ·, $/c"]

- name: punctuation as terminals
  grammar: "L -> L , a | [ L ] | a"
  question: {type: closure, method: lr1, items: ["L -> [ · L ], $"]}
  right:
    - "L -> [ · L ], $\nL -> · L , a, ]/,\nL -> · [ L ], ,/]\nL -> · a, ',' / ']'"
    - "[L -> [·L], $], [L -> ·L,a, ]/,], [L -> ·[L], ]/,], [L -> ·a, ]/,]"

- name: GOTO
  grammar: "E -> E + T | T\nT -> id"
  question: {type: closure, method: lr0, items: ["E' -> E ·", "E -> E · + T"], goto: "+"}
  right:
    - "E -> E + · T\nT -> · id"
    - "GOTO({E' -> E·, E -> E·+T}, +) = CLOSURE({E -> E+·T}) = {E -> E+·T, T -> ·id}"
    - "I = {E' -> E·, E -> E·+T}\nGO(I, +) = {E -> E+.T, T -> .id}"
  wrong:
    - {answer: "E -> E + · T", diffs: [missing T -> · id], score: 0.5, why: the dot stands before T}
    - {answer: "E -> E + · T, T -> · id, E' -> E ·", diffs: ["extra E' -> E ·"]}
    - {answer: "∅", diffs: [missing E -> E + · T, missing T -> · id], score: 0}
