/**
 * Builds one table in a fresh process, and prints its number of states and the time from the
 * productions to the last cell. The peers are looked for beside this script.
 *
 * Usage: node build-table.mjs parsegrade|jison|syntax-cli lalr1|lr1 GRAMMAR_FILE
 */
import { createRequire } from 'node:module';
import { END, Grammar } from '../../src/grammar/grammar.js';
import { buildAutomaton } from '../../src/parsing/automaton.js';
import { buildLrTable } from '../../src/parsing/lr-table.js';
import { readRules } from './rules.js';

const [tool, method, file] = process.argv.slice(2) as [string, 'lalr1' | 'lr1', string];
const rules = readRules(file);
const start = rules[0]!.left;
const load = createRequire(import.meta.url);
const bnf: Record<string, string[]> = {};
for (const { left, right } of rules) (bnf[left] ??= []).push(right.join(' '));

/** Each loads its tool, and returns the work to be timed. */
const TOOLS: Record<string, () => () => number> = {
  parsegrade: () => () => {
    const grammar = new Grammar(rules, { start });
    const automaton = buildAutomaton(grammar, method);
    const table = buildLrTable(automaton);
    // The peers fill in every row. We fill one in when any of its cells is asked for.
    for (let state = 0; state < automaton.stateCount; state++) table.cell(state, END);
    return automaton.stateCount;
  },
  jison: () => {
    const jison = load('jison');
    jison.Jison.print = jison.print = () => {};
    const type = method === 'lr1' ? 'lr' : 'lalr';
    return () => new jison.Generator({ bnf, start }, { type }).table.length;
  },
  'syntax-cli': () => {
    const [TheirGrammar, Table] = ['grammar/grammar', 'lr/lr-parsing-table'].map(
      (path) => load(`syntax-cli/dist/${path}`).default,
    );
    const mode = method === 'lr1' ? 'CLR1' : 'LALR1';
    return () =>
      Object.keys(new Table({ grammar: new TheirGrammar({ bnf, start, mode }) }).get()).length;
  },
};

const build = TOOLS[tool]!();
const before = performance.now();
const states = build();
console.log(JSON.stringify({ states, ms: performance.now() - before }));
