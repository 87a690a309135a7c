import { BitSet } from '../common/bit-set.js';
import { cached } from '../common/lazy.js';
import type { Grammar } from '../grammar/grammar.js';
import { firstSets, nullable } from '../grammar/sets.js';

/** What stands after the dot of a complete item. */
export const NO_SYMBOL = -1;

/**
 * A core is a production with a dot: an item without lookaheads. Cores are numbered production by
 * production, so that moving the dot over a symbol adds one.
 */
export interface Cores {
  readonly count: number;
  /** By production: its core with the dot in front. */
  readonly initial: Int32Array;
  /** By symbol: the initial cores of its productions. */
  readonly initialsOf: readonly (readonly number[])[];
  /** By core. */
  readonly production: Int32Array;
  /** By core: the symbol after the dot, or `NO_SYMBOL`. */
  readonly next: Int32Array;
}

export const coresOf = cached((grammar: Grammar): Cores => {
  const count = grammar.productions.reduce((sum, { right }) => sum + right.length + 1, 0);
  const initial = new Int32Array(grammar.productions.length);
  const production = new Int32Array(count);
  const next = new Int32Array(count);
  const initialsOf = grammar.names.map((): number[] => []);
  let core = 0;
  grammar.productions.forEach(({ id, left, right }) => {
    initial[id] = core;
    initialsOf[left]!.push(core);
    for (let dot = 0; dot <= right.length; dot++, core++) {
      production[core] = id;
      next[core] = dot < right.length ? right[dot]! : NO_SYMBOL;
    }
  });
  return { count, initial, initialsOf, production, next };
});

export function dotOf(cores: Cores, core: number): number {
  return core - cores.initial[cores.production[core]!]!;
}

/** The β of a core A → α · B β. */
export interface Tail {
  readonly first: BitSet;
  readonly nullable: boolean;
  /** FIRST(β a) is empty, which takes a symbol that derives nothing. */
  readonly barren: boolean;
}

/** By core, for those with a nonterminal after the dot. */
export const tailsOf = cached((grammar: Grammar): readonly (Tail | undefined)[] => {
  const { count, next } = coresOf(grammar);
  const first = firstSets(grammar);
  const isNullable = nullable(grammar);
  const empty: Tail = { first: new BitSet(grammar.terminalCount), nullable: true, barren: false };
  const tails = new Array<Tail | undefined>(count).fill(undefined);
  let tail = empty;
  for (let core = count - 1; core >= 0; core--) {
    const symbol = next[core]!;
    if (symbol >= grammar.terminalCount) tails[core] = tail;
    if (symbol === NO_SYMBOL) {
      tail = empty;
    } else if (isNullable[symbol]) {
      const union = new BitSet(grammar.terminalCount);
      union.addAll(first[symbol]!);
      union.addAll(tail.first);
      tail = { first: union, nullable: tail.nullable, barren: tail.barren && union.isEmpty() };
    } else {
      tail = { first: first[symbol]!, nullable: false, barren: first[symbol]!.isEmpty() };
    }
  }
  return tails;
});
