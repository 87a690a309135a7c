/** A set of the integers below a fixed size. */
export class BitSet {
  /** Signed, since V8 boxes an unsigned word with its top bit set. */
  readonly words: Int32Array;

  constructor(size: number, words: Int32Array = new Int32Array(wordsFor(size))) {
    this.words = words;
  }

  isEmpty(): boolean {
    for (let i = 0; i < this.words.length; i++) if (this.words[i] !== 0) return false;
    return true;
  }

  has(member: number): boolean {
    return (this.words[member >>> 5]! & (1 << (member & 31))) !== 0;
  }

  add(member: number): void {
    this.words[member >>> 5]! |= 1 << (member & 31);
  }

  /** Adds every member of a set of the same size, and tells whether any was new. */
  addAll(other: BitSet): boolean {
    const mine = this.words;
    const theirs = other.words;
    let grew = false;
    for (let i = 0; i < mine.length; i++) {
      const fresh = theirs[i]! & ~mine[i]!;
      if (fresh === 0) continue;
      mine[i]! |= fresh;
      grew = true;
    }
    return grew;
  }

  /** The members in ascending order. */
  members(): number[] {
    const members: number[] = [];
    for (let i = 0; i < this.words.length; i++) {
      for (let rest = this.words[i]!; rest !== 0; rest &= rest - 1) {
        members.push(i * 32 + 31 - Math.clz32(rest & -rest));
      }
    }
    return members;
  }
}

/** Many sets of one size, as the rows of one block of memory. */
export class BitMatrix {
  private readonly width: number;
  private readonly words: Int32Array;

  constructor(
    rowCount: number,
    private readonly size: number,
  ) {
    this.width = wordsFor(size);
    this.words = new Int32Array(rowCount * this.width);
  }

  /** A view: changing the set changes the matrix. */
  row(row: number): BitSet {
    return new BitSet(this.size, this.words.subarray(row * this.width, (row + 1) * this.width));
  }

  addAll(row: number, set: BitSet): void {
    const { words, width } = this;
    for (let i = 0; i < width; i++) words[row * width + i]! |= set.words[i]!;
  }

  /** Adds the members of one row to another. */
  unite(into: number, from: number): void {
    const { words, width } = this;
    for (let i = into * width, j = from * width, end = i + width; i < end; i++, j++) {
      words[i]! |= words[j]!;
    }
  }
}

function wordsFor(size: number): number {
  return (size + 31) >>> 5;
}
