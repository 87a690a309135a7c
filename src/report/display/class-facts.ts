import type { Attention, ClassSummary } from '../class-summary.js';
import type { Mistake, QuestionTally } from '../question-tally.js';
import type { Diff, Reading } from '../result.js';
import type { ReportWords } from '../wording/reports.js';
import { accountsIn, isBare, type Account } from './accounts.js';
import { pointsText } from './scores.js';

/** The table of how the class did on each question. Columns from `FIRST_FIGURE` on are figures. */
export function questionTable(
  { questions }: ClassSummary,
  words: ReportWords,
): { header: string[]; rows: string[][] } {
  const { question, type, meanScore, allRight, withFaults, blank, pendingColumn } = words;
  return {
    header: [question, type, meanScore, allRight, withFaults, blank, pendingColumn],
    rows: [...questions.values()].map(({ id, type, mean, points, counts }) => [
      id,
      words.typeName(type),
      `${mean === undefined ? '–' : pointsText(mean)} / ${pointsText(points)}`,
      ...[counts.right, counts.faulty, counts.blank, counts.pending].map((n) => String(n || '·')),
    ]),
  };
}

export const FIRST_FIGURE = 2;

export interface SharedMistake {
  readonly tally: QuestionTally;
  readonly mistake: Mistake;
}

export function suspectsOf({ questions }: ClassSummary): SharedMistake[] {
  return [...questions.values()].flatMap((tally) => {
    const mistake = tally.suspect();
    return mistake ? [{ tally, mistake }] : [];
  });
}

/** Where a mistake lies, if anywhere. The reference supplies a value that students numbered apart. */
export function accountOfMistake(
  summary: ClassSummary,
  { tally, mistake: { diff } }: SharedMistake,
  words: ReportWords,
): Account | undefined {
  if (!diff) return undefined;
  const reference = summary.referenceTo(tally.id);
  const expected = diff.expected ?? cellIn(reference, diff);
  const account = accountsIn(reference, words)({ ...diff, expected });
  return isBare(account) ? undefined : account;
}

function cellIn(
  reading: Reading | undefined,
  { row, column }: Pick<Diff, 'row' | 'column'>,
): string | undefined {
  if (reading?.shape !== 'grid') return undefined;
  const at = reading.columns.findIndex(({ name }) => name === column);
  return reading.rows.find(({ name }) => name === row)?.cells[at];
}

/** More students than this are not given by name. */
export const MOST_NAMED = 3;
const MOST_IDS = 8;

export function questionIdsText({ questions }: Attention): string {
  return questions.length > MOST_IDS
    ? `${questions.slice(0, MOST_IDS - 2).join(', ')}, …, ${questions.at(-1)}`
    : questions.join(', ');
}

export function reasonText({ reason }: Attention, words: ReportWords): string {
  return reason || words.review;
}
