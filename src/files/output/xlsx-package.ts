import { STYLES, styleIndex, type Look } from './xlsx-styles.js';
import { zipOf } from './zip-writer.js';

/**
 * Text is stored as text, so ids keep their zeros and nothing is a formula. It must hold no
 * control characters but line ends.
 */
export type Cell = number | { readonly text: string; readonly look: Look } | undefined;

export interface Worksheet {
  readonly name: string;
  /** Of each column, in letters. */
  readonly widths: readonly number[];
  readonly rows: readonly (readonly Cell[])[];
  /** Keeps the first row and column in view. */
  readonly isFrozen?: true;
  /** Makes the first row one cell, of this height in points. */
  readonly bannerHeight?: number;
}

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats';

const FROZEN_HEADINGS =
  '<sheetViews><sheetView workbookViewId="0"><pane xSplit="1" ySplit="1" topLeftCell="B2" ' +
  'activePane="bottomRight" state="frozen"/></sheetView></sheetViews>';

/** The same sheets give the same bytes. */
export function workbookFile(sheets: readonly Worksheet[]): Uint8Array {
  const paths = sheets.map((_, at) => `worksheets/sheet${at + 1}.xml`);
  const tabs = sheets.map(
    ({ name }, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  const inner = [
    ...paths.map((path): Part => ['worksheet', path]),
    ['styles', 'styles.xml'] as const,
  ];
  const parts = {
    '[Content_Types].xml': contentTypes([['sheet.main', 'workbook.xml'], ...inner]),
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml':
      `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews>` +
      `<sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships(inner),
    'xl/styles.xml': `<styleSheet ${MAIN}>${STYLES}</styleSheet>`,
    ...Object.fromEntries(sheets.map((sheet, at) => [`xl/${paths[at]}`, worksheet(sheet)])),
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  return zipOf(Object.entries(parts).map(([path, xml]) => ({ path, data: declaration + xml })));
}

type Part = readonly [type: string, path: string];

function contentTypes(parts: readonly Part[]): string {
  const list = parts.map(
    ([type, path]) =>
      `<Override PartName="/xl/${path}" ContentType="${TYPE}-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="${TYPE}-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
${list.join('')}</Types>`;
}

function relationships(targets: readonly Part[]): string {
  const list = targets.map(
    ([type, target], at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list.join('')}</Relationships>`;
}

function worksheet({ widths, rows, isFrozen, bannerHeight }: Worksheet): string {
  const letters = widths.map((_, at) => lettersOf(at));
  const columns = widths.map(
    (width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`,
  );
  const data = rows.map((row, index) => {
    const height = index === 0 && bannerHeight ? ` ht="${bannerHeight}" customHeight="1"` : '';
    const cells = row.map((cell, at) => cellXml(cell, `${letters[at]}${index + 1}`));
    return `<row r="${index + 1}"${height}>${cells.join('')}</row>`;
  });
  const parts = [
    isFrozen && FROZEN_HEADINGS,
    `<cols>${columns.join('')}</cols><sheetData>${data.join('')}</sheetData>`,
    bannerHeight &&
      widths.length > 1 &&
      `<mergeCells count="1"><mergeCell ref="A1:${letters.at(-1)}1"/></mergeCells>`,
  ];
  return `<worksheet ${MAIN}>${parts.filter(Boolean).join('')}</worksheet>`;
}

function cellXml(cell: Cell, place: string): string {
  if (cell === undefined) return '';
  if (typeof cell === 'number') return `<c r="${place}"><v>${cell}</v></c>`;
  const opening = `<c r="${place}" s="${styleIndex(cell.look)}"`;
  if (cell.text === '') return `${opening}/>`;
  return `${opening} t="inlineStr"><is><t xml:space="preserve">${escaped(cell.text)}</t></is></c>`;
}

function lettersOf(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : lettersOf(Math.floor(column / 26) - 1) + last;
}

/** In a workbook, `_x0041_` stands for `A`. */
function escaped(text: string): string {
  return text
    .replace(/[\ufffe\uffff]/g, '\ufffd')
    .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
