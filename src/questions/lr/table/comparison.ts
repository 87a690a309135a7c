import { END } from '../../../grammar/grammar.js';
import type { Action } from '../../../parsing/action.js';
import type { Reason } from '../../reasons.js';
import { showMember } from '../../sets/show.js';
import { kindOf, type Fault } from '../../verdict.js';
import { precedenceReason, showKernel, StateReasons, surplusReason } from '../why.js';
import type { Correspondence } from './correspondence.js';
import type { Fit } from './fit.js';
import type { OwnGrounds } from './follow-through.js';
import { isRightCell } from './matching.js';
import { productionsIn, reductionKey, shapeOf } from './shape.js';
import type { WrittenCell, WrittenTable } from './written-table.js';

/** A cell with its states as the student's own; -1 for one that they do not have. */
interface Content {
  readonly moves: readonly number[];
  readonly productions: readonly number[];
}

const distinct = (numbers: readonly number[]): number[] => [...new Set(numbers)];
const keyOf = ({ moves, productions }: Content): string =>
  `${reductionKey(moves)} ${reductionKey(productions)}`;

export interface CellFault {
  readonly fault: Fault;
  readonly state: number;
  readonly other: number;
  readonly symbol: number;
}

/** A student's table laid against the right one, and told in the student's own numbering. */
export class TableComparison {
  private readonly why: StateReasons;
  private readonly acceptProduction: number;

  constructor(
    private readonly written: WrittenTable,
    private readonly fit: Fit,
    private readonly states: Correspondence,
    private readonly grounds: () => OwnGrounds,
  ) {
    const { automaton } = fit.table;
    this.acceptProduction = automaton.acceptProduction;
    this.why = new StateReasons(automaton, (other) => written.names[states.stateFor[other] ?? -1]);
  }

  private contentOf(cell: WrittenCell | undefined): Content {
    if (!cell?.entries) return { moves: [], productions: [] };
    const moves = cell.entries.targets.map((name) => this.written.index.get(name)!);
    return {
      moves: distinct(moves.map((state) => this.states.twins.get(state) ?? state)),
      productions: distinct(productionsIn(cell.entries, this.fit.numbering, this.acceptProduction)),
    };
  }

  private contentFor(
    actions: readonly Action[],
    own: (state: number) => number | undefined,
  ): Content {
    const moves = new Set<number>();
    const productions = new Set<number>();
    for (const action of actions) {
      if ('state' in action) moves.add(own(action.state) ?? -1);
      else productions.add(action.kind === 'reduce' ? action.production : this.acceptProduction);
    }
    return { moves: [...moves], productions: [...productions] };
  }

  private says(cell: WrittenCell | undefined, due: Content): boolean {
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

  private showDue({ moves, productions }: Content, symbol: number): string {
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

  private reasonsFor(
    other: number,
    symbol: number,
    cell: WrittenCell | undefined,
    due: Content,
  ): Reason[] {
    if (symbol < END) return [{ code: 'epsilon-is-no-lookahead' }];
    const got = this.contentOf(cell);
    const reasons: Reason[] = [
      ...(cell && !cell.entries
        ? [{ code: 'unreadable-cell', text: cell.text.slice(0, 80) } as const]
        : []),
      ...(cell?.entries?.isMark ? [{ code: 'no-conflict-here' } as const] : []),
      ...(cell?.entries?.labels ?? [])
        .filter((label) => !this.fit.numbering.productions.has(label))
        .map((label) => ({ code: 'unknown-label', label }) as const),
      ...(cell?.entries?.productions ?? [])
        .filter(({ id }) => id === undefined)
        .map(({ shown }) => ({ code: 'not-a-production', text: shown }) as const),
    ];
    const decided = precedenceReason(this.fit.table, other, symbol);
    const contested = this.contentFor(
      decided ? this.fit.table.unresolvedCell(other, symbol) : [],
      () => undefined,
    );
    const unwanted = got.productions.filter(
      (id) => id >= 0 && !due.productions.includes(id) && !contested.productions.includes(id),
    );
    const movesDiffer =
      reductionKey(got.moves) !== reductionKey(due.moves) && (!decided || due.moves.length > 0);
    return [
      ...reasons.slice(0, 3),
      ...(decided ? [decided] : []),
      ...(movesDiffer ? [this.why.move(other, symbol)] : []),
      ...unwanted.slice(0, 3).map((id) => this.why.reduction(other, symbol, id, false)),
      ...due.productions
        .filter((id) => !got.productions.includes(id))
        .map((id) => this.why.reduction(other, symbol, id, true)),
    ];
  }

  /** The faulty cells of the rows that stand for right states, and how many cells those rows have. */
  cellFaults(): { faults: CellFault[]; cells: number } {
    const { table, shape, reference } = this.fit;
    const right = shapeOf(table);
    const faults: CellFault[] = [];
    let total = 0;
    this.written.rows.forEach(({ cells, line }, state) => {
      const others = this.states.standsFor[state]!;
      if (others.length === 0) return;
      const symbols = [...cells.keys()];
      for (const other of others) {
        for (const symbol of right.filled[other]!)
          if (!symbols.includes(symbol)) symbols.push(symbol);
      }
      total += symbols.length;
      const [at, rightAt] = [state * right.width, others[0]! * right.width];
      for (const symbol of symbols) {
        if (symbol >= END && isRightCell(shape, at + symbol, right, rightAt + symbol, reference))
          continue;
        const cell = cells.get(symbol);
        const dueIn = (some: readonly number[]): Content =>
          this.contentFor(
            symbol < END ? [] : some.flatMap((other) => table.cell(other, symbol)),
            (target) => this.states.stateFor[target],
          );
        const due = dueIn(others.slice(0, 1));
        if (this.says(cell, due) || (others.length > 1 && this.says(cell, dueIn(others)))) continue;
        const [other, expected] = [others[0]!, this.showDue(due, symbol)];
        const own = symbol < END ? undefined : this.grounds().cell(state, symbol);
        const fault: Fault = {
          kind: kindOf(cell !== undefined, expected !== ''),
          row: this.written.names[state]!,
          column: showMember(table.automaton.grammar, symbol),
          ...(cell && { got: this.show(cell, symbol) }),
          ...(expected && { expected }),
          reasons: this.reasonsFor(other, symbol, cell, due) as [Reason],
          carried:
            own &&
            this.says(
              cell,
              this.contentFor(own.actions, (target) => target),
            )
              ? own.source
              : undefined,
          line: cell?.line ?? line,
          referenceRow: `${other}`,
        };
        faults.push({ fault, state, other, symbol });
      }
    });
    return { faults, cells: total };
  }

  /** One fault for each state that is missing, merged, repeated or extra. It weighs as its cells do. */
  stateFaults(): Fault[] {
    const { names, rows } = this.written;
    const { standsFor, stateFor, twins } = this.states;
    const right = shapeOf(this.fit.table);
    const isOneToOne =
      rows.length === right.states && standsFor.every(({ length }) => length === 1);
    if (isOneToOne && names.length === rows.length) return [];
    const surplus = rows.flatMap(({ cells, line }, state): Fault[] => {
      if (standsFor[state]!.length > 0 || cells.size === 0) return [];
      const [name, twin] = [names[state]!, names[twins.get(state) ?? -1]];
      return [
        {
          kind: 'extra',
          row: name,
          column: null,
          reasons: [surplusReason(name, twin)],
          weight: cells.size,
          carried: this.grounds().adds(name),
          line,
        },
      ];
    });
    const lacking = stateFor.flatMap((state, other): Fault[] => {
      const [kept, weight] = [standsFor[state ?? -1]?.[0], right.filled[other]!.length];
      const row = rows[state ?? -1];
      if (weight === 0 || (row && kept === other)) return [];
      const common = {
        row: names[state ?? -1] ?? null,
        column: null,
        weight,
        carried: this.grounds().lacks(other),
        referenceRow: `${other}`,
      };
      if (row)
        return [
          { kind: 'wrong', ...common, line: row.line, reasons: [this.why.merged(kept!, other)] },
        ];
      return [
        {
          kind: 'missing',
          ...common,
          expected: `{ ${showKernel(this.fit.table.automaton, other)} }`,
          reasons: [this.why.missing(other)],
        },
      ];
    });
    return [...lacking, ...surplus];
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
