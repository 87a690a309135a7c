import { once } from 'node:events';
import { load } from '../../files/intake/contents.js';
import type { Language } from '../../grading/settings.js';
import { ClassSummary, type RosterCheck } from '../../report/class-summary.js';
import { studentText } from '../../report/display/scores.js';
import { plainText } from '../../report/plain-text.js';
import type { SubmissionResult } from '../../report/result.js';
import { classText } from '../../report/terminal/class.js';
import { submissionText } from '../../report/terminal/submission.js';
import { GRADE_WORDS } from '../../report/wording/cli-grade.js';
import { REPORT_WORDS } from '../../report/wording/reports.js';
import { openAssignment, print, terminalStyle, warn } from '../io.js';
import { gatherInputs, type GradeOptions, type Inputs, type Run } from './inputs.js';
import type { Job } from './marker.js';
import { markInOrder, threadsFor } from './pool.js';
import { Progress } from './progress.js';
import type { ClassFiles } from './class-files.js';
import { ResultsJson } from './results-json.js';
import { explainingWrites } from './write-errors.js';

export async function grade(
  assignmentPath: string,
  paths: readonly string[],
  options: GradeOptions,
): Promise<void> {
  const { assignment, language, text } = await openAssignment(assignmentPath, options.lang);
  const run = { ...options, assignmentPath, assignment, language };
  const inputs = await gatherInputs(paths, run);
  const { out } = options;
  if (out === undefined) return markClass(run, text, inputs);
  const { ClassFiles } = await import('./class-files.js');
  await explainingWrites(out, language, async () => {
    const files = new ClassFiles(out, run, inputs);
    try {
      await markClass(run, text, inputs, files);
    } finally {
      files.close();
    }
  });
}

/** Each result is handed on as soon as it is ready, and only its summary is kept. */
async function markClass(
  run: Run,
  assignmentText: string,
  inputs: Inputs,
  files?: ClassFiles,
): Promise<void> {
  const { assignment, language, encoding, json = false } = run;
  const { handIns } = inputs;
  // One student is no class, unless there is a roster to set the work against.
  const isAlone = handIns.length === 1;
  const detail = json || files || isAlone ? 'full' : 'summary';
  const settings = { language, encoding, detail, json: json || !!files, page: !!files } as const;
  const wanted = run.jobs ?? threadsFor(handIns.length, assignment.questions.length, detail);
  const threads = Math.min(wanted, handIns.length);
  const results = markInOrder(assignment, { assignmentText, settings }, jobsOf(inputs), threads);
  const summary = new ClassSummary(assignment, language);
  const stream = json ? new ResultsJson(assignment.id) : undefined;
  const progress = new Progress(GRADE_WORDS[language].marking, handIns.length);
  let last: SubmissionResult | undefined;
  for await (const marked of results) {
    summary.add(marked.result, files?.add(marked));
    if (stream) await emit(stream.next(marked.json!));
    if (!(stream && process.stdout.isTTY)) progress.advance();
    last = marked.result;
  }
  const check = rosterCheck(inputs);
  const written = files?.finish(summary, check) ?? [];
  progress.clear();

  if (stream) {
    await emit(stream.end());
  } else {
    const style = terminalStyle();
    const own =
      isAlone &&
      submissionText({ ...last!, problems: last!.forTeacher ?? last!.problems }, language, style);
    const all = (!isAlone || check) && classText(summary, style, check);
    print([own, all].filter(Boolean).join('\n\n'));
  }
  const closing = [...inputs.warnings, ...(json ? rosterLines(check, language) : []), ...written];
  if (!files && !json && summary.anyPending) closing.push(GRADE_WORDS[language].needsOut);
  if (closing.length > 0) warn(['', ...closing].join('\n'));
}

async function* jobsOf({ handIns, overrides }: Inputs): AsyncGenerator<Job> {
  for (const handIn of handIns) {
    const { student, source, aliases, file, problems, notes } = handIn;
    const own = { contents: await load(handIn.uploads), overrides: overrides.get(handIn) ?? [] };
    yield { student, source, aliases, file, problems, notes, ...own };
  }
}

function rosterCheck({ roster, handIns }: Inputs): RosterCheck | undefined {
  if (roster === undefined) return undefined;
  const present = new Set(handIns.map(({ enrolled }) => enrolled));
  return {
    missing: roster.students.filter((entry) => !present.has(entry)).map(({ student }) => student),
    unmatched: handIns.filter(({ enrolled }) => !enrolled).map(({ file }) => file),
  };
}

/** The JSON is about submissions, so what the roster shows is said beside it. */
function rosterLines(check: RosterCheck | undefined, language: Language): string[] {
  const words = REPORT_WORDS[language];
  const line = (title: string, entries: readonly string[] = []): string[] =>
    entries.length > 0 ? [words.labelled(title, plainText(entries.join(words.comma)))] : [];
  return [
    ...line(words.nothingHandedIn, check?.missing.map(studentText)),
    ...line(words.unmatched, check?.unmatched),
  ];
}

/** Waits for a slow reader, lest the whole document pile up in memory. */
async function emit(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}
