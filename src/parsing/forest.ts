import { PriorityQueue } from '../common/priority-queue.js';
import type { Grammar } from '../grammar/grammar.js';
import { coresOf, dotOf } from './cores.js';
import type { EarleySet } from './earley-chart.js';
import type { ParseTree } from './tree.js';

/** A symbol, or the part of a core before its dot, over one stretch of the input. */
interface ForestNode {
  /** The branches that have this node as a part. */
  readonly uses: Branch[];
  /** Its smallest readings so far, in order of size. */
  readonly readings: Reading[];
  /** The smallest sizes that have been queued for it, ascending. */
  readonly queued: number[];
}

/** One way to make `node` of at most two parts. */
interface Branch {
  readonly node: ForestNode;
  readonly parts: readonly ForestNode[];
  /** Set where `node` is a symbol: the tree node that this branch makes. */
  readonly label?: Omit<ParseTree, 'children'>;
}

/** A branch with one reading chosen for each part. `size` counts tree nodes. */
interface Reading {
  readonly branch: Branch;
  readonly parts: readonly Reading[];
  readonly size: number;
  tree?: ParseTree;
}

/** All the parse trees of one string, shared. It has cycles if there are infinitely many. */
interface Forest {
  readonly root: ForestNode;
  /** The branches without parts. */
  readonly tips: readonly Branch[];
}

/** `chart` must reach the end of `symbols`. */
export function buildForest(
  grammar: Grammar,
  symbols: readonly number[],
  chart: readonly EarleySet[],
): Forest {
  const cores = coresOf(grammar);
  const tips: Branch[] = [];
  const nodes = new Map<number, { node: ForestNode; kind: number; from: number; to: number }>();

  /** `kind` is a core, or the core count plus a symbol. */
  const nodeFor = (kind: number, from: number, to: number): ForestNode => {
    const key = (kind * chart.length + from) * chart.length + to;
    const known = nodes.get(key);
    if (known) return known.node;
    const node = { uses: [], readings: [], queued: [] };
    nodes.set(key, { node, kind, from, to });
    return node;
  };
  const add = (branch: Branch): void => {
    if (branch.parts.length === 0) tips.push(branch);
    for (const part of branch.parts) part.uses.push(branch);
  };
  const holds = (core: number, from: number, to: number): boolean =>
    chart[to]!.items.has(from * cores.count + core);

  const splitSymbol = (node: ForestNode, symbol: number, from: number, to: number): void => {
    if (to === from + 1 && symbols[from] === symbol) add({ node, parts: [], label: { symbol } });
    for (const { id, right } of grammar.productionsOf(symbol)) {
      const core = cores.initial[id]! + right.length;
      if (!holds(core, from, to)) continue;
      add({ node, parts: [nodeFor(core, from, to)], label: { symbol, production: id } });
    }
  };
  const splitCore = (node: ForestNode, core: number, from: number, to: number): void => {
    if (dotOf(cores, core) === 0) return add({ node, parts: [] });
    const last = cores.next[core - 1]!;
    const middles = new Set(chart[to]!.completed.get(last));
    if (symbols[to - 1] === last) middles.add(to - 1);
    for (const middle of middles) {
      if (!holds(core - 1, from, middle)) continue;
      const parts = [nodeFor(core - 1, from, middle), nodeFor(cores.count + last, middle, to)];
      add({ node, parts });
    }
  };

  const root = nodeFor(cores.count + grammar.start, 0, symbols.length);
  for (const { node, kind, from, to } of nodes.values()) {
    if (kind < cores.count) splitCore(node, kind, from, to);
    else splitSymbol(node, kind - cores.count, from, to);
  }
  return { root, tips };
}

/** Knuth's generalisation of Dijkstra's algorithm, settling each node up to `most` times. */
export function smallestTrees({ root, tips }: Forest, most: number): ParseTree[] {
  const queue = new PriorityQueue<Reading>();
  const offer = (branch: Branch, parts: readonly Reading[]): void => {
    const size = parts.reduce((sum, part) => sum + part.size, branch.label ? 1 : 0);
    const { queued } = branch.node;
    if (size >= (queued[most - 1] ?? Infinity)) return;
    queued.splice(queued.findLastIndex((other) => other <= size) + 1, 0, size);
    if (queued.length > most) queued.pop();
    queue.push({ branch, parts, size }, size);
  };
  for (const tip of tips) offer(tip, []);
  for (const reading of queue.drain()) {
    const { node, label } = reading.branch;
    if (root.readings.length >= most) break;
    if (node.readings.length >= most) continue;
    if (label) reading.tree = { ...label, children: childrenOf(reading) };
    const rank = node.readings.push(reading);
    for (const branch of node.uses) {
      const [first, second] = branch.parts;
      if (second === undefined) {
        offer(branch, [reading]);
        continue;
      }
      // The pair of an i-th and a j-th reading is no smaller than i × j - 1 other pairs.
      const partners = (first === node ? second : first!).readings.slice(0, most / rank);
      for (const other of partners) {
        offer(branch, first === node ? [reading, other] : [other, reading]);
      }
    }
  }
  return root.readings.map(({ tree }) => tree!);
}

function childrenOf(reading: Reading): ParseTree[] {
  const children: ParseTree[] = [];
  for (let rest = reading.parts[0]; rest?.parts[1] !== undefined; rest = rest.parts[0]) {
    children.push(rest.parts[1].tree!);
  }
  return children.reverse();
}
