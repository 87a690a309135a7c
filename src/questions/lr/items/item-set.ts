import type { Grammar } from '../../../grammar/grammar.js';
import type { LrItem } from '../../../parsing/items.js';

/** Items by their cores. */
export type ItemSet = ReadonlyMap<number, LrItem>;

export const coreOf = ({ production, dot }: LrItem): number => dot * 2 ** 16 + production;

/** Items with one core are one item, with all of their lookaheads. */
export function itemSet(items: Iterable<LrItem>): ItemSet {
  const set = new Map<number, LrItem>();
  for (const item of items) {
    const known = set.get(coreOf(item))?.lookaheads;
    const lookaheads =
      known && [...new Set([...known, ...(item.lookaheads ?? [])])].sort((a, b) => a - b);
    set.set(coreOf(item), lookaheads ? { ...item, lookaheads } : item);
  }
  return set;
}

export const isSame = (a: LrItem | undefined, b: LrItem | undefined): boolean =>
  (a === undefined) === (b === undefined) && a?.lookaheads?.join() === b?.lookaheads?.join();

export function setKey(set: ItemSet): string {
  const keys: string[] = [];
  set.forEach(({ lookaheads }, core) =>
    keys.push(lookaheads ? `${core} ${lookaheads.join()}` : `${core}`),
  );
  return keys.sort().join(';');
}

export function nextOf(grammar: Grammar, { production, dot }: LrItem): number | undefined {
  return grammar.production(production).right[dot];
}

/** The same for all sets with the same cores. */
export function coresKey(items: Iterable<LrItem>): string {
  return [...items].map(coreOf).sort().join();
}
