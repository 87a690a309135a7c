import { readFileSync, statSync } from 'node:fs';
import { relative } from 'node:path';
import { decodeText } from '../files/documents/decode.js';
import { writeAtomically } from '../files/write.js';
import type { Assignment } from '../grading/assignment.js';
import type { Language } from '../grading/settings.js';
import { plainText } from '../report/plain-text.js';
import type { Style } from '../report/terminal/table.js';

/** A fault in what the user asked for. Its message is printed as it stands, and the exit code is 2. */
export class UsageError extends Error {}

const LARGEST_TEXT_FILE = 10_000_000;

export function print(text: string): void {
  process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

export function warn(text: string): void {
  process.stderr.write(`${text.split('\n').map(plainText).join('\n')}\n`);
}

export function terminalStyle(): Style {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isTerminal = process.stdout.isTTY === true && TERM !== 'dumb';
  const colour = FORCE_COLOR ? FORCE_COLOR !== '0' : isTerminal && !NO_COLOR;
  return { colour, width: process.stdout.columns || 100 };
}

const CAUSES = new Map([
  ['ENOENT', 'there is no such file or folder. Check the path.'],
  ['ENOTDIR', 'a part of this path is a file, not a folder. Check the path.'],
  ['EEXIST', 'a file is in the way. Choose another path.'],
  ['EISDIR', 'this is a folder. Name a file.'],
  ['EACCES', 'permission is denied. Check who may use it.'],
  ['EPERM', 'permission is denied. Close it if it is open in another program.'],
  ['EBUSY', 'it is open in another program. Close it and try again.'],
  ['ENOSPC', 'the disk is full.'],
  ['EROFS', 'the disk is read-only. Choose another path.'],
]);

/** A failure of the file system in plain words; undefined for any other error. */
export function fileTrouble(error: unknown, path?: string): string | undefined {
  const failure = error as NodeJS.ErrnoException | undefined;
  if (failure?.syscall === undefined) return undefined;
  return `${path ?? failure.path ?? failure.syscall}: ${CAUSES.get(failure.code ?? '') ?? failure.message}`;
}

async function naming<Value>(path: string, action: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await action();
  } catch (error) {
    const trouble = fileTrouble(error, path);
    throw trouble === undefined ? error : new UsageError(trouble);
  }
}

export async function mustExist(path: string): Promise<void> {
  await naming(path, () => statSync(path));
}

export function readTextFile(path: string): Promise<string> {
  return naming(path, () => {
    if (statSync(path).size > LARGEST_TEXT_FILE) {
      throw new UsageError(`${path}: the file is over 10 MB. Is it the right one?`);
    }
    const text = decodeText(readFileSync(path));
    if (text === undefined)
      throw new UsageError(`${path}: this is not a text file. Is it the right one?`);
    return text;
  });
}

export function refuseToReplace(
  sources: readonly (string | undefined)[],
  out: string | undefined,
): void {
  if (
    out !== undefined &&
    sources.some((source) => source !== undefined && relative(source, out) === '')
  ) {
    throw new UsageError(`${out}: this is a file being read. Name another after --out.`);
  }
}

/** Writes to the file, or to standard output if none is named. */
export async function deliver(content: string | Uint8Array, out?: string): Promise<void> {
  if (out === undefined)
    return typeof content === 'string' ? print(content) : void process.stdout.write(content);
  await naming(out, () => writeAtomically(out, content));
}

export async function openAssignment(
  path: string,
  lang?: Language,
): Promise<{ assignment: Assignment; language: Language; text: string }> {
  const text = await readTextFile(path);
  const { loadAssignment } = await import('../grading/assignment.js');
  const { assignment, issues, language } = loadAssignment(text);
  if (assignment) return { assignment, language: lang ?? language, text };
  const { sayIssue } = await import('../report/wording/assignment.js');
  const said = issues.map((issue) => sayIssue(issue, path, lang ?? language));
  const isYaml = /\.(?:ya?ml|json)$/i.test(path);
  throw new UsageError(
    [...said, ...(isYaml ? [] : [`Is ${path} the assignment? That is named first.`])].join('\n'),
  );
}
