import type { Assignment } from '../grading/assignment.js';
import type { Language } from '../grading/settings.js';
import { isUnread, openProblems } from './display/scores.js';
import { shorten } from './plain-text.js';
import { QuestionTally } from './question-tally.js';
import { referenceResult } from './result-of.js';
import type { Reading, Student, SubmissionResult } from './result.js';
import { REPORT_WORDS } from './wording/reports.js';

export interface RosterCheck {
  /** On the roster, with nothing handed in. */
  missing: Student[];
  /** Files that match no one on the roster. */
  unmatched: string[];
}

export interface StudentRow extends Pick<
  SubmissionResult,
  'student' | 'file' | 'score' | 'max' | 'pending'
> {
  readonly report: string | undefined;
}

/** Something that a person must look at in these submissions: the named questions, or else a file. */
export interface Attention {
  readonly rows: StudentRow[];
  readonly questions: readonly string[];
  /** A line for each trouble with a file. */
  readonly reason: string;
}

/** Students whose share of the marks is in one tenth of the range. The last includes 100%. */
export interface Bin {
  final: number;
  provisional: number;
}

export const BINS = 10;
const LONGEST_REASON = 400;

/** The share earned of the points that are decided, so that pending work never counts as zero. */
function shareOf({ score, max, pending }: StudentRow): number | undefined {
  const decided = max - pending;
  return decided > 1e-9 ? Math.min(1, score / decided) : undefined;
}

/** A problem less any example that it ends in, and less the sentence that leads to the example. */
function gistOf(problem: string): string {
  const [first = ''] = problem.split('\n', 1);
  const end = Math.max(first.lastIndexOf('. '), first.lastIndexOf('。'));
  return first !== problem && end > 0 ? first.slice(0, end + 1) : first;
}

/** What the class reports need, gathered one result at a time. No result is kept. */
export class ClassSummary {
  readonly students: StudentRow[] = [];
  readonly questions: ReadonlyMap<string, QuestionTally>;
  private references: ReadonlyMap<string, Reading | undefined> | undefined;
  private readonly waiting = new Map<string, Attention>();

  constructor(
    readonly assignment: Assignment,
    readonly language: Language,
  ) {
    this.questions = new Map(
      assignment.questions.map(({ id, type, points }) => [id, new QuestionTally(id, type, points)]),
    );
  }

  /** `report` is the path of the student's report from the class's, with `/` between its parts. */
  add(result: SubmissionResult, report?: string): void {
    const { student, file, score, max, pending } = result;
    const row = { student, file, score, max, pending, report };
    this.students.push(row);
    const [troubles, answers] = [result.forTeacher ?? result.problems, result.questions];
    const isTeachersOwn =
      result.override?.total !== undefined ||
      (answers.length > 0 && answers.every(({ override, pending }) => override && !pending));
    const isBlank = answers.every(({ status }) => status === 'unanswered');
    if (troubles.length > 0 && !isTeachersOwn) this.refer(row, [], troubles.map(gistOf).join('\n'));
    else if (isBlank && !isTeachersOwn)
      this.refer(row, [], REPORT_WORDS[this.language].nothingAnswered);

    for (const question of answers) this.questions.get(question.id)?.add(question);
    if (isUnread(result)) return;

    const byReason = new Map<string, string[]>();
    for (const question of answers) {
      const problems = openProblems(question);
      if (!question.pending && problems.length === 0) continue;
      const reason = shorten(problems.map(gistOf).join(' '), LONGEST_REASON);
      byReason.set(reason, [...(byReason.get(reason) ?? []), question.id]);
    }
    for (const [reason, questions] of byReason) this.refer(row, questions, reason);
  }

  private refer(row: StudentRow, questions: readonly string[], reason: string): void {
    const key = JSON.stringify([questions, reason]);
    const known = this.waiting.get(key);
    if (known) known.rows.push(row);
    else this.waiting.set(key, { rows: [row], questions, reason });
  }

  /** Troubles with files first, since they may put a whole score in doubt. */
  get attention(): Attention[] {
    const isAboutFile = ({ questions }: Attention): number => Number(questions.length === 0);
    return [...this.waiting.values()].sort((a, b) => isAboutFile(b) - isAboutFile(a));
  }

  /** The right answer to a question, in the numbering by which its mistakes are counted. */
  referenceTo(id: string): Reading | undefined {
    this.references ??= new Map(
      referenceResult(this.assignment, this.language).questions.map((q) => [q.id, q.reading]),
    );
    return this.references.get(id);
  }

  get anyPending(): boolean {
    return this.students.some(({ pending }) => pending > 0);
  }

  /** As shares of the marks; undefined while nothing is decided. */
  averages(): { mean: number; median: number } | undefined {
    const shares = this.students.flatMap((row) => shareOf(row) ?? []).sort((a, b) => a - b);
    if (shares.length === 0) return undefined;
    const middle = (shares.length - 1) / 2;
    return {
      mean: shares.reduce((sum, share) => sum + share) / shares.length,
      median: (shares[Math.floor(middle)]! + shares[Math.ceil(middle)]!) / 2,
    };
  }

  distribution(): Bin[] {
    const bins = Array.from({ length: BINS }, () => ({ final: 0, provisional: 0 }));
    for (const row of this.students) {
      const share = shareOf(row);
      if (share === undefined) continue;
      const bin = bins[Math.min(BINS - 1, Math.floor(share * BINS + 1e-9))]!;
      bin[row.pending > 0 ? 'provisional' : 'final']++;
    }
    return bins;
  }
}
