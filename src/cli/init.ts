import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Language } from '../grading/settings.js';
import { INIT_WORDS } from '../report/wording/init.js';
import { installedFile } from './installation.js';
import { deliver, print, printJson, UsageError } from './io.js';

const SCHEMA = 'assignment.schema.json';

/** Copies the starter assignment, under names that suit any assignment. */
export async function init(
  dir: string,
  { json, lang = 'en' }: { json?: boolean; lang?: Language },
): Promise<void> {
  const words = INIT_WORDS[lang];
  const shipped = (name: string): string => readFileSync(installedFile(name), 'utf8');
  const assignment = shipped('../assignments/starter.yaml')
    .replace('../dist/schemas/', '')
    .replace('starter.key.md', 'key.md        ')
    .replace('id: starter', 'id: hw1')
    .replace('language: en', `language: ${lang}`);
  const contents = {
    'assignment.yaml': words.translated.reduce(
      (text, [english, own]) => text.replace(english, own),
      assignment,
    ),
    'key.md': shipped('../assignments/starter.key.md').replace(/^# .*/, words.keyTitle),
    [SCHEMA]: shipped(`schemas/${SCHEMA}`),
  };
  const files = Object.entries(contents).map(([name, text]) => ({ path: join(dir, name), text }));
  const taken = files.find(({ path }) => existsSync(path));
  if (taken) throw new UsageError(words.taken(taken.path));
  for (const { path, text } of files) await deliver(text, path, lang);
  const paths = files.map(({ path }) => path);
  if (json) printJson({ version: 1, files: paths });
  else print(words.written(paths, /\s/.test(paths[0]!) ? `"${paths[0]}"` : paths[0]!));
}
