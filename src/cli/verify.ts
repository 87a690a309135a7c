import { dirname, isAbsolute, join } from 'node:path';
import { readSubmissionFiles } from '../files/submission-files.js';
import { caveatsOf, loadAssignment, type Assignment } from '../grading/assignment.js';
import type { Language } from '../grading/settings.js';
import { resultOf } from '../report/result-of.js';
import { githubAnnotations } from '../report/verification/github.js';
import { junitXml } from '../report/verification/junit.js';
import { verificationText } from '../report/verification/text.js';
import {
  unusable,
  verificationJson,
  verificationOf,
  type Key,
  type Verification,
} from '../report/verification/verification.js';
import { USAGE_WORDS } from '../report/wording/usage.js';
import { styleFor } from './formats.js';
import { deliver, mustExist, readTextFile, refuseToReplace, UsageError } from './io.js';

export interface VerifyOptions {
  key?: string;
  format: 'text' | 'github' | 'junit';
  out?: string;
  json?: boolean;
  lang?: Language;
}

async function markKey(assignment: Assignment, path: string, language: Language): Promise<Key> {
  await mustExist(path, language);
  const { submission, student, file } = await readSubmissionFiles(path, assignment);
  const result = resultOf(assignment, submission, { student, file }, language);
  return { path, result, isWhole: !submission.incomplete };
}

/** A file that cannot be opened is reported in its place, so that the others are still checked. */
async function verifyOne(path: string, { key, lang }: VerifyOptions): Promise<Verification> {
  let language = lang ?? 'en';
  try {
    const { assignment, issues, ...loaded } = loadAssignment(await readTextFile(path, language));
    language = lang ?? loaded.language;
    if (!assignment) return verificationOf(path, language, issues);
    // A key's path may have been typed on Windows.
    const own = assignment.key?.replaceAll('\\', '/');
    const keyPath = key ?? (own && (isAbsolute(own) ? own : join(dirname(path), own)));
    const marked = keyPath ? await markKey(assignment, keyPath, language) : undefined;
    const all = [...issues, ...caveatsOf(assignment)];
    return verificationOf(path, language, all, assignment, marked);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return unusable(path, language, error.message);
  }
}

function written(verifications: Verification[], { format, json, out }: VerifyOptions): string {
  if (json) return JSON.stringify(verificationJson(verifications), null, 2);
  if (format === 'github') return githubAnnotations(verifications);
  if (format === 'junit') return junitXml(verifications);
  const style = styleFor(out);
  return verifications.map((each) => verificationText(each, style)).join('\n');
}

/** Reports on each assignment, and gives the exit code. */
export async function verify(paths: readonly string[], options: VerifyOptions): Promise<number> {
  if (options.key !== undefined && paths.length > 1) {
    throw new UsageError(USAGE_WORDS[options.lang ?? 'en'].keyNeedsOne);
  }
  const verifications: Verification[] = [];
  for (const path of paths) verifications.push(await verifyOne(path, options));
  const { language } = verifications[0]!;
  refuseToReplace(
    verifications.flatMap(({ path, key }) => [path, key?.path]),
    options.out,
    language,
  );
  await deliver(`${written(verifications, options)}\n`, options.out, language);
  const codes = { passed: 0, failed: 1, unusable: 2 };
  return Math.max(...verifications.map(({ outcome }) => codes[outcome]));
}
