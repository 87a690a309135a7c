import { PriorityQueue } from '../../common/priority-queue.js';
import type { Grammar } from '../../grammar/grammar.js';
import { derivesEpsilon, firstOf } from '../../grammar/sets.js';
import { buildLl1Table } from '../../parsing/ll1-table.js';
import { checkGoal, meetsGoals, type Goal } from '../goals.js';
import type { Alternative, Draft } from './draft.js';
import { leftFactor } from './factor.js';
import { removeUnits, removeUseless, substitute } from './simplify.js';

/** Replacing the nonterminal at one position of some productions that share a left side. */
interface Substitution {
  readonly productions: readonly number[];
  readonly position: number;
}

/**
 * A best-first search for an LL(1) form of a grammar without left recursion. A move factors, or
 * substitutes so as to bring a clash into the open and then factors. Whether a form exists is
 * undecidable, so the search may run until the draft's budget ends it.
 */
export function searchLl1(origin: Draft, goals: readonly Goal[]): Draft | undefined {
  const epsilonFree = goals.includes('no-epsilon');
  const agenda = new PriorityQueue<Draft>();
  const seen = new Set<string>();
  const consider = (draft: Draft): void => {
    removeUseless(draft);
    const { grammar } = draft;
    const key = JSON.stringify(grammar.productions.map(({ left, right }) => [left, right]));
    if (seen.has(key) || checkGoal(grammar, 'no-left-recursion')) return;
    if (epsilonFree && checkGoal(grammar, 'no-epsilon')) return;
    seen.add(key);
    const clashing = new Set(buildLl1Table(grammar).conflicts.map((c) => c.nonterminal));
    agenda.push(draft, draft.steps.length + 4 * clashing.size + grammar.productions.length);
  };
  consider(origin);
  for (const draft of agenda.drain()) {
    if (meetsGoals(draft.grammar, ['ll1'])) {
      if (goals.includes('no-unit')) removeUnits(draft);
      removeUseless(draft);
      if (meetsGoals(draft.grammar, goals)) return draft;
    }
    for (const next of moves(draft, epsilonFree)) consider(next);
  }
  return undefined;
}

function* moves(draft: Draft, epsilonFree: boolean): Generator<Draft> {
  const { grammar } = draft;
  const factored = draft.fork();
  for (const name of draft.nonterminals) leftFactor(factored, name, { epsilon: epsilonFree });
  if (factored.steps.length > draft.steps.length) yield factored;
  yield* withoutRepetitions(draft);
  const tried = new Set<string>();
  for (const { productions, position } of substitutions(grammar)) {
    const key = [position, ...productions].join();
    if (tried.has(key)) continue;
    tried.add(key);
    const next = draft.fork();
    const rules = productions.map((id) => grammar.rules[id - 1]!);
    const { left } = rules[0]!;
    substitute(next, left, (right) => rules.some((rule) => rule.right === right), position);
    leftFactor(next, left, { epsilon: epsilonFree });
    yield next;
  }
}

function* substitutions(grammar: Grammar): Generator<Substitution> {
  for (const { nonterminal, terminal, productions } of buildLl1Table(grammar).conflicts) {
    const rightOf = (id: number): readonly number[] => grammar.production(id).right;
    const headed = productions.filter((id) => (rightOf(id)[0] ?? 0) >= grammar.terminalCount);
    if (headed.length > 1) yield { productions: headed, position: 0 };
    for (const id of headed) yield { productions: [id], position: 0 };
    if (productions.some((id) => derivesEpsilon(grammar, rightOf(id)))) {
      yield* sourcesOfFollow(grammar, nonterminal, terminal);
    }
  }
}

/** The places that put the terminal in FOLLOW(nonterminal). */
function* sourcesOfFollow(
  grammar: Grammar,
  nonterminal: number,
  terminal: number,
): Generator<Substitution> {
  const endingInIt = new Set([nonterminal]);
  for (const symbol of endingInIt) {
    for (const { id, left, right } of grammar.productions) {
      for (let at = right.indexOf(symbol); at >= 0; at = right.indexOf(symbol, at + 1)) {
        const rest = right.slice(at + 1);
        if (firstOf(grammar, rest).has(terminal)) yield { productions: [id], position: at };
        if (derivesEpsilon(grammar, rest)) endingInIt.add(left);
      }
    }
  }
}

/**
 * If R → α R | ε then R R = R, and so A R = A for an A that always ends in R. Dropping such an R
 * removes the ambiguity that E → E + E leaves behind. The old languages still solve the new
 * equations, which have no other solution as long as they are not left-recursive.
 */
function* withoutRepetitions(draft: Draft): Generator<Draft> {
  for (const repeated of draft.nonterminals) {
    const endsInIt = (right: Alternative): boolean => right.at(-1) === repeated;
    const others = draft.alternatives(repeated).filter((right) => !endsInIt(right));
    if (others.length !== 1 || others[0]!.length > 0) continue;
    const absorbing = new Set<string | undefined>(
      draft.nonterminals.filter((n) => n === repeated || draft.alternatives(n).every(endsInIt)),
    );
    const isNeeded = (symbol: string, at: number, right: Alternative): boolean =>
      symbol !== repeated || !absorbing.has(right[at - 1]);
    if (draft.rules.every(({ right }) => right.every(isNeeded))) continue;
    const next = draft.fork();
    for (const name of next.nonterminals) {
      const shortened = next.alternatives(name).map((right) => right.filter(isNeeded));
      next.set(name, shortened);
    }
    next.record('remove-repetition', repeated);
    yield next;
  }
}
