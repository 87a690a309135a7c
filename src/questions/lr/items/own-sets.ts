import { cached } from '../../../common/lazy.js';
import { groupBy } from '../../../common/lists.js';
import type { Grammar } from '../../../grammar/grammar.js';
import type { WrittenState } from '../../../notation/lr/item-sets.js';
import { showItem, type LrItem } from '../../../parsing/items.js';
import { coreOf, coresKey, itemSet, setKey, type ItemSet } from './item-set.js';

/** One set of the student's. */
export interface OwnSet {
  readonly name: string;
  readonly line: number;
  readonly isBroken?: boolean;
  readonly items: ItemSet;
  readonly lines: ReadonlyMap<number, number>;
  /** What is written as an item, and is none of this grammar. */
  readonly strays: readonly { text: string; line: number }[];
}

export function ownSet({ name, line, items, brokenAt }: WrittenState): OwnSet {
  const known: LrItem[] = [];
  const lines = new Map<number, number>();
  const strays: { text: string; line: number }[] = [];
  for (const { item, text, line } of items) {
    if (item) {
      known.push(item);
      lines.set(coreOf(item), line);
    } else strays.push({ text, line });
  }
  return {
    name,
    line,
    isBroken: brokenAt !== undefined,
    items: itemSet(known),
    lines,
    strays:
      strays.length < 2
        ? strays
        : [...new Map(strays.map((stray) => [stray.text, stray])).values()],
  };
}

/** Items that are read from the same text are the same object, and so are shown once for all. */
const shownIn = cached((grammar: Grammar) => cached((item: LrItem) => showItem(grammar, item)));

export function shownItems(grammar: Grammar, { items, strays }: OwnSet): string[] {
  return [...[...items.values()].map(shownIn(grammar)), ...strays.map(({ text }) => text)];
}

/** How much of each set an answer gives. */
export type Part = 'items' | 'kernel';

export function partOf(sets: readonly OwnSet[]): Part {
  const isKernel = ({ items }: OwnSet, i: number): boolean =>
    (i === 0 && items.size === 1) || [...items.values()].every(({ dot }) => dot > 0);
  return sets.every(isKernel) ? 'kernel' : 'items';
}

/** For LALR(1), sets that a later set merges, or is named after, are the working towards it. */
export function withoutSuperseded(sets: readonly OwnSet[]): OwnSet[] {
  const superseded = [...groupBy(sets, ({ items }) => coresKey(items.values())).values()].flatMap(
    (group) => {
      const parts = group.slice(0, -1);
      const merged = itemSet(parts.flatMap(({ items }) => [...items.values()]));
      const { name, items } = group.at(-1)!;
      const digits = (text: string): string => [...text.replace(/\D/g, '')].sort().join('');
      const isNamedAfter =
        /\d/.test(name) && digits(name) === digits(parts.map((part) => part.name).join());
      return parts.length > 1 && (isNamedAfter || setKey(merged) === setKey(items)) ? parts : [];
    },
  );
  return sets.filter((set) => !superseded.includes(set));
}
