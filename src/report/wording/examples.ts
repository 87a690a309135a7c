import type { Language } from '../../grading/settings.js';

/** The words in the question types' examples of notation, each with Chinese that the readers take. */
const CHINESE: readonly (readonly [string | RegExp, string])[] = [
  ['shift/reduce conflict: ', '移进-归约冲突：'],
  ['FIRST/FIRST conflict: ', 'FIRST-FIRST 冲突：'],
  [' and ', ' 与 '],
  ['| State |', '| 状态  |'],
  ['| States | Stack |', '| 状态栈 | 符号栈 |'],
  ['| Stack |', '| 符号栈 |'],
  ['| Input | Action |', '| 输入串 | 动作 |'],
  ['| shift |', '| 移进 |'],
  [/reduce by (.*?) \|/, '用 $1 归约 |'],
  ['| match ', '| 匹配 '],
  ['| accept |', '| 接受 |'],
  [/^yes$/, '是'],
];

export function sayExample(example: string, language: Language): string {
  if (language === 'en') return example;
  return CHINESE.reduce((text, [english, chinese]) => text.replace(english, chinese), example);
}
