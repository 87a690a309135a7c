/** Shortest ways to begin and to finish an LR parse of which only a middle part is known. */
import { cached } from '../../common/lazy.js';
import type { Grammar, Production } from '../../grammar/grammar.js';
import { yieldLength } from '../../grammar/shortest.js';
import type { Automaton } from '../../parsing/automaton.js';
import { cheapestPaths, labelsOf, type Edge } from '../../parsing/cheapest-paths.js';
import type { LrItem } from '../../parsing/items.js';
import type { ParseTree } from '../../parsing/tree.js';

/** An entry of the parser's stack. */
export interface Cell {
  readonly state: number;
  readonly tree: ParseTree;
}

export function nodeOf({ id, left }: Production, children: readonly ParseTree[]): ParseTree {
  return { symbol: left, production: id, children };
}

/** By symbol: a tree with a shortest yield, if `shortestYields` has one. */
export const shortestTrees = cached((grammar: Grammar): readonly (ParseTree | undefined)[] => {
  const trees = grammar.names.map((_, symbol): ParseTree | undefined =>
    grammar.isTerminal(symbol) ? { symbol, children: [] } : undefined,
  );
  const users = grammar.names.map((): Production[] => []);
  const pending = grammar.productions.filter(({ left, right }) => {
    const length = yieldLength(grammar, right);
    return length < Infinity && length === yieldLength(grammar, [left]);
  });
  for (const production of pending) for (const s of production.right) users[s]!.push(production);
  for (const production of pending) {
    const { left, right } = production;
    if (trees[left] || !right.every((symbol) => trees[symbol])) continue;
    trees[left] = nodeOf(
      production,
      right.map((symbol) => trees[symbol]!),
    );
    for (const user of users[left]!) pending.push(user);
  }
  return trees;
});

/** By state: the stack with the shortest yield that leads to it, and the transitions into it. */
export const approachesOf = cached((automaton: Automaton) => {
  const { grammar, stateCount } = automaton;
  const trees = shortestTrees(grammar);
  const lengths = grammar.names.map((_, symbol) => yieldLength(grammar, [symbol]));
  const predecessors = Array.from({ length: stateCount }, (): number[] => []);
  const cells: Cell[] = [];
  const paths = cheapestPaths(0, (state) =>
    automaton.transitions(state).flatMap(({ symbol, target }) => {
      const tree = trees[symbol];
      if (!tree) return [];
      predecessors[target]!.push(state);
      const label = (cells[target] ??= { state: target, tree });
      return { to: target, cost: lengths[symbol]!, label };
    }),
  );
  return { paths, predecessors, cells };
});

export function restOf(grammar: Grammar, { production, dot }: LrItem): readonly number[] {
  return grammar.production(production).right.slice(dot);
}

/**
 * The tree of a shortest sentence whose parse passes through each of these stacks, which have the
 * same states and begin above state 0. Undefined if no input completes them.
 */
export function completed(
  automaton: Automaton,
  stacks: readonly (readonly Cell[])[],
): ParseTree[] | undefined {
  const ACCEPTED = -1;
  const { grammar, stateCount, acceptProduction } = automaton;
  const states = [0, ...stacks[0]!.map(({ state }) => state)];
  // A node is the height of the stack and the state on top. All below it is as it was given.
  function* edgesFrom(node: number): Generator<Edge<LrItem>> {
    const height = Math.floor(node / stateCount);
    for (const item of automaton.kernel(node % stateCount)) {
      const below = height - item.dot;
      const { id, left } = grammar.production(item.production);
      const to =
        id === acceptProduction
          ? ACCEPTED
          : (below + 1) * stateCount + automaton.goto(states[below]!, left)!;
      yield { to, cost: yieldLength(grammar, restOf(grammar, item)), label: item };
    }
  }
  const top = (states.length - 1) * stateCount + states.at(-1)!;
  const path = cheapestPaths(top, edgesFrom, ACCEPTED).get(ACCEPTED);
  if (!path) return undefined;
  return stacks.map((stack) => {
    const trees = stack.map(({ tree }) => tree);
    for (const item of labelsOf(path)) {
      const rest = restOf(grammar, item).map((symbol) => shortestTrees(grammar)[symbol]!);
      const children = trees.splice(trees.length - item.dot).concat(rest);
      trees.push(nodeOf(grammar.production(item.production), children));
    }
    return acceptProduction === 0 ? trees[0]!.children[0]! : trees[0]!;
  });
}
