import fc from 'fast-check';
import { withOverrides } from '../../src/report/overrides.js';
import type { SubmissionResult } from '../../src/report/result.js';

const EMPTY = { diffs: [], problems: [], notes: [], findings: [] };
const RESULT: SubmissionResult = {
  ...{ student: { id: 'ann' }, file: 'ann.md', problems: [], notes: [] },
  ...{ score: 1, max: 5, pending: 3 },
  questions: [
    { ...EMPTY, id: 'a', type: 'first', status: 'partial', score: 1, max: 2 },
    { ...EMPTY, id: 'b', type: 'manual', status: 'review', score: 0, max: 3, pending: true },
  ],
};

test('a score corrects a mark, or settles one that there never was', () => {
  const result = withOverrides(RESULT, [
    { question: 'a', score: 2 },
    { question: 'b', score: 0 },
  ]);
  expect(result).toMatchObject({ score: 2, pending: 0 });
  expect(result.questions.map(({ status, override }) => [status, override])).toEqual([
    ['correct', { was: 1 }],
    ['incorrect', {}],
  ]);
});

test('a comment alone settles nothing, and undoes no score', () => {
  const result = withOverrides(RESULT, [
    { question: 'a', score: 0.5, comment: 'first' },
    { question: 'a', comment: 'second' },
    { question: 'b', comment: 'See me' },
  ]);
  expect(result).toMatchObject({ score: 0.5, pending: 3 });
  expect(result.questions.map(({ override }) => override?.comment)).toEqual(['second', 'See me']);
});

describe('a total', () => {
  const scored = (total: number, result = RESULT) =>
    withOverrides(result, [{ question: undefined, score: total }]);

  test.each([
    [3.5, [1, undefined], [2.5, { shared: true }]],
    [5, [2, { was: 1, shared: true }], [3, { shared: true }]],
    [0, [0, { was: 1, shared: true }], [0, { shared: true }]],
  ])('of %d leaves decided scores alone if it can', (total, ...questions) => {
    const result = scored(total);
    expect(result).toMatchObject({ score: total, pending: 0, override: { total } });
    expect(result.questions.map(({ score, override }) => [score, override])).toEqual(questions);
  });

  test('is shared after the scores for single questions', () => {
    const { questions } = withOverrides(RESULT, [
      { question: undefined, score: 4 },
      { question: 'a', score: 2 },
    ]);
    expect(questions.map(({ score }) => score)).toEqual([2, 2]);
  });

  test('is always met exactly, with every score in range', () => {
    const question = fc.record({ thousandths: fc.nat(9000), isPending: fc.boolean() });
    fc.assert(
      fc.property(fc.array(question, { minLength: 1 }), fc.nat(100), (made, percent) => {
        const questions = made.map(({ thousandths, isPending }, at) => ({
          ...RESULT.questions[Number(isPending)]!,
          id: String(at),
          max: thousandths / 1000,
          score: isPending ? 0 : thousandths / 2000,
        }));
        const total = (made.reduce((sum, each) => sum + each.thousandths, 0) * percent) / 1e5;
        const result = scored(total, { ...RESULT, questions });
        expect([result.score, result.pending]).toEqual([total, 0]);
        expect(result.questions.filter(({ score, max }) => score < 0 || score > max)).toEqual([]);
      }),
    );
  });
});
