import { commonPrefix, groupBy } from '../common/lists.js';
import type { Grammar } from '../grammar/grammar.js';
import { uselessSymbols } from '../grammar/useless.js';
import { buildLl1Table } from '../parsing/ll1-table.js';
import { leftRecursiveCycle, leftRecursiveGroups } from './left-recursion.js';

export const GOALS = [
  'no-left-recursion',
  'left-factored',
  'll1',
  'no-epsilon',
  'no-unit',
  'no-useless',
] as const;

export type Goal = (typeof GOALS)[number];

/** Why a grammar misses a goal, in its own symbol and production numbers. */
export type Violation =
  /** Each production begins, perhaps after nullable symbols, with the left side of the next. */
  | { code: 'left-recursion'; cycle: number[] }
  | { code: 'common-prefix'; productions: [number, number]; prefix: number[] }
  | { code: 'll1-clash'; nonterminal: number; terminal: number; productions: readonly number[] }
  | { code: 'epsilon-rule'; production: number }
  | { code: 'unit-rule'; production: number }
  | { code: 'useless-symbol'; symbol: number; reason: 'unproductive' | 'unreachable' };

/** Gives a violation for each nonterminal that fails it. */
type Check = (grammar: Grammar) => Iterable<Violation>;

const CHECKS: Record<Goal, readonly Check[]> = {
  'no-left-recursion': [leftRecursions],
  'left-factored': [sharedPrefixes],
  ll1: [leftRecursions, ll1Clashes],
  'no-epsilon': [epsilonRules],
  'no-unit': [unitRules],
  'no-useless': [uselessNonterminals],
};

/** The first reason why the grammar misses the goal, or undefined if it meets it. */
export function checkGoal(grammar: Grammar, goal: Goal): Violation | undefined {
  for (const check of CHECKS[goal]) for (const violation of check(grammar)) return violation;
  return undefined;
}

export function meetsGoals(grammar: Grammar, goals: readonly Goal[]): boolean {
  return goals.every((goal) => checkGoal(grammar, goal) === undefined);
}

/** How far the goals are off: each nonterminal counts once for each check that it fails. */
export function countOffenders(grammar: Grammar, goals: readonly Goal[]): number {
  const checks = new Set(goals.flatMap((goal) => CHECKS[goal]));
  return [...checks].reduce((count, check) => count + [...check(grammar)].length, 0);
}

function* leftRecursions(grammar: Grammar): Generator<Violation> {
  for (const symbol of leftRecursiveGroups(grammar).flat()) {
    yield { code: 'left-recursion', cycle: leftRecursiveCycle(grammar, symbol) };
  }
}

/** As textbooks define it: two alternatives begin with the same symbol, as written. */
function* sharedPrefixes(grammar: Grammar): Generator<Violation> {
  for (const nonterminal of grammar.nonterminals) {
    const byHead = groupBy(grammar.productionsOf(nonterminal), ({ right }) => right[0]);
    byHead.delete(undefined);
    const [one, other] = [...byHead.values()].find(({ length }) => length > 1) ?? [];
    if (!one || !other) continue;
    const prefix = commonPrefix([one.right, other.right]);
    yield { code: 'common-prefix', productions: [one.id, other.id], prefix };
  }
}

function* ll1Clashes(grammar: Grammar): Generator<Violation> {
  const rows = groupBy(buildLl1Table(grammar).conflicts, ({ nonterminal }) => nonterminal);
  for (const [conflict] of rows.values()) yield { code: 'll1-clash', ...conflict! };
}

/** A language with ε needs one ε-rule, so a start symbol that is on no right side may have it. */
function* epsilonRules(grammar: Grammar): Generator<Violation> {
  const { start, productions } = grammar;
  const isStartUsed = productions.some(({ id, right }) => id > 0 && right.includes(start));
  for (const symbol of grammar.nonterminals) {
    const found = grammar.productionsOf(symbol).find(({ right }) => right.length === 0);
    if (found && (symbol !== start || isStartUsed))
      yield { code: 'epsilon-rule', production: found.id };
  }
}

function* unitRules(grammar: Grammar): Generator<Violation> {
  for (const symbol of grammar.nonterminals) {
    const found = grammar
      .productionsOf(symbol)
      .find(({ right }) => right.length === 1 && !grammar.isTerminal(right[0]!));
    if (found) yield { code: 'unit-rule', production: found.id };
  }
}

function* uselessNonterminals(grammar: Grammar): Generator<Violation> {
  for (const reason of ['unproductive', 'unreachable'] as const) {
    for (const symbol of uselessSymbols(grammar)[reason])
      yield { code: 'useless-symbol', symbol, reason };
  }
}
