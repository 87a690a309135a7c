import { END, type Grammar } from '../../../grammar/grammar.js';
import { buildLl1Table } from '../../../parsing/ll1-table.js';
import type { LrTable } from '../../../parsing/lr-table.js';
import { soundWorkOn, type EarlierWork, type Work } from '../../work.js';
import type { Act, Configuration } from '../configuration.js';
import type { Exercise, Reference } from '../exercise.js';
import { joinedName } from '../read/stacks.js';
import type { Naming } from './naming.js';

/** A table, as it guides a parser that may have gone astray. */
export interface Guide {
  /** The student's answer that it is, unless it is the right table. */
  readonly question?: string;
  /** The moves that it allows. None, if it has no such state. */
  acts(at: Configuration): Act[];
  /** The state that a move would push. */
  target(at: Configuration, act: Act): string | undefined;
}

/** A parser stops at an empty cell, and may stop at a conflict. */
function orError(acts: Act[]): Act[] {
  return acts.length === 1 ? acts : [...acts, { kind: 'error' }];
}

function ll1Guide(grammar: Grammar, cell: NonNullable<Work['ll1Table']>, question?: string): Guide {
  return {
    question,
    target: () => undefined,
    acts({ stack, input }) {
      if (!stack || !input) return [];
      const [top, lookahead] = [stack.at(-1) ?? END, input[0] ?? END];
      if (grammar.isTerminal(top))
        return [{ kind: top !== lookahead ? 'error' : top === END ? 'accept' : 'consume' }];
      const rules = cell(top, lookahead).flatMap((id) => grammar.productions[id] ?? []);
      return orError(rules.map((rule) => ({ kind: 'apply', rule })));
    },
  };
}

interface NamedTable {
  readonly cell: LrTable['cell'];
  readonly start: number;
  readonly indexOf: (name: string) => number | undefined;
  readonly nameOf: (state: number) => string | undefined;
}

function lrGuide(
  grammar: Grammar,
  { cell, start, indexOf, nameOf }: NamedTable,
  question?: string,
): Guide {
  const next = (state: number | undefined, symbol: number): number | undefined =>
    state === undefined || state < 0
      ? undefined
      : cell(state, symbol).find((action) => 'state' in action)?.state;
  /** The state that is on top once so many symbols are popped. Symbols tell it if states do not. */
  const exposed = ({ states, stack }: Configuration, popped: number): number | undefined =>
    states
      ? indexOf(states.at(-1 - popped) ?? '')
      : stack?.slice(0, Math.max(0, stack.length - popped)).reduce(next, start);
  const target: Guide['target'] = (at, { kind, rule }) => {
    const state =
      kind === 'consume'
        ? next(exposed(at, 0), at.input?.[0] ?? END)
        : rule && next(exposed(at, rule.right.length), rule.left);
    return state === undefined ? undefined : nameOf(state);
  };
  return {
    question,
    target,
    acts(at) {
      const top = exposed(at, 0);
      // Symbols that lead to no state are no viable prefix, and nothing can come of them.
      if (top === undefined && !at.states) return [{ kind: 'error' }];
      if (top === undefined || top < 0 || !at.input) return [];
      const acts = cell(top, at.input[0] ?? END).flatMap((action): Act[] => {
        if (action.kind === 'accept') return [action];
        if (action.kind !== 'reduce') {
          return [
            at.input!.length === 0
              ? { kind: 'error' }
              : { kind: 'consume', state: nameOf(action.state) },
          ];
        }
        const rule = grammar.productions[action.production];
        const state = rule && target(at, { kind: 'apply', rule });
        // A reduction that has nowhere to go stops the parser, at once or a moment later.
        const isStuck = !rule || next(exposed(at, rule.right.length), rule.left) === undefined;
        return [
          ...(rule ? [{ kind: 'apply', rule, state } as const] : []),
          ...(isStuck ? [{ kind: 'error' } as const] : []),
        ];
      });
      return orError(acts);
    },
  };
}

/** The right table, and then those of the student's own that are sound but not right. */
export function guidesFor(
  { grammar, method, subject }: Exercise,
  { table }: Reference,
  naming: Naming,
  nameOf: (state: number) => string,
  earlier: EarlierWork,
): Guide[] {
  const flawed: EarlierWork = () => earlier().filter(({ isRight }) => !isRight);
  if (method === 'll1') {
    const own = soundWorkOn(flawed, 'll1Table').map(({ value, question }) =>
      ll1Guide(grammar, value, question),
    );
    return [ll1Guide(grammar, buildLl1Table(grammar).cell), ...own];
  }
  const indexOf = (name: string): number | undefined => naming.states.get(name);
  if (table === undefined) {
    const cell = subject.table('lalr1').unresolvedCell;
    return [lrGuide(grammar, { cell, start: 0, indexOf, nameOf: () => undefined })];
  }
  const own = soundWorkOn(flawed, 'lrTable').flatMap(({ value, question }) => {
    const { cell, reference } = value;
    const names = value.names.map(joinedName);
    const start = value.names.findIndex((name) => reference.get(name) === 0);
    const named = {
      cell,
      start,
      indexOf: (name: string) => names.indexOf(name),
      nameOf: (state: number) => names[state],
    };
    return value.method === method && question === naming.question
      ? [lrGuide(grammar, named, question)]
      : [];
  });
  return [lrGuide(grammar, { cell: table.cell, start: 0, indexOf, nameOf }), ...own];
}
