import type { BitMatrix } from '../common/bit-set.js';
import type { Relation } from '../common/graph.js';
import type { Grammar } from '../grammar/grammar.js';
import type { CoreState } from './core-states.js';
import { coresOf, tailsOf, type Cores, type Tail } from './cores.js';

/**
 * A state keeps its lookaheads in slots: one for each kernel item, and then one for each expanded
 * nonterminal, since all the items that the closure adds for it have the same lookaheads.
 */
export function slotCount({ kernel, expanded }: CoreState): number {
  return kernel.length + expanded.length;
}

export function slotOf(grammar: Grammar, { kernel, expanded }: CoreState, core: number): number {
  const inKernel = kernel.indexOf(core);
  if (inKernel >= 0) return inKernel;
  const { left } = grammar.production(coresOf(grammar).production[core]!);
  return kernel.length + expanded.indexOf(left);
}

/** How lookaheads arise in the slots of one state, and pass from slot to slot. */
export class LookaheadFlow {
  /** By core, for the items of the state last entered: its slot. */
  readonly slots: Int32Array;
  private readonly slotOfExpanded: Int32Array;
  private readonly cores: Cores;
  private readonly tails: readonly (Tail | undefined)[];

  constructor(grammar: Grammar) {
    this.cores = coresOf(grammar);
    this.tails = tailsOf(grammar);
    this.slots = new Int32Array(this.cores.count);
    this.slotOfExpanded = new Int32Array(grammar.names.length);
  }

  /**
   * Numbers the state's slots from `base`. For each item A → α · B β, adds FIRST(β) to B's slot in
   * `spontaneous`, and if β is nullable, notes in `includes` that B's slot includes the item's.
   */
  enter(
    { kernel, expanded }: CoreState,
    base: number,
    spontaneous: BitMatrix,
    includes: Relation,
  ): void {
    const { slots, slotOfExpanded, tails } = this;
    const { initialsOf, next } = this.cores;
    const firstExpanded = base + kernel.length;
    for (let i = 0; i < expanded.length; i++) slotOfExpanded[expanded[i]!] = firstExpanded + i;
    const pass = (core: number, slot: number, tail: Tail): void => {
      if (tail.barren) return;
      const target = slotOfExpanded[next[core]!]!;
      if (tail.nullable) includes.add(target, slot);
      spontaneous.addAll(target, tail.first);
    };
    for (let i = 0; i < kernel.length; i++) {
      const core = kernel[i]!;
      slots[core] = base + i;
      if (tails[core]) pass(core, base + i, tails[core]);
    }
    for (let i = 0; i < expanded.length; i++) {
      const added = initialsOf[expanded[i]!]!;
      for (let j = 0; j < added.length; j++) {
        const core = added[j]!;
        slots[core] = firstExpanded + i;
        if (tails[core]) pass(core, firstExpanded + i, tails[core]);
      }
    }
  }
}
