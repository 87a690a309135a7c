import { BitMatrix } from '../common/bit-set.js';
import { Relation } from '../common/graph.js';
import { END, type Grammar } from '../grammar/grammar.js';
import { lr0Collection, type Collection } from './collection.js';
import type { CoreState } from './core-states.js';
import { LookaheadFlow, slotCount } from './lookahead-flow.js';

/**
 * DeRemer and Pennello's method, in one pass of their digraph algorithm. FIRST of an item's tail
 * stands for their Read sets, and `includes` and `lookback` are followed one transition at a time,
 * so that every kernel item gets its lookaheads, and not only the complete ones.
 */
export function lalr1Collection(grammar: Grammar, states: readonly CoreState[]): Collection {
  const bases = new Int32Array(states.length + 1);
  states.forEach((state, number) => (bases[number + 1] = bases[number]! + slotCount(state)));
  const sets = new BitMatrix(bases[states.length]!, grammar.terminalCount);
  const transitionCount = states.reduce((sum, { targets }) => sum + targets.length, 0);
  const includes = new Relation(bases[states.length]!, 2 * transitionCount);
  const flow = new LookaheadFlow(grammar);
  const { slots } = flow;
  sets.row(0).add(END);
  states.forEach((state, number) => {
    flow.enter(state, bases[number]!, sets, includes);
    const { targets } = state;
    for (let i = 0; i < targets.length; i++) {
      const { kernel } = states[targets[i]!]!;
      const base = bases[targets[i]!]!;
      for (let j = 0; j < kernel.length; j++) includes.add(base + j, slots[kernel[j]! - 1]!);
    }
  });
  includes.spread(sets);
  return { ...lr0Collection(states), lookaheads: (state, slot) => sets.row(bases[state]! + slot) };
}
