import { Command } from 'commander';
import type { Language } from '../../grading/settings.js';
import type { HelpWords } from '../../report/wording/help.js';
import { jsonOption, langOption } from '../options.js';

export function initCommand(words: HelpWords): Command {
  return new Command('init')
    .summary(words.initSummary)
    .description(words.init)
    .argument('[dir]', words.initDir, '.')
    .addOption(jsonOption(words))
    .addOption(langOption(words.langAlone))
    .action(async (dir: string, options: { json?: boolean; lang?: Language }) => {
      const { init } = await import('../init.js');
      await init(dir, options);
    });
}
