import type { Catalogue } from './catalogue.js';

export type FileFault =
  | 'cannot-open'
  | 'link'
  | 'damaged'
  | 'encrypted'
  | 'unsupported'
  | 'too-large'
  | 'too-many-files'
  | 'too-deep';

/** These appear in the student's own report, so none of them names anyone else. */
export type IntakeProblem =
  | { readonly code: FileFault; readonly file: string }
  | { readonly code: 'no-files' }
  | { readonly code: 'page-itself'; readonly file: string }
  | { readonly code: 'claims-other'; readonly claimed: string; readonly known: string }
  | { readonly code: 'roster-differs'; readonly id: string; readonly name: string }
  | { readonly code: 'id-shared'; readonly id: string }
  | { readonly code: 'id-taken'; readonly id: string; readonly listedAs: string }
  | { readonly code: 'order-unknown'; readonly taken: string; readonly left: string }
  | { readonly code: 'our-fault'; readonly detail: string };

export type IntakeNote =
  | { readonly code: 'latest-attempt'; readonly attempts: number; readonly time: string }
  | { readonly code: 'later-file'; readonly taken: string; readonly left: string }
  | { readonly code: 'page-left-out'; readonly file: string }
  | { readonly code: 'claims-id'; readonly claimed: string }
  | { readonly code: 'late' };

export const INTAKE: Catalogue<IntakeProblem | IntakeNote> = {
  'cannot-open': {
    en: ({ file }) => `${file} could not be opened. Check that it is a file and may be read.`,
    zh: ({ file }) => `无法打开 ${file}。请确认该文件存在且有读取权限。`,
  },
  link: {
    en: ({ file }) => `${file} is a link to something outside its folder. Hand in the file itself.`,
    zh: ({ file }) => `${file} 是指向所在文件夹之外的链接，未予读取。请提交文件本身。`,
  },
  damaged: {
    en: ({ file }) => `${file} could not be unpacked: the zip is damaged, or is no zip at all.`,
    zh: ({ file }) => `无法解压 ${file}：压缩包已损坏，或者不是 zip 格式。`,
  },
  encrypted: {
    en: ({ file }) => `${file} is locked with a password. Zip it again without one.`,
    zh: ({ file }) => `${file} 设有密码，请去掉密码后重新压缩。`,
  },
  unsupported: {
    en: ({ file }) => `${file} is packed by an unusual method. Unpack it, or make a plain zip.`,
    zh: ({ file }) => `不支持 ${file} 的压缩算法。请先解压，或改用普通的 zip 压缩。`,
  },
  'too-large': {
    en: ({ file }) => `${file} was not read: it is too large. Hand in the answers alone.`,
    zh: ({ file }) => `${file} 过大，未予读取。请只提交答案文件。`,
  },
  'too-many-files': {
    en: ({ file }) => `${file} holds too many files to be read. Hand in the answers alone.`,
    zh: ({ file }) => `${file} 中的文件过多，未予读取。请只提交答案文件。`,
  },
  'too-deep': {
    en: ({ file }) => `${file} lies inside too many zips or folders. Move it further out.`,
    zh: ({ file }) => `${file} 所在的压缩包或文件夹嵌套过深，请将其移到外层。`,
  },
  'no-files': {
    en: () => 'The folder or zip holds no files.',
    zh: () => '文件夹或压缩包中没有文件。',
  },
  'page-itself': {
    en: ({ file }) =>
      `${file} is the page itself, and your answers are not in it. Open the original page in the browser where you answered, press Download, and hand in the .yaml file that it saves.`,
    zh: ({ file }) =>
      `${file} 是答题网页本身，你的答案不在其中。请用作答时的浏览器打开原来的网页，点击“下载答案”，再提交下载得到的 .yaml 文件。`,
  },
  'claims-other': {
    en: ({ claimed, known }) =>
      `The work says it is by ${claimed}, but was handed in as ${known}. It counts for ${known}; check whose it is.`,
    zh: ({ claimed, known }) =>
      `作业内署名为 ${claimed}，但以 ${known} 的名义提交。成绩记在 ${known} 名下，请核实。`,
  },
  'roster-differs': {
    en: ({ id, name }) => `On the roster, ${id} is not ${name}. Check the id.`,
    zh: ({ id, name }) => `名单中学号 ${id} 对应的不是 ${name}，请核对学号。`,
  },
  'id-shared': {
    en: ({ id }) =>
      `Another submission also carries the id ${id}. Each has its own row; rename or remove the wrong one.`,
    zh: ({ id }) => `另有一份作业的学号也是 ${id}。两份分别列出，请将有误的一份改名或移走。`,
  },
  'id-taken': {
    en: ({ id, listedAs }) =>
      `Another submission also carries the id ${id}, so this one is listed as ${listedAs}. Rename or remove the wrong one.`,
    zh: ({ id, listedAs }) =>
      `另有一份作业的学号也是 ${id}，因此本份记为 ${listedAs}。请将有误的一份改名或移走。`,
  },
  'order-unknown': {
    en: ({ taken, left }) =>
      `${taken} answers the same questions as ${left}, and nothing shows which is the latest. ${taken} was marked; remove what should not count.`,
    zh: ({ taken, left }) =>
      `${taken} 与 ${left} 回答了相同的题目，且无法判断先后。现按 ${taken} 评分，请移走不应计分的一份。`,
  },
  'our-fault': {
    en: ({ detail }) =>
      `Marking failed. That is a fault in parsegrade, not in the work, so the points are pending. Please report it: ${detail}`,
    zh: ({ detail }) =>
      `评分时出错。这是 parsegrade 的故障，与作业无关，因此分数待定。请反馈此问题：${detail}`,
  },
  'latest-attempt': {
    en: ({ attempts, time }) => `Of ${attempts} attempts, the latest (${time}) counts.`,
    zh: ({ attempts, time }) => `共提交 ${attempts} 次，以最后一次（${time}）为准。`,
  },
  'later-file': {
    en: ({ taken, left }) => `The latest attempt counts: ${taken} was marked, and not ${left}.`,
    zh: ({ taken, left }) => `以最后一次提交为准：按 ${taken} 评分，${left} 不计。`,
  },
  'page-left-out': {
    en: ({ file }) => `${file} is the page itself, and was not needed.`,
    zh: ({ file }) => `${file} 是答题网页本身，无需提交，已略过。`,
  },
  'claims-id': {
    en: ({ claimed }) => `The work gives the student number ${claimed}.`,
    zh: ({ claimed }) => `作业内填写的学号为 ${claimed}。`,
  },
  late: {
    en: () => 'The course site marks this submission as late. Nothing was deducted.',
    zh: () => '课程网站将本次提交标记为迟交，未因此扣分。',
  },
};
