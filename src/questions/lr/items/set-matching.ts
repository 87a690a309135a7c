import { cached } from '../../../common/lazy.js';
import { count } from '../../../common/lists.js';
import type { Automaton } from '../../../parsing/automaton.js';
import { coreOf, coresKey, isSame, itemSet, setKey, type ItemSet } from './item-set.js';
import type { OwnSet, Part } from './own-sets.js';

/** An automaton's item sets, ready to be looked up. */
export const collectionOf = cached((automaton: Automaton) => {
  const states = Array.from({ length: automaton.stateCount }, (_, state) => ({
    items: itemSet(automaton.items(state)),
    kernel: itemSet(automaton.kernel(state)),
  }));
  const byCore = new Map<number, number[]>();
  states.forEach(({ kernel }, state) => {
    for (const core of kernel.keys()) byCore.set(core, [...(byCore.get(core) ?? []), state]);
  });
  const keyed = (part: Part): Map<string, number> =>
    new Map(states.map((sets, state) => [setKey(sets[part]), state]));
  return { states, byCore, byKey: { items: keyed('items'), kernel: keyed('kernel') } };
});

/** Which right set each of the student's stands for. */
export interface SetMatching {
  /** By set of the student's; several if it merges them. */
  readonly standsFor: readonly (readonly number[])[];
  /** By set of the student's: it is a right one, and no repeat. */
  readonly isExact: readonly boolean[];
  readonly setFor: readonly (number | undefined)[];
  /** By set of the student's: the one that it repeats. */
  readonly twins: ReadonlyMap<number, number>;
}

/** Shared cores count for a pair, and differences against it. The kernel counts double. */
function likeness(own: ItemSet, right: ItemSet, kernel: ItemSet): number {
  let score = 0;
  for (const [core, item] of own) {
    const weight = item.dot > 0 || kernel.has(core) ? 2 : 0.5;
    const due = right.get(core);
    const shared = count(item.lookaheads ?? [], (terminal) => due?.lookaheads?.includes(terminal));
    const all = (item.lookaheads?.length ?? 0) + (due?.lookaheads?.length ?? 0) - shared;
    score += weight * (!due ? -1 : isSame(item, due) ? 2 : 1 + shared / all / 2);
  }
  return (
    score -
    count(kernel.keys(), (core) => !own.has(core)) * 2 -
    count(right.keys(), (core) => !own.has(core)) / 8
  );
}

function covers(own: ItemSet, right: ItemSet): boolean {
  return [...right.values()].every((item) => {
    const held = own.get(coreOf(item));
    return held && (item.lookaheads ?? []).every((terminal) => held.lookaheads?.includes(terminal));
  });
}

const MOST_CANDIDATES = 200;

/** Equal sets are paired first, and then the most alike of the rest. */
export function matchSets(sets: readonly OwnSet[], automaton: Automaton, part: Part): SetMatching {
  const { states, byCore, byKey } = collectionOf(automaton);
  const standsFor = sets.map((): number[] => []);
  const setFor = new Array<number | undefined>(states.length).fill(undefined);
  const twins = new Map<number, number>();
  const pair = (own: number, state: number): void => {
    standsFor[own]!.push(state);
    setFor[state] = own;
  };
  const exact = sets.map(({ items }) => byKey[part].get(setKey(items)));
  exact.forEach(
    (state, own) => state !== undefined && setFor[state] === undefined && pair(own, state),
  );

  if (sets.length === states.length && !setFor.includes(undefined))
    return { standsFor, isExact: sets.map(({ strays }) => strays.length === 0), setFor, twins };

  const free = [...setFor.keys()].filter((state) => setFor[state] === undefined);
  const candidates = sets.flatMap(({ items, name }, own) => {
    if (standsFor[own]!.length > 0) return [];
    const related = new Set([...items.keys()].flatMap((core) => byCore.get(core) ?? []));
    return [...new Set([...related, ...free])].slice(0, MOST_CANDIDATES).map((state) => {
      const score =
        likeness(items, states[state]![part], states[state]!.kernel) +
        (name === `${state}` ? 0.01 : 0);
      return { own, state, score, isRelated: related.has(state) };
    });
  });
  candidates.sort((a, b) => b.score - a.score);
  for (const { own, state, score, isRelated } of candidates) {
    const isRepeat = exact[own] !== undefined && !isRelated;
    if (
      standsFor[own]!.length === 0 &&
      setFor[state] === undefined &&
      (isRelated || score > 0) &&
      !isRepeat
    )
      pair(own, state);
  }
  // A set whose only kernel item is mistyped shares nothing with the set that it is meant for.
  sets.forEach(({ items, strays }, own) => {
    const left = free.filter((state) => setFor[state] === undefined);
    if (standsFor[own]!.length === 0 && items.size === 0 && strays.length > 0 && left.length === 1)
      pair(own, left[0]!);
  });
  for (const { own, state } of candidates) {
    const isCopy =
      covers(states[state]![part], sets[own]!.items) &&
      states[state]![part].size === sets[own]!.items.size;
    if (standsFor[own]!.length === 0 && !twins.has(own) && isCopy && setFor[state] !== undefined)
      twins.set(own, setFor[state]);
  }
  for (const state of free.filter((each) => setFor[each] === undefined)) {
    const holdsMore = (own: number): boolean =>
      !covers(states[standsFor[own]![0]!]![part], states[state]![part]) && exact[own] === undefined;
    const hasCore = (own: number): boolean =>
      coresKey(states[standsFor[own]![0]!]!.kernel.values()) ===
      coresKey(states[state]!.kernel.values());
    const own = sets.findIndex(
      ({ items }, i) =>
        standsFor[i]!.length > 0 &&
        covers(items, states[state]![part]) &&
        (hasCore(i) || holdsMore(i)),
    );
    if (own >= 0) pair(own, state);
  }
  const isExact = sets.map(
    ({ strays }, own) =>
      strays.length === 0 && standsFor[own]!.length === 1 && standsFor[own]![0] === exact[own],
  );
  return { standsFor, isExact, setFor, twins };
}
