import { cached } from '../common/lazy.js';
import type { Grammar } from '../grammar/grammar.js';
import { selectSets } from '../grammar/sets.js';

export interface Ll1Conflict {
  readonly nonterminal: number;
  readonly terminal: number;
  readonly productions: readonly number[];
}

/** The predictive parsing table. A cell lists its productions in ascending order. */
export interface Ll1Table {
  readonly grammar: Grammar;
  readonly cell: (nonterminal: number, terminal: number) => readonly number[];
  /** By nonterminal, then by terminal. */
  readonly conflicts: readonly Ll1Conflict[];
}

export const buildLl1Table = cached((grammar: Grammar): Ll1Table => {
  const select = selectSets(grammar);
  const rows = grammar.names.map(() => new Map<number, number[]>());
  for (const { id, left } of grammar.productions) {
    const row = rows[left]!;
    for (const terminal of select[id]!.members()) {
      if (!row.has(terminal)) row.set(terminal, []);
      row.get(terminal)!.push(id);
    }
  }
  const conflicts = grammar.nonterminals.flatMap((nonterminal) =>
    [...rows[nonterminal]!]
      .filter(([, productions]) => productions.length > 1)
      .sort(([a], [b]) => a - b)
      .map(([terminal, productions]) => ({ nonterminal, terminal, productions })),
  );
  return {
    grammar,
    cell: (nonterminal, terminal) => rows[nonterminal]?.get(terminal) ?? [],
    conflicts,
  };
});
