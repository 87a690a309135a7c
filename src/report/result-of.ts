import type { Assignment } from '../grading/assignment.js';
import { mark, type Judgement } from '../grading/marker.js';
import type { Question } from '../grading/question.js';
import type { Language } from '../grading/settings.js';
import type { Answer, Submission } from '../grading/submission/submission.js';
import { questionResult, type Detail } from './question-result.js';
import type { QuestionResult, Status, SubmissionResult } from './result.js';
import { answerText } from './sheet/answer-text.js';
import { sayDocumentProblem } from './wording/documents.js';

export function totals(
  questions: readonly QuestionResult[],
): Pick<SubmissionResult, 'score' | 'max' | 'pending'> {
  const sum = (value: (question: QuestionResult) => number): number =>
    Math.round(questions.reduce((total, question) => total + value(question), 0) * 1e6) / 1e6;
  return {
    score: sum(({ score }) => score),
    max: sum(({ max }) => max),
    pending: sum(({ max, pending }) => (pending ? max : 0)),
  };
}

/** Whether an answer leaves its writer nothing to mend. One for the teacher only has to be there. */
export function isSettled(
  { definition }: Question,
  { status }: { status: Status | 'read' },
  { mayBeBlank = false } = {},
): boolean {
  if (definition.isForTeacher) return mayBeBlank || status !== 'unanswered';
  return status === 'correct' || status === 'read';
}

/** Judgements that are already made, and how much to say of them. */
export interface Marks {
  readonly judgements: readonly Judgement[];
  readonly detail: Detail;
}

/** Marks a submission, and puts the marks into words. */
export function resultOf(
  assignment: Assignment,
  submission: Submission,
  { student, file }: Pick<SubmissionResult, 'student' | 'file'>,
  language: Language,
  { judgements, detail }: Marks = {
    judgements: mark(assignment, [submission])[0]!,
    detail: 'full',
  },
): SubmissionResult {
  const answers = [...submission.answers.values()];
  const hasSeveralFiles = answers.some((answer) => answer.file !== answers[0]!.file);
  const questions = judgements.map((judgement, index) => {
    const question = assignment.questions[index]!;
    const answer = submission.answers.get(question.id);
    const result = questionResult(question, judgement, answer, language, detail);
    return answer && hasSeveralFiles ? { ...result, file: answer.file } : result;
  });
  const problems = submission.problems.map((problem) => sayDocumentProblem(problem, language));
  return { student, file, ...totals(questions), problems, notes: [], questions };
}

/** Our own answers, marked like any others. Their readings are the reference tables. */
export function referenceResult(assignment: Assignment, language: Language): SubmissionResult {
  const answers = new Map(
    assignment.questions.map((question): [string, Answer] => {
      const text = answerText(question.solve(), language);
      return [question.id, { text, file: '', line: 1, lineOf: (line) => line, drafts: 0 }];
    }),
  );
  const identity = { student: { id: assignment.id }, file: '' };
  return resultOf(assignment, { answers, problems: [], incomplete: false }, identity, language);
}
