import { Command, InvalidArgumentError } from 'commander';
import type { HelpWords } from '../../report/wording/help.js';
import type { GradeOptions } from '../grade/inputs.js';
import { jsonOption, langOption } from '../options.js';

const MAX_JOBS = 64;

export function gradeCommand(words: HelpWords): Command {
  return new Command('grade')
    .summary(words.gradeSummary)
    .description(words.grade)
    .argument('<assignment>', words.assignment)
    .argument('<paths...>', words.gradePaths)
    .option('-o, --out <dir>', words.gradeOut)
    .option('--roster <file>', words.gradeRoster)
    .option('--column <heading>', words.gradeColumn)
    .option('--overrides <file>', words.gradeOverrides)
    .option('--encoding <name>', words.gradeEncoding, (name) => encoding(name, words))
    .option('-j, --jobs <n>', words.gradeJobs, (text) => jobs(text, words))
    .addOption(jsonOption(words))
    .addOption(langOption(words.lang))
    .addHelpText('after', words.gradeNotes)
    .action(async (assignment: string, paths: string[], options: GradeOptions) => {
      const { grade } = await import('../grade/grade.js');
      await grade(assignment, paths, options);
    });
}

function jobs(text: string, words: HelpWords): number {
  const count = Number(text);
  if (Number.isInteger(count) && count >= 1 && count <= MAX_JOBS) return count;
  throw new InvalidArgumentError(words.badJobs(MAX_JOBS));
}

function encoding(name: string, words: HelpWords): string {
  try {
    return new TextDecoder(name).encoding;
  } catch {
    throw new InvalidArgumentError(words.badEncoding);
  }
}
