import {
  isEmptySet,
  type CellMark,
  type Mark,
  type MarkedCell,
  type MarkedReading,
} from '../display/marked-reading.js';
import { typeset, typesetNotation } from '../display/typeset.js';
import type { ReportWords } from '../wording/reports.js';
import { html, type Content, type Html } from './markup.js';
import { scrollingTable } from './table.js';

const LONGEST_CORRECTION = 40;

export function markClass({ carried }: Mark): string {
  return carried ? 'marked carried' : 'marked';
}

/** A sign and the number of the explanation, so that a mark survives a black-and-white printer. */
export function markLabel({ carried, number }: Mark): string {
  return `${carried ? '↳' : '✗'}${number}`;
}

export function markTag(mark: Mark): Html {
  return html`<span class="tag${mark.carried && ' carried'}">${markLabel(mark)}</span>`;
}

/** What was written and its tag; then, where the diff gives it, what belongs there. */
function markedContent(text: string, mark: CellMark): Content {
  const { kind, expected } = mark;
  const isStruck = kind === 'extra' && !expected && text !== '';
  const isBrief = !!expected && expected !== text && expected.length <= LONGEST_CORRECTION;
  return [
    isStruck ? html`<s>${typeset(text)}</s>` : typeset(text),
    markTag(mark),
    isBrief && html`<ins class="${text !== '' && 'below'}">${typeset(expected)}</ins>`,
  ];
}

/** A diff on a row's or a column's label is about the whole of it, so it is only tagged. */
function label({ text, mark }: MarkedCell, shown = typeset(text)): Content {
  return mark ? html`<span class="${markClass(mark)}">${shown}${markTag(mark)}</span>` : shown;
}

const BLANK_CELL = html`<td></td>`;

function dataCell({ text, mark }: MarkedCell): Html {
  if (!mark && text === '') return BLANK_CELL;
  return mark
    ? html`<td class="${markClass(mark)}">${markedContent(text, mark)}</td>`
    : html`<td>${typeset(text)}</td>`;
}

function member({ text, mark }: MarkedCell): Html {
  return mark
    ? html`<span class="${markClass(mark)}">${markedContent(text, mark)}</span>`
    : html`<span>${typeset(text)}</span>`;
}

export function gridHtml(
  header: readonly Content[],
  rows: readonly Content[],
  texts: readonly (readonly string[])[],
): Html {
  const head = header.map((cell) => html`<th scope="col">${cell}</th>`);
  return scrollingTable(isRunningText(texts) ? 'grid answer steps' : 'grid answer', [head], rows);
}

/** A full table of strings, as a trace is, is easier to follow from a common left edge. */
function isRunningText(rows: readonly (readonly string[])[]): boolean {
  const filled = rows.reduce((sum, row) => sum + row.filter(Boolean).length, 0);
  const isDense = filled > 0.7 * rows.length * (rows[0]?.length ?? 0);
  return isDense && rows.some((row) => row.some((text) => text.includes(' ')));
}

export function rulesHtml(rules: readonly string[]): Content {
  return rules.length > 0 && html`<pre class="rules">${typesetNotation(rules.join('\n'))}</pre>`;
}

/** The student's table, sets or text, with the faults marked where they stand. */
export function readingHtml(reading: MarkedReading, words: ReportWords): Content {
  const { shape, rows, omitted } = reading;
  if (rows.length === 0) return null;
  return [DRAW[shape](reading), omitted > 0 && html`<p class="muted">${words.more(omitted)}</p>`];
}

const DRAW: Readonly<Record<MarkedReading['shape'], (reading: MarkedReading) => Html>> = {
  grid: ({ header, rows }) =>
    gridHtml(
      header.map((cell) => label(cell)),
      rows.map(([name, ...cells]) => [
        html`<th scope="row">${label(name!)}</th>`,
        cells.map(dataCell),
      ]),
      rows.map((row) => row.slice(1).map(({ text }) => text)),
    ),
  list: ({ rows }) => {
    const entries = rows.map(
      (row) =>
        html`<dt>${label(row[0]!)}</dt>
          <dd>${isEmptySet(row) ? '∅' : row.slice(1).map(member)}</dd>`,
    );
    return html`<dl class="sets">${entries}</dl>`;
  },
  lines: ({ rows }) =>
    html`<div class="lines">
      ${rows.map(([line]) => html`<p>${label(line!, line!.text)}</p>`)}
    </div>`,
};
