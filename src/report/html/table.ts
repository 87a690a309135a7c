import { html, type Content, type Html } from './markup.js';

/**
 * Each row of `head` and `body` is its cells. A table too wide for a phone scrolls by itself, and
 * can be reached from the keyboard to do so.
 */
export function scrollingTable(
  classes: string,
  head: readonly Content[],
  body: readonly Content[],
): Html {
  return html`<div class="scroll" tabindex="0">
    <table class="${classes}">
      <thead>
        ${head.map(rowHtml)}
      </thead>
      <tbody>
        ${body.map(rowHtml)}
      </tbody>
    </table>
  </div>`;
}

function rowHtml(cells: Content): Html {
  return html`<tr>
    ${cells}
  </tr>`;
}
