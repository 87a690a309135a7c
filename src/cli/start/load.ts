import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type * as Program from './program.js';

/** One function expression, in ASCII, which is read without decoding. */
export const PROGRAM = 'program.cjs';
/** V8's bytecode for the program, from the build. Another version of Node.js does without it. */
export const CODE_CACHE = 'program.cache';

/** Modules of Node's that are slow to load, and that most commands import without calling them. */
const SELDOM_USED = new Set(['node:child_process', 'node:crypto', 'node:fs/promises']);

type Require = (name: string) => Record<PropertyKey, unknown>;
type Module = (module: object, require: Require, folder: string) => void;

/** Runs the bundled program. Compiling it would take longer than marking a submission. */
export function loadProgram(folder: string, require: Require): typeof Program & { script: Script } {
  const [filename, cache] = [join(folder, PROGRAM), join(folder, CODE_CACHE)];
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  const onFirstUse: Require = (name) =>
    SELDOM_USED.has(name) ? new Proxy({}, { get: (_, key) => require(name)[key] }) : require(name);
  const module = { exports: {} as typeof Program };
  (script.runInThisContext() as Module)(module, onFirstUse, folder);
  return { ...module.exports, script };
}
