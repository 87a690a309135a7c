import type { Grammar } from '../../../grammar/grammar.js';
import { closure, showItem, type LrItem } from '../../../parsing/items.js';
import { withFinding } from '../../habits.js';
import type { Reason } from '../../reasons.js';
import { kindOf, weightOf, type Fault } from '../../verdict.js';
import { coreOf, isSame, itemSet, nextOf, type ItemSet } from './item-set.js';
import type { OwnSet } from './own-sets.js';

export interface RightSet {
  readonly items: ItemSet;
  readonly kernel: ItemSet;
  /** Why an item is in the kernel. */
  whyKernel(item: string): Reason;
}

/** A fault at one item. `column` is the item as the student has it, or else as it should be. */
export interface ItemFault extends Omit<Fault, 'row' | 'column'> {
  readonly item: string;
}

function whyItem(
  grammar: Grammar,
  right: RightSet,
  due: LrItem | undefined,
  got: LrItem | undefined,
): Reason {
  const show = (item: LrItem): string => showItem(grammar, item);
  if (due === undefined)
    return {
      code: 'item-extra',
      item: show(got!),
      kernel: [...right.kernel.values()].slice(0, 4).map(show).join('; '),
    };
  const { left } = grammar.production(due.production);
  const parents =
    due.dot > 0 ? [] : [...right.items.values()].filter((item) => nextOf(grammar, item) === left);
  if (got === undefined) {
    if (right.kernel.has(coreOf(due))) return right.whyKernel(show(due));
    return {
      code: 'item-by-closure',
      item: show(due),
      parent: show(parents[0]!),
      nonterminal: grammar.name(left),
    };
  }
  const lookaheads = due.lookaheads!.map((terminal) => grammar.name(terminal)).join('/');
  const source = parents.slice(0, 4).map(show).join('; ');
  return {
    code: 'lookaheads-differ',
    item: show({ ...due, lookaheads: undefined }),
    lookaheads,
    ...(source && { source }),
  };
}

/** Whether a wrong item comes by closure from the student's other items. A missing one never does. */
function followsWithin(grammar: Grammar, own: OwnSet, got: LrItem | undefined): boolean {
  if (got === undefined || got.dot > 0) return false;
  const { left } = grammar.production(got.production);
  const others = [...own.items.values()].filter(
    (item) => item.dot > 0 || grammar.production(item.production).left !== left,
  );
  return isSame(itemSet(closure(grammar, others)).get(coreOf(got)), got);
}

/** `grounds` are the sets that this one would be, going by the student's own earlier sets. */
export function itemFaults(
  grammar: Grammar,
  own: OwnSet,
  right: RightSet,
  grounds: () => readonly ItemSet[],
): { faults: ItemFault[]; cells: number } {
  const cores = [...new Set([...right.items.keys(), ...own.items.keys()])];
  const differing = cores.filter((core) => !isSame(own.items.get(core), right.items.get(core)));
  const sets = differing.length > 0 ? grounds() : [];
  const faults = differing.map((core): ItemFault => {
    const [got, due] = [own.items.get(core), right.items.get(core)];
    const follows =
      sets.some((set) => isSame(set.get(core), got)) || followsWithin(grammar, own, got);
    return {
      kind: kindOf(!!got, !!due),
      item: showItem(grammar, (got ?? due)!),
      ...(got && { got: showItem(grammar, got) }),
      ...(due && { expected: showItem(grammar, due) }),
      reasons: [whyItem(grammar, right, due, got)],
      carried: follows ? 'this-answer' : undefined,
      line: own.lines.get(core) ?? own.line,
    };
  });
  // A mistyped item and the missing one with the same left side are one slip.
  let cells = cores.length;
  for (const { text, line } of own.strays) {
    const stray = {
      item: text,
      got: text,
      line,
      reasons: [{ code: 'not-a-production', text }],
    } as const;
    const at = faults.findIndex(
      ({ kind, item }) => kind === 'missing' && item.split(' ')[0] === text.split(' ')[0],
    );
    if (at >= 0)
      faults[at] = {
        ...faults[at]!,
        ...stray,
        kind: 'wrong',
        carried: undefined,
        reasons: [...stray.reasons, ...faults[at]!.reasons],
      };
    else {
      faults.push({ ...stray, kind: 'extra' });
      cells++;
    }
  }
  return { faults, cells };
}

/** Follow-through within an answer needs a slip to follow from, and half of the answer to be right. */
export function settleCarried(faults: readonly Fault[], cells: number): Fault[] {
  const lost = weightOf(faults);
  const hasSlip = faults.some(({ carried }) => !carried);
  return faults.map((fault, i) =>
    fault.carried && (2 * lost > cells || (!hasSlip && i === 0))
      ? { ...fault, carried: undefined }
      : fault,
  );
}

/** Says once that closures were left unfinished, where at least two items are missing for that. */
export function withIncompleteClosure(faults: readonly Fault[]): Fault[] {
  const unclosed = ({ reasons: [reason] }: Fault): string[] =>
    reason.code === 'item-by-closure' ? [reason.nonterminal] : [];
  return withFinding(
    faults,
    (fault) => unclosed(fault).length > 0,
    () => 2,
    (explained) => ({
      code: 'closure-incomplete',
      nonterminals: [...new Set(explained.flatMap(unclosed))],
    }),
  );
}
