import type { Sheet } from '../../report/gradebook.js';
import { displayWidth } from '../../report/terminal/width.js';
import { cellText } from './spreadsheet.js';
import { workbookFile, type Cell } from './xlsx-package.js';

const WIDTH = { least: 7, most: 40 };

/** A workbook of one plain table. In a column of marks, text stands to the right as they do. */
export function xlsxFile(sheet: Sheet, name: string): Uint8Array {
  const columns = sheet[0]!.map((_, at) => [...new Set(sheet.map((row) => row[at]))]);
  const widths = columns.map((cells) => {
    const widest = cells.reduce<number>((w, cell) => Math.max(w, displayWidth(String(cell))), 0);
    return Math.min(WIDTH.most, Math.max(WIDTH.least, widest + 2));
  });
  const hasMarks = columns.map((cells) => cells.some((cell) => typeof cell === 'number'));
  const rows = sheet.map((row, index) =>
    row.map((cell, at): Cell => {
      if (typeof cell === 'number') return cell;
      if (cell === '') return undefined;
      const kind = index === 0 ? 'heading' : 'text';
      return { text: cellText(cell), look: hasMarks[at] ? `${kind}Right` : kind };
    }),
  );
  return workbookFile([{ name, widths, rows, isFrozen: true }]);
}
