import { Command } from 'commander';
import type { Language } from '../../grading/settings.js';
import type { HelpWords } from '../../report/wording/help.js';
import { langOption } from '../options.js';

interface Options {
  out?: string;
  lang?: Language;
}

export function exportCommand(words: HelpWords): Command {
  const gradescope = new Command('gradescope')
    .summary(words.gradescopeSummary)
    .description(words.gradescope)
    .argument('<assignment>', words.assignment)
    .option('-o, --out <file>', words.gradescopeOut)
    .addOption(langOption(words.lang))
    .action(async (assignment: string, { out, lang }: Options) => {
      const { exportAutograder } = await import('../gradescope/autograder.js');
      await exportAutograder(assignment, out, lang);
    });
  const results = new Command('gradescope-results')
    .description(words.gradescopeResults)
    .argument('<assignment>')
    .argument('<submission>')
    .argument('<results>')
    .addOption(langOption(words.lang))
    .action(async (assignment: string, submission: string, file: string, { lang }: Options) => {
      const { writeResults } = await import('../gradescope/results.js');
      await writeResults(assignment, submission, file, lang);
    });
  return new Command('export')
    .summary(words.exportSummary)
    .description(words.export)
    .addCommand(gradescope)
    .addCommand(results, { hidden: true });
}
