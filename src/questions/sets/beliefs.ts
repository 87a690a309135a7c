import { cached } from '../../common/lazy.js';
import { END, type Grammar } from '../../grammar/grammar.js';
import { followSets } from '../../grammar/sets.js';
import { EMPTY } from '../../notation/lexicon.js';
import type { Subject } from '../subject.js';
import type { Source } from '../verdict.js';
import type { Earlier, EarlierWork, OwnSets } from '../work.js';

/** The sets that follow by the book's rules from some that are taken on trust. */
export interface Beliefs {
  /** Holds `EMPTY` if the string is believed to derive ε. */
  first(symbols: readonly number[]): ReadonlySet<number>;
  follow(nonterminal: number): ReadonlySet<number>;
  select(production: number): ReadonlySet<number>;
}

export interface OwnBeliefs extends Beliefs {
  /** These, and those of someone who goes by FIRST of a production's left side. */
  readonly ways: readonly Beliefs[];
  /** The answer whose slip they rest on. */
  readonly source: Source;
}

interface Trusted {
  /** Undefined where it is to be worked out. */
  isNullable(nonterminal: number): boolean | undefined;
  readonly first?: OwnSets<string>;
  readonly follow?: OwnSets<number>;
  readonly select?: OwnSets<number>;
}

/** Applies a rule to every production until none adds a member. */
function iterate(
  grammar: Grammar,
  rule: (
    left: number,
    right: readonly number[],
    add: (to: Set<number>, members: Iterable<number>) => void,
  ) => void,
): void {
  for (let grew = true; grew;) {
    grew = false;
    const add = (to: Set<number>, members: Iterable<number>): void => {
      for (const member of members) if (!to.has(member)) grew = !!to.add(member);
    };
    for (const { left, right } of grammar.productions) rule(left, right, add);
  }
}

const terminalsOf = (set: Iterable<number>): number[] =>
  [...set].filter((member) => member !== EMPTY);

function believe(grammar: Grammar, trusted: Trusted): Beliefs {
  const ownFirst = (symbol: number): ReadonlySet<number> | undefined =>
    trusted.first?.get(`${symbol}`);
  const firsts = grammar.names.map((_, symbol) =>
    grammar.isTerminal(symbol)
      ? new Set([symbol])
      : new Set([
          ...terminalsOf(ownFirst(symbol) ?? []),
          ...(trusted.isNullable(symbol) ? [EMPTY] : []),
        ]),
  );
  const first = (symbols: readonly number[]): Set<number> => {
    const set = new Set<number>();
    for (const symbol of symbols) {
      for (const member of firsts[symbol]!) if (member !== EMPTY) set.add(member);
      if (!firsts[symbol]!.has(EMPTY)) return set;
    }
    return set.add(EMPTY);
  };
  iterate(grammar, (left, right, add) => {
    const members = first(right);
    if (!ownFirst(left)) add(firsts[left]!, terminalsOf(members));
    if (members.has(EMPTY) && trusted.isNullable(left) === undefined) add(firsts[left]!, [EMPTY]);
  });

  const follows = grammar.names.map((_, symbol) => new Set(trusted.follow?.get(symbol)));
  follows[grammar.augmentedStart]!.add(END);
  const before = (rest: ReadonlySet<number>, left: number): number[] =>
    rest.has(EMPTY) ? [...terminalsOf(rest), ...follows[left]!] : [...rest];
  iterate(grammar, (left, right, add) =>
    right.forEach((symbol, at) => {
      if (grammar.isTerminal(symbol) || trusted.follow?.has(symbol)) return;
      add(follows[symbol]!, before(first(right.slice(at + 1)), left));
    }),
  );

  const select = (id: number): ReadonlySet<number> => {
    const { left, right } = grammar.production(id);
    const own = right.length > 1 ? trusted.first?.get(right.join()) : undefined;
    return trusted.select?.get(id) ?? new Set(before(own ?? first(right), left));
  };
  return { first, follow: (nonterminal) => follows[nonterminal]!, select };
}

/** No production is chosen on what its left side cannot begin with, and an only one is on all of that. */
function byLeftSides(grammar: Grammar, beliefs: Beliefs): Beliefs {
  const select = (id: number): ReadonlySet<number> => {
    const { left, right } = grammar.production(id);
    const [ofLeft, ofRight] = [beliefs.first([left]), beliefs.first(right)];
    const kept = [...beliefs.select(id)].filter(
      (member) => ofLeft.has(member) || !ofRight.has(member),
    );
    const isOnly = grammar
      .productionsOf(left)
      .every((other) => (other.id === id) === other.right.length > 0);
    return new Set([...kept, ...(isOnly ? terminalsOf(ofLeft) : [])]);
  };
  return { ...beliefs, select };
}

/** The sets of someone who never looks past a nullable symbol. */
export const withoutSkipping = cached((grammar: Grammar) =>
  believe(grammar, { isNullable: () => false }),
);

/** What follows from a student's own sets; undefined unless some that may be followed are wrong. */
export function ownBeliefs(
  { grammar, conventions }: Subject,
  earlier: EarlierWork,
): OwnBeliefs | undefined {
  const sound = earlier().filter(
    ({ isSound, work }) => isSound && (work.nullable ?? work.first ?? work.follow ?? work.select),
  );
  const slipped = sound.findLast(({ isRight }) => !isRight);
  if (slipped === undefined) return undefined;
  const merged = <Key>(
    of: (answer: Earlier) => OwnSets<Key> | undefined,
  ): Map<Key, ReadonlySet<number>> => new Map(sound.flatMap((answer) => [...(of(answer) ?? [])]));
  const [first, follow] = [merged(({ work }) => work.first), merged(({ work }) => work.follow)];
  const nullable = sound.findLast(({ work }) => work.nullable)?.work.nullable;
  if (!conventions.endInFollow) {
    for (const [symbol, set] of follow) {
      if (followSets(grammar)[symbol]!.has(END)) follow.set(symbol, new Set([...set, END]));
    }
  }
  const isNullable = (symbol: number): boolean | undefined =>
    (conventions.epsilonInFirst ? first.get(`${symbol}`)?.has(EMPTY) : undefined) ??
    nullable?.has(symbol);
  const beliefs = believe(grammar, {
    isNullable,
    first,
    follow,
    select: merged(({ work }) => work.select),
  });
  return {
    ...beliefs,
    ways: [beliefs, byLeftSides(grammar, beliefs)],
    source: { question: slipped.question },
  };
}
