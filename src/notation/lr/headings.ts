import { ARROW } from '../vocabulary.js';
import { STATE_NUMBER, STATE_PREFIX } from './states.js';
import { GO } from './transitions.js';

/** What opens an item set: its name, or how it is reached, or both. */
export interface Heading {
  readonly name?: string;
  readonly from?: string;
  readonly symbol?: string;
  /** The rest of the line. */
  readonly body: string;
}

const NAME = `${STATE_PREFIX}(?<name>${STATE_NUMBER})`;
const BULLET = String.raw`^(?:=>|[⇒→∴])?[-*•>#/\s]*`;
const regex = (source: string): RegExp => new RegExp(source, 'i');
const BEFORE_ITEM = String.raw`(?<=[A-Za-z态集]\s?_?\d+\s+)(?=[A-Za-z<][\w'>]*\s*${ARROW}.*[·•.])`;
const FORMS = [
  // I1 (from 0 on S):
  regex(
    String.raw`${BULLET}${NAME}:?\s*\((?:goto |from |由|从)*${STATE_PREFIX}(?<from>${STATE_NUMBER})\s*(?:on|via|with|:|经过?|读入?)\s*(?<symbol>\S{1,40}?)\s*(?:得到)?\)\s*[=:]?`,
  ),
  // GO(I0, S) = CLOSURE({ … }) = I1 =
  regex(
    String.raw`${BULLET}(?:${GO}\s*=\s*)?closure\s*\(?\{.{1,150}?\}\s*\)?\s*=\s*${NAME}\s*[=:]`,
  ),
  // I1 = GO(I0, S)
  regex(String.raw`${BULLET}${NAME}\s*[=:(]\s*(?:closure\s*\(\s*)?${GO}\s*\)?\s*[=:]?`),
  // GO(I0, S) = I1
  regex(String.raw`${BULLET}${GO}\s*(?:[=:]|${ARROW})\s*${NAME}(?!\w|\s*${ARROW})\s*[=:]?`),
  // I1 (a remark):
  regex(
    String.raw`${BULLET}[([]?${NAME}[)\].]?\s*(?:\([^()]{1,40}\)\s*(?=[=:]|$))?(?:[=:]|$|(?=[{[⟨])|${BEFORE_ITEM})`,
  ),
  // GO(I0, S) = , with the name after the set
  regex(String.raw`${BULLET}${GO}\s*[=:]`),
  // State B:
  new RegExp(
    String.raw`${BULLET}(?:(?:[Ss]tate|状态) ?(?=[A-Z]$)|(?:(?:[Ss]tate|状态) ?)?(?=[A-Z] ?:(?!:?=)))(?<name>[A-Z]) ?:?`,
  ),
];
/** Those without GO, which most lines spare us from compiling and trying. */
const PLAIN_FORMS = FORMS.filter(({ source }) => !source.includes('<from>'));
/** A name and any words, which open a set only if items come next. */
const WORDY = regex(String.raw`${BULLET}(?=[A-Za-z\u3400-\u9fff])${NAME}(?!\w).*$`);
/** `I0 on a:`, said before the state that it leads to. */
const WAY = regex(
  String.raw`^${STATE_PREFIX}(?<from>${STATE_NUMBER})\s*(?:时|on|with|经过?|读入?)[\s,]*(?:X\s*=\s*)?(?<symbol>\S+?)\s*:?$`,
);
const NAMED_LAST = regex(String.raw`(?<=[})])\s*\)?\s*(?:=|记为|即)\s*${NAME}\s*[,;.]?$`);
const NEXT_HEADING =
  /(?<=[\s},;])(?<![=>→] ?|[(,] ?(?=\w+\s*,))(?=(?:State\s?|状态\s?|[IS]_?)\d{1,4}\s*[:=])/;
const LONGEST_HEADING = 200;

/** A line in pieces, each with at most one heading, at its start. */
export function atHeadings(line: string): string[] {
  return /[\s},;][IS状]\D{0,5}\d{1,4}\s*[:=]/.test(line) ? line.split(NEXT_HEADING) : [line];
}

/** `standsAlone`: the text holds no item, and the next line does. */
export function headingOf(text: string, standsAlone: boolean): Heading | undefined {
  const start = text.slice(0, LONGEST_HEADING);
  const forms = /[([][^()]{0,20}\d|closure/i.test(start) ? FORMS : PLAIN_FORMS;
  for (const form of standsAlone && !wayOf(text) ? [...forms, WORDY] : forms) {
    const found = form.exec(start);
    if (!found) continue;
    const body = text.slice(found[0].length);
    const { name, from, symbol } = found.groups!;
    const last = name === undefined ? closingName(body) : undefined;
    return { name: name ?? last?.name, from, symbol, body: last?.body ?? body };
  }
  return undefined;
}

export function wayOf(text: string): Omit<Heading, 'body'> | undefined {
  return WAY.exec(text.slice(0, LONGEST_HEADING))?.groups;
}

/** The name in `{ … } = I3`, and what stands before it. */
export function closingName(text: string): Heading | undefined {
  const found = /[=为即]/.test(text) && NAMED_LAST.exec(text.slice(-60));
  return found ? { name: found.groups!.name, body: text.slice(0, -found[0].length) } : undefined;
}
