import type { Language } from '../../grading/settings.js';
import { plainText } from '../plain-text.js';
import { THEME } from './theme.js';

/** Markup that is safe as it stands. Construct one directly only from text that no user wrote. */
export class Html {
  constructor(readonly markup: string) {}
}

/** `false`, `null` and `undefined` give nothing, so that a part can be conditional. */
export type Content = Html | string | number | false | null | undefined | readonly Content[];

const ENTITIES = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
  ["'", '&#39;'],
  ['\n', '\n'],
]);
const SPECIAL = /[&<>"'\p{Cc}\p{Bidi_Control}]/gu;
/** Far quicker to look for, and absent from most text. */
const MAYBE_SPECIAL = /[^ !#-%(-;=?-~\xa0-\u05ff\u2190-\uffff]/;

function markupOf(content: Content): string {
  if (typeof content === 'string') {
    if (!MAYBE_SPECIAL.test(content)) return content;
    return content.replace(SPECIAL, (special) => ENTITIES.get(special) ?? plainText(special));
  }
  if (typeof content === 'number') return String(content);
  if (content instanceof Html) return content.markup;
  let markup = '';
  if (content) for (const part of content) markup += markupOf(part);
  return markup;
}

const unindented = new WeakMap<TemplateStringsArray, readonly string[]>();

/**
 * Markup with every value escaped, for text and for quoted attributes alike.
 * The template's own indentation is dropped: it would be a third of each report.
 */
export function html(template: TemplateStringsArray, ...values: Content[]): Html {
  let parts = unindented.get(template);
  if (!parts) unindented.set(template, (parts = template.map((p) => p.replace(/\n\s*/g, '\n'))));
  let markup = parts[0]!;
  for (let at = 0; at < values.length; at++) markup += markupOf(values[at]) + parts[at + 1]!;
  return new Html(markup);
}

export interface DocumentParts {
  readonly title: string;
  readonly language: Language;
  readonly body: Html;
  /** Rules to follow the theme's. */
  readonly css?: string;
  /** Directives that loosen the content security policy. */
  readonly allow?: readonly string[];
  /** What wrote the page, for a page that must be known again. */
  readonly generator?: string;
}

/** Nothing is fetched and no script runs, even if some text were to escape its escaping. */
const POLICY = [
  "default-src 'none'",
  "style-src 'unsafe-inline'",
  "base-uri 'none'",
  "form-action 'none'",
];

export const LANGUAGE_TAGS: Readonly<Record<Language, string>> = { en: 'en', zh: 'zh-Hans' };

/** A whole self-contained page. */
export function htmlDocument({
  title,
  language,
  body,
  css = '',
  allow = [],
  generator,
}: DocumentParts): string {
  return [
    '<!doctype html>',
    `<html lang="${LANGUAGE_TAGS[language]}">`,
    '<head>',
    '<meta charset="utf-8">',
    ...(generator ? [`<meta name="generator" content="${markupOf(generator)}">`] : []),
    `<meta http-equiv="Content-Security-Policy" content="${[...POLICY, ...allow].join('; ')}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${markupOf(title)}</title>`,
    `<style>${THEME}${css}</style>`,
    '</head>',
    `<body>${body.markup}</body>`,
    '</html>',
    '',
  ].join('\n');
}
