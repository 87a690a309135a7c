import type { AssignmentIssue, SettingProblem, Severity } from '../../grading/assignment/issues.js';
import type { Language } from '../../grading/settings.js';
import type { RuleProblem } from '../../notation/rules/problems.js';
import { say, type Catalogue } from './catalogue.js';
import { FLAWS } from './flaws.js';
import { yamlErrorInChinese } from './yaml-errors.js';

const SHAPES: Record<string, { en: string; zh: string }> = {
  array: { en: 'a list, such as [a, b]', zh: '列表，如 [a, b]' },
  object: { en: 'a map of names to values', zh: '由“名称: 值”组成的映射' },
  number: { en: 'a number', zh: '数字' },
  boolean: { en: 'true or false', zh: 'true 或 false' },
  string: {
    en: 'text; put it in quotes if it has brackets or a colon',
    zh: '文本；含括号或冒号时请加引号',
  },
};

type Choice = { known: string[]; suggestion?: string };
const chooseEn = ({ known, suggestion }: Choice): string =>
  suggestion
    ? `Did you mean "${suggestion}"?`
    : `Choose from: ${known.join(', ') || '(none declared)'}.`;
const chooseZh = ({ known, suggestion }: Choice): string =>
  suggestion ? `是不是想写“${suggestion}”？` : `可选：${known.join('、') || '（尚未声明）'}。`;

const SETTINGS: Catalogue<SettingProblem> = {
  'bad-yaml': {
    en: (p) =>
      `This is not valid YAML (${p.detail}). Indent with spaces, and put quotes round values with any of # * : , [ ] { } | in them.`,
    zh: (p) =>
      `不是合法的 YAML（${yamlErrorInChinese(p.detail)}）。请用空格缩进；含 # * : , [ ] { } | 的值要加引号；各项之间用半角的逗号和冒号。`,
  },
  'too-large': {
    en: () => 'The file is over 2 MB, too large for an assignment. Is it the right file?',
    zh: () => '文件超过 2 MB，不像是作业定义，请确认文件是否正确。',
  },
  'missing-field': {
    en: (p) => `"${p.field}" is missing. Add it here.`,
    zh: (p) => `缺少“${p.field}”，请在此处补上。`,
  },
  'unknown-field': {
    en: (p) =>
      `There is no field "${p.field}" here. ${chooseEn(p)}${p.suggestion ? '' : ' A value with a comma in it needs quotes.'}`,
    zh: (p) =>
      `此处没有“${p.field}”这一项。${chooseZh(p)}${p.suggestion ? '' : '含逗号的值要加引号。'}`,
  },
  'unknown-value': {
    en: (p) => `${p.field}: "${p.value}" is unknown. ${chooseEn(p)}`,
    zh: (p) => `${p.field} 的取值“${p.value}”无效。${chooseZh(p)}`,
  },
  'wrong-shape': {
    en: (p) => `${p.field || 'An assignment'} must be ${SHAPES[p.shape]!.en}.`,
    zh: (p) => `${p.field || '作业定义'} 应为${SHAPES[p.shape]!.zh}。`,
  },
  'empty-value': {
    en: (p) =>
      `${p.field} is empty. Give it a value, in quotes if that is "#", which would start a comment.`,
    zh: (p) => `${p.field} 为空，请填写；# 在 YAML 中表示注释，作为符号时要写成 "#"。`,
  },
  'out-of-range': {
    en: (p) =>
      `${p.field} is out of range: from ${p.minimum ?? 0} to ${p.maximum ?? 'any size'} is allowed.`,
    zh: (p) => `${p.field} 超出范围：允许 ${p.minimum ?? 0} 到 ${p.maximum ?? '任意大小'}。`,
  },
  'cut-by-comment': {
    en: (p) =>
      `YAML takes "#${p.comment}" for a comment. Put the text in quotes, or on lines of its own after |.`,
    zh: (p) => `YAML 把“#${p.comment}”当成了注释。请加上引号，或写在 | 之后的各行中。`,
  },
  'not-a-rewrite': {
    en: (p) =>
      `grammarFrom must name a rewrite of a declared grammar, and question ${p.id} is none.`,
    zh: (p) => `grammarFrom 应指向对已声明文法的 rewrite 题，第 ${p.id} 题不是。`,
  },
  'repeated-id': {
    en: (p) => `Another question has the id "${p.id}". Give each its own.`,
    zh: (p) => `题号“${p.id}”重复，请为每道题指定不同的 id。`,
  },
  'needs-one-grammar': {
    en: () => 'Give either "grammar" or "grammarFrom", and only one of them.',
    zh: () => '请给出 grammar 或 grammarFrom，且只能给出其中之一。',
  },
  'alias-is-symbol': {
    en: (p) => `The alias "${p.alias}" is itself a symbol of the grammar. Choose another.`,
    zh: (p) => `别名“${p.alias}”本身就是文法符号，请换一个。`,
  },
  'repeated-precedence': {
    en: (p) => `${p.terminal} is given a precedence twice. Keep one.`,
    zh: (p) => `${p.terminal} 的优先级重复声明，请只保留一处。`,
  },
  'useless-symbols': {
    en: (p) =>
      'The grammar has useless symbols. ' +
      (p.unproductive.length ? `Deriving no sentence: ${p.unproductive.join(', ')}. ` : '') +
      (p.unreachable.length
        ? `Unreachable: ${p.unreachable.join(', ')}; their rules still count towards FOLLOW here, which not every book does. `
        : '') +
      'Remove them unless they are meant.',
    zh: (p) =>
      '文法含有无用符号。' +
      (p.unproductive.length ? `推不出终结符串：${p.unproductive.join('、')}。` : '') +
      (p.unreachable.length
        ? `不可达：${p.unreachable.join('、')}；其产生式在这里仍参与 FOLLOW 集的计算，各教材对此做法不一。`
        : '') +
      '如非有意，请删去。',
  },
};

const RULE_PROBLEMS: Catalogue<RuleProblem> = {
  'no-rules': {
    en: () => 'There are no rules. Write one to a line, such as S -> a S | ε.',
    zh: () => '没有产生式。请每行写一条，如 S -> a S | ε。',
  },
  'no-arrow': {
    en: (p) =>
      `"${p.text}" is not a rule. Write it as A -> α, or start the line with | to go on from the one above.`,
    zh: (p) => `“${p.text}”不是产生式。请写成 A -> α；接续上一行时请以 | 开头。`,
  },
  'bad-left-side': {
    en: (p) => `The left side "${p.text}" must be one nonterminal.`,
    zh: (p) => `左部“${p.text}”必须是单个非终结符。`,
  },
  'two-readings': {
    en: (p) =>
      `"${p.text}" could be one terminal or several. Put spaces between symbols, or list the terminals under terminals:.`,
    zh: (p) =>
      `“${p.text}”既可能是一个终结符，也可能是多个。请用空格分隔符号，或用 terminals: 列出终结符。`,
  },
  'undeclared-terminal': {
    en: (p) =>
      `"${p.text}" is read as a terminal, but is not under terminals:. Add it, or mend its spelling.`,
    zh: (p) => `“${p.text}”被当作终结符，但不在 terminals: 中。请补上或改正拼写。`,
  },
  'terminal-has-rule': {
    en: (p) => `"${p.text}" is both a terminal and a left side. Rename one of them.`,
    zh: (p) => `“${p.text}”既是终结符又是产生式左部，请给其中之一改名。`,
  },
  'grammar-too-large': {
    en: (p) =>
      `The grammar is too large: the limit is ${p.limit} productions, and as many characters to a line.`,
    zh: (p) => `文法过大：最多 ${p.limit} 个产生式，每行最多 ${p.limit} 个字符。`,
  },
  'terminal-looks-nonterminal': {
    en: (p) =>
      `${p.text} has no rule, so it is read as a terminal. Add its rule, or list it under terminals:.`,
    zh: (p) => `${p.text} 没有产生式，因此被当作终结符。请补上产生式，或把它列入 terminals:。`,
  },
  'maybe-epsilon': {
    en: (p) =>
      `${p.text} is read as a terminal. Write ε for the empty string, or list it under terminals:.`,
    zh: (p) => `${p.text} 被当作终结符。空串请写 ε；若确为终结符，请把它列入 terminals:。`,
  },
  'repeated-rule': {
    en: (p) => `${p.text} is written twice, and counts once.`,
    zh: (p) => `${p.text} 重复出现，只计一次。`,
  },
};

const LABELS = {
  en: { error: 'error', warning: 'warning', question: (id: string) => `question ${id}: ` },
  zh: { error: '错误', warning: '警告', question: (id: string) => `第 ${id} 题：` },
};

/** The cause and the remedy, without the place. */
export function sayProblem({ question, problem }: AssignmentIssue, language: Language): string {
  const about = question === undefined ? '' : LABELS[language].question(question);
  return about + say({ ...SETTINGS, ...RULE_PROBLEMS, ...FLAWS }, problem, language);
}

/** `file:line: error: cause and remedy`, which editors turn into a link. */
export function located(
  {
    file,
    line,
    severity,
    message,
  }: { file: string; line?: number; severity: Severity; message: string },
  language: Language,
): string {
  const label = LABELS[language][severity === 'warning' ? 'warning' : 'error'];
  return `${file}${line === undefined ? '' : `:${line}`}: ${label}: ${message}`;
}

export function sayIssue(issue: AssignmentIssue, file: string, language: Language): string {
  return located({ ...issue, file, message: sayProblem(issue, language) }, language);
}
