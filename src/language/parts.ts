import { cached } from '../common/lazy.js';
import { Grammar, type Production } from '../grammar/grammar.js';
import { productive } from '../grammar/useless.js';

/** The productions that the start symbol reaches by way of usable ones. */
function partOf(grammar: Grammar, isUsable: (production: Production) => boolean): Grammar {
  const reached = new Set([grammar.start]);
  for (const symbol of reached) {
    for (const { right } of grammar.productionsOf(symbol).filter(isUsable)) {
      for (const part of right) reached.add(part);
    }
  }
  const kept = grammar.productions.filter((each) => reached.has(each.left) && isUsable(each));
  if (kept.length === grammar.rules.length) return grammar;
  return new Grammar(
    kept.map(({ id }) => grammar.rules[id - 1]!),
    {
      start: grammar.name(grammar.start),
      end: grammar.names[0],
      nonterminals: grammar.nonterminals.filter((n) => reached.has(n)).map((n) => grammar.name(n)),
    },
  );
}

/** The grammar without its unreachable rules; the same object if it has none. */
export function reachablePart(grammar: Grammar): Grammar {
  return partOf(grammar, () => true);
}

/** The grammar without the rules that derive no part of any sentence. */
export const usefulPart = cached((grammar: Grammar): Grammar => {
  const isProductive = productive(grammar);
  return partOf(grammar, ({ right }) => right.every((symbol) => isProductive[symbol]));
});
