import type { Sheet } from '../../report/gradebook.js';
import { inert } from '../output/spreadsheet.js';
import type { Enrolled } from './roster.js';
import { columnsHeaded, copyOf, fullMarks, namedColumn, scaled } from './site-sheet.js';
import type { SheetRequest, SiteSheet } from './site-sheet.js';
import { cellAt, columnOf, headingKey, numberIn, type Row } from './table.js';

const POINTS_POSSIBLE = 'Points Possible';
const EXCUSED = 'EX';
/** Canvas enrols this one itself, for the teacher's "student view". */
const TEST_STUDENT = /^(?:Student, Test|Test Student)$/;

/** The table as a Canvas gradebook export, if it is one. @throws TeacherFileError */
export function canvasSheet(
  file: string,
  table: readonly Row[],
  request: SheetRequest,
): SiteSheet | undefined {
  const [headings, ...rows] = table as [Row, ...Row[]];
  const [id, sisId, login, section] = ['id', 'sisuserid', 'sisloginid', 'section'].map((heading) =>
    columnOf(headings, [heading]),
  );
  const names = headings.cells.slice(0, id).map(headingKey).join();
  if (section === undefined || !['student', 'lastname,firstname'].includes(names)) return undefined;

  const students = rows.flatMap((row): Enrolled[] => {
    const siteId = cellAt(row, id);
    const name = row.cells.slice(0, id).join(', ').trim();
    if (siteId === '' || TEST_STUDENT.test(name)) return [];
    const student = { id: cellAt(row, sisId) || siteId, name };
    return [{ student, siteId, aliases: [cellAt(row, login)], row }];
  });
  const existing = marksColumn(file, headings, section + 1, request);
  const column = existing ?? headings.cells.length;
  const heading = headings.cells[column] ?? request.assignment.title;
  const maxima = rows.find((row) => row.cells[0]!.includes(POINTS_POSSIBLE));
  const outOf =
    (maxima && numberIn(cellAt(maxima, existing))) || fullMarks(request.assignment.questions);
  const width = Math.max(headings.cells.length, column + 1);
  const withCell = (row: Row, cell: string | number): Sheet[number] =>
    copyOf(row, width).with(column, cell);
  return {
    site: 'canvas',
    students,
    column: heading,
    isNewColumn: existing === undefined,
    outOf,
    fill: (marks) => [
      withCell(headings, inert(heading)),
      withCell(maxima ?? { line: 0, cells: [POINTS_POSSIBLE] }, outOf),
      ...[...marks].map(([{ row }, own]) =>
        withCell(row, cellAt(row, column) === EXCUSED ? EXCUSED : scaled(own, outOf)),
      ),
    ],
  };
}

/** Never a guess: marks in another assignment's column would replace that assignment's. */
function marksColumn(
  file: string,
  headings: Row,
  from: number,
  { assignment, column }: SheetRequest,
): number | undefined {
  const title =
    column ??
    [assignment.title, assignment.id].find(
      (name) => columnsHeaded(headings, from, name).length > 0,
    );
  return title === undefined ? undefined : namedColumn(file, headings, from, title);
}
