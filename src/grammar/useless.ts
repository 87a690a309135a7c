import { cached } from '../common/lazy.js';
import type { Grammar } from './grammar.js';
import { deriving } from './sets.js';

/** By symbol: whether it derives some string of terminals. */
export const productive = cached((grammar: Grammar): readonly boolean[] =>
  deriving(grammar, (symbol) => grammar.isTerminal(symbol)),
);

export function derivesNothing(grammar: Grammar): boolean {
  return !productive(grammar)[grammar.start];
}

export interface UselessSymbols {
  readonly unproductive: readonly number[];
  /** Productive, but not reached from the start symbol once unproductive rules are gone. */
  readonly unreachable: readonly number[];
}

/** The nonterminals that take part in the derivation of no sentence. */
export const uselessSymbols = cached((grammar: Grammar): UselessSymbols => {
  const isProductive = productive(grammar);
  const reached = new Set([grammar.start]);
  for (const symbol of reached) {
    for (const { right } of grammar.productionsOf(symbol)) {
      if (right.every((part) => isProductive[part])) for (const part of right) reached.add(part);
    }
  }
  return {
    unproductive: grammar.nonterminals.filter((symbol) => !isProductive[symbol]),
    unreachable: grammar.nonterminals.filter((s) => isProductive[s] && !reached.has(s)),
  };
});
