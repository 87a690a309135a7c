import { Command } from 'commander';
import type { HelpWords } from '../../report/wording/help.js';
import type { CheckOptions } from '../check.js';
import { jsonOption, langOption } from '../options.js';

export function checkCommand(words: HelpWords): Command {
  return new Command('check')
    .summary(words.checkSummary)
    .description(words.check)
    .argument('<assignment>', words.assignment)
    .argument('<file>', words.checkFile)
    .option('--show-reading', words.checkShowReading)
    .addOption(jsonOption(words))
    .addOption(langOption(words.lang))
    .addHelpText('after', words.checkNotes)
    .action(async (assignment: string, file: string, options: CheckOptions) => {
      const { check } = await import('../check.js');
      process.exitCode = (await check(assignment, file, options)) ? 0 : 1;
    });
}
