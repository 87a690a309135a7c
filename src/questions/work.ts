import type { Grammar } from '../grammar/grammar.js';
import type { ProductionList } from '../notation/numbering.js';
import type { LrMethod } from '../parsing/automaton.js';
import type { LrItem } from '../parsing/items.js';
import type { Action } from '../parsing/lr-table.js';

/** A student's states, by the student's names. */
export interface OwnStates {
  readonly method: LrMethod;
  /** The reference state for which each stands, if any. */
  readonly reference: ReadonlyMap<string, number>;
  readonly unaugmented: boolean;
}

export interface OwnItemSets extends OwnStates {
  readonly items: ReadonlyMap<string, readonly LrItem[]>;
}

export interface OwnLrTable extends OwnStates {
  /** An action's `state` is an index into these. */
  readonly names: readonly string[];
  readonly cell: (state: number, symbol: number) => readonly Action[];
  readonly hasConflict: boolean;
  /** The production for which each label of a reduction stands. */
  readonly labels: ReadonlyMap<string, number>;
}

/** Sets whose members are terminals or `EMPTY`. */
export type OwnSets<Key> = ReadonlyMap<Key, ReadonlySet<number>>;

/** What an answer says, right or wrong, in a form that later answers can be checked against. */
export interface Work {
  readonly nullable?: ReadonlySet<number>;
  /** By the string's symbols, joined. */
  readonly first?: OwnSets<string>;
  readonly follow?: OwnSets<number>;
  readonly select?: OwnSets<number>;
  /** A conflict mark counts as two productions that are not in the grammar. */
  readonly ll1Table?: (nonterminal: number, terminal: number) => readonly number[];
  readonly itemSets?: OwnItemSets;
  readonly lrTable?: OwnLrTable;
  readonly productionList?: ProductionList;
  readonly grammar?: Grammar;
}

/** The student's answer to another question on the same grammar. */
export interface Earlier {
  readonly question: string;
  readonly work: Work;
  /** It earned at least half of its marks, so following it through can earn marks. */
  readonly isSound: boolean;
  readonly isRight: boolean;
}

/**
 * The answers that this one may build on. A verdict that never asks for them holds whatever they
 * are, and is shared more widely; so ask only when they matter, and never after marking.
 */
export type EarlierWork = () => readonly Earlier[];

export interface Found<Value> extends Omit<Earlier, 'work'> {
  readonly value: Value;
}

/** One part of each earlier answer that has it. */
export function workOn<Key extends keyof Work>(
  earlier: EarlierWork,
  key: Key,
): Found<NonNullable<Work[Key]>>[] {
  return earlier()
    .filter(({ work }) => work[key] !== undefined)
    .map(({ question, isSound, isRight, work }) => ({
      question,
      isSound,
      isRight,
      value: work[key]!,
    }));
}

/** As `workOn`, for the answers that may be followed through. */
export function soundWorkOn<Key extends keyof Work>(
  earlier: EarlierWork,
  key: Key,
): Found<NonNullable<Work[Key]>>[] {
  return workOn(earlier, key).filter(({ isSound }) => isSound);
}
