import type { Grammar } from '../grammar/grammar.js';
import { coresOf, NO_SYMBOL, tailsOf } from './cores.js';
import { SequencePool } from './sequence-pool.js';

/** A state of the LR(0) automaton. */
export interface CoreState {
  /** Ascending cores. */
  readonly kernel: readonly number[];
  /** The nonterminals whose productions the closure adds, in that order. */
  readonly expanded: readonly number[];
  /** The cores with the dot at the end, ascending. */
  readonly complete: readonly number[];
  /** The symbols after a dot, in order of appearance. */
  readonly symbols: Int32Array;
  /** The state that each of `symbols` leads to. */
  readonly targets: Int32Array;
}

/** Called with the number of states found so far. It throws to stop the construction. */
export type StateGuard = (count: number) => void;

/**
 * The canonical collection of LR(0) items, numbered breadth first.
 *
 * `forLookaheads` asks for the cores of the LR(1) collection. They differ only if a symbol derives
 * nothing: where FIRST(β a) is empty, the LR(1) closure of [A → α · B β, a] adds no item.
 */
export function buildCoreStates(
  grammar: Grammar,
  acceptProduction: number,
  forLookaheads: boolean,
  guard: StateGuard,
): CoreState[] {
  const { count, initial, initialsOf, next } = coresOf(grammar);
  const expands = expandingCores(grammar, forLookaheads);
  const none = new Int32Array(0);
  const kernels = new SequencePool();
  const items = new Int32Array(count);
  const moved = new Int32Array(count);
  const seen = new Int32Array(grammar.names.length);
  // By symbol: the last state to expand it, and to have it after a dot.
  const expandedIn = new Int32Array(grammar.names.length).fill(-1);
  const seenIn = new Int32Array(grammar.names.length).fill(-1);
  // The items with the same symbol after the dot form a chain, which ends in -1.
  const latest = new Int32Array(grammar.names.length);
  const earlier = new Int32Array(count);

  // By core: the state whose kernel is that core alone, as most kernels are. State 0 is no target.
  const alone = new Int32Array(count);

  const targetOn = (symbol: number): number => {
    let size = 0;
    for (let core = latest[symbol]!; core >= 0; core = earlier[core]!) moved[size++] = core + 1;
    if (size > 1) moved.subarray(0, size).sort();
    const target = kernels.numberOf(moved, size);
    if (size === 1) alone[moved[0]!] = target;
    return target;
  };

  const explore = (kernel: readonly number[], state: number): CoreState => {
    const expanded: number[] = [];
    const complete: number[] = [];
    let symbolCount = 0;
    let size = kernel.length;
    for (let i = 0; i < size; i++) items[i] = kernel[i]!;
    for (let i = 0; i < size; i++) {
      const core = items[i]!;
      const symbol = next[core]!;
      if (symbol === NO_SYMBOL) {
        complete.push(core);
        continue;
      }
      if (seenIn[symbol] !== state) {
        seenIn[symbol] = state;
        latest[symbol] = -1;
        seen[symbolCount++] = symbol;
      }
      earlier[core] = latest[symbol]!;
      latest[symbol] = core;
      if (expands[core] === 1 && expandedIn[symbol] !== state) {
        expandedIn[symbol] = state;
        expanded.push(symbol);
        const added = initialsOf[symbol]!;
        for (let j = 0; j < added.length; j++) items[size++] = added[j]!;
      }
    }
    if (complete.length > 1) complete.sort((a, b) => a - b);
    if (symbolCount === 0) return { kernel, expanded, complete, symbols: none, targets: none };
    const symbols = seen.slice(0, symbolCount);
    const targets = new Int32Array(symbolCount);
    for (let i = 0; i < symbolCount; i++) {
      const core = latest[symbols[i]!]!;
      targets[i] = (earlier[core]! < 0 && alone[core + 1]) || targetOn(symbols[i]!);
    }
    return { kernel, expanded: expanded.slice(), complete: complete.slice(), symbols, targets };
  };

  moved[0] = initial[acceptProduction]!;
  kernels.numberOf(moved, 1);
  const states: CoreState[] = [];
  for (const kernel of kernels.sequences) {
    states.push(explore(kernel, states.length));
    guard(kernels.sequences.length);
  }
  return states;
}

/** By core: 1 if the closure adds the productions of the symbol after its dot. */
function expandingCores(grammar: Grammar, forLookaheads: boolean): Uint8Array {
  const tails = tailsOf(grammar);
  const expands = new Uint8Array(tails.length);
  tails.forEach((tail, core) => {
    if (tail && !(forLookaheads && tail.barren)) expands[core] = 1;
  });
  return expands;
}
