import type { Assignment } from '../../grading/assignment.js';
import type { AssignmentIssue } from '../../grading/assignment/issues.js';
import type { Language } from '../../grading/settings.js';
import { isSettled } from '../result-of.js';
import type { QuestionResult, SubmissionResult } from '../result.js';
import { sayProblem } from '../wording/assignment.js';
import { REPORT_WORDS } from '../wording/reports.js';
import { VERIFY_WORDS } from '../wording/verify.js';

/** The teacher's answers, marked. */
export interface Key {
  readonly path: string;
  readonly result: SubmissionResult;
  /** All of it could be read and placed. */
  readonly isWhole: boolean;
}

/** One thing to mend or to know, at its line in the assignment or the key. */
export interface Annotation {
  readonly severity: 'error' | 'warning';
  readonly file: string;
  readonly line?: number;
  readonly question?: string;
  readonly message: string;
}

export interface Verification {
  readonly path: string;
  readonly language: Language;
  readonly outcome: 'passed' | 'failed' | 'unusable';
  readonly assignment?: Assignment;
  readonly key?: Key;
  /** About the assignment. */
  readonly issues: readonly Annotation[];
  /** About the key. */
  readonly mistakes: readonly Annotation[];
}

function mistakesIn(answer: QuestionResult, file: string, language: Language): Annotation[] {
  const words = VERIFY_WORDS[language];
  const at = (line: number | undefined, text: string): Annotation => ({
    severity: 'error',
    file,
    line,
    question: answer.id,
    message: words.about(answer.id, text),
  });
  if (answer.diffs.length > 0) {
    return answer.diffs.map((diff) => at(diff.line ?? answer.line, words.diff(diff)));
  }
  return [at(answer.line, answer.problems.join(' ') || words.unanswered)];
}

function mistakesOf(assignment: Assignment, key: Key, language: Language): Annotation[] {
  const { path: file, result, isWhole } = key;
  const severity = isWhole ? 'warning' : 'error';
  const problems =
    result.problems.length > 0 || isWhole ? result.problems : [VERIFY_WORDS[language].unread];
  return [
    ...problems.map((message): Annotation => ({ severity, file, message })),
    ...result.questions
      .filter((answer, i) => !isSettled(assignment.questions[i]!, answer, { mayBeBlank: true }))
      .flatMap((answer) => mistakesIn(answer, file, language)),
  ];
}

export function verificationOf(
  path: string,
  language: Language,
  found: readonly AssignmentIssue[],
  assignment?: Assignment,
  key?: Key,
): Verification {
  const issues = found.map((issue): Annotation => ({
    severity: issue.severity === 'warning' ? 'warning' : 'error',
    file: path,
    line: issue.line,
    question: issue.question,
    message: sayProblem(issue, language),
  }));
  const mistakes = assignment && key ? mistakesOf(assignment, key, language) : [];
  const hasFailed = [...issues, ...mistakes].some(({ severity }) => severity === 'error');
  const isMalformed = found.some(({ severity }) => severity === 'error');
  const outcome = isMalformed ? 'unusable' : hasFailed ? 'failed' : 'passed';
  return { path, language, outcome, assignment, key, issues, mistakes };
}

/** An annotation names its file, so a `trouble` that begins with that name goes without it. */
export function unusable(path: string, language: Language, trouble: string): Verification {
  const label = REPORT_WORDS[language].labelled(path, '');
  const message = trouble.startsWith(label) ? trouble.slice(label.length) : trouble;
  const issues = [{ severity: 'error', file: path, message } as const];
  return { path, language, outcome: 'unusable', issues, mistakes: [] };
}

export function verificationJson(verifications: readonly Verification[]): object {
  return {
    version: 1,
    ok: verifications.every(({ outcome }) => outcome === 'passed'),
    assignments: verifications.map(({ path, outcome, assignment, key, issues, mistakes }) => ({
      file: path,
      assignment: assignment?.id,
      outcome,
      issues: [...issues, ...mistakes],
      key: key?.result,
    })),
  };
}
