import { Command } from 'commander';
import type { Language } from '../../grading/settings.js';
import type { HelpWords } from '../../report/wording/help.js';
import { USAGE_WORDS } from '../../report/wording/usage.js';
import { chooseFormat } from '../formats.js';
import { deliver, openAssignment, UsageError } from '../io.js';
import { formatOption, langOption, outOption } from '../options.js';

const FORMATS = ['markdown', 'yaml', 'xlsx'] as const;

interface Options {
  format?: (typeof FORMATS)[number];
  out?: string;
  lang?: Language;
}

export function templateCommand(words: HelpWords): Command {
  return new Command('template')
    .summary(words.templateSummary)
    .description(words.template)
    .argument('<assignment>', words.assignment)
    .addOption(formatOption(FORMATS, words))
    .addOption(outOption(words))
    .addOption(langOption(words.lang))
    .action(writeTemplate);
}

async function writeTemplate(path: string, options: Options): Promise<void> {
  const { out, lang } = options;
  const { assignment, language } = await openAssignment(path, lang);
  const format = chooseFormat(path, options, FORMATS, language);
  if (format === 'xlsx' && out === undefined) {
    throw new UsageError(USAGE_WORDS[language].workbookNeedsFile);
  }
  if (format === 'xlsx') {
    const { blankSheets } = await import('../../report/sheet/workbook.js');
    const { blankWorkbook } = await import('../../files/output/blank-workbook.js');
    return deliver(blankWorkbook(blankSheets(assignment, language)), out, language);
  }
  const { markdownSheet, yamlSheet } = await import('../../report/sheet/submission.js');
  return deliver(
    (format === 'yaml' ? yamlSheet : markdownSheet)(assignment, language, 'blank'),
    out,
    language,
  );
}
