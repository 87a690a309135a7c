import { plainText } from '../../report/plain-text.js';
import type { BlankRow, BlankSheet } from '../../report/sheet/workbook.js';
import { displayWidth } from '../../report/terminal/width.js';
import { workbookFile, type Cell, type Worksheet } from './xlsx-package.js';

/** In letters. */
const PAGE_WIDTH = 96;
const LEAST_COLUMN_WIDTH = 9;
const LINE_HEIGHT = 14;
/** Excel's limits. */
const [TALLEST_ROW, LONGEST_NAME] = [409, 31];
const SPARE_ROWS = 60;

const LOOKS = { header: 'ruledHeading', cells: 'ruled', line: 'text' } as const;

/** A spreadsheet does not fit a merged cell's height to its text. One line is to spare. */
function heightOf(note: readonly string[]): number {
  const lines = note.reduce(
    (sum, line) => sum + Math.ceil((displayWidth(line) + 1) / PAGE_WIDTH),
    1,
  );
  return Math.min(TALLEST_ROW, lines * LINE_HEIGHT);
}

function layOut({ note, rows }: BlankSheet, name: string): Worksheet {
  const count = rows.reduce((most, { cells }) => Math.max(most, cells.length), 1);
  const widths = Array.from({ length: count }, (_, column) => {
    const texts = rows.map(({ kind, cells }) => (kind === 'line' ? '' : (cells[column] ?? '')));
    const least = Math.max(LEAST_COLUMN_WIDTH, Math.floor(PAGE_WIDTH / count));
    return texts.reduce((most, text) => Math.max(most, displayWidth(text) + 2), least);
  });
  const spare = new Array<BlankRow>(SPARE_ROWS).fill({ kind: 'line', cells: [] });
  const cellsOf = ({ kind, cells }: BlankRow): Cell[] =>
    widths.map((_, column) => ({ text: cells[column] ?? '', look: LOOKS[kind] }));
  const banner: Cell = { text: note.join('\n'), look: 'note' };
  const body = [spare[0]!, ...rows, ...spare].map(cellsOf);
  return { name, widths, rows: [[banner], ...body], bannerHeight: heightOf(note) };
}

/** Names that Excel takes. Readers pass over punctuation in a question's id. */
function sheetNames(sheets: readonly BlankSheet[]): string[] {
  const taken = new Set<string>();
  return sheets.map(({ name }) => {
    const stem = plainText(name).replace(/[\\/?*[\]:]|^'|'$/g, '-');
    let fresh = stem.slice(0, LONGEST_NAME);
    for (let copy = 2; taken.has(fresh.toLowerCase()); copy++) {
      fresh = `${stem.slice(0, LONGEST_NAME - 6)} (${copy})`;
    }
    taken.add(fresh.toLowerCase());
    return fresh;
  });
}

export function blankWorkbook(sheets: readonly BlankSheet[]): Uint8Array {
  const names = sheetNames(sheets);
  return workbookFile(sheets.map((sheet, at) => layOut(sheet, names[at]!)));
}
