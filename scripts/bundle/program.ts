/** The bundled program as `src/cli/start/load.ts` reads it. */
export function asLoaded(bundle: string): string {
  // esbuild escapes all but regular expressions, where an escape means the same.
  if (/(?<!\\)(?:\\\\)*\\[\u0080-\uffff]/.test(bundle))
    throw new Error('A regular expression has a backslash before a character that is not ASCII.');
  const ascii = bundle.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `(function (module, require, __dirname) {${ascii}\n})`;
}
