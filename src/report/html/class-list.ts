import type { StudentRow } from '../class-summary.js';
import { html, type Content, type Html } from './markup.js';
import { scrollingTable } from './table.js';

/** `classes` go by column. A table with no rows is left out. */
export function listHtml(
  header: readonly string[],
  rows: readonly (readonly Content[])[],
  classes: readonly string[],
): Html | null {
  if (rows.length === 0) return null;
  const head = header.map((title, at) => html`<th class="${classes[at]}">${title}</th>`);
  const body = rows.map((cells) =>
    cells.map((cell, at) => html`<td class="${classes[at]}">${cell}</td>`),
  );
  return scrollingTable('list', [head], body);
}

/** A link to a student's report, if there is one. The `./` keeps its name from being a URL scheme. */
export function linkHtml({ report }: StudentRow, text: string, anchor?: string): Content {
  if (report === undefined) return text;
  const path = report.split('/').map(encodeURIComponent).join('/');
  return html`<a href="./${path}${anchor && `#${anchor}`}">${text}</a>`;
}
