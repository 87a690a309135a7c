import { FIVE } from '../../files/made-class.js';
import { desk } from './support.js';

const PDF = '%PDF-1.7\n';
const { grade, run, text } = desk({
  ...Object.fromEntries(['0001', '0002', '0003', '0004'].map((id) => [`class/${id}.pdf`, PDF])),
  'class/0011.png': Buffer.from('\x89PNG\r\n', 'latin1'),
  'class/0012.md': '',
  'class/0013.zip': 'PK\x03\x04',
  'class/0014.doc': Buffer.from([0xd0, 0xcf, 0x11, 0xe0]),
  'class/0015/answers.md': FIVE,
  'class/0015/rest.pdf': PDF,
});
const unwrapped = (printed: string) => printed.replace(/\n {4}/g, ' ');

test.each([
  ['en', /Hand in|and hand it in|Type the|Save it|teacher has to/, 'enter a score'],
  ['zh', /请提交|重新提交|请把答案|请另存|需要教师/, '给分'],
])('in %s, the teacher and the student each read their own remedy', (lang, students, teachers) => {
  const { stdout } = grade('class', '--out', lang, '--lang', lang, '--jobs', '2');
  for (const said of [stdout, text(`${lang}/index.html`), text(`${lang}/gradebook.csv`)]) {
    expect(said).toContain(teachers);
    expect(said).not.toMatch(students);
  }
  for (const id of ['0001', '0011', '0012', '0014']) {
    expect(text(`${lang}/reports/${id}.html`)).toMatch(students);
  }
});

test('one trouble is one entry, which names its students, and a file only among several', () => {
  const entries = unwrapped(grade('class').stdout).match(/(?<=^ {2}- ).*/gm);
  expect(entries).toEqual([
    expect.stringMatching(/^4 students \(0001, 0002, 0003, 0004\): A PDF/),
    expect.stringMatching(/^0011: A photo/),
    expect.stringMatching(/^0012: The file is empty/),
    expect.stringMatching(/^0013: The zip is damaged/),
    expect.stringMatching(/^0014: This is an old Office file/),
    expect.stringMatching(/^0015: rest\.pdf: A PDF/),
    expect.stringMatching(/^0015 \(1b, 2\): No answer was found/),
  ]);
});

test('check tells of a file that it cannot read once, and not under every question', () => {
  const { stdout } = run(['check', 'hw.yaml', 'class/0001.pdf']);
  expect(stdout.match(/^ *! .*/gm)).toEqual([expect.stringContaining('A PDF cannot')]);
});

test('grade speaks to the teacher of a lone file too, and says where scores go', () => {
  const { stdout, stderr } = grade('class/0001.pdf');
  expect(stdout).toContain('Open it, and enter a score.');
  expect(stderr).toContain('Add --out');
});

test('a class named before the assignment is told the order', () => {
  expect(run(['grade', 'class', 'hw.yaml']).stderr).toContain('That is named first.');
});
