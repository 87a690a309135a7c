import { components, isCycle } from '../common/graph.js';
import { Grammar } from '../grammar/grammar.js';
import { productive } from '../grammar/useless.js';
import { simplestSentences } from './equivalence/samples.js';
import { hasSentence } from './membership.js';
import { usefulPart } from './parts.js';

const SAMPLE_SIZE = 12;
const LONGEST_SAMPLE = 60;

/**
 * Whether a wrong grammar is close to the question's: each derives at least half of the other's
 * simplest sentences, and the answer is recursive if the question is. A forgotten ε can empty a
 * language, so it is put back first.
 */
export function isNearMiss(question: Grammar, written: Grammar): boolean {
  const answer = usefulPart(withEndings(written));
  if (isRecursive(usefulPart(question)) && !isRecursive(answer)) return false;
  return derivesHalf(answer, question) && derivesHalf(question, answer);
}

function derivesHalf(judge: Grammar, source: Grammar): boolean {
  const samples = simplestSentences(source)
    .slice(0, SAMPLE_SIZE)
    .filter(({ length }) => length <= LONGEST_SAMPLE);
  const lead = { hits: 0, misses: 0 };
  for (const sample of samples) {
    const sentence = sample.map((terminal) => source.name(terminal));
    lead[hasSentence(judge, sentence) ? 'hits' : 'misses']++;
    if (2 * lead.hits >= samples.length) return true;
    if (2 * lead.misses > samples.length) return false;
  }
  return false;
}

/** Adds A → ε for each A whose alternatives all end in A. */
function withEndings(grammar: Grammar): Grammar {
  const isProductive = productive(grammar);
  const endless = grammar.nonterminals.filter((symbol) => {
    const rights = grammar.productionsOf(symbol).map(({ right }) => right);
    return !isProductive[symbol] && rights.length > 0 && rights.every((r) => r.at(-1) === symbol);
  });
  if (endless.length === 0) return grammar;
  const endings = endless.map((symbol) => ({ left: grammar.name(symbol), right: [] }));
  return new Grammar([...grammar.rules, ...endings], {
    start: grammar.name(grammar.start),
    nonterminals: grammar.nonterminals.map((symbol) => grammar.name(symbol)),
  });
}

function isRecursive(grammar: Grammar): boolean {
  const uses = grammar.names.map((_, symbol) =>
    grammar.productionsOf(symbol).flatMap(({ right }) => right),
  );
  return components(uses).some((group) => isCycle(uses, group));
}
