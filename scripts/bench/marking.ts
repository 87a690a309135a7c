/** The rows about marking hw3. */
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { loadAssignment } from '../../src/grading/assignment.js';
import { writeClass, type Variety } from '../../test/support/class.js';
import { BARE_NODE, node, sideBySide, type Command } from './measure.js';
import { atMost, CLI, MOST_MEGABYTES, type Outcome, type Setting } from './outcome.js';

const HW3 = 'assignments/hw3.yaml';
const hw3 = loadAssignment(readFileSync(HW3, 'utf8')).assignment!;
const KEY = join(dirname(HW3), hw3.key!);

function grading(size: number, variety: Variety, scratch: string, out?: string): Command {
  const folder = join(scratch, `class-${size}-${variety}`);
  if (!existsSync(folder))
    writeClass(folder, size, readFileSync(KEY, 'utf8'), hw3.questions, variety);
  if (out === undefined) return node(CLI, 'grade', HW3, folder);
  const prepare = (): void => rmSync(out, { recursive: true, force: true });
  return { ...node(CLI, 'grade', HW3, folder, '--out', out), prepare };
}

export function check({ rounds = 15 }: Setting): Outcome[] {
  const [bare, ours] = sideBySide([BARE_NODE, node(CLI, 'check', HW3, KEY)], rounds);
  return [{ work: '`check` of hw3', ...atMost(4, ours, '`node -e 0`', bare) }];
}

export function grade({ scratch, rounds = 3 }: Setting): Outcome[] {
  return (['slips', 'everything'] as const).flatMap((variety) => {
    const commands = [
      grading(1000, variety, scratch),
      grading(1000, variety, scratch, join(scratch, 'out')),
    ] as const;
    const [bare, summary, reports] = sideBySide([BARE_NODE, ...commands], rounds);
    const work = `\`grade\` of 1,000 that differ in ${variety}`;
    return [
      { work: `${work}, summary only`, ...atMost(50, summary, '`node -e 0`', bare) },
      { work: `${work}, all reports`, ...atMost(2, reports, 'summary only', summary) },
    ];
  });
}

export function scale({ scratch, rounds = 1 }: Setting): Outcome[] {
  return [undefined, join(scratch, 'out')].map((out) => {
    const commands = [
      grading(1000, 'everything', scratch, out),
      grading(10_000, 'everything', scratch, out),
    ] as const;
    const [small, large] = sideBySide(commands, rounds);
    const time = atMost(11, large, '1,000', small);
    return {
      ...time,
      work: `\`grade\` of 10,000, ${out ? 'all reports' : 'summary only'}`,
      target: `${time.target}, < ${MOST_MEGABYTES} MB`,
      met: time.met && large.megabytes! < MOST_MEGABYTES,
    };
  });
}
