import { readSubmissionFiles, resultOfWork } from '../files/submission-files.js';
import type { Language } from '../grading/settings.js';
import { withFeedback } from '../report/feedback.js';
import { isSettled } from '../report/result-of.js';
import { submissionText } from '../report/terminal/submission.js';
import { mustExist, openAssignment, print, printJson, terminalStyle } from './io.js';

export interface CheckOptions {
  showReading?: boolean;
  json?: boolean;
  lang?: Language;
}

/** Prints the marks, and tells whether all is right as far as the feedback level shows. */
export async function check(path: string, file: string, options: CheckOptions): Promise<boolean> {
  const { assignment, language } = await openAssignment(path, options.lang);
  await mustExist(file, language);
  const work = await readSubmissionFiles(file, assignment);
  const result = withFeedback(resultOfWork(assignment, work, language), assignment.feedback);
  if (options.json) printJson({ version: 1, assignment: assignment.id, submissions: [result] });
  else {
    const showReadings = options.showReading || assignment.feedback === 'none';
    print(submissionText(result, language, terminalStyle(), { showReadings }));
  }
  const isRead = !work.submission.incomplete;
  return (
    isRead && result.questions.every((answer, i) => isSettled(assignment.questions[i]!, answer))
  );
}
