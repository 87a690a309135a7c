import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readSheet } from 'read-excel-file/universal';
import { xlsxFile } from '../../../src/files/output/xlsx.js';
import type { Results } from '../../../src/report/result.js';
import { ESSAY, FIVE, SEVEN, signed, SIX } from '../../files/made-class.js';
import { addFiles, snapshotOf, zip } from '../../files/made-files.js';
import { desk } from './support.js';

describe('a class, from the download to the last override', () => {
  const { folder, grade, csv, text, bytes } = desk({
    'class/0012_张三.md': SEVEN + ESSAY,
    'class/0013_李四.md': SIX,
    'class/0099_赵六.pdf': '%PDF-1.7\n',
    'class/roster.csv': '学号,姓名\n0012,张三\n0013,李四\n0014,王五\n',
  });
  const regrade = () => grade('class', '--out', 'class/marks', '--roster', 'class/roster.csv');
  const gradebook = () => csv('class/marks/gradebook.csv').map((row) => row.slice(0, 6).join());
  const sheet = (path: string) => readSheet(new Blob([bytes(path)]));

  test('pending work is never a zero, and the roster shows who is missing', async () => {
    const { status, stdout } = regrade();
    expect(status).toBe(0);
    expect(stdout).toContain('0014 王五');
    expect(gradebook()).toEqual([
      'Student,Name,1a,1b,2,Total',
      '0012,张三,5,2,pending,pending',
      '0013,李四,4,2,0,6',
      '0099,赵六,pending,pending,pending,pending',
      '0014,王五,,,,not handed in',
    ]);
    const workbook = await sheet('class/marks/gradebook.xlsx');
    expect(workbook[2]!.slice(0, 6)).toEqual(['0013', '李四', 4, 2, 0, 6]);
    expect(text('class/marks/index.html')).toContain('reports/0013.html');
    expect(text('class/marks/reports/0013.html')).not.toMatch(/张三|赵六|王五/);
  });

  test('scores entered in the overrides workbook survive every regrade', async () => {
    const [headings, ...rows] = (await sheet('class/marks/overrides.xlsx')) as string[][];
    const filled = rows.map((row) => row.map((cell) => cell ?? ''));
    filled.find(([id]) => id === '0012')!.splice(4, 2, '2.5', 'Well argued');
    const workbook = xlsxFile([headings!, ...filled], 'Sheet');
    addFiles(folder, { 'class/marks/overrides.xlsx': workbook });
    for (let run = 0; run < 2; run++) {
      expect(regrade().status).toBe(0);
      expect(gradebook()[1]).toBe('0012,张三,5,2,2.5,9.5');
    }
    expect(gradebook()).toHaveLength(5);
    expect(bytes('class/marks/overrides.xlsx').equals(workbook)).toBe(true);
    expect(text('class/marks/reports/0012.html')).toContain('Well argued');
  });

  test('a faulty overrides file is refused with its line, and nothing changes', () => {
    const before = snapshotOf(join(folder, 'class'));
    addFiles(folder, { 'more.csv': 'student,question,score\n0013,1a,50\n' });
    const { status, stderr } = grade('class', '--out', 'class/marks', '--overrides', 'more.csv');
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^more\.csv:2: .* 0 to 5/)]);
    expect(snapshotOf(join(folder, 'class'))).toEqual(before);
  });

  test('a rerun on fewer students leaves no stale report', () => {
    grade('class/0013_李四.md', '--out', 'class/marks');
    expect(readdirSync(join(folder, 'class/marks/reports'))).toEqual(['0013.html']);
  });
});

test('one total in the overrides workbook settles a PDF', async () => {
  const { folder, grade, csv, text, bytes } = desk({
    'class/0012.pdf': '%PDF-1.7',
    'class/0013.md': SEVEN,
  });
  const regrade = () => grade('class', '--out', 'marks');
  expect(regrade().stderr).toContain('filling in that row is enough');
  const [headings, total] = (await readSheet(
    new Blob([bytes('marks/overrides.xlsx')]),
  )) as string[][];
  expect(total!.slice(0, 4)).toEqual(['0012', null, 'Total', 10]);
  const filled = total!.map((cell) => cell ?? '').toSpliced(4, 2, '8', '<b>Neat');
  addFiles(folder, { 'marks/overrides.xlsx': xlsxFile([headings!, filled], 'Sheet') });
  const { stdout } = regrade();
  expect(csv('marks/gradebook.csv')[1]!.slice(0, 6).join()).toBe('0012,,4,1.6,2.4,8');
  expect(stdout).toMatch(/^1a +first +5 \/ 5 +1 +· +· +·$/m);
  expect(stdout).not.toContain('Needs a person');
  expect(text('marks/reports/0012.html')).toMatch(/&lt;b&gt;Neat[^]*gave one total/);
});

test('--json prints one document, in which every bad file has its row', () => {
  const { grade } = desk({
    'class/alice.md': SEVEN,
    'class/binary.md': Buffer.from([0, 1, 2, 0, 0, 255, 3, 4, 0, 0, 0]),
    'class/broken.docx': 'PK\x03\x04',
    'class/broken2.zip': 'hello',
    'class/empty.md': '',
    'o.yaml': '- {student: alice, question: 1a, score: 1}\n- {student: x, question: 2, score: 1}',
  });
  const { status, stdout, stderr } = grade('class/*', '--json', '--overrides', 'o.yaml');
  const { submissions, ...head } = JSON.parse(stdout) as Results;
  const [alice, ...bad] = submissions;
  expect([status, head]).toEqual([0, { version: 1, assignment: 'hw1' }]);
  expect(alice).toMatchObject({ student: { id: 'alice' }, file: 'alice.md', score: 3, max: 10 });
  expect(bad.map(({ problems }) => problems.length)).toEqual([1, 1, 1, 1]);
  expect(stderr).toContain('o.yaml:2: No submission is by "x"');
});

test('what students type stays text, and stays inside the output folder', () => {
  const IMAGE = '<img src=x onerror=alert(1)>';
  const { folder, grade, csv } = desk({
    'class.zip': zip({
      '=1+1.md': FIVE,
      [`${IMAGE}.md`]: `## 1a\nFIRST(S) = {a, ${IMAGE}}\n## 2\n=1+1 \`${IMAGE}\` \x1b[2J\n`,
      '../../up.md': signed({ id: '../../../up', name: IMAGE }, FIVE),
      'a.md': signed({ id: 'CON', name: '=1+1' }, FIVE),
      'b\x1b[2J\n::error::x.md': FIVE,
    }),
  });
  const { stdout, stderr } = grade('class.zip', '--out', 'deep/marks');
  expect(stdout + stderr).not.toContain('\x1b');
  expect(stdout + stderr).not.toMatch(/^\s*::/m);
  const rows = csv('deep/marks/gradebook.csv');
  expect(rows).toHaveLength(6);
  expect(rows.flat().filter((cell) => /^[=+@-]/.test(cell))).toEqual([]);
  const written = Object.entries(snapshotOf(folder)).filter(
    ([path]) => !/^(hw|class)\./.test(path),
  );
  for (const [path, content] of written) {
    expect(path).toMatch(/^deep\/marks\/(reports\/(?!CON\.))?[\w.-]+$/);
    if (path.endsWith('.html')) expect(content).not.toContain('<img');
  }
});

test("a file of the teacher's in the way stops the run before anything is written", () => {
  const { folder, grade } = desk({ 'alice.md': SEVEN, 'marks/index.html': 'mine' });
  const { status, stderr } = grade('alice.md', '--out', 'marks');
  expect([status, stderr]).toEqual([2, expect.stringContaining('index.html')]);
  expect(snapshotOf(join(folder, 'marks'))).toEqual({ 'index.html': 'mine' });
});

test.each([
  [['nowhere'], 'nowhere: there is no such file'],
  [['empty'], 'No submissions were found'],
  [['alice.md', '--out', 'alice.md/marks'], 'alice.md'],
  [['alice.md', '--roster', 'empty'], 'not a file'],
])('grade %j is bad usage', (args, message) => {
  const { status, stdout, stderr } = desk({ 'alice.md': SEVEN, 'empty/.keep': '' }).grade(...args);
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
});
