import { extname } from 'node:path';
import type { Language } from '../grading/settings.js';
import type { Style } from '../report/terminal/table.js';
import { USAGE_WORDS } from '../report/wording/usage.js';
import { refuseToReplace, terminalStyle, UsageError } from './io.js';

/** The extensions that are not a format's own name. */
const EXTENSIONS = new Map([
  ['md', 'markdown'],
  ['yml', 'yaml'],
  ['htm', 'html'],
  ['tex', 'latex'],
  ['gv', 'dot'],
]);

/**
 * The format that was asked for, or that the file's name suggests, or else the first. Refuses to
 * write over the `source`, and to put text in a file whose name promises something else.
 */
export function chooseFormat<const Format extends string>(
  source: string,
  { format, json, out }: { format?: Format; json?: boolean; out?: string },
  formats: readonly Format[],
  language: Language,
): Format {
  refuseToReplace([source], out, language);
  const extension = extname(out ?? '')
    .slice(1)
    .toLowerCase();
  const suggested = json ? 'json' : (EXTENSIONS.get(extension) ?? extension);
  const chosen =
    format ??
    (suggested === '' || suggested === 'txt'
      ? formats[0]
      : formats.find((name) => name === suggested));
  if (chosen !== undefined) return chosen;
  throw new UsageError(USAGE_WORDS[language].noSuchFormat(out!, extension, formats));
}

/** Text for a file has no colour, and does not depend on the terminal. */
export function styleFor(out: string | undefined): Style {
  return out === undefined ? terminalStyle() : { colour: false, width: 100 };
}
