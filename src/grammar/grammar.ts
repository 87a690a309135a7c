/** A production by the names of its symbols. An empty right side is ε. */
export interface Rule {
  readonly left: string;
  readonly right: readonly string[];
}

/** A production by the numbers of its symbols; `id` is its index in `Grammar.productions`. */
export interface Production {
  readonly id: number;
  readonly left: number;
  readonly right: readonly number[];
}

export interface GrammarOptions {
  /** Defaults to the first left side. */
  readonly start?: string;
  /** The end marker as printed. Defaults to `$`, or to `#` where `$` is a terminal. */
  readonly end?: string;
  /** Terminals to number first and in this order, whether or not a rule uses them. */
  readonly terminals?: readonly string[];
  /** Nonterminals that may have no rule, and so derive nothing. */
  readonly nonterminals?: readonly string[];
}

/** The end marker's symbol number in every grammar. */
export const END = 0;
export const EPSILON = 'ε';

/**
 * An immutable context-free grammar, always augmented.
 *
 * Symbols are numbered: `END`, the terminals, the nonterminals in the order of their first rules,
 * and last the augmented start symbol. Production 0 is S' → S; the rules as written follow from 1.
 */
export class Grammar {
  readonly names: readonly string[];
  /** Counts the end marker: a symbol is a terminal exactly when it is below this. */
  readonly terminalCount: number;
  /** Without the end marker. */
  readonly terminals: readonly number[];
  /** Without the augmented start symbol. */
  readonly nonterminals: readonly number[];
  readonly start: number;
  readonly augmentedStart: number;
  readonly productions: readonly Production[];
  private readonly ids: ReadonlyMap<string, number>;
  private readonly byLeft: readonly (readonly Production[])[];

  /** `rules` may be empty only if `options.start` is given. */
  constructor(
    readonly rules: readonly Rule[],
    options: GrammarOptions = {},
  ) {
    const start = options.start ?? rules[0]!.left;
    const lefts = new Set([
      ...rules.map(({ left }) => left),
      start,
      ...(options.nonterminals ?? []),
    ]);
    const terminals = new Set(options.terminals);
    for (const { right } of rules) {
      for (const name of right) if (!lefts.has(name)) terminals.add(name);
    }
    const taken = (name: string): boolean => lefts.has(name) || terminals.has(name);
    const end = [options.end ?? '$', '$', '#'].find((name) => !taken(name)) ?? primed('⊣', taken);

    this.names = [end, ...terminals, ...lefts, primed(start, taken)];
    this.ids = new Map(this.names.map((name, id) => [name, id]));
    this.terminalCount = terminals.size + 1;
    const idOf = (name: string): number => this.ids.get(name)!;
    this.terminals = [...terminals].map(idOf);
    this.nonterminals = [...lefts].map(idOf);
    this.start = idOf(start);
    this.augmentedStart = this.names.length - 1;
    this.productions = [
      { id: 0, left: this.augmentedStart, right: [this.start] },
      ...rules.map(({ left, right }, i) => ({
        id: i + 1,
        left: idOf(left),
        right: right.map(idOf),
      })),
    ];
    const byLeft = this.names.map((): Production[] => []);
    for (const production of this.productions) byLeft[production.left]!.push(production);
    this.byLeft = byLeft;
  }

  name(symbol: number): string {
    return this.names[symbol]!;
  }

  id(name: string): number | undefined {
    return this.ids.get(name);
  }

  isTerminal(symbol: number): boolean {
    return symbol < this.terminalCount;
  }

  production(id: number): Production {
    return this.productions[id]!;
  }

  productionsOf(symbol: number): readonly Production[] {
    return this.byLeft[symbol]!;
  }

  /** `E + T`, or `ε`. */
  showString(symbols: readonly number[]): string {
    return symbols.length === 0 ? EPSILON : symbols.map((symbol) => this.name(symbol)).join(' ');
  }

  /** `E -> E + T`. */
  showProduction(id: number): string {
    const { left, right } = this.production(id);
    return `${this.name(left)} -> ${this.showString(right)}`;
  }
}

/** `name` with as many primes as it takes to be new. */
export function primed(name: string, taken: (name: string) => boolean): string {
  let fresh = name;
  while (taken(fresh)) fresh += "'";
  return fresh;
}
