import { Command } from 'commander';
import type { Assignment } from '../../grading/assignment.js';
import type { Language } from '../../grading/settings.js';
import type { HelpWords } from '../../report/wording/help.js';
import { chooseFormat, styleFor } from '../formats.js';
import { deliver, openAssignment } from '../io.js';
import { formatOption, jsonOption, langOption, outOption } from '../options.js';

const FORMATS = ['text', 'markdown', 'yaml', 'html', 'latex'] as const;

interface Options {
  format?: (typeof FORMATS)[number] | 'json';
  json?: boolean;
  out?: string;
  lang?: Language;
}

export function solveCommand(words: HelpWords): Command {
  return new Command('solve')
    .summary(words.solveSummary)
    .description(words.solve)
    .argument('<assignment>', words.assignment)
    .addOption(formatOption(FORMATS, words).conflicts('json'))
    .addOption(jsonOption(words))
    .addOption(outOption(words))
    .addOption(langOption(words.lang))
    .action(async (path: string, options: Options) => {
      const { assignment, language } = await openAssignment(path, options.lang);
      const format = chooseFormat(path, options, [...FORMATS, 'json'], language);
      const text = await solution(assignment, language, { ...options, format });
      await deliver(text, options.out, language);
    });
}

async function solution(
  assignment: Assignment,
  language: Language,
  { format, out }: Options,
): Promise<string> {
  if (format === 'json' || format === 'markdown' || format === 'yaml') {
    const { jsonSheet, markdownSheet, yamlSheet } =
      await import('../../report/sheet/submission.js');
    if (format === 'json') return `${JSON.stringify(jsonSheet(assignment, language), null, 2)}\n`;
    return (format === 'yaml' ? yamlSheet : markdownSheet)(assignment, language, 'solve');
  }
  const { solutionPaper } = await import('../../report/solution/solution.js');
  if (format === 'html') {
    const { paperHtml } = await import('../../report/html/solution/page.js');
    return paperHtml(solutionPaper(assignment, language, 'drawings'));
  }
  if (format === 'latex') {
    const { paperLatex } = await import('../../report/solution/latex/document.js');
    return paperLatex(solutionPaper(assignment, language, 'working'));
  }
  const { paperText } = await import('../../report/solution/text.js');
  return paperText(solutionPaper(assignment, language, 'answers'), styleFor(out));
}
