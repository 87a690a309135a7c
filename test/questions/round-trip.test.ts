import { loadAssignment } from '../../src/index.js';
import { Random } from '../support/random.js';

// Names that are also words, marks or labels of the notation in which answers are written.
const NONTERMINALS = [
  'expr term stmt list rest type item state start goal first value',
  "Expr Expr' StmtList Pair Goal Set Item No",
  "S A A' E I R N Y L1 S1 G M U",
  'stmt_list else_part if-stmt add-op <expr> <term> PROGRAM E_1',
].map((names) => names.split(' '));
const TERMINALS = [
  '( ) , ; [ ] { } = + * - / < . : ! & ^ ? | # % ~ := == || <=',
  'if then id num and or not end do in of to true error goto null for no',
  'a b e r s i x n y 0 1 2',
].map((names) => names.split(' '));

/** Every nonterminal is reached, and its first alternative has only terminals. */
function madeGrammar(random: Random) {
  const names = random.shuffled(random.pick(NONTERMINALS)).slice(0, 3);
  const terminals = [...new Set([1, 2, 3, 4].map(() => random.pick(random.pick(TERMINALS))))];
  const some = (symbols: string[], least: number) =>
    Array.from({ length: least + random.below(2) }, () => random.pick(symbols));
  const rules = names.map((_, i) => [
    some(terminals, 1),
    i < 2 ? [...some(terminals, 0), names[i + 1], ...some(terminals, 0)] : [],
    random.chance(0.3) ? ['(', random.pick(names), ')'] : some([...terminals, ...names], 2),
  ]);
  const sentence = (symbol: string, depth: number): string[] => {
    const own = rules[names.indexOf(symbol)];
    if (!own) return [symbol];
    return (depth > 1 ? own[0] : random.pick(own)).flatMap((each) => sentence(each, depth + 1));
  };
  const shown = (right: string[]) =>
    right.map((symbol) => (names.includes(symbol) ? symbol : `'${symbol}'`)).join(' ') || 'ε';
  return {
    rules: names.map((name, i) => `${name} -> ${[...new Set(rules[i].map(shown))].join(' | ')}`),
    input: sentence(names[0], 0).join(' '),
  };
}

test.each([1, 2, 3, 4])('our own answers are right whatever the symbols are called: %i', (seed) => {
  const random = new Random(seed);
  for (let round = 0; round < 12; round++) {
    const { rules, input } = madeGrammar(random);
    const questions = [
      ...['nullable', 'first', 'follow', 'select', 'll1-table'].map((type) => ({ type })),
      { type: 'first', of: 'alternatives' },
      { type: 'lr-items', method: random.pick(['lr0', 'lr1']), transitions: true },
      { type: 'lr-table', method: 'lalr1' },
      { type: 'trace', method: 'shift-reduce', input },
      { type: 'derivation', order: 'leftmost', input },
      { type: 'handles', input },
      { type: 'parse-tree', input },
    ].map((question, i) => ({ id: `q${i}`, grammar: 'g', ...question }));
    const language = random.pick(['en', 'zh']);
    const assignment = loadAssignment(
      JSON.stringify({ id: 't', language, grammars: { g: rules.join('\n') }, questions }),
    );
    const results = assignment.grade(assignment.solve()).questions;
    const faulty = results.filter(({ status }) => status !== 'correct').map(({ type }) => type);
    expect([rules, faulty]).toEqual([rules, []]);
  }
});
