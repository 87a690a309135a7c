const MOST = { recent: 60, proven: 200, characters: 2_000_000 };

/** Values by long texts, in flat memory: only those that are asked for again are kept for long. */
export class Memory<Value> {
  private readonly recent = new Shelf<Value>(MOST.recent);
  private readonly proven = new Shelf<Value>(MOST.proven);

  constructor(private readonly create: () => Value) {}

  get(key: string): Value {
    const proven = this.proven.get(key);
    if (proven !== undefined) return proven;
    const known = this.recent.get(key);
    const value = known ?? this.create();
    (known === undefined ? this.recent : this.proven).put(key, value);
    return value;
  }
}

/** A map that drops its oldest entries to make room. */
class Shelf<Value> extends Map<string, Value> {
  private characters = 0;

  constructor(private readonly room: number) {
    super();
  }

  put(key: string, value: Value): void {
    this.set(key, value);
    this.characters += key.length;
    for (const oldest of this.keys()) {
      if (this.size <= this.room && this.characters <= MOST.characters) break;
      this.delete(oldest);
      this.characters -= oldest.length;
    }
  }
}
