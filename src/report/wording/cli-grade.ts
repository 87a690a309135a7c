import { byLanguage } from './reports.js';

/** What `grade` and `export` say about their own work. */
export const GRADE_WORDS = byLanguage({
  marking: { en: 'Marking', zh: '正在评分' },
  noSuchPath: {
    en: (path: string) => `${path}: there is no such file or folder.`,
    zh: (path: string) => `${path}：没有这个文件或文件夹。`,
  },
  notAFile: {
    en: (path: string) => `${path}: this is not a file that can be read. Check the name.`,
    zh: (path: string) => `${path}：无法读取该文件，请检查文件名。`,
  },
  nothingFound: {
    en: (paths: string) => `No submissions were found in ${paths}. Nothing was written.`,
    zh: (paths: string) => `在 ${paths} 中没有找到作业，未写入任何文件。`,
  },
  columnNeedsSheet: {
    en: '--column needs a Canvas gradebook export or a Moodle grading worksheet as the --roster.',
    zh: '使用 --column 时，--roster 须为 Canvas 导出的成绩簿或 Moodle 的评分表。',
  },
  inTheWay: {
    en: (path: string) =>
      `${path} was not written by parsegrade, and is left as it is. Move it, or choose another --out.`,
    zh: (path: string) => `${path} 不是 parsegrade 生成的，未作改动。请将其移走，或另选 --out。`,
  },
  cannotWrite: {
    en: (path: string, code: string) =>
      `Could not write ${path} (${code}). Close it if it is open, and check for space and permission.`,
    zh: (path: string, code: string) =>
      `无法写入 ${path}（${code}）。如该文件已打开，请先关闭，并检查磁盘空间和权限。`,
  },
  putAside: {
    en: (path: string) => `A result that you had edited is kept as ${path}`,
    zh: (path: string) => `你修改过的结果文件已另存为 ${path}`,
  },
  overridesUsed: {
    en: (file: string, n: number) => `Overrides in ${file}: ${n}`,
    zh: (file: string, n: number) => `已读取 ${file} 中的 ${n} 条改分`,
  },
  wrote: {
    en: (index: string) => `The gradebook and the reports are written. Start with ${index}`,
    zh: (index: string) => `成绩表和报告已生成，请从 ${index} 看起。`,
  },
  needsOut: {
    en: 'Add --out marks to get the gradebook, the reports, and a sheet for the scores that are pending.',
    zh: '加上 --out marks，可生成成绩表、报告，以及用于填写待定分数的表格。',
  },
  fillIn: {
    en: (file: string) => `Enter scores for what is pending in ${file}, then grade again.`,
    zh: (file: string) => `请在 ${file} 中为待定的题目填写得分，然后重新运行。`,
  },
  totalWillDo: {
    en: 'Where a student has a row for the Total, filling in that row is enough.',
    zh: '有“总分”一行的学生，只填这一行即可。',
  },
  fillInMore: {
    en: (file: string) =>
      `Some points are still pending. Enter them in ${file}, adding any row that it lacks, then grade again.`,
    zh: (file: string) =>
      `仍有分数待定。请在 ${file} 中填写得分（缺少的行请自行添加），然后重新运行。`,
  },
  toUpload: {
    en: (file: string, n: number, column: string, outOf: number) =>
      `To upload: ${file}, with ${n} ${n === 1 ? 'mark' : 'marks'} out of ${outOf} under "${column}".`,
    zh: (file: string, n: number, column: string, outOf: number) =>
      `可上传 ${file}：“${column}”列共 ${n} 个成绩，满分 ${outOf}。`,
  },
  newColumn: {
    en: 'No column has the title of this assignment, so Canvas will offer to add one. To fill an existing one, use --column.',
    zh: '没有与本作业同名的列，Canvas 会提示新建作业。如要填入已有的列，请用 --column 指定。',
  },
  leftOut: {
    en: (ids: string) => `Left out of it, as pending, in doubt or not on the roster: ${ids}`,
    zh: (ids: string) => `因分数待定、身份存疑或不在名单中而未列入：${ids}`,
  },
  feedbackZip: {
    en: (file: string) => `To upload to Moodle as feedback files: ${file}`,
    zh: (file: string) => `可作为反馈文件上传到 Moodle：${file}`,
  },

  autograder: {
    en: (file: string) => `Wrote ${file}. Upload it in Gradescope, under "Configure Autograder".`,
    zh: (file: string) => `已生成 ${file}。请在 Gradescope 的“Configure Autograder”页面上传。`,
  },
  autograderFailed: {
    en: 'The autograder could not finish. This is not a mark: please tell your teacher, who will have your work marked again.',
    zh: '自动评分未能完成。这不是你的成绩，请联系教师重新评分。',
  },
});
