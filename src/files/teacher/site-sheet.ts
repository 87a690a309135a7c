import type { Marks, Sheet } from '../../report/gradebook.js';
import { inert } from '../output/spreadsheet.js';
import type { Enrolled } from './roster.js';
import { headingKey, numberIn, TeacherFileError, type Row } from './table.js';

/** A course site's own list of the class, which the site takes back with marks in it. */
export interface SiteSheet {
  readonly site: 'canvas' | 'moodle';
  readonly students: readonly Enrolled[];
  /** The heading under which the marks go. */
  readonly column: string;
  readonly isNewColumn: boolean;
  /** What full marks are worth on the site. */
  readonly outOf: number;
  /** Only the students given are listed, since the sites take an empty cell for a change. */
  fill(marks: ReadonlyMap<Enrolled, Marks>): Sheet;
}

export interface SheetRequest {
  readonly assignment: {
    readonly id: string;
    readonly title: string;
    readonly questions: readonly { readonly id: string; readonly points: number }[];
  };
  /** The heading that the teacher named for the marks. */
  readonly column?: string;
}

export function scaled({ score, max }: Marks, outOf: number): number {
  return outOf === max || max === 0 ? score : Math.round((score / max) * outOf * 100) / 100;
}

/** Canvas adds the assignment's number to its title: `Homework 3 (1234)`. */
export function columnsHeaded(headings: Row, from: number, title: string): number[] {
  return headings.cells.flatMap((heading, column) => {
    const forms = [heading, heading.replace(/\(\d+\)\s*$/, '')].map(headingKey);
    return column >= from && forms.includes(headingKey(title)) ? [column] : [];
  });
}

/** @throws TeacherFileError */
export function namedColumn(file: string, headings: Row, from: number, column: string): number {
  const [found, other] = columnsHeaded(headings, from, column);
  if (found !== undefined && other === undefined) return found;
  const message = { code: 'no-such-column', column, columns: headings.cells.slice(from) } as const;
  throw new TeacherFileError([{ file, line: headings.line, message }]);
}

/** The row as the site wrote it, except that no name or typed answer can act as a formula. */
export function copyOf(row: Row, width: number): Sheet[number] {
  return Array.from({ length: width }, (_, column) => {
    const cell = row.cells[column] ?? '';
    const isHarmless = cell === '-' || numberIn(cell.replace(/^-/, '')) !== undefined;
    return isHarmless ? cell : inert(cell);
  });
}

export function fullMarks(questions: readonly { readonly points: number }[]): number {
  return Number(questions.reduce((sum, { points }) => sum + points, 0).toFixed(6));
}
