import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { QUESTION_TYPES } from '../../src/questions/registry.js';
import { TYPE_NAMES } from '../../src/report/wording/question-types.js';
import { folderWith, parsegrade } from '../support/cli.js';

const HOMEWORK = `id: t
language: zh
grammars: {g: S -> a | b}
questions: [{id: 1, type: ll1-table, grammar: g}]
`;
const folder = folderWith({
  'hw.yaml': HOMEWORK,
  'keyless.yaml': `${HOMEWORK}key: gone.md`,
  'unclosed.yaml': `${HOMEWORK}title: "t`,
  'twice.yaml': `${HOMEWORK}id: u`,
  'colon.yaml': `${HOMEWORK}title: a: b`,
  'g.txt': 'S -> a | b',
  'a.md': '| | a | b |\n|-|-|-|\n| S | S -> a | S -> a |',
  'b.md': '| | a | b |\n|-|-|-|\n| S | S -> a | S -> b |',
});
const run = (line: string) => parsegrade(line.split(' '), folder);

const CHINESE = /\p{Script=Han}/u;
/** Words that no English sentence of ours, or of a library's, does without. */
const ENGLISH =
  /\b(?:the|is|are|of|to|for|not|Usage|Options|Commands|Arguments|choices|default|error|Missing|mean)\b/;

test('every question type has a Chinese name', () => {
  expect([...QUESTION_TYPES.keys()].filter((type) => !CHINESE.test(TYPE_NAMES.zh(type)))).toEqual(
    [],
  );
});

test('people read the name of a type, and programs its identifier', () => {
  const graded = run('grade hw.yaml a.md b.md --out marks').stdout;
  const written = (name: string) => readFileSync(join(folder, 'marks', name), 'utf8');
  for (const text of [run('check hw.yaml a.md').stdout, graded, written('index.html')]) {
    expect(text).toContain('LL(1) 分析表');
    expect(text).not.toContain('ll1-table');
  }
  expect(written('results.json')).toContain('"type":"ll1-table"');
});

test.each([
  'check hw.yaml gone.md',
  'check gone.yaml a.md --lang zh',
  'check a.md hw.yaml --lang zh',
  'check unclosed.yaml a.md',
  'check twice.yaml a.md',
  'check colon.yaml a.md',
  'verify keyless.yaml',
  'verify hw.yaml hw.yaml --key a.md --lang zh',
  'template hw.yaml --format xlsx',
  'template hw.yaml --out a.pdf',
  'solve hw.yaml --out hw.yaml',
  'page hw.yaml --out a.md/page.html',
  'analyze . --lang zh',
  'analyze g.txt --table --lang zh',
  'analyze g.txt --method ll1 --format dot --lang zh',
  'init a.md --lang zh',
  'gade --lang zh',
  'check --lang zh',
  'check a b c --lang zh',
  'check a b --jsn --lang=zh',
  'grade a b --jobs 0 --lang zh',
  'solve a --lang zh --out',
  'solve a --format x --lang zh',
  'solve a --format html --json --lang zh',
])('%s is refused in Chinese', (line) => {
  const { status, stdout, stderr } = run(line);
  expect([status, stdout + stderr]).toEqual([2, expect.stringMatching(CHINESE)]);
  expect(stdout + stderr).not.toMatch(ENGLISH);
});

test.each([
  '--help --lang zh',
  '--lang zh --help',
  'help grade --lang zh',
  ...'grade check verify solve template analyze init page export'
    .split(' ')
    .map((command) => `${command} --help --lang zh`),
  'export gradescope --lang=zh -h',
])('%s is in Chinese', (line) => {
  const { status, stdout } = run(line);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^用法：/)]);
  expect(stdout).not.toMatch(ENGLISH);
});

test('--lang may stand before the command, and after -- it is a path', () => {
  expect(run('--lang en check hw.yaml b.md').stdout).toContain('Total: 1 / 1');
  expect(run('check --help -- --lang zh').stdout).toMatch(/^Usage:/);
});
