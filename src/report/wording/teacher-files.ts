import type { Catalogue } from './catalogue.js';
import { yamlErrorInChinese } from './yaml-errors.js';

/** What is wrong with a roster or an overrides file. */
export type TeacherFileMessage =
  | { readonly code: 'not-a-table' }
  | { readonly code: 'bad-csv' }
  | { readonly code: 'bad-yaml'; readonly detail: string }
  | { readonly code: 'no-students' }
  | { readonly code: 'no-such-column'; readonly column: string; readonly columns: string[] }
  | { readonly code: 'no-override-headings' }
  | { readonly code: 'not-an-override' }
  | { readonly code: 'unknown-field'; readonly field: string }
  | { readonly code: 'no-student' }
  | { readonly code: 'no-such-question'; readonly question: string; readonly ids: string[] }
  | { readonly code: 'bad-score'; readonly score: string; readonly max: number }
  | { readonly code: 'overridden-twice'; readonly first: number }
  | { readonly code: 'matches-nobody'; readonly student: string }
  | { readonly code: 'matches-several'; readonly student: string };

export interface TeacherFileIssue {
  readonly file: string;
  readonly line?: number;
  readonly message: TeacherFileMessage;
}

const EXAMPLE = '- {student: "2024001", question: 2b, score: 1.5, comment: ...}';

export const TEACHER_FILES: Catalogue<TeacherFileMessage> = {
  'not-a-table': {
    en: () => 'This could not be read as a table. Save it as .csv or .xlsx.',
    zh: () => '无法按表格读取该文件，请另存为 .csv 或 .xlsx。',
  },
  'bad-csv': {
    en: () => 'A quotation mark is never closed. Close it, or save the file from a spreadsheet.',
    zh: () => '有一处引号没有闭合。请补上引号，或用表格软件重新保存。',
  },
  'bad-yaml': {
    en: ({ detail }) => `This is not valid YAML: ${detail}. Put text that holds : or # in quotes.`,
    zh: ({ detail }) =>
      `YAML 格式有误：${yamlErrorInChinese(detail)}。含有 : 或 # 的文字请加引号。`,
  },
  'no-students': {
    en: () => 'No students were found. A roster needs a column headed "id" or "name".',
    zh: () => '没有找到学生。名单中应有标题为“学号”或“姓名”的列。',
  },
  'no-such-column': {
    en: ({ column, columns }) =>
      `No single column for marks is headed "${column}". Give --column one of: ${columns.join(', ')}`,
    zh: ({ column, columns }) =>
      `找不到唯一的成绩列“${column}”。--column 可以是：${columns.join('、')}`,
  },
  'no-override-headings': {
    en: () => 'The first row must hold the headings student, question, score and comment.',
    zh: () => '第一行应为列标题：学号、题号、得分、评语。',
  },
  'not-an-override': {
    en: () => `Overrides are a list, each written like this: ${EXAMPLE}`,
    zh: () => `改分记录应写成列表，每条形如：${EXAMPLE}`,
  },
  'unknown-field': {
    en: ({ field }) => `"${field}" is none of student, question, score and comment.`,
    zh: ({ field }) => `没有“${field}”这个字段，可用的是 student、question、score、comment。`,
  },
  'no-student': {
    en: () => 'No student is named. Give the id that the gradebook shows.',
    zh: () => '没有填写学生，请填写成绩表中的学号。',
  },
  'no-such-question': {
    en: ({ question, ids }) =>
      `There is no question "${question}". Use "total", or one of: ${ids.join(', ')}`,
    zh: ({ question, ids }) =>
      `没有题号为“${question}”的题目。可填“总分”，或以下题号：${ids.join('、')}`,
  },
  'bad-score': {
    en: ({ score, max }) => `The score must be a number from 0 to ${max}, not "${score}".`,
    zh: ({ score, max }) => `得分应为 0 到 ${max} 之间的数，不能是“${score}”。`,
  },
  'overridden-twice': {
    en: ({ first }) => `Line ${first} is for the same student and question. Keep one of the two.`,
    zh: ({ first }) => `与第 ${first} 行的学生和题号相同，请只保留一条。`,
  },
  'matches-nobody': {
    en: ({ student }) =>
      `No submission is by "${student}", so this override was not used. Give the id that the gradebook shows.`,
    zh: ({ student }) => `没有“${student}”的作业，这条改分未生效。请填写成绩表中的学号。`,
  },
  'matches-several': {
    en: ({ student }) =>
      `Several submissions are by "${student}", so this override was not used. Give the id that the gradebook shows.`,
    zh: ({ student }) => `有多份作业对应“${student}”，这条改分未生效。请填写成绩表中的学号。`,
  },
};
