import { BitSet } from '../common/bit-set.js';
import { spread, type Graph } from '../common/graph.js';
import { cached } from '../common/lazy.js';
import { END, type Grammar } from './grammar.js';

/** The symbols that derive some string made only of `given` symbols, found in linear time. */
export function deriving(grammar: Grammar, given: (symbol: number) => boolean): boolean[] {
  const derives = grammar.names.map((_, symbol) => given(symbol));
  const usedIn = grammar.names.map((): number[] => []);
  const waiting = grammar.productions.map(({ id, right }) => {
    const needed = right.filter((symbol) => !derives[symbol]);
    for (const symbol of needed) usedIn[symbol]!.push(id);
    return needed.length;
  });
  const ready = grammar.productions.filter(({ id }) => waiting[id] === 0);
  for (const { left } of ready) {
    if (derives[left]) continue;
    derives[left] = true;
    for (const id of usedIn[left]!) if (--waiting[id]! === 0) ready.push(grammar.production(id));
  }
  return derives;
}

/** By symbol: whether it derives ε. */
export const nullable = cached((grammar: Grammar): readonly boolean[] =>
  deriving(grammar, () => false),
);

export function derivesEpsilon(grammar: Grammar, symbols: readonly number[]): boolean {
  const isNullable = nullable(grammar);
  return symbols.every((symbol) => isNullable[symbol]);
}

/** The symbols of a string up to and including the first that is not nullable. */
export function leadingSymbols(grammar: Grammar, symbols: readonly number[]): readonly number[] {
  const isNullable = nullable(grammar);
  const solid = symbols.findIndex((symbol) => !isNullable[symbol]);
  return solid < 0 ? symbols : symbols.slice(0, solid + 1);
}

/** By symbol: the symbols that one derivation step, and vanishing prefixes, bring to the front. */
export const leftCorners = cached((grammar: Grammar): Graph =>
  grammar.names.map((_, symbol) =>
    grammar.productionsOf(symbol).flatMap(({ right }) => leadingSymbols(grammar, right)),
  ),
);

/** By symbol: the terminals of its FIRST set. Whether ε belongs is told by `nullable`. */
export const firstSets = cached((grammar: Grammar): readonly BitSet[] => {
  const sets = grammar.names.map(() => new BitSet(grammar.terminalCount));
  for (let terminal = 0; terminal < grammar.terminalCount; terminal++)
    sets[terminal]!.add(terminal);
  spread(leftCorners(grammar), sets);
  return sets;
});

/** The terminals of FIRST(symbols), as a new set. */
export function firstOf(grammar: Grammar, symbols: readonly number[]): BitSet {
  const first = firstSets(grammar);
  const set = new BitSet(grammar.terminalCount);
  for (const symbol of leadingSymbols(grammar, symbols)) set.addAll(first[symbol]!);
  return set;
}

/** Whether the terminal is in FIRST of the production's right side. */
export function mayBeginWith(grammar: Grammar, production: number, terminal: number): boolean {
  return firstOf(grammar, grammar.production(production).right).has(terminal);
}

/** By symbol: its FOLLOW set. As in the usual iteration, unreachable rules contribute too. */
export const followSets = cached((grammar: Grammar): readonly BitSet[] => {
  const sets = grammar.names.map(() => new BitSet(grammar.terminalCount));
  const ends = grammar.names.map((): number[] => []);
  sets[grammar.augmentedStart]!.add(END);
  for (const { left, right } of grammar.productions) {
    right.forEach((symbol, position) => {
      if (grammar.isTerminal(symbol)) return;
      const rest = right.slice(position + 1);
      sets[symbol]!.addAll(firstOf(grammar, rest));
      if (derivesEpsilon(grammar, rest)) ends[symbol]!.push(left);
    });
  }
  spread(ends, sets);
  return sets;
});

/** By production A → α: FIRST(α), and FOLLOW(A) too if α derives ε. */
export const selectSets = cached((grammar: Grammar): readonly BitSet[] =>
  grammar.productions.map(({ left, right }) => {
    const set = firstOf(grammar, right);
    if (derivesEpsilon(grammar, right)) set.addAll(followSets(grammar)[left]!);
    return set;
  }),
);
