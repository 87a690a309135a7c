import { looksLikeWork } from './part.js';

/** A correction adds to an answer, in which the last word on each thing counts. */
const CONTINUED = /^correction (?:to|for)|\bcont(?:inued|inuation|'?d)?\b|[(\s]续|^续|接上/i;
const VERSION =
  /\b(?:draft|final|redo|again|revised|corrected|attempt|try|version|v\d|old|new)\b|草稿|最终|修[改正订]|订正|更正|重[做写]/i;
const POINTS = /[([] ?\d{1,3}(?:\.\d+)? ?(?:points?|pts?|marks?|分) ?[)\]]/i;
const VERDICT = /^(?:(?:yes|no|true|false|none)\b|不?是|否|不?属于)/i;
/** The opening of a question, which a heading may repeat with its grammar. */
const TASK =
  /^(?:remove|eliminate|left[- ]factor|rewrite|compute|find|give|show|construct|build|parse|consider|for the)\b|^(?:消除|提取|改写|构造|求|计算|给出|写出|证明|判断|考虑|已知|设有|对于?文法)/i;
const SECTION =
  /^(?:the |final )?(?:action|goto|(?:augmented )?grammar|productions?|(?:pars(?:e|ing) )?table|first|follow|items?|item sets?|states?|steps?|answer|solution|result|work(?:ing)?|conclusion|I_?\d+)\b|^(?:解|答|步骤|状态|结[论果]|产生式|[增拓]广文法|文法|项目?集|.{0,8}分析[表过])/i;

/** Whether a heading names a piece of an answer, such as `GOTO`, at whatever level it was typed. */
export function isSection(heading: string): boolean {
  return SECTION.test(heading);
}

export function isContinuation(title: string): boolean {
  return CONTINUED.test(title);
}

/** Whether two parts under one id make one answer, like `5a ACTION` and `5a GOTO`, or two drafts. */
export function continues(earlier: string, later: string): boolean {
  if (isContinuation(later)) return true;
  const differ = earlier !== '' && later !== '' && earlier !== later;
  return differ && !VERSION.test(earlier) && !VERSION.test(later);
}

/** Tells a title from an answer that begins on its heading's line. */
export function splitTitle(
  rest: string,
  isMarked: boolean,
  hasBody: boolean,
): { readonly title: string; readonly opening: string } {
  const text = rest.replace(POINTS, '').trim();
  const isRemark = text.length < 20 && (CONTINUED.test(text) || VERSION.test(text));
  const isTitle =
    /[?？]$/.test(text) ||
    (isRemark && !looksLikeWork(text)) ||
    (isMarked && hasBody && (!looksLikeWork(text) || TASK.test(text)) && !VERDICT.test(text));
  return isTitle ? { title: text, opening: '' } : { title: '', opening: text };
}
