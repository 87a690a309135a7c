import type { QuestionResult, SubmissionResult } from './result.js';
import { totals } from './result-of.js';

/** The teacher's last word on one answer or on the total. With no score, it only adds the comment. */
export interface Override {
  /** Undefined for the total. */
  readonly question: string | undefined;
  readonly score?: number;
  readonly comment?: string;
}

type Ruling = Omit<Override, 'question'>;

/** Of several overrides for one question, the last score and the last comment count. */
function rulingOn(
  question: string | undefined,
  overrides: readonly Override[],
): Ruling | undefined {
  const own = overrides.filter((override) => override.question === question);
  if (own.length === 0) return undefined;
  return {
    score: own.findLast(({ score }) => score !== undefined)?.score,
    comment: own.findLast(({ comment }) => comment)?.comment,
  };
}

/** A total is shared out among the questions, so that a submission's score is always their sum. */
export function withOverrides(
  result: SubmissionResult,
  overrides: readonly Override[],
): SubmissionResult {
  if (overrides.length === 0) return result;
  const rulings = result.questions.map(({ id }) => rulingOn(id, overrides));
  const ruled = result.questions.map((question, at) => {
    const ruling = rulings[at];
    return ruling ? overridden(question, ruling) : question;
  });
  const whole = rulingOn(undefined, overrides);
  if (!whole) return { ...result, ...totals(ruled), questions: ruled };

  const { score: total, comment } = whole;
  const shares = total === undefined ? undefined : sharesOf(total, ruled);
  const questions = ruled.map((question, at): QuestionResult => {
    const score = shares?.get(question);
    if (score === undefined) return question;
    const shared = overridden(result.questions[at]!, { ...rulings[at], score });
    return { ...shared, override: { ...shared.override, shared: true } };
  });
  const override = { ...(total !== undefined && { total }), ...(comment && { comment }) };
  return { ...result, ...totals(questions), override, questions };
}

const rounded = (points: number, places: number): number => Number(points.toFixed(places));

/**
 * The scores that make up a total, in proportion to the questions' points. Those that are decided
 * keep theirs, unless the pending ones alone cannot make it up.
 */
function sharesOf(
  total: number,
  questions: readonly QuestionResult[],
): Map<QuestionResult, number> {
  const { score: decided, pending, max } = totals(questions);
  const rest = rounded(total - decided, 6);
  const isInReach = rest >= 0 && rest <= pending;
  let [left, room] = isInReach ? [rest, pending] : [total, max];
  const shares = new Map<QuestionResult, number>();
  for (const question of questions.filter(({ pending }) => pending || !isInReach)) {
    const even = room > 0 ? rounded((left * question.max) / room, 2) : 0;
    room = rounded(room - question.max, 6);
    // Rounding must leave the later questions neither less than nothing nor more than they hold.
    const share = Math.min(Math.max(even, rounded(left - room, 6)), left, question.max);
    shares.set(question, share);
    left = rounded(left - share, 6);
  }
  return shares;
}

function overridden(question: QuestionResult, { score, comment }: Ruling): QuestionResult {
  const { pending, ...decided } = question;
  const override = { ...(!pending && { was: question.score }), ...(comment && { comment }) };
  if (score === undefined) return { ...question, override };
  const status = score >= question.max ? 'correct' : score > 0 ? 'partial' : 'incorrect';
  return { ...decided, score, status, override };
}
