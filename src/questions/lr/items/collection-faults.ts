import { best } from '../../../common/lists.js';
import type { Automaton } from '../../../parsing/automaton.js';
import { gotoItems } from '../../../parsing/items.js';
import type { LrTable } from '../../../parsing/lr-table.js';
import type { Reason } from '../../reasons.js';
import { weightOf, type Fault } from '../../verdict.js';
import { showKernel, StateReasons, surplusReason } from '../why.js';
import { itemFaults } from './item-faults.js';
import { itemSet, setKey, type ItemSet } from './item-set.js';
import type { OwnSet, Part } from './own-sets.js';
import { collectionOf, matchSets, type SetMatching } from './set-matching.js';

const MOST_SOURCES = 50;

/** A student's item sets laid against an automaton's. A fault of a whole set weighs as its items do. */
export class Compared {
  readonly matching: SetMatching;
  readonly why: StateReasons;
  readonly faults: Fault[] = [];
  cells = 0;
  /** The student's sets that are not right, from which other faults may follow. */
  private readonly slipped: { set: OwnSet; state: number | undefined }[];

  constructor(
    readonly automaton: Automaton,
    private readonly sets: readonly OwnSet[],
    private readonly part: Part,
  ) {
    this.matching = matchSets(sets, automaton, part);
    const { standsFor, setFor, isExact } = this.matching;
    this.why = new StateReasons(automaton, (state) => sets[setFor[state] ?? -1]?.name);
    this.slipped = sets
      .map((set, own) => ({ set, state: standsFor[own]![0] }))
      .filter((_, own) => !isExact[own]);
    sets.forEach((set, own) => {
      if (isExact[own]) this.cells += set.items.size;
      else if (standsFor[own]!.length > 0) this.compare(set, standsFor[own]!);
      else this.addExtra(set, sets[this.matching.twins.get(own) ?? -1]?.name);
    });
    setFor.forEach((own, state) => own === undefined && this.addMissing(state));
  }

  private right(states: readonly number[], part = this.part): ItemSet {
    const all = collectionOf(this.automaton).states;
    return states.length === 1
      ? all[states[0]!]![part]
      : itemSet(states.flatMap((state) => [...all[state]![part].values()]));
  }

  private after({ items }: OwnSet, symbol: number): ItemSet {
    return itemSet(gotoItems(this.automaton.grammar, [...items.values()], symbol));
  }

  /** What a state would be, going by the student's own faulty sets that lead to it. */
  private groundsOf(state: number): ItemSet[] {
    const symbol = this.automaton.pathTo(state).at(-1);
    if (symbol === undefined || this.part === 'kernel') return [];
    return this.slipped
      .filter(
        (from) => from.state !== state && this.automaton.goto(from.state ?? -1, symbol) === state,
      )
      .map(({ set }) => this.after(set, symbol));
  }

  private addWhole(fault: Omit<Fault, 'column'> & { weight: number }): void {
    this.faults.push({ ...fault, column: null });
    this.cells += fault.weight;
  }

  private compare(set: OwnSet, states: readonly number[]): void {
    const { automaton, why } = this;
    const [state, ...merged] = states as [number, ...number[]];
    const whyKernel = (item: string): Reason => {
      const symbol = automaton.pathTo(state).at(-1);
      if (symbol === undefined) return { code: 'item-given', item };
      const from = this.sets[this.matching.setFor[why.entrance(state)?.from ?? -1] ?? -1]?.name;
      return { code: 'item-by-goto', item, symbol: automaton.grammar.name(symbol), from };
    };
    const right = { items: this.right(states), kernel: this.right(states, 'kernel'), whyKernel };
    const { faults, cells } = itemFaults(automaton.grammar, set, right, () =>
      this.groundsOf(state),
    );
    this.cells += cells;
    for (const { item, ...fault } of faults) {
      const reveals = fault.kind === 'missing' ? 'column' : undefined;
      this.faults.push({
        ...fault,
        row: set.name,
        column: item,
        referenceRow: `${state}`,
        reveals,
      });
    }
    for (const lost of merged) {
      const weight = this.right([lost]).size;
      this.addWhole({
        kind: 'wrong',
        row: set.name,
        reasons: [why.merged(state, lost)],
        weight,
        line: set.line,
        referenceRow: `${lost}`,
      });
    }
  }

  private addExtra(set: OwnSet, twin: string | undefined): void {
    const entry = [...set.items.values()].find(({ dot }) => dot > 0);
    const symbol =
      entry && this.automaton.grammar.production(entry.production).right[entry.dot - 1];
    const leadsHere = (from: OwnSet): boolean =>
      from !== set &&
      symbol !== undefined &&
      setKey(this.after(from, symbol)) === setKey(set.items);
    const follows =
      twin === undefined && this.slipped.slice(0, MOST_SOURCES).some((from) => leadsHere(from.set));
    this.addWhole({
      kind: 'extra',
      row: set.name,
      reasons: [surplusReason(set.name, twin)],
      weight: set.items.size + set.strays.length,
      line: set.line,
      carried: follows ? 'this-answer' : undefined,
    });
  }

  private addMissing(state: number): void {
    this.addWhole({
      kind: 'missing',
      row: null,
      expected: `{ ${showKernel(this.automaton, state)} }`,
      reasons: [this.why.missing(state)],
      weight: this.right([state]).size,
      referenceRow: `${state}`,
      carried: this.groundsOf(state).some(({ size }) => size === 0) ? 'this-answer' : undefined,
    });
  }
}

/** Compares with the automaton, of those of some right tables, that leaves the fewest faults. */
export function compareSets(
  [usual, ...others]: readonly LrTable[],
  sets: readonly OwnSet[],
  part: Part,
): Compared {
  const first = new Compared(usual!.automaton, sets, part);
  if (first.faults.length === 0) return first;
  const rest = others.map(({ automaton }) => new Compared(automaton, sets, part));
  return best([first, ...rest], ({ faults }) => -weightOf(faults))!;
}
