import { END } from '../../../grammar/grammar.js';
import type { Action } from '../../../parsing/action.js';
import type { Correspondence } from './correspondence.js';
import type { Fit } from './fit.js';
import { productionsIn, reductionKey } from './shape.js';
import type { WrittenCell, WrittenTable } from './written-table.js';

/** A cell with its states as the student's own; -1 for one that they do not have. */
export interface Content {
  readonly moves: readonly number[];
  readonly productions: readonly number[];
}

const distinct = (numbers: readonly number[]): number[] => [...new Set(numbers)];
const keyOf = ({ moves, productions }: Content): string =>
  `${reductionKey(moves)} ${reductionKey(productions)}`;

/** The cells of a student's table and the right ones, both in the student's own numbering. */
export class OwnCells {
  private readonly acceptProduction: number;

  constructor(
    readonly written: WrittenTable,
    readonly fit: Fit,
    readonly states: Correspondence,
  ) {
    this.acceptProduction = fit.table.automaton.acceptProduction;
  }

  contentOf(cell: WrittenCell | undefined): Content {
    if (!cell?.entries) return { moves: [], productions: [] };
    const moves = cell.entries.targets.map((name) => this.written.index.get(name)!);
    return {
      moves: distinct(moves.map((state) => this.states.twins.get(state) ?? state)),
      productions: distinct(productionsIn(cell.entries, this.fit.numbering, this.acceptProduction)),
    };
  }

  contentFor(actions: readonly Action[], own: (state: number) => number | undefined): Content {
    const moves = new Set<number>();
    const productions = new Set<number>();
    for (const action of actions) {
      if ('state' in action) moves.add(own(action.state) ?? -1);
      else productions.add(action.kind === 'reduce' ? action.production : this.acceptProduction);
    }
    return { moves: [...moves], productions: [...productions] };
  }

  says(cell: WrittenCell | undefined, due: Content): boolean {
    if (cell?.entries?.isMark) return due.moves.length + due.productions.length > 1;
    return (!cell || cell.entries !== undefined) && keyOf(this.contentOf(cell)) === keyOf(due);
  }

  private showMoves(names: readonly string[], symbol: number): string[] {
    return names.map((name) =>
      this.fit.table.automaton.grammar.isTerminal(symbol) ? `s${name}` : name,
    );
  }

  /** A cell as it was understood. */
  show(cell: WrittenCell | undefined, symbol: number): string {
    if (!cell?.entries || cell.entries.isMark) return cell?.text ?? '';
    const { targets, labels, productions, accepts } = cell.entries;
    const reductions = [
      ...labels.map((label) => `r${label}`),
      ...productions.map(({ shown }) => shown),
    ];
    return [...this.showMoves(targets, symbol), ...reductions, ...(accepts ? ['acc'] : [])].join(
      '/',
    );
  }

  showDue({ moves, productions }: Content, symbol: number): string {
    const reductions = productions.map((id) => {
      if (id === this.acceptProduction && symbol === END) return 'acc';
      const labels = this.written.labels.length > 0 ? [...this.fit.numbering.productions] : [];
      const [label] = labels.findLast(([, labelled]) => labelled === id) ?? [];
      return label !== undefined
        ? `r${label}`
        : this.fit.table.automaton.grammar.showProduction(id);
    });
    return [
      ...this.showMoves(
        moves.map((state) => this.written.names[state] ?? '?'),
        symbol,
      ),
      ...reductions,
    ].join('/');
  }

  /** The table as a parser would follow it. */
  actions(state: number, symbol: number): Action[] {
    const cell = this.written.rows[state]?.cells.get(symbol);
    if (cell?.entries?.isMark) return [{ kind: 'accept' }, { kind: 'reduce', production: -1 }];
    const kind = this.fit.table.automaton.grammar.isTerminal(symbol) ? 'shift' : 'goto';
    return [
      ...distinct((cell?.entries?.targets ?? []).map((name) => this.written.index.get(name)!)).map(
        (target) => ({ kind, state: target }) as const,
      ),
      ...this.contentOf(cell).productions.map((production): Action =>
        production === this.acceptProduction && symbol === END
          ? { kind: 'accept' }
          : { kind: 'reduce', production },
      ),
    ];
  }
}
