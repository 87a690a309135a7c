/**
 * Measures the built command against its speed targets. docs/performance.md gives the method.
 *
 * Usage: npm run bench -- [FOLDER_OF_LARGE_GRAMMARS] [--row NAME]... [--rounds N] [--keep-env]
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { check, grade, scale } from './bench/marking.js';
import { HEADING, lineOf, Skipped } from './bench/outcome.js';
import { bison, lr1, peers } from './bench/tables.js';

const ROWS = { check, grade, scale, bison, peers, lr1 };
type Row = keyof typeof ROWS;

function count(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number above zero.');
}

const command = new Command('npm run bench --')
  .argument('[grammars]', 'a folder with ansi-c.txt, php7.txt and postgresql.txt')
  .addOption(new Option('--row <names...>', 'run only these').choices(Object.keys(ROWS)))
  .option('--rounds <n>', 'runs of each command, of which the median counts', count)
  .option('--keep-env', 'leave NODE_EXTRA_CA_CERTS and NODE_OPTIONS as they are')
  .parse();
const {
  row = Object.keys(ROWS) as Row[],
  rounds,
  keepEnv,
} = command.opts<{
  keepEnv?: boolean;
  row?: Row[];
  rounds?: number;
}>();

// Loading extra certificates can triple Node's start-up, which flatters every ratio.
if (!keepEnv) {
  delete process.env.NODE_EXTRA_CA_CERTS;
  delete process.env.NODE_OPTIONS;
}

console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}\n`);
console.log(HEADING);
const scratch = mkdtempSync(join(tmpdir(), 'parsegrade-bench-'));
const skipped: string[] = [];
try {
  for (const name of row) {
    try {
      const outcomes = ROWS[name]({ scratch, grammars: command.args[0], rounds });
      console.log(outcomes.map(lineOf).join('\n'));
    } catch (error) {
      if (!(error instanceof Skipped)) throw error;
      skipped.push(`Skipped ${name}: ${error.message}.`);
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
if (skipped.length > 0) console.log(`\n${skipped.join('\n')}`);
