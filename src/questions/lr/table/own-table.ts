import { END } from '../../../grammar/grammar.js';
import { lrConflictExample } from '../../../parsing/conflict-example.js';
import type { LrTable } from '../../../parsing/lr-table.js';
import { traceLr } from '../../../parsing/trace.js';
import type { Finding } from '../../reasons.js';
import { witness } from '../../tables/witness.js';
import type { OwnLrTable } from '../../work.js';
import type { CellFault } from './cell-faults.js';
import type { OwnCells } from './own-cells.js';
import { isConflict, MARK, shapeOf } from './shape.js';

export function ownTable(cells: OwnCells): OwnLrTable {
  const { names } = cells.written;
  const { table, numbering, shape } = cells.fit;
  const { standsFor, twins } = cells.states;
  const { method, acceptProduction } = table.automaton;
  const reference = new Map<string, number>();
  names.forEach((name, state) => {
    const other = standsFor[twins.get(state) ?? state]![0];
    if (other !== undefined) reference.set(name, other);
  });
  return {
    method,
    unaugmented: acceptProduction !== 0,
    names,
    reference,
    cell: (state, symbol) => cells.actions(state, symbol),
    hasConflict: shape.reductions.some(
      (key, at) => key !== '' && (key === MARK || isConflict(shape, at)),
    ),
    labels: numbering.productions,
  };
}

export function wrongInput(
  table: LrTable,
  own: OwnLrTable,
  start: number,
  faults: readonly CellFault[],
): Finding[] {
  const { grammar, acceptProduction } = table.automaton;
  const traps = faults
    .filter(({ symbol }) => symbol >= END)
    .map(({ fault, state, other, symbol }) => ({
      fault,
      example: () => {
        // A goto is tried on the way to the state that it leads to.
        const beyond = grammar.isTerminal(symbol) ? undefined : table.automaton.goto(other, symbol);
        const terminal = beyond === undefined ? symbol : shapeOf(table).filled[beyond]![0];
        if (terminal === undefined || !grammar.isTerminal(terminal)) return undefined;
        const actions = table.cell(beyond ?? other, terminal);
        return lrConflictExample(table, {
          state: beyond ?? other,
          terminal,
          kind: 'shift-reduce',
          actions,
        });
      },
      isMetIn: ({ steps }: ReturnType<typeof traceLr>, input: readonly number[]) =>
        steps.some(
          ({ states, position }) => states.at(-1) === state && (input[position] ?? END) === symbol,
        ),
    }));
  return witness(grammar, traps, {
    own: (input) => traceLr(grammar, { cell: own.cell, start, acceptProduction }, input),
    right: (input) => traceLr(grammar, { cell: table.cell, acceptProduction }, input),
  });
}
