import type { Automaton, Transition } from '../../parsing/automaton.js';
import { showItem } from '../../parsing/items.js';
import type { LrTable } from '../../parsing/lr-table.js';
import { typesetNotation } from '../display/typeset.js';
import { html } from '../html/markup.js';

/** What each state's box shows under its number. */
export type StateDetail = 'items' | 'kernel' | 'none';

export interface DotOptions {
  readonly detail: StateDetail;
  /** Left to right, or top to bottom. */
  readonly direction?: 'LR' | 'TB';
  /** Only loops and the first way into each state get an arrow; a box lists its other moves. */
  readonly fewArrows?: boolean;
}

const COLOURS = {
  plain: { line: '#62666d', head: '#f4f2ed', body: '#ffffff' },
  conflict: { line: '#825600', head: '#f5dc9c', body: '#fcf2d8' },
  move: '#27548a',
};
const MOVES_PER_LINE = 2;

/** Graphviz takes `\N` and the like for names even in HTML labels. */
function labelText(text: string): string {
  return html`${text}`.markup.replaceAll('\\', '\\\\');
}

function labelRow(lines: readonly string[], colour = 'black'): string {
  const text = lines.map((line) => `${labelText(line)}<br align="left"/>`).join('');
  return text && `<tr><td align="left"><font color="${colour}">${text}</font></td></tr>`;
}

function moveLines({ grammar }: Automaton, moves: readonly Transition[]): string[] {
  const shown = moves.map(({ symbol, target }) => `${grammar.name(symbol)} ▸ I${target}`);
  return shown.flatMap((_, at) =>
    at % MOVES_PER_LINE === 0 ? shown.slice(at, at + MOVES_PER_LINE).join('   ') : [],
  );
}

/** The automaton in Graphviz's language, with its conflict states marked. */
export function automatonDot(
  { automaton, conflicts }: LrTable,
  { detail, direction = 'LR', fewArrows = false }: DotOptions,
): string {
  const { grammar, stateCount } = automaton;
  const conflicted = new Set(conflicts.map(({ state }) => state));
  const font = 'fontname=Courier, fontsize=11';
  const lines = [
    'digraph automaton {',
    `  graph [rankdir=${direction}, bgcolor=transparent, nodesep=0.18, ranksep=0.3, pad=0.05];`,
    `  node [shape=box, style=filled, margin=0.02, width=0.3, height=0.2, ${font}];`,
    `  edge [color="${COLOURS.plain.line}", fontcolor="${COLOURS.move}", arrowsize=0.65, ${font}];`,
  ];
  const reached = new Set([0]);
  for (let state = 0; state < stateCount; state++) {
    const moves = automaton.transitions(state);
    const listed = moves.filter(
      ({ target }) => fewArrows && reached.has(target) && target !== state,
    );
    const arrows = moves
      .filter((move) => !listed.includes(move))
      .map(
        ({ symbol, target }) =>
          `  ${state} -> ${target} [label=< ${labelText(grammar.name(symbol))} >];`,
      );
    for (const { target } of moves) reached.add(target);
    const isMarked = conflicted.has(state);
    const { line, head, body } = COLOURS[isMarked ? 'conflict' : 'plain'];
    const items = detail === 'none' ? [] : automaton[detail](state);
    const label =
      '<table border="0" cellspacing="0" cellpadding="4">' +
      `<tr><td bgcolor="${head}"><b>I${state}${isMarked ? ' !' : ''}</b></td></tr>` +
      labelRow(items.map((item) => typesetNotation(showItem(grammar, item)))) +
      labelRow(moveLines(automaton, listed), COLOURS.move) +
      '</table>';
    const looks = `color="${line}", fillcolor="${body}"${isMarked ? ', penwidth=2.5' : ''}`;
    lines.push(`  ${state} [label=<${label}>, ${looks}];`, ...arrows);
  }
  return [...lines, '}', ''].join('\n');
}
