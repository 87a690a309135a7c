import type { Language } from '../../grading/settings.js';
import { byLanguage } from './reports.js';

type Words = Readonly<Record<Language, string>>;

/** By the operating system's code. */
const CAUSES: Readonly<Record<string, Words>> = {
  ENOENT: {
    en: 'there is no such file or folder. Check the path.',
    zh: '没有这个文件或文件夹，请检查路径。路径含空格时要加引号。',
  },
  ENOTDIR: {
    en: 'a part of this path is a file, not a folder. Check the path.',
    zh: '路径中有一级是文件而不是文件夹，请检查路径。',
  },
  EEXIST: { en: 'a file is in the way. Choose another path.', zh: '已有同名文件，请换一个路径。' },
  EISDIR: { en: 'this is a folder. Name a file.', zh: '这是文件夹，请指定一个文件。' },
  EACCES: {
    en: 'permission is denied. Check who may use it.',
    zh: '没有访问权限，请检查权限设置。',
  },
  EPERM: {
    en: 'permission is denied. Close it if it is open in another program.',
    zh: '没有访问权限。如果它已在其他程序中打开，请先关闭。',
  },
  EBUSY: {
    en: 'it is open in another program. Close it and try again.',
    zh: '它已在其他程序中打开，请关闭后重试。',
  },
  ENOSPC: { en: 'the disk is full.', zh: '磁盘已满。' },
  EROFS: { en: 'the disk is read-only. Choose another path.', zh: '磁盘是只读的，请换一个路径。' },
  ENAMETOOLONG: {
    en: 'the name is too long. Choose a shorter one.',
    zh: '名称太长，请换一个短一些的。',
  },
};

/** Why a command cannot do what was asked. */
export const USAGE_WORDS = byLanguage({
  fileTrouble: {
    en: (path: string, code: string, message: string) => `${path}: ${CAUSES[code]?.en ?? message}`,
    zh: (path: string, code: string, message: string) =>
      `${path}：${CAUSES[code]?.zh ?? `无法访问（${message}）。`}`,
  },
  tooLarge: {
    en: (path: string) => `${path}: the file is over 10 MB. Is it the right one?`,
    zh: (path: string) => `${path}：文件超过 10 MB，请确认是否选错了文件。`,
  },
  notText: {
    en: (path: string) => `${path}: this is not a text file. Is it the right one?`,
    zh: (path: string) => `${path}：这不是文本文件，请确认是否选错了文件。`,
  },
  beingRead: {
    en: (path: string) => `${path}: this is a file being read. Name another after --out.`,
    zh: (path: string) => `${path}：这是要读取的文件，不能覆盖。请在 --out 后另写一个文件名。`,
  },
  assignmentFirst: {
    en: (path: string) => `Is ${path} the assignment? That is named first.`,
    zh: (path: string) => `${path} 是作业定义文件吗？作业定义文件（YAML）应写在最前面。`,
  },
  noSuchFormat: {
    en: (path: string, extension: string, formats: readonly string[]) =>
      `${path}: this command writes no .${extension} file. It writes ${formats.join(', ')}; see --format.`,
    zh: (path: string, extension: string, formats: readonly string[]) =>
      `${path}：本命令不能生成 .${extension} 文件。可用的格式有 ${formats.join('、')}，见 --format。`,
  },
  workbookNeedsFile: {
    en: 'A workbook cannot be printed. Name its file: --out answers.xlsx',
    zh: 'Excel 工作簿无法在终端中显示，请指定文件名：--out answers.xlsx',
  },
  keyNeedsOne: {
    en: '--key goes with one assignment. Name each key under `key:` instead.',
    zh: '--key 只能用于一份作业。检查多份时，请在各自的 key: 中写明参考答案。',
  },
  tableNeedsMethod: {
    en: '--table needs a method, such as --method lalr1.',
    zh: '使用 --table 时须指定分析方法，如 --method lalr1。',
  },
  noAutomaton: {
    en: 'LL(1) has no automaton. Name an LR method.',
    zh: 'LL(1) 分析没有自动机，请指定一种 LR 方法。',
  },
  ourFault: {
    en: (detail: string) =>
      `parsegrade failed, through no fault of yours. Please report this: ${detail}`,
    zh: (detail: string) => `parsegrade 出现故障，与你的操作无关。请反馈此问题：${detail}`,
  },
});
