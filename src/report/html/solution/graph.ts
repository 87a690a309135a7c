import { once } from '../../../common/lazy.js';
import type { Language } from '../../../grading/settings.js';
import type { Automaton } from '../../../parsing/automaton.js';
import type { LrTable } from '../../../parsing/lr-table.js';
import { automatonDot, type DotOptions } from '../../solution/dot.js';
import { METHOD_NAMES } from '../../wording/phrases.js';
import { SOLUTION_WORDS } from '../../wording/solutions.js';
import { Html, html } from '../markup.js';
import { drawing } from './drawing.js';

/** Past these a drawing is a tangle. Extra arrows are those beyond one into each state. */
const MOST = { states: 80, items: 100, extraArrows: 7 };
/** In points: what can be shrunk to a page and still be read. */
const PAGE = { width: 960, height: 1200 };
const PIXELS_PER_POINT = 4 / 3;

const graphviz = once(async () => (await import('@viz-js/viz')).instance());

interface Layout extends DotOptions {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

/** The ways worth trying, the fullest first. */
function waysToDraw(automaton: Automaton): DotOptions[] {
  const { stateCount } = automaton;
  const total = (part: 'transitions' | 'items' | 'kernel'): number => {
    let sum = 0;
    for (let state = 0; state < stateCount; state++) sum += automaton[part](state).length;
    return sum;
  };
  if (stateCount > MOST.states) return [];
  const fewArrows = total('transitions') - (stateCount - 1) > MOST.extraArrows;
  const details = (['items', 'kernel'] as const).filter((part) => total(part) <= MOST.items);
  return [...details, 'none' as const].flatMap((detail) =>
    (['LR', 'TB'] as const).map((direction) => ({ detail, direction, fewArrows })),
  );
}

/** The fullest drawing that fits the page, or else the narrowest. */
async function layOut(table: LrTable): Promise<Layout | undefined> {
  let narrowest: Layout | undefined;
  for (const way of waysToDraw(table.automaton)) {
    const svg = (await graphviz()).renderString(automatonDot(table, way), { format: 'svg' });
    const [, width, height] = /viewBox="[\d.]+ [\d.]+ ([\d.]+) ([\d.]+)"/.exec(svg)!.map(Number);
    const layout = { ...way, svg, width: width!, height: height! };
    if (layout.width <= PAGE.width && layout.height <= PAGE.height) return layout;
    if (!narrowest || layout.width < narrowest.width) narrowest = layout;
  }
  return narrowest;
}

export async function automatonFigure(table: LrTable, language: Language): Promise<Html> {
  const words = SOLUTION_WORDS[language];
  const { stateCount, method } = table.automaton;
  const layout = await layOut(table);
  if (!layout) return html`<p class="muted">${words.tooLargeToDraw(stateCount)}</p>`;

  const { detail, fewArrows, svg, width, height } = layout;
  // Graphviz escapes the labels. Its ids would repeat from one drawing to the next.
  const shapes = svg
    .slice(svg.indexOf('<g '), svg.lastIndexOf('</svg>'))
    .replace(/<!--.*?-->\n|<title>.*?<\/title>\n|(?<=<g) id="\w+"| font-family="[^"]*"/g, '');
  const picture = drawing(new Html(shapes), {
    width,
    height,
    scale: PIXELS_PER_POINT,
    label: words.automaton(stateCount),
  });
  const notes = [
    { items: '', kernel: words.kernelsOnly, none: words.numbersOnly }[detail],
    fewArrows ? words.fewArrows : '',
    table.conflicts.length > 0 ? words.conflictStates(METHOD_NAMES[method]) : '',
  ].filter(Boolean);
  return html`<figure class="automaton">
    ${picture}${notes.length > 0 && html`<figcaption class="muted">${words.sentences(notes)}</figcaption>`}
  </figure>`;
}
