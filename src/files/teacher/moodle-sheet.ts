import type { Marks } from '../../report/gradebook.js';
import { html } from '../../report/html/markup.js';
import { studentOf } from '../intake/identity.js';
import type { Enrolled } from './roster.js';
import {
  copyOf,
  fullMarks,
  namedColumn,
  scaled,
  type SheetRequest,
  type SiteSheet,
} from './site-sheet.js';
import { cellAt, columnOf, numberIn, type Row } from './table.js';

/** `Participant 512`, with the word in the teacher's language. */
const PARTICIPANT = /^(\p{Script=Han}[^\d]{1,20}|\p{L}[^\d]{5,30})(\d+)$/u;
const IDENTIFIER = ['identifier', '标识符', '识别码', '識別碼'];
const GRADE = ['grade', '成绩', '评分', '分数', '成績'];
const MAXIMUM = ['maximumgrade', '最高成绩', '最高分', '最高分数', '最高成績'];
const COMMENTS = ['feedbackcomments', '反馈评语', '评语反馈', '反馈意见', '评语', '回饋意見'];
const NAME = ['fullname', '全名', '姓名'];
const ID = ['idnumber', '学号', '學號'];
const LOGINS = [
  ['username', '用户名'],
  ['emailaddress', '电子邮件地址', 'email地址'],
];

/** Marks the comments that we wrote, which a later run may replace. */
const OURS = '<div class="parsegrade">';

/** The table as Moodle's offline grading worksheet, if it is one. @throws TeacherFileError */
export function moodleSheet(
  file: string,
  table: readonly Row[],
  request: SheetRequest,
): SiteSheet | undefined {
  const [headings, ...rows] = table as [Row, ...Row[]];
  const numbers = rows.map((row) => PARTICIPANT.exec(cellAt(row, 0)));
  if (rows.length === 0 || numbers.some((m) => !m || m[1] !== numbers[0]![1])) return undefined;
  const maximum = columnOf(headings, MAXIMUM) ?? sameNumberThroughout(headings, rows);
  // A list of logins such as `student1` has the same first column.
  if (maximum === undefined && columnOf(headings, IDENTIFIER) !== 0) return undefined;
  const grade =
    request.column === undefined
      ? (columnOf(headings, GRADE) ?? (maximum && maximum - 1))
      : namedColumn(file, headings, 1, request.column);
  if (grade === undefined) return undefined;

  // Blind marking leaves the names out. In a language that we do not know, they come second.
  const name = columnOf(headings, NAME) ?? (columnOf(headings, GRADE) ? undefined : 1);
  const [id, comments] = [ID, COMMENTS].map((known) => columnOf(headings, known));
  const logins = LOGINS.map((known) => columnOf(headings, known));
  const students = rows.map((row, index): Enrolled => {
    const siteId = numbers[index]![2]!;
    const student = studentOf(cellAt(row, id) || siteId, cellAt(row, name));
    return { student, siteId, aliases: logins.map((column) => cellAt(row, column)), row };
  });
  const outOf = numberIn(cellAt(rows[0]!, maximum)) || fullMarks(request.assignment.questions);
  const width = headings.cells.length;
  return {
    site: 'moodle',
    students,
    column: headings.cells[grade]!,
    isNewColumn: false,
    outOf,
    fill: (marks) => [
      copyOf(headings, width),
      ...[...marks].map(([{ row }, own]) => {
        const cells = copyOf(row, width).with(grade, scaled(own, outOf));
        if (comments === undefined) return cells;
        const earlier = cellAt(row, comments);
        const isFree = earlier === '' || earlier.startsWith(OURS);
        return isFree ? cells.with(comments, commentOn(own, request)) : cells;
      }),
    ],
  };
}

/** In any language, the maximum follows the grade, and is the last column to hold one number. */
function sameNumberThroughout(headings: Row, rows: readonly Row[]): number | undefined {
  const column = headings.cells.findLastIndex((_, column) => {
    const first = cellAt(rows[0]!, column);
    return /^\d+[.,]\d+$/.test(first) && rows.every((row) => cellAt(row, column) === first);
  });
  return column > 2 ? column : undefined;
}

function commentOn({ scores, comments, comment }: Marks, { assignment }: SheetRequest): string {
  const lines = [
    ...(comment ? [comment] : []),
    assignment.questions.map(({ id }, index) => `${id}: ${scores[index]}`).join(', '),
    ...comments.map(({ question, text }) => `${question}: ${text}`),
  ];
  return `${OURS}${lines.map((line) => html`${line}`.markup).join('<br>')}</div>`;
}
