import { Command, Option } from 'commander';
import type { HelpWords } from '../../report/wording/help.js';
import { jsonOption, langOption, outOption } from '../options.js';
import type { VerifyOptions } from '../verify.js';

export function verifyCommand(words: HelpWords): Command {
  return new Command('verify')
    .summary(words.verifySummary)
    .description(words.verify)
    .argument('<assignments...>', words.verifyAssignments)
    .option('--key <file>', words.verifyKey)
    .addOption(
      new Option('--format <format>', words.verifyFormat)
        .choices(['text', 'github', 'junit'])
        .default('text')
        .conflicts('json'),
    )
    .addOption(outOption(words))
    .addOption(jsonOption(words))
    .addOption(langOption(words.lang))
    .addHelpText('after', words.verifyNotes)
    .action(async (assignments: string[], options: VerifyOptions) => {
      const { verify } = await import('../verify.js');
      process.exitCode = await verify(assignments, options);
    });
}
