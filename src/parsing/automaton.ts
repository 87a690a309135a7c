import type { BitSet } from '../common/bit-set.js';
import { cached } from '../common/lazy.js';
import type { Grammar } from '../grammar/grammar.js';
import { lr0Collection, type Collection } from './collection.js';
import { buildCoreStates } from './core-states.js';
import { coresOf } from './cores.js';
import { closure, itemOf, type LrItem } from './items.js';
import { lalr1Collection } from './lalr1-collection.js';
import { slotOf } from './lookahead-flow.js';
import { lr1Collection } from './lr1-collection.js';

/** From the weakest to the strongest. */
export const LR_METHODS = ['lr0', 'slr1', 'lalr1', 'lr1'] as const;
export type LrMethod = (typeof LR_METHODS)[number];

/** Three times what the canonical LR(1) automaton of PHP needs. */
export const MAX_STATES = 50_000;

export class TooManyStates extends Error {
  override readonly name = 'TooManyStates';

  constructor(
    readonly limit: number,
    readonly method: LrMethod,
  ) {
    super(`The ${method} automaton has more than ${limit} states`);
  }
}

export interface Transition {
  readonly symbol: number;
  readonly target: number;
}

/** An item with the dot at the end. */
export interface Reduction {
  readonly production: number;
  readonly lookaheads?: BitSet;
}

/** State 0 is the start, and the others are numbered breadth first, as in the Dragon book. */
export interface Automaton {
  readonly grammar: Grammar;
  readonly method: LrMethod;
  /** The production whose complete item accepts: 0, unless the grammar goes unaugmented. */
  readonly acceptProduction: number;
  readonly stateCount: number;
  transitions(state: number): readonly Transition[];
  /** The symbols and the targets of `transitions`, at no cost. */
  nextSymbols(state: number): ArrayLike<number>;
  nextStates(state: number): ArrayLike<number>;
  goto(state: number, symbol: number): number | undefined;
  kernel(state: number): LrItem[];
  items(state: number): LrItem[];
  /** In the order of their productions, the accepting one included. */
  reductions(state: number): Reduction[];
  /** A shortest viable prefix that leads to the state. */
  pathTo(state: number): number[];
}

export interface AutomatonOptions {
  /** Heeded only if `mayGoUnaugmented`. */
  readonly unaugmented?: boolean;
  readonly maxStates?: number;
}

/** Whether the start symbol's own production can do the work of S' → S. */
export function mayGoUnaugmented(grammar: Grammar): boolean {
  return (
    grammar.productionsOf(grammar.start).length === 1 &&
    grammar.productions.every(({ id, right }) => id === 0 || !right.includes(grammar.start))
  );
}

/** Throws `TooManyStates` past `options.maxStates`. */
export function buildAutomaton(
  grammar: Grammar,
  method: LrMethod,
  { unaugmented = false, maxStates = MAX_STATES }: AutomatonOptions = {},
): Automaton {
  const acceptProduction =
    unaugmented && mayGoUnaugmented(grammar) ? grammar.productionsOf(grammar.start)[0]!.id : 0;
  const guard = (count: number): void => {
    if (count > maxStates) throw new TooManyStates(maxStates, method);
  };
  const hasLookaheads = method === 'lalr1' || method === 'lr1';
  const states = buildCoreStates(grammar, acceptProduction, hasLookaheads, guard);
  const collection = !hasLookaheads
    ? lr0Collection(states)
    : method === 'lalr1'
      ? lalr1Collection(grammar, states)
      : lr1Collection(grammar, states, guard);
  return { grammar, method, acceptProduction, ...viewOf(grammar, collection) };
}

/** By LALR(1) state: the LR(1) states with the same cores, ascending. */
export function mergedStates(lalr: Automaton, lr1: Automaton): number[][] {
  const merged = Array.from({ length: lalr.stateCount }, (): number[] => []);
  const mergedInto = [0];
  for (let state = 0; state < lr1.stateCount; state++) {
    merged[mergedInto[state]!]!.push(state);
    for (const { symbol, target } of lr1.transitions(state)) {
      mergedInto[target] ??= lalr.goto(mergedInto[state]!, symbol)!;
    }
  }
  return merged;
}

/** By state: the transition by which it was first found. */
const discoveries = cached(({ cores, targets }: Collection) => {
  const found = new Array<{ from: number; symbol: number } | undefined>(cores.length);
  cores.forEach(({ symbols }, from) => {
    symbols.forEach((symbol, index) => (found[targets[from]![index]!] ??= { from, symbol }));
  });
  return found;
});

function viewOf(
  grammar: Grammar,
  collection: Collection,
): Omit<Automaton, 'grammar' | 'method' | 'acceptProduction'> {
  const { cores: states, targets, lookaheads } = collection;
  const cores = coresOf(grammar);
  const kernel = (state: number): LrItem[] =>
    states[state]!.kernel.map((core, slot) => itemOf(cores, core, lookaheads?.(state, slot)));
  return {
    stateCount: states.length,
    transitions: (state) =>
      Array.from(states[state]!.symbols, (symbol, index) => ({
        symbol,
        target: targets[state]![index]!,
      })),
    nextSymbols: (state) => states[state]!.symbols,
    nextStates: (state) => targets[state]!,
    goto(state, symbol) {
      const index = states[state]?.symbols.indexOf(symbol) ?? -1;
      return index < 0 ? undefined : targets[state]![index];
    },
    kernel,
    items: (state) => closure(grammar, kernel(state)),
    reductions: (state) =>
      states[state]!.complete.map((core) => ({
        production: cores.production[core]!,
        lookaheads: lookaheads?.(state, slotOf(grammar, states[state]!, core)),
      })),
    pathTo(state) {
      const found = discoveries(collection);
      const path: number[] = [];
      for (let step = found[state]; step; step = found[step.from]) path.push(step.symbol);
      return path.reverse();
    },
  };
}
