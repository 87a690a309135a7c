/**
 * Two LR parsers that leave a conflict by different actions and then read the same symbols. If their
 * stacks come to hold the same states, any way of finishing gives two trees of one sentence. As in
 * Isradisaikul and Myers's search, what lies under the conflict is chosen only when a reduction
 * needs it, and nonterminals are read whole.
 */
import { PriorityQueue } from '../../common/priority-queue.js';
import { END } from '../../grammar/grammar.js';
import { yieldLength } from '../../grammar/shortest.js';
import { labelsOf } from '../../parsing/cheapest-paths.js';
import type { Action, LrConflict, LrTable } from '../../parsing/lr-table.js';
import type { ParseTree } from '../../parsing/tree.js';
import type { Budget } from '../budget.js';
import { approachesOf, completed, nodeOf, restOf, shortestTrees, type Cell } from './completion.js';

interface Parser {
  /** What lies above the twins' `bottom`. */
  readonly stack: readonly Cell[];
  /** The action that it has to take next. */
  readonly bound?: Action;
}

interface Twins {
  readonly bottom: number;
  readonly parsers: readonly Parser[];
  /** The conflict's terminal, until it has been read. */
  readonly lookahead?: number;
  /** The length of either stack's yield. */
  readonly length: number;
}

/** How many stack cells weigh as much as one terminal. Cells count so that ε-rules can't run on. */
const TERMINAL_WEIGHT = 3;

export class TwinParse {
  private readonly queue = new PriorityQueue<Twins>();
  private readonly seen = new Set<string>();
  private readonly leastRests: number[] = [];

  constructor(
    private readonly table: LrTable,
    private readonly budget: Budget,
  ) {}

  /** Two trees that part at one of the conflicts, short sentences being tried first. */
  search(conflicts: readonly LrConflict[]): ParseTree[] | undefined {
    const { automaton } = this.table;
    for (const conflict of conflicts) this.begin(conflict);
    for (const twins of this.queue.drain()) {
      const key = keyOf(twins);
      if (this.seen.has(key)) continue;
      this.seen.add(key);
      if (this.haveMet(twins)) {
        const below = labelsOf(approachesOf(automaton).paths.get(twins.bottom)!);
        const stacks = twins.parsers.map(({ stack }) => [...below, ...stack]);
        const trees = completed(automaton, stacks);
        if (trees) return trees;
      } else {
        this.advance(twins);
      }
    }
    return undefined;
  }

  private begin({ state, terminal, actions }: LrConflict): void {
    const { grammar, acceptProduction } = this.table.automaton;
    const real = actions.filter((a) => a.kind !== 'reduce' || a.production !== acceptProduction);
    // A rule that is written twice is still one rule, and gives no second tree.
    const ruleOf = (action: Action): string =>
      action.kind === 'reduce' ? grammar.showProduction(action.production) : action.kind;
    real.forEach((one, index) => {
      for (const other of real.slice(index + 1)) {
        if (ruleOf(one) === ruleOf(other)) continue;
        const parsers = [one, other].map((bound) => ({ stack: [], bound }));
        this.offer({ bottom: state, parsers, lookahead: terminal, length: 0 });
      }
    });
  }

  private haveMet(twins: Twins): boolean {
    const [one, other] = twins.parsers as [Parser, Parser];
    if (twins.parsers.some(({ bound }) => bound?.kind === 'reduce')) return false;
    if (statesOf(one) !== statesOf(other)) return false;
    if (twins.lookahead !== END) return twins.lookahead === undefined;
    return this.table.unresolvedCell(topOf(twins, one), END).some(({ kind }) => kind === 'accept');
  }

  private advance(twins: Twins): void {
    const { parsers } = twins;
    for (const [side, { bound }] of parsers.entries()) {
      if (bound?.kind === 'reduce') return this.reduce(twins, side, bound.production);
    }
    parsers.forEach((parser, side) => {
      if (parser.bound) return;
      for (const production of this.reductions(topOf(twins, parser), twins.lookahead)) {
        this.reduce(twins, side, production);
      }
    });
    const { automaton } = this.table;
    const next = Array.from(automaton.nextSymbols(topOf(twins, parsers[0]!)));
    for (const symbol of twins.lookahead === undefined ? next : [twins.lookahead]) {
      this.shift(twins, symbol);
    }
  }

  private reductions(state: number, lookahead: number | undefined): number[] {
    const { automaton, unresolvedCell } = this.table;
    const productions =
      lookahead === undefined
        ? automaton.reductions(state).map(({ production }) => production)
        : unresolvedCell(state, lookahead).flatMap((a) =>
            a.kind === 'reduce' ? a.production : [],
          );
    return productions.filter((production) => production !== automaton.acceptProduction);
  }

  private shift(twins: Twins, symbol: number): void {
    const { automaton } = this.table;
    const tree = shortestTrees(automaton.grammar)[symbol];
    const targets = twins.parsers.map((parser) => automaton.goto(topOf(twins, parser), symbol));
    this.budget.spend();
    if (!tree || targets.includes(undefined)) return;
    this.offer({
      bottom: twins.bottom,
      parsers: twins.parsers.map(({ stack }, side) => ({
        stack: [...stack, { state: targets[side]!, tree }],
      })),
      length: twins.length + yieldLength(automaton.grammar, [symbol]),
    });
  }

  private reduce(twins: Twins, side: number, id: number): void {
    const { automaton } = this.table;
    const production = automaton.grammar.production(id);
    const { stack } = twins.parsers[side]!;
    const kept = stack.length - production.right.length;
    if (kept < 0) {
      const bound = { kind: 'reduce', production: id } as const;
      return this.deepen({ ...twins, parsers: twins.parsers.with(side, { stack, bound }) });
    }
    const state = automaton.goto(stack[kept - 1]?.state ?? twins.bottom, production.left)!;
    const children = stack.slice(kept).map(({ tree }) => tree);
    const reduced = [...stack.slice(0, kept), { state, tree: nodeOf(production, children) }];
    this.offer({ ...twins, parsers: twins.parsers.with(side, { stack: reduced }) });
  }

  /** Chooses, in every possible way, one more state under both stacks. */
  private deepen(twins: Twins): void {
    const { automaton } = this.table;
    const { predecessors, cells } = approachesOf(automaton);
    const cell = cells[twins.bottom]!;
    const parsers = twins.parsers.map((parser) => ({ ...parser, stack: [cell, ...parser.stack] }));
    const length = twins.length + yieldLength(automaton.grammar, [cell.tree.symbol]);
    for (const bottom of predecessors[twins.bottom]!) {
      this.offer({ ...twins, bottom, parsers, length });
    }
  }

  private offer(twins: Twins): void {
    const before = approachesOf(this.table.automaton).paths.get(twins.bottom)?.cost ?? Infinity;
    let after = 0;
    let cells = 0;
    for (const parser of twins.parsers) {
      after = Math.max(after, this.leastRest(topOf(twins, parser)));
      cells += parser.stack.length;
    }
    this.budget.spend(4 + cells);
    const cost = TERMINAL_WEIGHT * (before + twins.length + after) + cells;
    if (cost < Infinity) this.queue.push(twins, cost);
  }

  /** The fewest terminals that complete one of the state's kernel items. */
  private leastRest(state: number): number {
    const { automaton } = this.table;
    const { grammar } = automaton;
    return (this.leastRests[state] ??= automaton
      .kernel(state)
      .reduce(
        (least, item) => Math.min(least, yieldLength(grammar, restOf(grammar, item))),
        Infinity,
      ));
  }
}

function topOf({ bottom }: Twins, { stack }: Parser): number {
  return stack.at(-1)?.state ?? bottom;
}

function statesOf({ stack }: Parser): string {
  return stack.map(({ state }) => state).join();
}

function keyOf({ bottom, lookahead, parsers }: Twins): string {
  const sides = parsers.map((parser) => {
    const { bound } = parser;
    return `${statesOf(parser)} ${bound?.kind === 'reduce' ? bound.production : bound?.kind}`;
  });
  return `${bottom} ${lookahead} ${sides.join(' ')}`;
}
