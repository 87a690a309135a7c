import { statementOf } from '../../src/report/statement.js';
import { assignmentOn, marked } from '../support/marking.js';

const SUMS = { rules: 'E -> E + E | n', precedence: [{ left: ['+'] }] };
const notesOn = (question: object) =>
  statementOf(
    assignmentOn(SUMS, [question], { conventions: { epsilonInFirst: false } }).questions[0],
    'en',
  ).notes;

test('a prompt that leaves out the input is followed by it', () => {
  expect(notesOn({ type: 'parse-tree', input: 'n + n', prompt: 'Draw the tree.' })).toEqual([
    expect.stringContaining('n + n'),
  ]);
  expect(notesOn({ type: 'parse-tree', input: 'n + n', prompt: 'Draw the tree of n+n.' })).toEqual(
    [],
  );
});

test('a setting is told only under the questions that it changes', () => {
  expect(notesOn({ type: 'lr-table', method: 'slr1' })).toEqual([
    expect.stringContaining('Precedence'),
  ]);
  expect(notesOn({ type: 'first' })).toEqual([expect.stringContaining('ε')]);
  expect(notesOn({ type: 'classify' })).toEqual([]);
});

test.each([
  ['X -> x', { type: 'lr-table', method: 'slr1' }],
  ['S -> x', { type: 'trace', method: 'll1', input: 'x' }],
  ['S -> x', { type: 'trace', method: 'slr1', input: 'x' }],
  ['S -> x', { type: 'trace', method: 'shift-reduce', input: 'x' }],
  ['S -> x', { type: 'classify', class: 'll1' }],
  ['X -> x | x y', { type: 'conflicts', method: 'lr0' }],
  ['X -> x Y | x\nY -> y', { type: 'conflicts', method: 'll1' }],
])('the Chinese example is Chinese, and right about %j: %j', (rules, question) => {
  const assignment = assignmentOn({ rules }, [question]);
  const { example } = statementOf(assignment.questions[0], 'zh');
  expect(example.replace('acc', '')).not.toMatch(/[a-z]{3}/);
  expect(marked(assignment, [example])).toMatchObject([{ status: 'correct' }]);
});
