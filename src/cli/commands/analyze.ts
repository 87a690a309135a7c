import { Command, Option } from 'commander';
import type { Language } from '../../grading/settings.js';
import type { Method } from '../../parsing/classes.js';
import type { Request } from '../../report/analysis/counts.js';
import type { HelpWords } from '../../report/wording/help.js';
import { chooseFormat } from '../formats.js';
import { formatOption, jsonOption, langOption, outOption } from '../options.js';

const METHODS: readonly Method[] = ['ll1', 'lr0', 'slr1', 'lalr1', 'lr1'];
const FORMATS = ['text', 'html', 'dot'] as const;

export interface AnalyzeOptions extends Request {
  readonly terminals?: string;
  readonly format?: (typeof FORMATS)[number] | 'json';
  readonly json?: boolean;
  readonly out?: string;
  readonly lang?: Language;
}

export function analyzeCommand(words: HelpWords): Command {
  return new Command('analyze')
    .summary(words.analyzeSummary)
    .description(words.analyze)
    .argument('<grammar>', words.analyzeGrammar)
    .addOption(new Option('-m, --method <method>', words.analyzeMethod).choices(METHODS))
    .option('--table', words.analyzeTable)
    .option('--explain', words.analyzeExplain)
    .option('--terminals <list>', words.analyzeTerminals)
    .addOption(formatOption(FORMATS, words).conflicts('json'))
    .addOption(jsonOption(words))
    .addOption(outOption(words))
    .addOption(langOption(words.langAlone))
    .action(async (path: string, options: AnalyzeOptions) => {
      const { analyze } = await import('../analyze/analyze.js');
      const format = chooseFormat(path, options, [...FORMATS, 'json'], options.lang ?? 'en');
      await analyze(path, { ...options, format });
    });
}
