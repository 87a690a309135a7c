import { assignOverrides, readOverrides } from '../../../src/files/teacher/overrides-file.js';
import { gbk } from '../made-files.js';

const QUESTIONS = [
  { id: '1.10', points: 5 },
  { id: '2b', points: 3 },
];
const read = (name: string, file: string | Buffer) =>
  readOverrides(name, Buffer.from(file), QUESTIONS);

test.each([
  ['o.csv', 'student,question,score,comment\n0012,1.10,2.5,好, 继续\n0013,2b,,\n'],
  ['o.csv', 'Question;Student;Comment;Score\n1.10;0012;好, 继续;2,5\n'],
  ['o.csv', gbk('学号,题号,得分,评语\r\n0012,1.10,2.5,"好, 继续"\r\n')],
  ['o.yaml', '- {student: 0012, question: 1.10, score: 2.5, comment: "好, 继续"}\n'],
  ['o.yaml', 'overrides:\n  - {student: 0012, question: 1.10, score: 2.5, comment: "好, 继续"}\n'],
])('%s: %j', async (name, file) => {
  expect(await read(name, file)).toMatchObject([
    { student: '0012', question: '1.10', score: 2.5, comment: '好, 继续' },
  ]);
});

test('all faults are given at once, each with its line', async () => {
  const rows = ['a,9,1', 'a,2b,4', 'a,2b,-1', ',2b,1', 'b,2b,0', 'B,2B,1'];
  const issues = ['no-such-question', 'bad-score', 'bad-score', 'no-student'].map((code, at) => ({
    line: at + 2,
    message: { code },
  }));
  await expect(read('o.csv', ['student,question,score', ...rows].join('\n'))).rejects.toMatchObject(
    {
      issues: [...issues, { line: 7, message: { code: 'overridden-twice', first: 6 } }],
    },
  );
});

test('a student is found by id, file or name, but never by a guess', async () => {
  const owners = [
    { student: { id: '0012', name: 'Jane Doe' }, file: 'a.md' },
    { student: { id: '0013', name: '李四' }, file: 'b.md' },
    { student: { id: '0014', name: '李四' }, file: 'c.md' },
  ];
  const rows = ['12', 'Doe Jane', 'c.md', '李四', 'nobody'].map((who) => `${who},2b,1`);
  const lines = await read('o.csv', ['student,question,score', ...rows].join('\n'));
  const { assigned, unused } = assignOverrides(lines, owners);
  expect(owners.map((owner) => assigned.get(owner)?.length)).toEqual([2, undefined, 1]);
  expect(unused.map(({ message }) => message.code)).toEqual(['matches-several', 'matches-nobody']);
});

test('a total runs to full marks, and yields its name to a question', async () => {
  const file = (row: string) => Buffer.from(`student,question,score\n${row}`);
  expect(await read('o.csv', file('a,Total,8\nb,总分,0'))).toMatchObject([
    { question: undefined, score: 8 },
    { question: undefined, score: 0 },
  ]);
  await expect(read('o.csv', file('a,total,9'))).rejects.toMatchObject({
    issues: [{ message: { code: 'bad-score', max: 8 } }],
  });
  const named = await readOverrides('o.csv', file('a,total,1'), [{ id: 'total', points: 1 }]);
  expect(named).toMatchObject([{ question: 'total' }]);
});
