import type { Numbering } from '../../../notation/numbering.js';
import type { LrMethod } from '../../../parsing/automaton.js';
import type { Finding } from '../../reasons.js';
import type { Subject } from '../../subject.js';
import type { Fault } from '../../verdict.js';
import { otherMethods } from '../methods.js';
import { bestFit, type Fit } from './fit.js';
import { hints } from './follow-through.js';
import { looksAlike, shapeOf, UNMATCHED } from './shape.js';
import type { WrittenTable } from './written-table.js';

/** Puts a finding on the faults that come of handing in another method's table. */
export function withOtherMethod(
  subject: Subject,
  asked: LrMethod,
  written: WrittenTable,
  numberings: readonly Numbering[],
  fit: Fit,
  faults: Fault[],
): Fault[] {
  if (fit.cost < 2 && faults.every(({ kind }) => kind === 'wrong')) return faults;
  if (faults.every(({ carried }) => carried)) return faults;
  let found: { given: LrMethod; fit: Fit } | undefined;
  for (const { given, tables } of otherMethods(subject, asked)) {
    const other = bestFit(
      written,
      tables,
      numberings,
      hints(written, () => []),
      found?.fit.cost ?? Math.floor(fit.cost / 4) + 1,
    );
    if (other) found = { given, fit: other };
    if (other?.cost === 0) break;
  }
  if (!found) return faults;
  const finding: Finding = { code: 'other-method', given: found.given, asked };
  const { shape, reference, table } = found.fit;
  const isExplained = ({ row, column }: Fault): boolean => {
    const [state, symbol] = [written.index.get(row ?? ''), subject.grammar.id(column ?? '')];
    if (state === undefined || symbol === undefined)
      return shape.states !== shapeOf(fit.table).states;
    return (
      reference[state] !== UNMATCHED &&
      (found.fit.cost === 0 ||
        looksAlike(
          shape,
          state * shape.width + symbol,
          shapeOf(table),
          reference[state]! * shape.width + symbol,
        ))
    );
  };
  return faults.map((fault) =>
    !fault.carried && isExplained(fault) ? { ...fault, finding } : fault,
  );
}
