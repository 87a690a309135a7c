import { Option } from 'commander';
import { LANGUAGES } from '../grading/settings.js';
import type { HelpWords } from '../report/wording/help.js';

export function langOption(description: string): Option {
  return new Option('--lang <language>', description).choices(LANGUAGES);
}

export function jsonOption(words: HelpWords): Option {
  return new Option('--json', words.json);
}

export function formatOption(formats: readonly string[], words: HelpWords): Option {
  return new Option('-f, --format <format>', words.format(formats[0]!)).choices(formats);
}

export function outOption(words: HelpWords): Option {
  return new Option('-o, --out <file>', words.out);
}
