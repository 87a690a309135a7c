import { END } from '../../../grammar/grammar.js';
import type { Reason } from '../../reasons.js';
import { showMember } from '../../sets/show.js';
import { kindOf, type Fault } from '../../verdict.js';
import { precedenceReason, type StateReasons } from '../why.js';
import type { OwnGrounds } from './follow-through.js';
import { isRightCell } from './matching.js';
import type { Content, OwnCells } from './own-cells.js';
import { reductionKey, shapeOf } from './shape.js';
import type { WrittenCell } from './written-table.js';

export interface CellFault {
  readonly fault: Fault;
  readonly state: number;
  readonly other: number;
  readonly symbol: number;
}

function reasonsFor(
  own: OwnCells,
  why: StateReasons,
  other: number,
  symbol: number,
  cell: WrittenCell | undefined,
  due: Content,
): Reason[] {
  if (symbol < END) return [{ code: 'epsilon-is-no-lookahead' }];
  const got = own.contentOf(cell);
  const reasons: Reason[] = [
    ...(cell && !cell.entries
      ? [{ code: 'unreadable-cell', text: cell.text.slice(0, 80) } as const]
      : []),
    ...(cell?.entries?.isMark ? [{ code: 'no-conflict-here' } as const] : []),
    ...(cell?.entries?.labels ?? [])
      .filter((label) => !own.fit.numbering.productions.has(label))
      .map((label) => ({ code: 'unknown-label', label }) as const),
    ...(cell?.entries?.productions ?? [])
      .filter(({ id }) => id === undefined)
      .map(({ shown }) => ({ code: 'not-a-production', text: shown }) as const),
  ];
  const decided = precedenceReason(own.fit.table, other, symbol);
  const contested = own.contentFor(
    decided ? own.fit.table.unresolvedCell(other, symbol) : [],
    () => undefined,
  );
  const unwanted = got.productions.filter(
    (id) => id >= 0 && !due.productions.includes(id) && !contested.productions.includes(id),
  );
  const movesDiffer =
    reductionKey(got.moves) !== reductionKey(due.moves) && (!decided || due.moves.length > 0);
  return [
    ...reasons.slice(0, 3),
    ...(decided ? [decided] : []),
    ...(movesDiffer ? [why.move(other, symbol)] : []),
    ...unwanted.slice(0, 3).map((id) => why.reduction(other, symbol, id, false)),
    ...due.productions
      .filter((id) => !got.productions.includes(id))
      .map((id) => why.reduction(other, symbol, id, true)),
  ];
}

/** The faulty cells of the rows that stand for right states, and how many cells those rows have. */
export function cellFaults(
  own: OwnCells,
  why: StateReasons,
  grounds: () => OwnGrounds,
): { faults: CellFault[]; cells: number } {
  const { table, shape, reference } = own.fit;
  const right = shapeOf(table);
  const faults: CellFault[] = [];
  let total = 0;
  own.written.rows.forEach(({ cells, line }, state) => {
    const others = own.states.standsFor[state]!;
    if (others.length === 0) return;
    const symbols = [...cells.keys()];
    for (const other of others) {
      for (const symbol of right.filled[other]!)
        if (!symbols.includes(symbol)) symbols.push(symbol);
    }
    total += symbols.length;
    const [at, rightAt] = [state * right.width, others[0]! * right.width];
    for (const symbol of symbols) {
      if (symbol >= END && isRightCell(shape, at + symbol, right, rightAt + symbol, reference))
        continue;
      const cell = cells.get(symbol);
      const dueIn = (some: readonly number[]): Content =>
        own.contentFor(
          symbol < END ? [] : some.flatMap((other) => table.cell(other, symbol)),
          (target) => own.states.stateFor[target],
        );
      const due = dueIn(others.slice(0, 1));
      if (own.says(cell, due) || (others.length > 1 && own.says(cell, dueIn(others)))) continue;
      const [other, expected] = [others[0]!, own.showDue(due, symbol)];
      const follows = symbol < END ? undefined : grounds().cell(state, symbol);
      const fault: Fault = {
        kind: kindOf(cell !== undefined, expected !== ''),
        row: own.written.names[state]!,
        column: showMember(table.automaton.grammar, symbol),
        ...(cell && { got: own.show(cell, symbol) }),
        ...(expected && { expected }),
        reasons: reasonsFor(own, why, other, symbol, cell, due) as [Reason],
        carried:
          follows &&
          own.says(
            cell,
            own.contentFor(follows.actions, (target) => target),
          )
            ? follows.source
            : undefined,
        line: cell?.line ?? line,
        referenceRow: `${other}`,
      };
      faults.push({ fault, state, other, symbol });
    }
  });
  return { faults, cells: total };
}
