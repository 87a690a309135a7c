import type { ShownQuestion, ShownResult } from '../feedback.js';
import type { Student } from '../result.js';
import type { ReportWords } from '../wording/reports.js';

/** With no more questions than this, a report is its own overview. */
export const FEW_QUESTIONS = 5;

export function pointsText(points: number): string {
  return String(Math.round(points * 100) / 100);
}

export function percentText(share: number): string {
  return `${Math.round(share * 100)}%`;
}

export interface Total {
  readonly score?: number;
  readonly max?: number;
  readonly pending?: number;
}

/** `5.5 / 6`. Where nothing is decided yet there is no figure, since a zero would be read as a mark. */
export function fractionText({ score, max, pending = 0 }: Total, words: ReportWords): string {
  if (score === undefined || max === undefined) return '';
  return `${pending > 0 && score === 0 ? words.pending : pointsText(score)} / ${pointsText(max)}`;
}

/** What to say beside `fractionText` of the points that are still to be decided, if anything. */
export function pendingText({ score, max, pending = 0 }: Total, words: ReportWords): string {
  const saidAlready = score === 0 && pending === max;
  return pending > 0 && !saidAlready ? words.pendingPoints(pointsText(pending)) : '';
}

export function totalText(total: Total, words: ReportWords): string {
  const [fraction, pending] = [fractionText(total, words), pendingText(total, words)];
  return fraction && pending ? words.aside(fraction, pending) : fraction;
}

export function questionScoreText(question: ShownQuestion, words: ReportWords): string {
  const { score, max } = question;
  return fractionText({ score, max, pending: question.pending ? max : 0 }, words);
}

export type Verdict = ShownQuestion['status'] | 'overridden' | 'followsOn';

/** A comment alone leaves the score as it was computed, or as pending. */
function isScoredByTeacher({ override, pending, score }: ShownQuestion): boolean {
  return override !== undefined && !pending && override.was !== score;
}

/** The computed score, where there was one and the teacher has changed it. */
export function supersededScore(question: ShownQuestion): number | undefined {
  return isScoredByTeacher(question) ? question.override?.was : undefined;
}

export function verdictOf(question: ShownQuestion): Verdict {
  if (isScoredByTeacher(question)) return 'overridden';
  const { status, diffs = [] } = question;
  return diffs.length > 0 && diffs.every(({ carried }) => carried) ? 'followsOn' : status;
}

/** Those that the teacher's own score has not put to rest. */
export function openProblems(question: ShownQuestion): readonly string[] {
  return isScoredByTeacher(question) ? [] : question.problems;
}

/** What the teacher has said of a submission as a whole. */
export function rulingTexts({ override, questions }: ShownResult, words: ReportWords): string[] {
  return [
    ...(override?.comment ? [words.labelled(words.teacher, override.comment)] : []),
    ...(questions.some((question) => question.override?.shared) ? [words.totalShared] : []),
  ];
}

/** Whether no answer at all could be got from the files. Their problems then say all there is. */
export function isUnread({ problems, questions }: ShownResult): boolean {
  return (
    problems.length > 0 &&
    questions.every(({ pending, line, override }) => pending && line === undefined && !override)
  );
}

/** Whether a report has no more to say of a question than its score. */
export function isUneventful(question: ShownQuestion): boolean {
  const { status, problems, override } = question;
  return (status === 'correct' || status === 'unanswered') && problems.length === 0 && !override;
}

export function studentText({ id, name }: Student): string {
  return name && name !== id ? `${id} ${name}` : id;
}
