import { groupBy } from '../../common/lists.js';
import { END, EPSILON, type Grammar } from '../../grammar/grammar.js';
import { EMPTY, UNKNOWN, type Lexicon } from '../../notation/lexicon.js';
import { LONE_EPSILONS } from '../../notation/vocabulary.js';
import type { DerivationRemark } from './messages.js';
import type { Form } from './steps.js';

/** What sets off a part of a form, or quotes it, unless the grammar has it as a symbol. */
const MARK = /^(?:[[\]{}()<>⟨⟩⟦⟧«»「」_*`"'·•]|\u0332)$/;
const INDEX = /^(?:[_^]?\d{1,2}|\^\(\d\))/;

/** Terminals that stand for a class of words, for which students also write `i`, `x` or `2`. */
const CLASSES = [
  { word: /^(?:\d{1,4}|n)$/, names: ['num', 'NUM', 'number', 'int', 'digit', 'const', 'id'] },
  { word: /^[a-z]\d?$/, names: ['id', 'ID', 'ident', 'identifier', 'name', 'var'] },
];

export function isKnown(form: Form): boolean {
  return form.every((symbol) => symbol >= 0);
}

export function isMostlyKnown(form: Form): boolean {
  return 2 * form.filter((symbol) => symbol >= 0).length >= form.length;
}

/** The symbols of one answer: the grammar's, and any others that it uses, numbered below zero. */
export class Alphabet {
  readonly grammar: Grammar;
  private readonly foreign = new Map<string, number>();
  private readonly foreignNames: string[] = [];

  constructor(
    readonly lexicon: Lexicon,
    private readonly standIns: ReadonlyMap<string, number> = new Map(),
  ) {
    this.grammar = lexicon.grammar;
  }

  /** The symbols that a text spells, without ε, end markers, indexes and marks. */
  symbolsOf(text: string): Form {
    const symbols = this.lexicon.split(text) ?? this.loosely(text);
    return symbols.includes(END) ? symbols.filter((symbol) => symbol !== END) : symbols;
  }

  foreignSymbol(word: string): number {
    if (!this.foreign.has(word)) this.foreign.set(word, -this.foreignNames.push(word));
    return this.foreign.get(word)!;
  }

  name(symbol: number): string {
    return symbol < 0 ? this.foreignNames[-symbol - 1]! : this.grammar.name(symbol);
  }

  show(form: Form): string {
    return form.length === 0 ? EPSILON : form.map((symbol) => this.name(symbol)).join(' ');
  }

  /** Whether a symbol could be the one that augments the grammar, under any name. */
  isNewStart(symbol: number): boolean {
    return symbol < 0
      ? /^[A-Z]\d?'?$/.test(this.name(symbol))
      : symbol === this.grammar.augmentedStart;
  }

  private loosely(text: string): number[] {
    const tokens = this.lexicon.tokens(text);
    const isLetter = (k: number): boolean =>
      tokens[k]?.symbol === UNKNOWN && /[\p{L}\d]/u.test(text[tokens[k].start]!);
    const symbols: number[] = [];
    let done = 0;
    tokens.forEach(({ symbol, start, end }, i) => {
      if (start < done || symbol === EMPTY) return;
      if (symbol !== UNKNOWN) return void symbols.push(symbol);
      const before = text[start - 1] ?? '';
      const index = /[\p{L}']/u.test(before) && INDEX.exec(text.slice(start, start + 4));
      done = index ? start + index[0].length : end;
      if (index) return;
      for (let k = i; isLetter(k) && tokens[k]!.start <= done; k++) done = tokens[k]!.end;
      const word = text.slice(start, done);
      const isPrime = word === "'" && /[A-Z]/.test(before) && !text.includes(`'${before}`);
      if ((MARK.test(word) && !isPrime) || this.meansEpsilon(word)) return;
      symbols.push(this.standIns.get(word) ?? this.foreignSymbol(word));
    });
    return symbols;
  }

  private meansEpsilon(word: string): boolean {
    return (
      LONE_EPSILONS.includes(word) && this.grammar.rules.some(({ right }) => right.length === 0)
    );
  }
}

export interface Read<Answer> {
  readonly answer: Answer;
  readonly alphabet: Alphabet;
  readonly notes: readonly DerivationRemark[];
}

function classOf(grammar: Grammar, word: string): number | undefined {
  return CLASSES.flatMap((kind) => (kind.word.test(word) ? kind.names : []))
    .map((name) => grammar.id(name))
    .find((symbol) => symbol !== undefined && grammar.isTerminal(symbol));
}

/**
 * Reads an answer. If it has words such as `x` and never the terminal `id` that they are examples
 * of, it is read again with those words for that terminal.
 */
export function readWith<Answer>(
  lexicon: Lexicon,
  read: (alphabet: Alphabet) => Answer,
  symbolsIn: (answer: Answer) => Form,
): Read<Answer> {
  const strict = new Alphabet(lexicon);
  const answer = read(strict);
  const used = new Set(symbolsIn(answer));
  const standIns = new Map<string, number>();
  for (const symbol of used) {
    const terminal = symbol < 0 ? classOf(lexicon.grammar, strict.name(symbol)) : undefined;
    if (terminal !== undefined && !used.has(terminal)) standIns.set(strict.name(symbol), terminal);
  }
  if (standIns.size === 0) return { answer, alphabet: strict, notes: [] };
  const alphabet = new Alphabet(lexicon, standIns);
  const notes = [...groupBy(standIns.keys(), (word) => standIns.get(word)!)].map(
    ([terminal, words]) =>
      ({ code: 'read-as-terminal', words, terminal: alphabet.name(terminal) }) as const,
  );
  return { answer: read(alphabet), alphabet, notes };
}
