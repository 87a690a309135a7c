import type { Fault } from '../../verdict.js';
import { showKernel, surplusReason, type StateReasons } from '../why.js';
import type { OwnGrounds } from './follow-through.js';
import type { OwnCells } from './own-cells.js';
import { shapeOf } from './shape.js';

/** One fault for each state that is missing, merged, repeated or extra. It weighs as its cells do. */
export function stateFaults(
  { written, fit, states }: OwnCells,
  why: StateReasons,
  grounds: () => OwnGrounds,
): Fault[] {
  const { names, rows } = written;
  const { standsFor, stateFor, twins } = states;
  const right = shapeOf(fit.table);
  const isOneToOne = rows.length === right.states && standsFor.every(({ length }) => length === 1);
  if (isOneToOne && names.length === rows.length) return [];
  const surplus = rows.flatMap(({ cells, line }, state): Fault[] => {
    if (standsFor[state]!.length > 0 || cells.size === 0) return [];
    const [name, twin] = [names[state]!, names[twins.get(state) ?? -1]];
    return [
      {
        kind: 'extra',
        row: name,
        column: null,
        reasons: [surplusReason(name, twin)],
        weight: cells.size,
        carried: grounds().adds(name),
        line,
      },
    ];
  });
  const lacking = stateFor.flatMap((state, other): Fault[] => {
    const [kept, weight] = [standsFor[state ?? -1]?.[0], right.filled[other]!.length];
    const row = rows[state ?? -1];
    if (weight === 0 || (row && kept === other)) return [];
    const common = {
      row: names[state ?? -1] ?? null,
      column: null,
      weight,
      carried: grounds().lacks(other),
      referenceRow: `${other}`,
    };
    if (row)
      return [{ kind: 'wrong', ...common, line: row.line, reasons: [why.merged(kept!, other)] }];
    return [
      {
        kind: 'missing',
        ...common,
        expected: `{ ${showKernel(fit.table.automaton, other)} }`,
        reasons: [why.missing(other)],
      },
    ];
  });
  return [...lacking, ...surplus];
}
