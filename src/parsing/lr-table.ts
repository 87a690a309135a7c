import { BitSet } from '../common/bit-set.js';
import { END } from '../grammar/grammar.js';
import { followSets } from '../grammar/sets.js';
import type { Action } from './action.js';
import type { Automaton, Reduction } from './automaton.js';
import { resolveCell, type Precedence } from './precedence.js';

export type { Action };

/** A cell with several actions. Accepting counts as a reduction. */
export interface LrConflict {
  readonly state: number;
  readonly terminal: number;
  readonly kind: 'shift-reduce' | 'reduce-reduce';
  readonly actions: readonly Action[];
}

/** ACTION and GOTO. A cell lists its shift first, then its reductions by production. */
export interface LrTable {
  readonly automaton: Automaton;
  readonly cell: (state: number, symbol: number) => readonly Action[];
  /** The cell before precedence is applied. */
  readonly unresolvedCell: (state: number, symbol: number) => readonly Action[];
  /** By state, then by terminal. */
  readonly conflicts: readonly LrConflict[];
}

export interface LrTableOptions {
  readonly precedence?: Precedence;
  /** In LR(0), the accepting item also reduces under every terminal but the end marker. */
  readonly acceptIsReduce?: boolean;
  /** For SLR(1): FOLLOW sets to use in place of the true ones. */
  readonly follow?: (nonterminal: number) => readonly number[];
}

/** An action, and the terminals under which it stands in one row. */
interface Placement {
  readonly action: Action;
  readonly terminals: BitSet;
}

type Cell = readonly Action[];

const EMPTY: Cell = [];

/** A row is filled in when one of its cells is asked for, so a table costs little beyond its automaton. */
export function buildLrTable(automaton: Automaton, options: LrTableOptions = {}): LrTable {
  const { grammar, stateCount } = automaton;
  const place = placer(automaton, options);
  const placements = Array.from({ length: stateCount }, (_, state) =>
    place(automaton.reductions(state)),
  );
  /** By state: the cell that goes to it. All such cells are under the same symbol. */
  const moves = new Array<Cell | undefined>(stateCount);
  const rows = new Array<readonly Cell[] | undefined>(stateCount);

  const rowOf = (state: number): readonly Cell[] => {
    const row = new Array<Cell>(grammar.names.length).fill(EMPTY);
    const symbols = automaton.nextSymbols(state);
    const targets = automaton.nextStates(state);
    for (let i = 0; i < symbols.length; i++) {
      const target = targets[i]!;
      row[symbols[i]!] = moves[target] ??= [
        { kind: grammar.isTerminal(symbols[i]!) ? 'shift' : 'goto', state: target },
      ];
    }
    placements[state]!.forEach(({ action, terminals }) => {
      const alone = [action];
      const members = terminals.members();
      for (let i = 0; i < members.length; i++) {
        const before = row[members[i]!]!;
        row[members[i]!] = before === EMPTY ? alone : [...before, action];
      }
    });
    return row;
  };
  const unresolvedCell = (state: number, symbol: number): Cell =>
    state >= 0 && state < stateCount ? ((rows[state] ??= rowOf(state))[symbol] ?? EMPTY) : EMPTY;
  const { precedence } = options;
  const cell = precedence
    ? (state: number, symbol: number) =>
        resolveCell(grammar, precedence, symbol, unresolvedCell(state, symbol))
    : unresolvedCell;

  let conflicts: LrConflict[] | undefined;
  return {
    automaton,
    cell,
    unresolvedCell,
    get conflicts() {
      return (conflicts ??= findConflicts(automaton, placements, cell));
    },
  };
}

/** The methods differ only in this: under which terminals a complete item acts. */
function placer(
  { grammar, method, acceptProduction }: Automaton,
  { acceptIsReduce, follow }: LrTableOptions,
): (reductions: readonly Reduction[]) => Placement[] {
  const setOf = (terminals: readonly number[]): BitSet => {
    const set = new BitSet(grammar.terminalCount);
    for (const terminal of terminals) set.add(terminal);
    return set;
  };
  const everywhere = setOf([END, ...grammar.terminals]);
  const terminalsFor = ({ production, lookaheads }: Reduction): BitSet => {
    if (method !== 'slr1') return lookaheads ?? everywhere;
    const { left } = grammar.production(production);
    return follow ? setOf(follow(left)) : followSets(grammar)[left]!;
  };
  return (reductions) => {
    const row: Placement[] = [];
    for (const reduction of reductions) {
      const action: Action = { kind: 'reduce', production: reduction.production };
      if (reduction.production !== acceptProduction) {
        row.push({ action, terminals: terminalsFor(reduction) });
        continue;
      }
      row.push({ action: { kind: 'accept' }, terminals: setOf([END]) });
      if (acceptIsReduce && method === 'lr0') {
        row.push({ action, terminals: setOf(grammar.terminals) });
      }
    }
    return row;
  };
}

/** Bit sets find the terminals that are claimed twice in a row; only those cells are built. */
function findConflicts(
  automaton: Automaton,
  rows: readonly (readonly Placement[])[],
  cell: LrTable['cell'],
): LrConflict[] {
  const { terminalCount } = automaton.grammar;
  const claimed = new BitSet(terminalCount);
  const contested = new BitSet(terminalCount);
  const conflicts: LrConflict[] = [];
  rows.forEach((row, state) => {
    const symbols = automaton.nextSymbols(state);
    if (row.length === 0 || row.length + symbols.length < 2) return;
    claimed.words.fill(0);
    contested.words.fill(0);
    for (let i = 0; i < symbols.length; i++)
      if (symbols[i]! < terminalCount) claimed.add(symbols[i]!);
    for (const { terminals } of row) {
      for (let i = 0; i < claimed.words.length; i++) {
        contested.words[i]! |= terminals.words[i]! & claimed.words[i]!;
        claimed.words[i]! |= terminals.words[i]!;
      }
    }
    for (const terminal of contested.members()) {
      const actions = cell(state, terminal);
      if (actions.length < 2) continue;
      const kind = actions[0]!.kind === 'shift' ? 'shift-reduce' : 'reduce-reduce';
      conflicts.push({ state, terminal, kind, actions });
    }
  });
  return conflicts;
}
