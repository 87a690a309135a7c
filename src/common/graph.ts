import type { BitSet } from './bit-set.js';

/** For each node, the nodes that its edges lead to. */
export type Graph = readonly (readonly number[])[];

/** Where an edge's number is expected: there is none. */
const NO_EDGE = 0;

/** A graph in two flat arrays, for when there are too many nodes to give each an array. */
export class Relation {
  /** By node: the edge that was added last. */
  private readonly latest: Int32Array;
  /** An edge is an index here: first its target, then the same node's edge before it. */
  private edges: Int32Array;
  private used = 2;

  /** There may be more edges than expected, at the cost of copying them. */
  constructor(nodeCount: number, expectedEdges = nodeCount) {
    this.edges = new Int32Array(2 + 2 * expectedEdges);
    this.latest = new Int32Array(nodeCount);
  }

  static of(graph: Graph): Relation {
    const relation = new Relation(graph.length);
    graph.forEach((targets, node) => {
      for (let i = targets.length - 1; i >= 0; i--) relation.add(node, targets[i]!);
    });
    return relation;
  }

  add(node: number, target: number): void {
    if (this.used === this.edges.length) {
      const full = this.edges;
      this.edges = new Int32Array(2 * full.length);
      this.edges.set(full);
    }
    this.edges[this.used] = target;
    this.edges[this.used + 1] = this.latest[node]!;
    this.latest[node] = this.used;
    this.used += 2;
  }

  /**
   * Tarjan's strongly connected components, each visited after all those that it can reach, as a
   * range of `nodes`. The stack is explicit, because a path can be as long as the grammar.
   */
  forEachComponent(visit: (nodes: Int32Array, from: number, to: number) => void): void {
    const DONE = 0x7fffffff;
    const { edges } = this;
    const nextEdge = this.latest.slice();
    const entered = new Int32Array(nextEdge.length);
    const low = new Int32Array(nextEdge.length);
    const open = new Int32Array(nextEdge.length);
    const path = new Int32Array(nextEdge.length);
    let openCount = 0;
    for (let root = 0; root < low.length; root++) {
      if (low[root] !== 0) continue;
      path[0] = root;
      for (let depth = 0; depth >= 0;) {
        const node = path[depth]!;
        if (low[node] === 0) {
          open[openCount++] = node;
          entered[node] = low[node] = openCount;
        }
        let edge = nextEdge[node]!;
        for (; edge !== NO_EDGE && low[edges[edge]!] !== 0; edge = edges[edge + 1]!) {
          const reached = low[edges[edge]!]!;
          if (reached < low[node]!) low[node] = reached;
        }
        if (edge !== NO_EDGE) {
          nextEdge[node] = edge;
          path[++depth] = edges[edge]!;
          continue;
        }
        depth--;
        if (low[node] !== entered[node]) continue;
        const from = entered[node]! - 1;
        visit(open, from, openCount);
        while (openCount > from) low[open[--openCount]!] = DONE;
      }
    }
  }

  /** DeRemer and Pennello's digraph: each node's set gains the sets of all nodes that it reaches. */
  spread(sets: { unite(into: number, from: number): void }): void {
    const { latest, edges } = this;
    this.forEachComponent((nodes, from, to) => {
      const leader = nodes[from]!;
      for (let i = from; i < to; i++) {
        if (i > from) sets.unite(leader, nodes[i]!);
        for (let edge = latest[nodes[i]!]!; edge !== NO_EDGE; edge = edges[edge + 1]!) {
          sets.unite(leader, edges[edge]!);
        }
      }
      for (let i = from + 1; i < to; i++) sets.unite(nodes[i]!, leader);
    });
  }
}

/** The strongly connected components, each listed after all those that it can reach. */
export function components(graph: Graph): number[][] {
  const found: number[][] = [];
  Relation.of(graph).forEachComponent((nodes, from, to) =>
    found.push([...nodes.subarray(from, to)]),
  );
  return found;
}

/** Each node's set gains the sets of all nodes that it reaches. */
export function spread(graph: Graph, sets: readonly BitSet[]): void {
  Relation.of(graph).spread({ unite: (into, from) => sets[into]!.addAll(sets[from]!) });
}

/** Whether a strongly connected component of the graph has an edge. */
export function isCycle(graph: Graph, component: readonly number[]): boolean {
  return component.length > 1 || graph[component[0]!]!.includes(component[0]!);
}
