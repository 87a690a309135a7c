import { BitMatrix, BitSet } from '../common/bit-set.js';
import { Relation } from '../common/graph.js';
import { END, type Grammar } from '../grammar/grammar.js';
import type { Collection } from './collection.js';
import type { CoreState, StateGuard } from './core-states.js';
import { LookaheadFlow, slotCount } from './lookahead-flow.js';
import { SequencePool } from './sequence-pool.js';

/** The lookaheads of the items that CLOSURE adds for one nonterminal. */
interface Expansion {
  /** Those that they have whatever the kernel's are. */
  readonly spontaneous: BitSet;
  /** The kernel items whose lookaheads they have too. */
  readonly propagated: readonly number[];
}

/** What CLOSURE and GOTO do to lookaheads, worked out once for all the states with these cores. */
interface Plan {
  readonly expansions: readonly Expansion[];
  /** For each kernel item of each target in turn: the slot that it comes from. */
  readonly sources: readonly number[];
}

/**
 * Knuth's canonical collection. Lookahead sets are numbered, and a state is known by a short key:
 * its LR(0) state, then the set of each kernel item.
 */
export function lr1Collection(
  grammar: Grammar,
  states: readonly CoreState[],
  guard: StateGuard,
): Collection {
  const flow = new LookaheadFlow(grammar);
  const plans = new Array<Plan | undefined>(states.length);
  const setNumbers = new SequencePool();
  const sets: BitSet[] = [];
  const union = new BitSet(grammar.terminalCount);
  const keys = new SequencePool();
  const key = new Int32Array(flow.slots.length + 1);
  const cores: CoreState[] = [];
  const targets: Int32Array[] = [];
  const slotSets: number[][] = [];

  const numberOfUnion = (): number => {
    const number = setNumbers.numberOf(union.words, union.words.length);
    sets[number] ??= new BitSet(grammar.terminalCount, union.words.slice());
    return number;
  };

  const close = (slots: number[], { expansions }: Plan): void => {
    for (let i = 0; i < expansions.length; i++) {
      const { spontaneous, propagated } = expansions[i]!;
      union.words.set(spontaneous.words);
      for (let j = 0; j < propagated.length; j++) union.addAll(sets[slots[propagated[j]!]!]!);
      slots.push(numberOfUnion());
    }
  };

  const successors = (core: CoreState, slots: number[], { sources }: Plan): Int32Array => {
    const found = new Int32Array(core.targets.length);
    for (let i = 0, source = 0; i < found.length; i++) {
      key[0] = core.targets[i]!;
      const size = states[key[0]]!.kernel.length;
      for (let item = 1; item <= size; item++) key[item] = slots[sources[source++]!]!;
      found[i] = keys.numberOf(key, size + 1);
    }
    return found;
  };

  union.add(END);
  key[1] = numberOfUnion();
  keys.numberOf(key, 2);
  for (const known of keys.sequences) {
    const core = states[known[0]!]!;
    const plan = (plans[known[0]!] ??= planFor(grammar, states, core, flow));
    const slots = known.slice(1);
    close(slots, plan);
    cores.push(core);
    slotSets.push(slots);
    targets.push(successors(core, slots, plan));
    guard(keys.sequences.length);
  }
  return { cores, targets, lookaheads: (state, slot) => sets[slotSets[state]![slot]!]! };
}

function planFor(
  grammar: Grammar,
  states: readonly CoreState[],
  state: CoreState,
  flow: LookaheadFlow,
): Plan {
  const { kernel, expanded, targets } = state;
  const spontaneous = new BitMatrix(slotCount(state), grammar.terminalCount);
  const propagated = new BitMatrix(slotCount(state), kernel.length);
  const includes = new Relation(slotCount(state));
  flow.enter(state, 0, spontaneous, includes);
  if (expanded.length > 0) {
    kernel.forEach((_, item) => propagated.row(item).add(item));
    includes.spread(spontaneous);
    includes.spread(propagated);
  }
  const expansions = expanded.map((_, i) => ({
    spontaneous: spontaneous.row(kernel.length + i),
    propagated: propagated.row(kernel.length + i).members(),
  }));
  const sources: number[] = [];
  targets.forEach((target) => {
    states[target]!.kernel.forEach((core) => sources.push(flow.slots[core - 1]!));
  });
  return { expansions, sources };
}
