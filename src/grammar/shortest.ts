import { cached } from '../common/lazy.js';
import { PriorityQueue } from '../common/priority-queue.js';
import type { Grammar, Production } from './grammar.js';

/** With n rules a shortest yield can have 2ⁿ terminals, so longer ones than this are given up. */
const LONGEST_YIELD = 4096;

/**
 * By symbol: a shortest string of terminals that it derives, by Knuth's generalisation of
 * Dijkstra's algorithm. Undefined if it derives none of at most `LONGEST_YIELD` terminals.
 */
export const shortestYields = cached(
  (grammar: Grammar): readonly (readonly number[] | undefined)[] => {
    const yields = grammar.names.map((_, symbol) =>
      grammar.isTerminal(symbol) ? [symbol] : undefined,
    );
    const usedIn = grammar.names.map((): Production[] => []);
    const ready = new PriorityQueue<Production>();
    const offer = (production: Production): void => {
      const length = production.right.reduce((sum, symbol) => sum + yields[symbol]!.length, 0);
      if (length <= LONGEST_YIELD) ready.push(production, length);
    };
    const waiting = grammar.productions.map((production) => {
      const needed = production.right.filter((symbol) => !grammar.isTerminal(symbol));
      for (const symbol of needed) usedIn[symbol]!.push(production);
      if (needed.length === 0) offer(production);
      return needed.length;
    });
    for (const { left, right } of ready.drain()) {
      if (yields[left] !== undefined) continue;
      yields[left] = right.flatMap((symbol) => yields[symbol]!);
      for (const user of usedIn[left]!) if (--waiting[user.id]! === 0) offer(user);
    }
    return yields;
  },
);

/** The length of a shortest string of terminals that the symbols derive. */
export function yieldLength(grammar: Grammar, symbols: readonly number[]): number {
  const yields = shortestYields(grammar);
  return symbols.reduce((sum, symbol) => sum + (yields[symbol]?.length ?? Infinity), 0);
}
