import type { BitSet } from '../common/bit-set.js';
import type { CoreState } from './core-states.js';

/** The item sets of one LR method, in the compact form in which they are built. */
export interface Collection {
  /** By state: its items less their lookaheads. LR(1) states with the same cores share this. */
  readonly cores: readonly CoreState[];
  /** By state: where each symbol of its `CoreState` leads. */
  readonly targets: readonly ArrayLike<number>[];
  /** See `slotCount`. Absent for LR(0) items. */
  readonly lookaheads?: (state: number, slot: number) => BitSet;
}

export function lr0Collection(states: readonly CoreState[]): Collection {
  return { cores: states, targets: states.map(({ targets }) => targets) };
}
