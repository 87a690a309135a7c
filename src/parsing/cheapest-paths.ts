import { PriorityQueue } from '../common/priority-queue.js';

export interface Edge<Label> {
  readonly to: number;
  /** Never negative. An edge of infinite cost is not taken. */
  readonly cost: number;
  readonly label: Label;
}

/** A path, as a list that is linked from its end back to its start. */
export interface Path<Label> {
  readonly end: number;
  readonly cost: number;
  readonly last?: { readonly label: Label; readonly after: Path<Label> };
}

/** Dijkstra's algorithm: by node, a cheapest path to it. It stops early once it has `goal`. */
export function cheapestPaths<Label>(
  start: number,
  edgesFrom: (node: number) => Iterable<Edge<Label>>,
  goal?: number,
): Map<number, Path<Label>> {
  const settled = new Map<number, Path<Label>>();
  const offered = new Map<number, number>();
  const queue = new PriorityQueue<Path<Label>>();
  queue.push({ end: start, cost: 0 }, 0);
  for (const path of queue.drain()) {
    if (settled.has(path.end)) continue;
    settled.set(path.end, path);
    if (path.end === goal) break;
    for (const { to, cost: step, label } of edgesFrom(path.end)) {
      const cost = path.cost + step;
      if (cost >= (offered.get(to) ?? Infinity)) continue;
      offered.set(to, cost);
      queue.push({ end: to, cost, last: { label, after: path } }, cost);
    }
  }
  return settled;
}

/** The labels of a path's edges, from its start. */
export function labelsOf<Label>(path: Path<Label>): Label[] {
  const labels: Label[] = [];
  for (let edge = path.last; edge !== undefined; edge = edge.after.last) labels.push(edge.label);
  return labels.reverse();
}
