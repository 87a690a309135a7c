import { BitSet } from '../common/bit-set.js';
import type { Grammar } from '../grammar/grammar.js';
import { coresOf, dotOf, tailsOf, type Cores } from './cores.js';

/** A set of items has one entry for each core. Only LALR(1) and LR(1) items have lookaheads. */
export interface LrItem {
  readonly production: number;
  readonly dot: number;
  /** Ascending. */
  readonly lookaheads?: readonly number[];
}

export function itemOf(cores: Cores, core: number, lookaheads?: BitSet): LrItem {
  const item = { production: cores.production[core]!, dot: dotOf(cores, core) };
  return lookaheads ? { ...item, lookaheads: lookaheads.members() } : item;
}

/** CLOSURE, of LR(1) if the items have lookaheads: they come first, then the rest as found. */
export function closure(grammar: Grammar, items: readonly LrItem[]): LrItem[] {
  const cores = coresOf(grammar);
  const tails = tailsOf(grammar);
  const isLr1 = items.some(({ lookaheads }) => lookaheads !== undefined);
  const found = new Map<number, BitSet>();
  const pending = new Set<number>();
  const add = (core: number, lookaheads: BitSet): void => {
    const isNew = !found.has(core);
    if (isNew) found.set(core, new BitSet(grammar.terminalCount));
    if (found.get(core)!.addAll(lookaheads) || isNew) pending.add(core);
  };

  for (const { production, dot, lookaheads = [] } of items) {
    const given = new BitSet(grammar.terminalCount);
    for (const terminal of lookaheads) given.add(terminal);
    add(cores.initial[production]! + dot, given);
  }
  for (const core of pending) {
    pending.delete(core);
    const tail = tails[core];
    if (tail === undefined) continue;
    const lookaheads = new BitSet(grammar.terminalCount);
    if (isLr1) {
      lookaheads.addAll(tail.first);
      if (tail.nullable) lookaheads.addAll(found.get(core)!);
      if (lookaheads.isEmpty()) continue;
    }
    for (const { id } of grammar.productionsOf(cores.next[core]!)) {
      add(cores.initial[id]!, lookaheads);
    }
  }
  return [...found].map(([core, set]) => itemOf(cores, core, isLr1 ? set : undefined));
}

/** GOTO(items, symbol). The items are taken as they are, and not closed first. */
export function gotoItems(grammar: Grammar, items: readonly LrItem[], symbol: number): LrItem[] {
  const moved = items
    .filter(({ production, dot }) => grammar.production(production).right[dot] === symbol)
    .map((item) => ({ ...item, dot: item.dot + 1 }));
  return closure(grammar, moved);
}

/** `E -> E · + T`, or `A -> ·, a/b`. */
export function showItem(grammar: Grammar, { production, dot, lookaheads }: LrItem): string {
  const { left, right } = grammar.production(production);
  const name = (symbol: number): string => grammar.name(symbol);
  const core = `${name(left)} -> ${right.map(name).toSpliced(dot, 0, '·').join(' ')}`;
  return lookaheads?.length ? `${core}, ${lookaheads.map(name).join('/')}` : core;
}
