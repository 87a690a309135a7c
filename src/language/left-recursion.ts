import { components, isCycle } from '../common/graph.js';
import { cached } from '../common/lazy.js';
import type { Grammar, Production } from '../grammar/grammar.js';
import { leadingSymbols, leftCorners } from '../grammar/sets.js';

/** The groups of nonterminals that begin one another, each group and the list in ascending order. */
export const leftRecursiveGroups = cached((grammar: Grammar): readonly (readonly number[])[] => {
  const corners = leftCorners(grammar);
  return components(corners)
    .filter((group) => isCycle(corners, group))
    .map((group) => group.sort((a, b) => a - b))
    .sort((a, b) => a[0]! - b[0]!);
});

/** The productions of a shortest derivation A ⇒+ A α, for a left-recursive A. */
export function leftRecursiveCycle(grammar: Grammar, origin: number): number[] {
  const reachedBy = new Map<number, Production>();
  const queue = [origin];
  for (let next = 0; !reachedBy.has(origin); next++) {
    for (const production of grammar.productionsOf(queue[next]!)) {
      for (const symbol of leadingSymbols(grammar, production.right)) {
        if (reachedBy.has(symbol)) continue;
        reachedBy.set(symbol, production);
        queue.push(symbol);
      }
    }
  }
  const cycle = [reachedBy.get(origin)!];
  while (cycle.at(-1)!.left !== origin) cycle.push(reachedBy.get(cycle.at(-1)!.left)!);
  return cycle.reverse().map(({ id }) => id);
}
