import { commonPrefix, groupBy } from '../../common/lists.js';
import { firstOf } from '../../grammar/sets.js';
import { leftRecursiveGroups } from '../left-recursion.js';
import type { Alternative, Draft } from './draft.js';
import { substitute } from './simplify.js';

/** How many substitutions may go into uncovering one nonterminal's hidden prefixes. */
const MOST_SUBSTITUTIONS = 8;

/** Which rules factoring may not write. */
export interface Forbidden {
  readonly epsilon?: boolean;
  readonly unit?: boolean;
}

/**
 * A → α β | α γ becomes A → α A', A' → β | γ, and so on for A'. Returns A and the new nonterminals.
 *
 * A nonterminal that has had the alternatives β | γ stands in for A', which lets repeated
 * substitution come to an end. That is sound if α cannot vanish, by induction on sentence length.
 */
export function leftFactor(draft: Draft, nonterminal: string, forbidden: Forbidden = {}): string[] {
  const family = [nonterminal];
  for (const name of family) {
    for (const [head, group] of groupBy(draft.alternatives(name), (right) => right[0])) {
      if (head === undefined || group.length < 2) continue;
      const { members, prefix } = factorable(draft, group, forbidden);
      if (members.length < 2) continue;
      const rests = members.map((right) => right.slice(prefix.length));
      let tail = draft.definedAs(rests);
      if (tail === undefined || prefix.every((symbol) => draft.isNullable(symbol))) {
        family.push((tail = draft.introduce(name)));
        const epsilonLast = rests.toSorted((a, b) => Number(!a.length) - Number(!b.length));
        draft.set(tail, epsilonLast);
      }
      const factored = [...prefix, tail];
      draft.set(
        name,
        draft.alternatives(name).map((right) => (members.includes(right) ? factored : right)),
      );
      draft.record('left-factor', name);
    }
  }
  return family;
}

/** Of alternatives with one head: those that can be factored, and their longest allowed prefix. */
function factorable(
  draft: Draft,
  group: readonly Alternative[],
  forbidden: Forbidden,
): { members: readonly Alternative[]; prefix: Alternative } {
  const allowed = (right: Alternative, cut: number): boolean =>
    !(forbidden.epsilon && right.length === cut) &&
    !(forbidden.unit && right.length === cut + 1 && draft.isNonterminal(right[cut]!));
  const members = group.filter((right) => allowed(right, 1));
  const prefix = members.length > 0 ? commonPrefix(members) : [];
  while (!members.every((right) => allowed(right, prefix.length))) prefix.pop();
  return { members, prefix };
}

/**
 * Factors out prefixes that hide behind nonterminals, as `id` does in A → id | B, B → id b.
 * That need not end, so a nonterminal is left alone unless a few substitutions uncover them all.
 */
export function factorHiddenPrefixes(draft: Draft, forbidden: Forbidden): Draft {
  let best = draft;
  for (const nonterminal of draft.nonterminals) {
    if (hidingHead(best, nonterminal) === undefined) continue;
    const trial = best.fork();
    if (uncover(trial, nonterminal, forbidden)) best = trial;
  }
  return best;
}

function uncover(draft: Draft, nonterminal: string, forbidden: Forbidden): boolean {
  const pending = [nonterminal];
  let substitutions = 0;
  for (const name of pending) {
    const head = hidingHead(draft, name);
    if (head === undefined) continue;
    if (++substitutions > MOST_SUBSTITUTIONS) return false;
    substitute(draft, name, (right) => right[0] === head);
    for (const member of leftFactor(draft, name, forbidden)) pending.push(member);
  }
  return true;
}

/** A nonterminal that heads one alternative and can begin as another does. */
function hidingHead(draft: Draft, nonterminal: string): string | undefined {
  const { grammar } = draft;
  const recursive = new Set(leftRecursiveGroups(grammar).flat());
  const beginnings = grammar.productionsOf(grammar.id(nonterminal)!).flatMap(({ right }) =>
    firstOf(grammar, right)
      .members()
      .map((terminal) => ({ terminal, head: right[0]! })),
  );
  for (const rivals of groupBy(beginnings, ({ terminal }) => terminal).values()) {
    const heads = new Set(rivals.map(({ head }) => head));
    if (heads.size < 2 || [...heads].some((head) => recursive.has(head))) continue;
    return grammar.name(Math.min(...[...heads].filter((head) => !grammar.isTerminal(head))));
  }
  return undefined;
}

/**
 * Gives each alternative a head of its own, by copies of the shared one. It is the only way to meet
 * the definition where factoring is barred, as for A → a | a b without ε.
 */
export function copySharedHeads(draft: Draft): void {
  const copies = new Map<string, string[]>();
  for (const name of draft.nonterminals) {
    // The shortest keeps its head, so that A → a does not turn into a unit rule.
    const shortestFirst = draft.alternatives(name).toSorted((a, b) => a.length - b.length);
    const byHead = groupBy(shortestFirst, (right) => right[0]);
    const apart = draft.alternatives(name).map((right) => {
      const [head] = right;
      const earlier = byHead.get(head)!.indexOf(right);
      if (head === undefined || earlier === 0) return right;
      if (!copies.has(head)) copies.set(head, []);
      const copy = (copies.get(head)![earlier - 1] ??= draft.introduce(
        draft.isNonterminal(head) ? head : name,
      ));
      return right.with(0, copy);
    });
    draft.set(name, apart);
  }
  for (const [head, names] of copies) {
    const alternatives = draft.isNonterminal(head) ? draft.alternatives(head) : [[head]];
    for (const name of names) draft.set(name, alternatives);
  }
  if (copies.size > 0) draft.record('copy-symbol');
}
