- name: a shift-reduce trace
  grammar: S -> S S * | a b
  question: {type: trace, method: shift-reduce, input: a b a b *}
  right:
    # Productions point the way of the reduction.
    - "| Stack | Input | Action |\n|-|-|-|\n| $ | abab*$ | shift |\n| $a | bab*$ | shift |\n| $ab | ab*$ | ab -> S |\n| $S | ab*$ | shift |\n| $Sa | b*$ | shift |\n| $Sab | *$ | ab -> S |\n| $SS | *$ | shift |\n| $SS* | $ | reduce SS* -> S |\n| $S | $ | accept |"
    # The end marker stands after the viable prefix.
    - "| Stack | Input | Action |\n|-|-|-|\n| $ | abab*$ | shift |\n| a$ | bab*$ | shift |\n| ab$ | ab*$ | S -> ab |\n| S$ | ab*$ | shift |\n| Sa$ | b*$ | shift |\n| Sab$ | *$ | S -> ab |\n| SS$ | *$ | shift |\n| SS*$ | $ | S -> SS* |\n| S$ | $ | accept |"
