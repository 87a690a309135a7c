import { cached } from '../common/lazy.js';
import type { Grammar } from '../grammar/grammar.js';
import { buildAutomaton, TooManyStates } from '../parsing/automaton.js';
import { buildLrTable, type LrConflict, type LrTable } from '../parsing/lr-table.js';
import { frontier, type ParseTree } from '../parsing/tree.js';
import { TwinParse } from './ambiguity/twin-parse.js';
import { Budget } from './budget.js';

/** A sentence and two different trees of it. */
export interface Ambiguity {
  sentence: number[];
  trees: [ParseTree, ParseTree];
}

const STEPS_PER_SEARCH = 400_000;
/** The fewest steps that are worth giving to one conflict on its own. */
const LEAST_SHARE = 10_000;

/**
 * A short ambiguous sentence. Every ambiguity shows as an LALR(1) conflict, so the search starts
 * from those. It is bounded, and finding nothing doesn't prove the grammar unambiguous.
 */
export const findAmbiguity = cached((grammar: Grammar): Ambiguity | undefined => {
  const table = lalrTable(grammar);
  if (!table) return undefined;
  const { conflicts } = table;
  let found = search(table, conflicts, STEPS_PER_SEARCH);
  // Fruitless conflicts near the start can use up a joint search, so a spread is tried singly too.
  const turns = Math.min(conflicts.length, STEPS_PER_SEARCH / LEAST_SHARE);
  for (let turn = 0; turn < turns && turns > 1 && !found; turn++) {
    const conflict = conflicts[Math.floor((turn * conflicts.length) / turns)]!;
    found = search(table, [conflict], STEPS_PER_SEARCH / turns);
  }
  return found;
});

/** A short sentence whose two parses part at this conflict, in the order of its actions. */
export function findAmbiguityAt(table: LrTable, conflict: LrConflict): Ambiguity | undefined {
  return search(table, [conflict], STEPS_PER_SEARCH);
}

function search(
  table: LrTable,
  conflicts: readonly LrConflict[],
  steps: number,
): Ambiguity | undefined {
  const budget = new Budget();
  const [one, other] =
    budget.within(steps, () => new TwinParse(table, budget).search(conflicts)) ?? [];
  return one && other && { sentence: frontier(one), trees: [one, other] };
}

function lalrTable(grammar: Grammar): LrTable | undefined {
  try {
    return buildLrTable(buildAutomaton(grammar, 'lalr1'));
  } catch (error) {
    if (error instanceof TooManyStates) return undefined;
    throw error;
  }
}
