interface Entry<Value> {
  readonly value: Value;
  readonly cost: number;
  readonly arrival: number;
}

/** A binary heap: the cheapest value leaves first, and of equally cheap ones the oldest. */
export class PriorityQueue<Value> {
  private readonly heap: Entry<Value>[] = [];
  private arrivals = 0;

  push(value: Value, cost: number): void {
    const { heap } = this;
    const entry = { value, cost, arrival: this.arrivals++ };
    let hole = heap.length;
    while (hole > 0 && precedes(entry, heap[(hole - 1) >> 1]!)) {
      heap[hole] = heap[(hole - 1) >> 1]!;
      hole = (hole - 1) >> 1;
    }
    heap[hole] = entry;
  }

  pop(): Value | undefined {
    const { heap } = this;
    const first = heap[0];
    const last = heap.pop();
    if (last === undefined || last === first) return first?.value;
    let hole = 0;
    for (let child = 1; child < heap.length; child = 2 * hole + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1]!, heap[child]!)) child++;
      if (precedes(last, heap[child]!)) break;
      heap[hole] = heap[child]!;
      hole = child;
    }
    heap[hole] = last;
    return first!.value;
  }

  /** Pops until the queue is empty, taking in what is pushed meanwhile. */
  *drain(): Generator<Value> {
    while (this.heap.length > 0) yield this.pop()!;
  }
}

function precedes<Value>(a: Entry<Value>, b: Entry<Value>): boolean {
  return a.cost === b.cost ? a.arrival < b.arrival : a.cost < b.cost;
}
