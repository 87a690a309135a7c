import { readFile } from 'node:fs/promises';
import { Command } from 'commander';
import type { Language } from '../../grading/settings.js';
import type { HelpWords } from '../../report/wording/help.js';
import { langOption, outOption } from '../options.js';

interface Options {
  out?: string;
  lang?: Language;
}

export function pageCommand(words: HelpWords): Command {
  return new Command('page')
    .summary(words.pageSummary)
    .description(words.page)
    .argument('<assignment>', words.assignment)
    .addOption(outOption(words))
    .addOption(langOption(words.lang))
    .action(writePage);
}

async function writePage(path: string, { out, lang }: Options): Promise<void> {
  const { deliver, openAssignment, refuseToReplace } = await import('../io.js');
  const { installedFile } = await import('../installation.js');
  const { handoutPage } = await import('../../report/html/handout/handout.js');
  const { assignment, language, text } = await openAssignment(path, lang);
  refuseToReplace([path], out, language);
  const bundled = (name: string): Promise<string> => readFile(installedFile(name), 'utf8');
  const page = await handoutPage(assignment, text, language, {
    script: await bundled('page.js'),
    worker: await bundled('page-worker.js'),
    notices: await bundled('page-notices.txt'),
  });
  await deliver(page, out, language);
}
