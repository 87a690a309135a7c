import { components, isCycle } from '../../common/graph.js';
import type { Grammar } from '../../grammar/grammar.js';
import { nullable } from '../../grammar/sets.js';
import { productive } from '../../grammar/useless.js';
import type { Budget } from '../budget.js';
import type { FormAlgebra, Forms } from './forms.js';

/** Derivatives recurse from a symbol to its heads, so longer chains of heads are given up. */
const HIGHEST_RANK = 600;
/** Inlining recurses too. */
const MOST_INLINED = 200;

type Right = readonly number[];

/** A symbol of the normal form. It derives something, and never ε. */
export interface Definition {
  /** What the grammar calls it. Absent if the normal form made it up. */
  readonly name?: string;
  /** Forms that derive just what it does, all with heads of lower rank. Absent for a terminal. */
  expansion?: Forms;
  /** For a left-recursive A, by each B of its group: what can follow B where A begins with B. */
  afterCorner?: ReadonlyMap<number, Forms>;
}

/** Where normal forms are built. A symbol's number is its index in `definitions`. */
export interface Workspace {
  readonly algebra: FormAlgebra;
  readonly budget: Budget;
  readonly definitions: Definition[];
  readonly terminals: ReadonlyMap<string, number>;
}

/**
 * Defines a grammar's nonterminals without ε and without left recursion, and returns forms for its
 * language. Each nonterminal stands for its non-empty strings, and is optional where it was nullable.
 */
export function normalise(
  grammar: Grammar,
  mayInline: (name: string) => boolean,
  workspace: Workspace,
): Forms {
  const { algebra, budget, definitions, terminals } = workspace;
  const isNullable = nullable(grammar);
  const rights = usefulRights(grammar);
  const inlined = helpersOf(grammar, mayInline, rights);
  const numbers = grammar.names.map((name, symbol) =>
    grammar.isTerminal(symbol) ? terminals.get(name) : undefined,
  );
  const defined = [...rights.keys()].filter((symbol) => !inlined.has(symbol));
  for (const symbol of defined)
    numbers[symbol] = definitions.push({ name: grammar.name(symbol) }) - 1;
  const formsOf = (right: Right, rest: Forms): Forms =>
    right.reduceRight((tail, symbol) => {
      if (inlined.has(symbol)) return expansionOf(symbol, tail);
      const number = numbers[symbol];
      const present = number === undefined ? algebra.none : algebra.prepend(number, tail);
      return isNullable[symbol] ? algebra.union(present, tail) : present;
    }, rest);
  const expansionOf = (symbol: number, rest: Forms): Forms =>
    algebra.sum(rights.get(symbol)!.map((right) => formsOf(right, rest)));
  for (const symbol of defined) {
    const expansion = algebra.withoutEpsilon(expansionOf(symbol, algebra.epsilon));
    definitions[numbers[symbol]!]!.expansion = expansion;
  }

  const heads = definitions.map(({ expansion }) => expansion?.branches.map((b) => b.head) ?? []);
  const ranks = heads.map(() => 0);
  for (const group of components(heads)) {
    let rank = 1;
    for (const symbol of group)
      for (const head of heads[symbol]!) rank = Math.max(rank, ranks[head]! + 1);
    if (rank > HIGHEST_RANK) budget.abandon();
    for (const symbol of group) ranks[symbol] = rank;
    if (isCycle(heads, group)) solveLeftRecursion(group, workspace);
  }
  return formsOf([grammar.start], algebra.epsilon);
}

/**
 * The nonterminals that only abbreviate, as those of factoring do: they are used once, or are
 * another symbol or ε. Writing them out undoes the factoring. None derives itself by way of others.
 */
function helpersOf(
  grammar: Grammar,
  mayInline: (name: string) => boolean,
  rights: ReadonlyMap<number, readonly Right[]>,
): Set<number> {
  const uses = grammar.names.map(() => 0);
  const synonyms = new Set<number>();
  for (const [left, alternatives] of rights) {
    const isSynonym = alternatives.reduce((size, { length }) => size + length, 0) === 1;
    if (isSynonym) synonyms.add(left);
    for (const right of alternatives)
      for (const symbol of right) uses[symbol]! += isSynonym ? 2 : 1;
  }
  const helpers = [...rights.keys()].filter(
    (symbol) =>
      symbol !== grammar.start &&
      (uses[symbol] === 1 || synonyms.has(symbol)) &&
      mayInline(grammar.name(symbol)),
  );
  return new Set(helpers.slice(0, MOST_INLINED));
}

/** The productive alternatives of the reachable nonterminals that derive more than ε. */
function usefulRights(grammar: Grammar): Map<number, Right[]> {
  const isProductive = productive(grammar);
  const rights = new Map<number, Right[]>();
  const users = grammar.names.map((): number[] => []);
  const reached = new Set([grammar.start]);
  for (const left of reached) {
    const alternatives = grammar.productionsOf(left).map(({ right }) => right);
    const usable = alternatives.filter((right) => right.every((symbol) => isProductive[symbol]));
    rights.set(left, usable);
    for (const right of usable) {
      for (const symbol of right) {
        users[symbol]!.push(left);
        reached.add(symbol);
      }
    }
  }
  const solid = new Set(grammar.terminals);
  for (const symbol of solid) for (const user of users[symbol]!) solid.add(user);
  return new Map([...rights].filter(([left]) => solid.has(left) && !grammar.isTerminal(left)));
}

/**
 * Rosenkrantz's left-corner transform of one group. Its equations are Aᵢ = Bᵢ + Σⱼ Aⱼ Tᵢⱼ, where no
 * form of Bᵢ has its head in the group. Their least solution is Aᵢ = Σₖ Bₖ Rₖᵢ, where Rₖᵢ holds what
 * is read on a climb from Aₖ up to Aᵢ: Rₖᵢ = [k = i] + Σⱼ Tⱼₖ Rⱼᵢ. A new symbol stands for the
 * non-empty part of each Rₖᵢ; the climbs that read nothing, by unit rules, are followed beforehand.
 */
function solveLeftRecursion(group: readonly number[], workspace: Workspace): void {
  const { algebra, budget, definitions } = workspace;
  const climbs = new Map(group.map((k) => [k, [] as { to: number; reading: Forms }[]]));
  const bases = group.map((symbol) => {
    const { branches } = definitions[symbol]!.expansion!;
    for (const { head, tail } of branches) climbs.get(head)?.push({ to: symbol, reading: tail });
    const outside = branches.filter(({ head }) => !climbs.has(head));
    return algebra.of(false, outside);
  });
  const reads = [...climbs.values()].flat().some(({ reading }) => reading !== algebra.epsilon);
  budget.spend(group.length ** 2 * 10);
  const silentlyAbove = group.map((k) => {
    const reached = new Set([k]);
    for (const from of reached) {
      for (const { to, reading } of climbs.get(from)!) if (reading.hasEpsilon) reached.add(to);
    }
    return reached;
  });

  for (const top of group) {
    const made = group.map((): Definition => ({}));
    const rests = new Map(
      group.map((k, index) => {
        const solid = reads ? algebra.prepend(definitions.push(made[index]!) - 1) : algebra.none;
        return [k, silentlyAbove[index]!.has(top) ? algebra.union(solid, algebra.epsilon) : solid];
      }),
    );
    made.forEach((definition, index) => {
      const steps = [...silentlyAbove[index]!].flatMap((from) => climbs.get(from)!);
      budget.spend(steps.length);
      definition.expansion = algebra.sum(
        steps.map(({ to, reading }) =>
          algebra.concat(algebra.withoutEpsilon(reading), rests.get(to)!),
        ),
      );
    });
    const starts = group.map((k, index) => algebra.concat(bases[index]!, rests.get(k)!));
    Object.assign(definitions[top]!, { expansion: algebra.sum(starts), afterCorner: rests });
  }
}
