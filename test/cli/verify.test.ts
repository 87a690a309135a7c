import { readdirSync } from 'node:fs';
import { SaxesParser } from 'saxes';
import { folderWith, parsegrade } from '../support/cli.js';

const ASSIGNMENT = `id: t
key: key.md
conventions: {endInFollow: true}
grammars: {g: "S -> A b\\nA -> a | ε"}
questions:
  - {id: 1, type: follow, grammar: g}
  - {id: 2, type: ll1-table, grammar: g}
  - {id: 3, type: manual}
`;
// FOLLOW(A) has $ too, and the table follows from that.
const KEY = `## 1
FOLLOW(S) = { $ }
FOLLOW(A) = { b, $ }
## 2
| | a | b | $ |
|-|-|-|-|
| S | A b | A b | |
| A | a | ε | ε |
`;
const RIGHT = KEY.replace('b, $', 'b').replace('ε | ε', 'ε |');
const folder = folderWith({
  'a.yaml': ASSIGNMENT,
  'key.md': KEY,
  'right.md': RIGHT,
  'half.md': RIGHT.split('## 2')[0],
  'unsound.yaml': ASSIGNMENT.replace('type: manual', 'type: parse-tree, grammar: g, input: a a'),
  'malformed.yaml': ASSIGNMENT.replace('follow', 'folow'),
});
const verify = (...words: string[]) => parsegrade(['verify', ...words], folder);

test('the assignments that we ship are sound, and their keys right', () => {
  const files = readdirSync('assignments').filter((name) => name.endsWith('.yaml'));
  const { status, stdout } = parsegrade(['verify', '--json', ...files], 'assignments');
  expect(
    JSON.parse(stdout).assignments.map(({ issues, key }) => [issues, key.score === key.max]),
  ).toEqual(new Array(5).fill([[], true]));
  expect(status).toBe(0);
});

test.each([
  [['a.yaml', '--key', 'right.md'], 0],
  [['a.yaml'], 1],
  [['a.yaml', '--key', 'half.md'], 1],
  [['unsound.yaml'], 1],
  [['malformed.yaml', 'a.yaml'], 2],
  [['a.yaml', '--key', 'nowhere.md'], 2],
])('verify %j exits with %i', (words, status) => expect(verify(...words).status).toBe(status));

test('annotations stand on the very lines of the key, a carried cell among them', () => {
  const places = verify('a.yaml', '--format', 'github').stdout.match(/^::error [^:]*/gm);
  expect(places).toEqual([
    '::error file=key.md,line=3,title=parsegrade',
    '::error file=key.md,line=8,title=parsegrade',
  ]);
});

test('JUnit XML is well formed, with a case for each question', () => {
  const tags: string[] = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) =>
    tags.push(name === 'testcase' ? `${attributes.name}` : name),
  );
  parser.write(verify('a.yaml', '--format', 'junit').stdout).close();
  expect(tags).toEqual(['testsuites', 'testsuite', 'a.yaml', '1', 'failure', '2', 'failure', '3']);
});

test('a missing assignment is named once in its error', () => {
  expect(parsegrade(['verify', 'gone.yaml']).stdout).toMatch(/^gone\.yaml: error: there is no/);
});
