import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Command } from 'commander';
import { analyzeCommand } from '../../../src/cli/commands/analyze.js';
import { solveCommand } from '../../../src/cli/commands/solve.js';
import { templateCommand } from '../../../src/cli/commands/template.js';
import { HELP_WORDS } from '../../../src/report/wording/help.js';
import { EXPRESSIONS } from '../../support/grammars.js';

const folder = mkdtempSync(join(tmpdir(), 'parsegrade-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** What the command writes to a file of this name. */
async function run(command: Command, input: string, out: string, ...flags: string[]) {
  writeFileSync(join(folder, 'input'), input);
  const args = [join(folder, 'input'), '--out', join(folder, out), ...flags];
  await command.parseAsync(args, { from: 'user' });
  return readFileSync(join(folder, out), 'utf8');
}

const analyze = (rules: string, ...flags: string[]) =>
  run(analyzeCommand(HELP_WORDS.en), rules, 'out', ...flags);
const json = async (rules: string, ...flags: string[]) =>
  JSON.parse(await analyze(rules, '--json', ...flags));

const ASSIGNMENTS = 'S -> L = R | R\r\nL -> * R | id\r\nR -> L\r\n';

describe('analyze', () => {
  test('gives the symbols, sets and classes', async () => {
    const analysis = await json(ASSIGNMENTS);
    expect(analysis).toMatchObject({
      terminals: ['=', '*', 'id'],
      nullable: [],
      first: { S: ['*', 'id'] },
      follow: { S: ['$'], R: ['=', '$'] },
      classes: [
        { method: 'll1', inClass: false },
        { method: 'lr0', inClass: false },
        { method: 'slr1', inClass: false, states: 10, conflicts: 1 },
        { method: 'lalr1', inClass: true, states: 10 },
        { method: 'lr1', inClass: true, states: 14 },
      ],
    });
    expect(await analyze(ASSIGNMENTS)).toMatch(/shift\/reduce conflict +S -> L · = R +id · =/);
  });

  test('with a method gives counts, and the rest on request', async () => {
    expect(await json(ASSIGNMENTS, '--method', 'slr1')).toEqual({
      version: 1,
      method: 'slr1',
      inClass: false,
      states: 10,
      conflicts: 1,
      shiftReduce: 1,
      reduceReduce: 0,
    });
    const { table, explanations } = await json(ASSIGNMENTS, '-m', 'slr1', '--table', '--explain');
    expect(table['2']).toEqual({ '=': ['s6', 'r5'], $: ['r5'] });
    expect(explanations).toMatchObject([{ row: '2', column: '=', after: ['id'] }]);
    expect((await json('S -> a S | ε', '-m', 'll1', '--table')).table).toEqual({
      S: { a: [1], $: [2] },
    });
  });

  test('keeps symbols that are names in JavaScript', async () => {
    const { first } = await json('__proto__ -> constructor x');
    expect(Object.entries(first)).toEqual([['__proto__', ['constructor']]]);
  });

  test('refuses a doubtful terminal, until it is named', async () => {
    const rules = 'S -> a S b | ab';
    await expect(analyze(rules)).rejects.toThrow(/input:1: error: "ab"[^]*--terminals/);
    expect((await json(rules, '--terminals', 'a, b, ab')).terminals).toEqual(['a', 'b', 'ab']);
    expect((await json(rules, '--terminals', 'a,b')).terminals).toEqual(['a', 'b']);
  });

  test('names the line of a mistake, and what a flag lacks', async () => {
    await expect(analyze('S -> a\nno rule here')).rejects.toThrow(/input:2: error/);
    await expect(analyze('S -> a', '--table')).rejects.toThrow(/--method/);
    await expect(analyze('S -> a', '-m', 'll1', '-f', 'dot')).rejects.toThrow(/no automaton/);
    await expect(analyze('id: hw\nquestions: []')).rejects.toThrow(/this is an assignment/);
  });

  test('leaves out a large table unless it is asked for', async () => {
    const rules = `S -> ${Array.from({ length: 150 }, (_, at) => `t${at}`).join(' ')}`;
    expect(await analyze(rules, '-m', 'lr0')).toMatch(
      /States: 152\. Conflicts: 0\.[^]*Add --table/,
    );
    expect(await analyze(rules, '-m', 'lr0', '--table')).toContain('s151');
  });
});

test("the file's name suggests the format, and --format overrules it", async () => {
  const assignment = JSON.stringify({
    id: 'hw',
    grammars: { g: EXPRESSIONS },
    questions: [{ id: '1', type: 'first', grammar: 'g' }],
  });
  expect(await run(solveCommand(HELP_WORDS.en), assignment, 'a.HTML')).toMatch(/^<!doctype html>/);
  expect(await run(solveCommand(HELP_WORDS.en), assignment, 'a.tex')).toContain('\\documentclass');
  expect(
    await run(solveCommand(HELP_WORDS.en), assignment, 'a.tex', '--format', 'markdown'),
  ).toContain('## 1');
  expect(await run(templateCommand(HELP_WORDS.en), assignment, 'a.yml')).toContain('\nanswers:\n');
  expect(await run(analyzeCommand(HELP_WORDS.en), EXPRESSIONS, 'a.dot')).toMatch(/^digraph/);
});

test('a file is not written over its source, nor under the name of another format', async () => {
  await expect(run(analyzeCommand(HELP_WORDS.en), EXPRESSIONS, 'input')).rejects.toThrow(
    /file being read/,
  );
  expect(readFileSync(join(folder, 'input'), 'utf8')).toBe(EXPRESSIONS);
  await expect(run(analyzeCommand(HELP_WORDS.en), EXPRESSIONS, 'a.pdf')).rejects.toThrow(
    /writes no \.pdf/,
  );
});
