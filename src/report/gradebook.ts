import type { Language } from '../grading/settings.js';
import type { Student, SubmissionResult } from './result.js';
import { GRADEBOOK_WORDS } from './wording/gradebook.js';
import { REPORT_WORDS } from './wording/reports.js';

/** A heading row, then data. Numbers are marks; everything else is text. */
export type Sheet = (string | number)[][];

/** What the gradebooks keep of a result. */
export interface Marks extends Pick<
  SubmissionResult,
  'student' | 'file' | 'score' | 'max' | 'pending' | 'problems'
> {
  /** In the assignment's order; undefined while pending. */
  readonly scores: readonly (number | undefined)[];
  readonly comments: readonly { readonly question: string; readonly text: string }[];
  /** On the submission as a whole. */
  readonly comment?: string;
  readonly rosterId: string | undefined;
}

interface Column {
  readonly id: string;
  readonly points: number;
}

export function marksOf(result: SubmissionResult, rosterId: string | undefined): Marks {
  const { student, file, score, max, pending, questions } = result;
  const problems = result.forTeacher ?? result.problems;
  const scores = questions.map((question) => (question.pending ? undefined : question.score));
  const comments = questions.flatMap(({ id, override }) =>
    override?.comment ? [{ question: id, text: override.comment }] : [],
  );
  const comment = result.override?.comment;
  return { student, file, score, max, pending, problems, scores, comments, comment, rosterId };
}

/** A total that is not final is no number, so that nobody copies it as if it were. */
export function gradebook(
  questions: readonly Column[],
  rows: readonly Marks[],
  missing: readonly Student[],
  language: Language,
): Sheet {
  const words = { ...REPORT_WORDS[language], ...GRADEBOOK_WORDS[language] };
  const twoIds = rows.some(({ student, rosterId }) => (rosterId ?? student.id) !== student.id);
  const who = (id: string, rosterId = '', name = ''): string[] =>
    twoIds ? [id, rosterId, name] : [id, name];
  const after = [words.max, words.soFar, words.pointsPending, words.file, words.problems];
  return [
    [
      ...who(words.student, words.rosterId, words.name),
      ...questions.map(({ id }) => id),
      words.total,
      ...after,
    ],
    ...rows.map((row) => [
      ...who(row.student.id, row.rosterId, row.student.name),
      ...row.scores.map((score) => score ?? words.pending),
      row.pending > 0 ? words.pending : row.score,
      row.max,
      row.scores.some((score) => score !== undefined) ? row.score : '',
      row.pending > 0 ? row.pending : '',
      row.file,
      row.problems.join(' '),
    ]),
    ...missing.map(({ id, name }) => [
      ...who(twoIds ? '' : id, id, name),
      ...questions.map(() => ''),
      words.notHandedIn,
      ...after.map(() => ''),
    ]),
  ];
}

/** Whether all of a submission is pending, and the word for its total is no question's id. */
export function hasTotalRow(
  { scores }: Marks,
  questions: readonly Column[],
  language: Language,
): boolean {
  const total = REPORT_WORDS[language].total.toLowerCase();
  return (
    scores.length > 1 &&
    scores.every((score) => score === undefined) &&
    questions.every(({ id }) => id.toLowerCase() !== total)
  );
}

/**
 * An overrides file with its scores left blank: a row for the total of each submission that is
 * wholly pending, and then one for each pending answer.
 */
export function pendingSheet(
  questions: readonly Column[],
  rows: readonly Marks[],
  language: Language,
): Sheet {
  const words = { ...REPORT_WORDS[language], ...GRADEBOOK_WORDS[language] };
  const blank = ({ student, file }: Marks, { id, points }: Column): Sheet[number] => [
    student.id,
    student.name ?? '',
    id,
    points,
    '',
    '',
    file,
  ];
  const unmarked = rows.filter((row) => hasTotalRow(row, questions, language));
  return [
    [words.student, words.name, words.question, words.max, words.score, words.comment, words.file],
    ...unmarked.map((row) => blank(row, { id: words.total, points: row.max })),
    ...questions.flatMap((question, index) =>
      rows.filter(({ scores }) => scores[index] === undefined).map((row) => blank(row, question)),
    ),
  ];
}
