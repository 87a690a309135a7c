import { basename } from 'node:path';
import type { Language } from '../../grading/settings.js';
import { TooManyStates } from '../../parsing/automaton.js';
import { Subject } from '../../questions/subject.js';
import { allCounts, tellingMethods } from '../../report/analysis/counts.js';
import { USAGE_WORDS } from '../../report/wording/usage.js';
import type { AnalyzeOptions } from '../commands/analyze.js';
import { styleFor } from '../formats.js';
import { deliver, UsageError } from '../io.js';
import { openGrammar } from './grammar-file.js';

/** With more states, the items would make a file of many megabytes. */
const MOST_STATES_WITH_ITEMS = 500;

async function dotOf(
  subject: Subject,
  { method }: AnalyzeOptions,
  language: Language,
): Promise<string> {
  if (method === 'll1') throw new UsageError(USAGE_WORDS[language].noAutomaton);
  const { automatonDot } = await import('../../report/solution/dot.js');
  const table = subject.table(method ?? tellingMethods(allCounts(subject)).at(-1) ?? 'lr0');
  const isLarge = table.automaton.stateCount > MOST_STATES_WITH_ITEMS;
  return automatonDot(table, { detail: isLarge ? 'none' : 'items' });
}

async function analysisOf(
  subject: Subject,
  title: string,
  language: Language,
  options: AnalyzeOptions,
): Promise<string> {
  const { format, out } = options;
  if (format === 'dot') return dotOf(subject, options, language);
  if (format === 'json') {
    const { analysisJson } = await import('../../report/analysis/json.js');
    return `${JSON.stringify(analysisJson(subject, options), null, 2)}\n`;
  }
  const { analysisPaper } = await import('../../report/analysis/analysis.js');
  const paper = analysisPaper(subject, title, language, { ...options, isPage: format === 'html' });
  if (format === 'html') {
    return (await import('../../report/html/solution/page.js')).paperHtml(paper);
  }
  return (await import('../../report/solution/text.js')).paperText(paper, styleFor(out));
}

export async function analyze(path: string, options: AnalyzeOptions): Promise<void> {
  const { method, table, terminals, out, lang: language = 'en' } = options;
  if (table && method === undefined) {
    throw new UsageError(USAGE_WORDS[language].tableNeedsMethod);
  }
  const subject = new Subject(await openGrammar(path, terminals, language));
  try {
    await deliver(await analysisOf(subject, basename(path), language, options), out, language);
  } catch (error) {
    if (!(error instanceof TooManyStates)) throw error;
    const { FLAWS } = await import('../../report/wording/flaws.js');
    const flaw = { code: 'too-many-states', method: error.method, limit: error.limit } as const;
    throw new UsageError(`${path}: ${FLAWS[flaw.code][language](flaw)}`);
  }
}
