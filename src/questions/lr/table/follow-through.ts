import { count } from '../../../common/lists.js';
import { END } from '../../../grammar/grammar.js';
import { followSets } from '../../../grammar/sets.js';
import type { Action } from '../../../parsing/action.js';
import type { Automaton } from '../../../parsing/automaton.js';
import type { LrItem } from '../../../parsing/items.js';
import type { LrTable } from '../../../parsing/lr-table.js';
import { resolveCell } from '../../../parsing/precedence.js';
import { ownBeliefs } from '../../sets/beliefs.js';
import type { Subject } from '../../subject.js';
import type { Source } from '../../verdict.js';
import { workOn, type EarlierWork, type Found, type OwnItemSets } from '../../work.js';
import { coresKey, nextOf } from '../items/item-set.js';
import { itemMethod } from '../methods.js';
import type { Correspondence } from './correspondence.js';
import type { Hint } from './soft-matching.js';
import type { WrittenTable } from './written-table.js';

function ownItemSets(
  earlier: EarlierWork,
  { method, acceptProduction }: Automaton,
): Found<OwnItemSets> | undefined {
  return workOn(earlier, 'itemSets').findLast(
    ({ value }) =>
      itemMethod(value.method) === itemMethod(method) &&
      value.unaugmented === (acceptProduction !== 0),
  );
}

/** What a student's own item sets and FOLLOW sets would put in their table. */
export interface OwnGrounds {
  /** The actions of a cell, with states as the table's own; undefined if nothing is known. */
  cell(state: number, symbol: number): { actions: readonly Action[]; source: Source } | undefined;
  /** The answer whose item sets lack a reference state too. */
  lacks(reference: number): Source | undefined;
  /** The answer whose item sets have a state of this name that is none of the reference's. */
  adds(name: string): Source | undefined;
}

export function ownGrounds(
  subject: Subject,
  automaton: Automaton,
  earlier: EarlierWork,
  names: readonly string[],
  { standsFor, stateFor }: Correspondence,
): OwnGrounds {
  const { grammar, conventions, precedence } = subject;
  const { method, acceptProduction } = automaton;
  const beliefs = method === 'slr1' ? ownBeliefs(subject, earlier) : undefined;
  const found = ownItemSets(earlier, automaton);
  const sets = found?.isSound && !found.isRight ? found.value : undefined;
  const source = found && { question: found.question };
  const setNames = new Map([...(sets?.reference ?? [])].map(([name, other]) => [other, name]));
  const sharesNames =
    2 *
      count(
        names.keys(),
        (state) => sets?.reference.get(names[state]!) === (standsFor[state]![0] ?? -1),
      ) >=
    names.length;
  const itemsOf = (state: number): readonly LrItem[] | undefined =>
    sets?.items.get((sharesNames ? names[state] : setNames.get(standsFor[state]![0]!)) ?? '');

  const moveFor = (other: number, moved: readonly LrItem[], symbol: number): number | undefined => {
    const due = automaton.goto(other, symbol);
    if (due !== undefined && coresKey(automaton.kernel(due)) === coresKey(moved))
      return stateFor[due];
    const own = names.findIndex(
      (_, state) =>
        coresKey(itemsOf(state)?.filter(({ dot }) => dot > 0) ?? []) === coresKey(moved),
    );
    return own >= 0 ? own : stateFor[due ?? -1];
  };
  const reducesOn = ({ production, lookaheads }: LrItem, terminal: number): boolean => {
    const { left } = grammar.production(production);
    if (production === acceptProduction)
      return terminal === END || (method === 'lr0' && conventions.acceptIsReduce);
    if (method === 'slr1')
      return (beliefs?.follow(left) ?? followSets(grammar)[left]!).has(terminal);
    return method === 'lr0' || !!lookaheads?.includes(terminal);
  };
  const actionsFrom = (
    items: readonly LrItem[],
    other: number,
    symbol: number,
  ): readonly Action[] => {
    const next = (item: LrItem): number | undefined => nextOf(grammar, item);
    const moved = items
      .filter((item) => next(item) === symbol)
      .map((item) => ({ ...item, dot: item.dot + 1 }));
    const state = moved.length > 0 ? moveFor(other, moved, symbol) : undefined;
    const complete = items.filter(
      (item) => next(item) === undefined && grammar.isTerminal(symbol) && reducesOn(item, symbol),
    );
    return resolveCell(grammar, precedence, symbol, [
      ...(state === undefined ? [] : [{ kind: 'shift', state } as const]),
      ...complete.map(({ production }) => ({ kind: 'reduce', production }) as const),
    ]);
  };

  return {
    cell(state, symbol) {
      const other = standsFor[state]![0]!;
      const own = itemsOf(state);
      if (!own && !beliefs) return undefined;
      const byFollow = actionsFrom(automaton.items(other), other, symbol);
      const actions = own ? actionsFrom(own, other, symbol) : byFollow;
      const isByFollow = beliefs && JSON.stringify(actions) === JSON.stringify(byFollow);
      return { actions, source: isByFollow ? beliefs.source : source! };
    },
    lacks: (other) => (sets && !setNames.has(other) ? source : undefined),
    adds: (name) =>
      sets?.items.has(name) && sharesNames && !sets.reference.has(name) ? source : undefined,
  };
}

/** The student's own item sets say which state a name means; failing them, the book's numbering does. */
export function hints({ names }: WrittenTable, earlier: EarlierWork): (table: LrTable) => Hint {
  return ({ automaton }) => {
    const sets = ownItemSets(earlier, automaton)?.value;
    return (state) => (sets ? sets.reference.get(names[state]!) : Number(names[state]));
  };
}
