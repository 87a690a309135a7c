import { cached } from '../common/lazy.js';
import { END, type Grammar } from '../grammar/grammar.js';
import { mayBeginWith } from '../grammar/sets.js';
import { shortestYields, yieldLength } from '../grammar/shortest.js';
import type { Automaton } from './automaton.js';
import { cheapestPaths, labelsOf, type Edge, type Path } from './cheapest-paths.js';
import { coresOf, dotOf, tailsOf } from './cores.js';
import type { Ll1Conflict, Ll1Table } from './ll1-table.js';
import type { LrConflict, LrTable } from './lr-table.js';

/** Having read `before`, with `lookahead` next, the parser can stand at the conflict's cell. */
export interface ConflictExample {
  readonly before: number[];
  readonly lookahead: number;
}

type Symbols = readonly number[];

/** An edge that reads a shortest yield of `symbols`. */
function edgeOver(grammar: Grammar, symbols: Symbols, to: number): Edge<Symbols> {
  return { to, cost: yieldLength(grammar, symbols), label: symbols };
}

function exampleOf(grammar: Grammar, parts: Symbols[], lookahead: number): ConflictExample {
  const yields = shortestYields(grammar);
  return { before: parts.flat().flatMap((symbol) => yields[symbol]!), lookahead };
}

/** Undefined if no input leads to the cell. */
export function ll1ConflictExample(
  { grammar }: Ll1Table,
  { nonterminal, terminal, productions }: Ll1Conflict,
): ConflictExample | undefined {
  const { initial } = coresOf(grammar);
  const tails = tailsOf(grammar);
  // A node is a nonterminal on top of the stack, and whether what lies under it can begin with
  // `terminal`.
  const nodeOf = (symbol: number, followed: boolean): number => 2 * symbol + Number(followed);
  function* edgesFrom(node: number): Generator<Edge<Symbols>> {
    for (const { id, right } of grammar.productionsOf(node >> 1)) {
      for (const [dot, symbol] of right.entries()) {
        const tail = tails[initial[id]! + dot];
        if (tail === undefined) continue;
        const followed = tail.first.has(terminal) || (tail.nullable && node % 2 === 1);
        yield edgeOver(grammar, right.slice(0, dot), nodeOf(symbol, followed));
      }
    }
  }
  const paths = cheapestPaths(nodeOf(grammar.start, terminal === END), edgesFrom);
  const followed = paths.get(nodeOf(nonterminal, true));
  const other = paths.get(nodeOf(nonterminal, false));
  const needsFollow = productions.some((id) => !mayBeginWith(grammar, id, terminal));
  const path = needsFollow ? (followed ?? other) : cheapest([followed, other]);
  return path && exampleOf(grammar, labelsOf(path), terminal);
}

/**
 * Prefers an input after which one of the cell's reductions is really right. There may be none in
 * LR(0) and SLR(1). The way avoids the shifts that precedence removes, but takes every reduction
 * to be possible. Undefined if there is no way to the state.
 */
export function lrConflictExample(
  table: LrTable,
  { state, terminal, actions }: LrConflict,
): ConflictExample | undefined {
  const { grammar } = table.automaton;
  const direct = routesOf(table).shortest.get(state);
  if (direct === undefined) return undefined;
  const viable = cheapest(
    actions.map((action) =>
      action.kind === 'reduce' ? viablePath(table, state, action.production, terminal) : undefined,
    ),
  );
  return exampleOf(grammar, viable ? labelsOf(viable).reverse() : labelsOf(direct), terminal);
}

function cheapest(paths: (Path<Symbols> | undefined)[]): Path<Symbols> | undefined {
  return paths.filter((path) => path !== undefined).sort((a, b) => a.cost - b.cost)[0];
}

/** By state: the shortest input to it, and the states before it. Precedence may bar a shift. */
const routesOf = cached(({ automaton, cell }: LrTable) => {
  const predecessors = Array.from({ length: automaton.stateCount }, (): number[] => []);
  const steps = automaton.grammar.names.map((_, symbol) =>
    edgeOver(automaton.grammar, [symbol], 0),
  );
  const shortest = cheapestPaths(0, (state) => {
    const open = automaton.transitions(state).filter(({ symbol }) => {
      const kind = cell(state, symbol)[0]?.kind;
      return kind === 'shift' || kind === 'goto';
    });
    for (const { target } of open) predecessors[target]!.push(state);
    return open.map(({ symbol, target }) => ({ ...steps[symbol]!, to: target }));
  });
  return { shortest, predecessors };
});

/** The cores of a state that have a nonterminal after the dot: they lie behind its gotos. */
const predictorsOf = cached((automaton: Automaton) => {
  const { grammar } = automaton;
  const { initial } = coresOf(grammar);
  const known: number[][] = [];
  return (state: number): readonly number[] =>
    (known[state] ??= automaton
      .transitions(state)
      .filter(({ symbol }) => !grammar.isTerminal(symbol))
      .flatMap(({ target }) => automaton.kernel(target))
      .map(({ production, dot }) => initial[production]! + dot - 1));
});

/**
 * Searches back from a complete item, through the items that it came from, for the place where
 * `terminal` arises as its lookahead. The labels, last first, spell a viable prefix. An edge costs
 * what it adds to the shortest input, which keeps the search close to the state (A*).
 */
function viablePath(
  table: LrTable,
  state: number,
  production: number,
  terminal: number,
): Path<Symbols> | undefined {
  const FOUND = -1;
  const { automaton } = table;
  const { grammar, acceptProduction } = automaton;
  const { shortest, predecessors } = routesOf(table);
  const predictors = predictorsOf(automaton);
  const cores = coresOf(grammar);
  const tails = tailsOf(grammar);

  function* edgesFrom(node: number): Generator<Edge<Symbols>> {
    const core = node % cores.count;
    const at = (node - core) / cores.count;
    const here = shortest.get(at)!;
    if (dotOf(cores, core) > 0) {
      for (const from of predecessors[at]!) {
        const edge = edgeOver(grammar, [cores.next[core - 1]!], from * cores.count + core - 1);
        yield { ...edge, cost: edge.cost + shortest.get(from)!.cost - here.cost };
      }
      return;
    }
    const found = { to: FOUND, cost: 0, label: labelsOf(here).flat() };
    const { id, left } = grammar.production(cores.production[core]!);
    if (id === acceptProduction && terminal === END) yield found;
    for (const parent of predictors(at)) {
      if (cores.next[parent] !== left) continue;
      if (tails[parent]!.first.has(terminal)) yield found;
      else if (tails[parent]!.nullable) yield { to: at * cores.count + parent, cost: 0, label: [] };
    }
  }
  const complete = cores.initial[production]! + grammar.production(production).right.length;
  return cheapestPaths(state * cores.count + complete, edgesFrom, FOUND).get(FOUND);
}
