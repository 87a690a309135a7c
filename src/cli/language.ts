import { LANGUAGES, type Language } from '../grading/settings.js';

/** Where the options end: whatever follows `--` is an argument. */
function endOfOptions(words: readonly string[]): number {
  return words.includes('--') ? words.indexOf('--') : words.length;
}

/** The language of help and of usage errors, which is needed before the line is parsed. */
export function languageAskedIn(words: readonly string[]): Language {
  const named = words.slice(0, endOfOptions(words)).flatMap((word, at) => {
    const value = word === '--lang' ? words[at + 1] : /^--lang=(.*)/.exec(word)?.[1];
    return LANGUAGES.filter((language) => language === value);
  });
  return named.at(-1) ?? 'en';
}

/** `--lang` belongs to each command, so one that stands before the command's name is moved behind. */
export function withLangLast(words: readonly string[]): readonly string[] {
  const length = words[0] === '--lang' ? 2 : words[0]?.startsWith('--lang=') ? 1 : 0;
  const [lang, rest] = [words.slice(0, length), words.slice(length)];
  return rest.length === 0 ? rest : rest.toSpliced(endOfOptions(rest), 0, ...lang);
}
