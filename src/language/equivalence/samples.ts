/** Sentences of a grammar, chosen so as to exercise all of its structure. */
import { cached } from '../../common/lazy.js';
import type { Grammar, Production } from '../../grammar/grammar.js';
import { shortestYields, yieldLength } from '../../grammar/shortest.js';
import { cheapestPaths, labelsOf, type Edge } from '../../parsing/cheapest-paths.js';

type Symbols = readonly number[];

/** What stands on either side of a nonterminal in a sentential form. */
interface Context {
  readonly before: Symbols;
  readonly after: Symbols;
}

/** One position in one right side. */
interface Place {
  readonly production: Production;
  readonly position: number;
}

const SYMBOLS_PER_FAMILY = 60_000;
const MOST_LOOPS = 120;
/** A bound on a recursion shows at any count beyond it; a modulus only at particular ones. */
const SPARSE_COUNTS = [2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233];
const DENSE_COUNTS = Array.from({ length: 64 }, (_, i) => i + 2);
const RANDOM_SENTENCES = 300;

/** The families of samples, each with the steps that parsing one grammar's may take. */
export const FAMILIES = [
  { sentencesOf: spelled(eachProduction), steps: 3_000_000 },
  { sentencesOf: spelled(eachPairOfProductions), steps: 500_000 },
  { sentencesOf: spelled((grammar) => pumped(grammar, SPARSE_COUNTS)), steps: 100_000 },
  { sentencesOf: spelled(randomForms), steps: 100_000 },
  { sentencesOf: spelled((grammar) => pumped(grammar, DENSE_COUNTS)), steps: 100_000 },
];

/** The shortest sentences of a family's forms, shortest first, worked out when first asked for. */
function spelled(
  family: (grammar: Grammar) => Iterable<Symbols>,
): (grammar: Grammar) => readonly Symbols[] {
  return cached((grammar: Grammar) => {
    const yields = shortestYields(grammar);
    const sentences = new Map<string, Symbols>();
    let room = SYMBOLS_PER_FAMILY;
    for (const form of family(grammar)) {
      const length = yieldLength(grammar, form);
      const fits = length <= room;
      if ((room -= 1 + form.length + (fits ? length : 0)) < 0) break;
      if (!fits) continue;
      const sentence: number[] = [];
      for (const symbol of form) for (const terminal of yields[symbol]!) sentence.push(terminal);
      sentences.set(sentence.join(), sentence);
    }
    return [...sentences.values()].sort((a, b) => a.length - b.length);
  });
}

/** A shortest sentence for each production with each other directly below it, shortest first. */
export const simplestSentences = cached((grammar: Grammar): readonly Symbols[] => {
  const sentences = FAMILIES.slice(0, 2).flatMap(({ sentencesOf }) => sentencesOf(grammar));
  const distinct = new Map(sentences.map((sentence) => [sentence.join(), sentence]));
  return [...distinct.values()].sort((a, b) => a.length - b.length);
});

function* placesIn(grammar: Grammar, nonterminal: number): Generator<Edge<Place>> {
  for (const production of grammar.productionsOf(nonterminal)) {
    const length = yieldLength(grammar, production.right);
    if (length === Infinity) continue;
    for (const [position, to] of production.right.entries()) {
      if (grammar.isTerminal(to)) continue;
      yield { to, cost: length - yieldLength(grammar, [to]), label: { production, position } };
    }
  }
}

/** The context that a descent through these places, outermost first, builds up. */
function contextOf(places: readonly Place[]): Context {
  return {
    before: places.flatMap(({ production, position }) => production.right.slice(0, position)),
    after: places
      .toReversed()
      .flatMap(({ production, position }) => production.right.slice(position + 1)),
  };
}

function within({ before, after }: Context, symbols: Symbols): Symbols {
  return [...before, ...symbols, ...after];
}

/** Each useful nonterminal, with its shortest context in a sentence. */
function* contexts(grammar: Grammar): Generator<[number, Context]> {
  const paths = cheapestPaths(grammar.start, (symbol) => placesIn(grammar, symbol));
  for (const [symbol, path] of paths) yield [symbol, contextOf(labelsOf(path))];
}

function* eachProduction(grammar: Grammar): Generator<Symbols> {
  for (const [symbol, context] of contexts(grammar)) {
    for (const { right } of grammar.productionsOf(symbol)) yield within(context, right);
  }
}

function* eachPairOfProductions(grammar: Grammar): Generator<Symbols> {
  for (const [symbol, context] of contexts(grammar)) {
    for (const { to, label } of placesIn(grammar, symbol)) {
      const inner = contextOf([label]);
      for (const { right } of grammar.productionsOf(to)) {
        yield within(context, within(inner, right));
      }
    }
  }
}

/** Shortest derivations A ⇒+ u A v, one through each place, with the context of A. */
const loopsOf = cached((grammar: Grammar) => {
  const loops: { symbol: number; context: Context; loop: Context }[] = [];
  let tried = 0;
  for (const [symbol, context] of contexts(grammar)) {
    for (const { to, label } of placesIn(grammar, symbol)) {
      if (tried++ === MOST_LOOPS) return loops;
      const back = cheapestPaths(to, (from) => placesIn(grammar, from), symbol).get(symbol);
      if (back) loops.push({ symbol, context, loop: contextOf([label, ...labelsOf(back)]) });
    }
  }
  return loops;
});

function* pumped(grammar: Grammar, counts: readonly number[]): Generator<Symbols> {
  for (const count of counts) {
    const repeated = (symbols: Symbols): Symbols => new Array<Symbols>(count).fill(symbols).flat();
    for (const { symbol, context, loop } of loopsOf(grammar)) {
      yield within(context, [...repeated(loop.before), symbol, ...repeated(loop.after)]);
    }
  }
}

/** Ever longer derivations, by a fixed sequence of choices that favours growth. */
function* randomForms(grammar: Grammar): Generator<Symbols> {
  let seed = 1;
  const below = (bound: number): number => (seed = (seed * 48271) % 0x7fffffff) % bound;
  const choices = grammar.names.map((_, symbol) =>
    grammar.productionsOf(symbol).filter(({ right }) => yieldLength(grammar, right) < Infinity),
  );
  const isOpen = (symbol: number): boolean => choices[symbol]!.length > 0;
  for (let sentence = 0; sentence < RANDOM_SENTENCES; sentence++) {
    let form: Symbols = [grammar.start];
    for (let steps = 4 + sentence / 4; steps > 0 && form.length < RANDOM_SENTENCES; steps--) {
      const open = [...form.keys()].filter((position) => isOpen(form[position]!));
      if (open.length === 0) break;
      const position = open[below(open.length)]!;
      const alternatives = choices[form[position]!]!;
      const { right } = alternatives[below(alternatives.length)]!;
      const isLast = open.length === 1 && !right.some(isOpen);
      if (!isLast || steps <= 1)
        form = form.slice(0, position).concat(right, form.slice(position + 1));
    }
    yield form;
  }
}
