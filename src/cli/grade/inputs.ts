import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Upload } from '../../files/intake/contents.js';
import type { Glimpse } from '../../files/intake/discover.js';
import type { HandIn } from '../../files/intake/hand-in.js';
import { findHandIns } from '../../files/intake/hand-ins.js';
import { OVERRIDES_NAMES } from '../../files/output/manifest.js';
import { glimpse } from '../../files/submission-files.js';
import type { OverrideLine } from '../../files/teacher/overrides-file.js';
import type { Roster } from '../../files/teacher/roster.js';
import type { SiteSheet } from '../../files/teacher/site-sheet.js';
import type { Assignment } from '../../grading/assignment.js';
import type { Language } from '../../grading/settings.js';
import type { Override } from '../../report/overrides.js';
import { say } from '../../report/wording/catalogue.js';
import { GRADE_WORDS } from '../../report/wording/cli-grade.js';
import { TEACHER_FILES, type TeacherFileIssue } from '../../report/wording/teacher-files.js';
import { UsageError } from '../io.js';
import { isFolder, openPaths, realPath } from './paths.js';

/** All that a run of `grade` is to work on. Nothing has been marked or written yet. */
export interface Inputs {
  readonly handIns: readonly HandIn[];
  readonly roster?: Roster;
  readonly sheet?: SiteSheet;
  readonly overrides: ReadonlyMap<HandIn, readonly Override[]>;
  /** For the teacher, once the marks are out. */
  readonly warnings: readonly string[];
}

export interface GradeOptions {
  readonly out?: string;
  readonly roster?: string;
  readonly column?: string;
  readonly overrides?: string;
  readonly encoding?: string;
  readonly jobs?: number;
  readonly json?: boolean;
  readonly lang?: Language;
}

export interface Run extends GradeOptions {
  readonly assignmentPath: string;
  readonly assignment: Assignment;
  readonly language: Language;
}

export async function gatherInputs(paths: readonly string[], run: Run): Promise<Inputs> {
  const { roster, sheet } = run.roster === undefined ? {} : await openRoster(run.roster, run);
  if (run.column !== undefined && !sheet) {
    throw new UsageError(GRADE_WORDS[run.language].columnNeedsSheet);
  }
  const files = overridesFiles(run);
  const lines: OverrideLine[][] = [];
  for (const file of files) lines.push(await openOverrides(file, run));
  const handIns = await openHandIns(paths, files, roster, run);
  const inputs = { handIns, roster, sheet, overrides: new Map(), warnings: [] };
  if (files.length === 0) return inputs;

  const { assignOverrides } = await import('../../files/teacher/overrides-file.js');
  const { assigned, unused } = assignOverrides(lines.flat(), handIns);
  const used = files.flatMap((file, index) => {
    const count = lines[index]!.length - unused.filter((issue) => issue.file === file).length;
    return count > 0 ? [GRADE_WORDS[run.language].overridesUsed(file, count)] : [];
  });
  const warnings = [...used, ...unused.map((issue) => issueText(issue, run.language))];
  return { ...inputs, overrides: assigned, warnings };
}

/** The one that was named comes last, and so has the last word. */
function overridesFiles({ out, overrides }: Run): string[] {
  const names = out !== undefined && isFolder(out) ? readdirSync(out) : [];
  const kept = OVERRIDES_NAMES.filter((name) => names.includes(name)).map((n) => join(out!, n));
  if (overrides === undefined) return kept;
  return [...kept.filter((file) => realPath(file) !== realPath(overrides)), overrides];
}

async function openRoster(file: string, run: Run): Promise<Pick<Inputs, 'roster' | 'sheet'>> {
  const { readRoster } = await import('../../files/teacher/roster-file.js');
  const { assignment, column, encoding } = run;
  return reading(file, run, (bytes) => readRoster(file, bytes, { assignment, column }, encoding));
}

async function openOverrides(file: string, run: Run): Promise<OverrideLine[]> {
  const { readOverrides } = await import('../../files/teacher/overrides-file.js');
  const { assignment, encoding } = run;
  return reading(file, run, (bytes) => readOverrides(file, bytes, assignment.questions, encoding));
}

async function reading<T>(file: string, run: Run, read: (bytes: Buffer) => Promise<T>): Promise<T> {
  const { TeacherFileError } = await import('../../files/teacher/table.js');
  let bytes;
  try {
    bytes = readFileSync(file);
  } catch {
    throw new UsageError(GRADE_WORDS[run.language].notAFile(file));
  }
  return read(bytes).catch((error: unknown) => {
    if (!(error instanceof TeacherFileError)) throw error;
    throw new UsageError(error.issues.map((issue) => issueText(issue, run.language)).join('\n'));
  });
}

function issueText({ file, line, message }: TeacherFileIssue, language: Language): string {
  return `${file}${line === undefined ? '' : `:${line}`}: ${say(TEACHER_FILES, message, language)}`;
}

async function openHandIns(
  paths: readonly string[],
  overrides: readonly string[],
  roster: Roster | undefined,
  { assignmentPath, assignment, language, encoding, ...options }: Run,
): Promise<HandIn[]> {
  const own = [assignmentPath, options.roster, ...overrides].filter((file) => file !== undefined);
  const key = assignment.key && resolve(dirname(assignmentPath), assignment.key);
  const items = openPaths(paths, { own, key, out: options.out, language, encoding });
  const look = (upload: Upload): Promise<Glimpse> => glimpse(upload, assignment, encoding);
  const handIns = await findHandIns(items, look, roster);
  if (handIns.length > 0) return handIns;
  throw new UsageError(GRADE_WORDS[language].nothingFound(paths.join(', ')));
}
