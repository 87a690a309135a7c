import { isMap, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import type { Override } from '../../report/overrides.js';
import type { Student } from '../../report/result.js';
import type { TeacherFileIssue, TeacherFileMessage } from '../../report/wording/teacher-files.js';
import { idKey, nameKey } from '../intake/names.js';
import { Lookup, withoutZeros } from './lookup.js';
import { fullMarks } from './site-sheet.js';
import { cellAt, columnOf, headingKey, numberIn, readTables } from './table.js';
import { TeacherFileError, textOf } from './table.js';

const HEADINGS = {
  student: ['student', 'studentid', 'id', '学号', '学生'],
  question: ['question', 'questionid', '题号', '题目'],
  score: ['score', 'mark', 'marks', 'points', '得分', '分数'],
  comment: ['comment', 'comments', '评语', '备注'],
};
/** What stands for the whole submission in place of a question, unless a question has that id. */
const TOTAL = ['total', '总分'];
type Field = keyof typeof HEADINGS;
const FIELDS = Object.keys(HEADINGS) as Field[];

/** One override as typed, or what kept it from being read. */
type Entry = { readonly line: number } & (Record<Field, string> | { fault: TeacherFileMessage });

export interface OverrideLine extends Override {
  readonly student: string;
  readonly file: string;
  readonly line: number;
}

interface Question {
  readonly id: string;
  readonly points: number;
}

/** Rows with neither score nor comment are still to be filled in. @throws TeacherFileError */
export async function readOverrides(
  file: string,
  bytes: Uint8Array,
  questions: readonly Question[],
  encoding?: string,
): Promise<OverrideLine[]> {
  const entries = /\.(?:ya?ml|json)$/i.test(file)
    ? yamlEntries(textOf(file, bytes, encoding))
    : await tableEntries(file, bytes, encoding);
  const overrides = new Map<string, OverrideLine>();
  const issues: TeacherFileIssue[] = [];
  for (const entry of entries) {
    if (!('fault' in entry) && entry.score === '' && entry.comment === '') continue;
    const { line } = entry;
    const read = 'fault' in entry ? entry.fault : checked(entry, questions);
    if ('code' in read) {
      issues.push({ file, line, message: read });
      continue;
    }
    const key = JSON.stringify([idKey(read.student), read.question]);
    const first = overrides.get(key)?.line;
    if (first === undefined) overrides.set(key, { ...read, file, line });
    else issues.push({ file, line, message: { code: 'overridden-twice', first } });
  }
  if (issues.length > 0) throw new TeacherFileError(issues);
  return [...overrides.values()];
}

function wholeOf(questions: readonly Question[]): { id: undefined; points: number } {
  return { id: undefined, points: fullMarks(questions) };
}

function checked(
  entry: Record<Field, string>,
  questions: readonly Question[],
): (Override & { student: string }) | TeacherFileMessage {
  if (entry.student === '') return { code: 'no-student' };
  const question =
    questions.find(({ id }) => id === entry.question) ??
    new Lookup(questions, ({ id }) => [id], withoutZeros).only(entry.question) ??
    (TOTAL.includes(headingKey(entry.question)) ? wholeOf(questions) : undefined);
  if (question === undefined) {
    const ids = questions.map(({ id }) => id);
    return { code: 'no-such-question', question: entry.question, ids };
  }
  const score = numberIn(entry.score);
  if (entry.score !== '' && (score === undefined || score > question.points)) {
    return { code: 'bad-score', score: entry.score, max: question.points };
  }
  return { student: entry.student, question: question.id, score, comment: entry.comment };
}

async function tableEntries(
  file: string,
  bytes: Uint8Array,
  encoding: string | undefined,
): Promise<Entry[]> {
  return (await readTables(file, bytes, encoding)).flatMap(([headings, ...rows]): Entry[] => {
    if (headings === undefined) return [];
    const [student, question, score, comment] = FIELDS.map((f) => columnOf(headings, HEADINGS[f]));
    if ([student, question, score ?? comment].includes(undefined)) {
      return [{ line: headings.line, fault: { code: 'no-override-headings' } }];
    }
    // A last cell that was typed with commas and no quotes spills over.
    const spills = comment === headings.cells.length - 1;
    return rows.map((row) => ({
      line: row.line,
      student: cellAt(row, student),
      question: cellAt(row, question),
      score: cellAt(row, score),
      comment: spills
        ? row.cells.slice(comment).filter(Boolean).join().trim()
        : cellAt(row, comment),
    }));
  });
}

function yamlEntries(text: string): Entry[] {
  const lineCounter = new LineCounter();
  const lineAt = (offset = 0): number => lineCounter.linePos(offset).line;
  const options = { schema: 'failsafe', lineCounter, prettyErrors: false };
  const { errors, contents } = parseDocument(text, options);
  const [error] = errors;
  if (error) {
    return [{ line: lineAt(error.pos[0]), fault: { code: 'bad-yaml', detail: error.message } }];
  }
  if (contents === null) return [];
  const [only, other] = isMap(contents) ? contents.items : [];
  const list = only && !other ? only.value : contents;
  if (!isSeq(list)) return [{ line: 1, fault: { code: 'not-an-override' } }];
  return list.items.map((item): Entry => {
    const line = lineAt(item.range[0]);
    if (!isMap(item)) return { line, fault: { code: 'not-an-override' } };
    const entry = { line, student: '', question: '', score: '', comment: '' };
    for (const { key, value } of item.items) {
      const name = isScalar(key) ? String(key.value) : '';
      const field = FIELDS.find((field) => HEADINGS[field].includes(headingKey(name)));
      if (field === undefined) return { line, fault: { code: 'unknown-field', field: name } };
      if (!isScalar(value)) return { line, fault: { code: 'not-an-override' } };
      entry[field] = String(value.value).trim();
    }
    return entry;
  });
}

interface Owner {
  readonly student: Student;
  readonly file: string;
  readonly enrolled?: { readonly student: Student };
}

/** Finds each override's student by id, else by file, roster id or name. */
export function assignOverrides<T extends Owner>(
  overrides: readonly OverrideLine[],
  owners: readonly T[],
): { assigned: Map<T, Override[]>; unused: TeacherFileIssue[] } {
  const lookups = [
    new Lookup(owners, ({ student }) => [student.id], String),
    new Lookup(owners, ({ student, file, enrolled }) => [student.id, file, enrolled?.student.id]),
    new Lookup(owners, ({ student, enrolled }) => [student.id, enrolled?.student.id], withoutZeros),
    new Lookup(owners, ({ student }) => [student.name], nameKey),
  ];
  const assigned = new Map<T, Override[]>();
  const unused: TeacherFileIssue[] = [];
  for (const { student, file, line, ...override } of overrides) {
    const [owner, other] = lookups.map((by) => by.all(student)).find((all) => all.length > 0) ?? [];
    const code = owner === undefined ? 'matches-nobody' : 'matches-several';
    if (owner && !other) assigned.set(owner, [...(assigned.get(owner) ?? []), override]);
    else unused.push({ file, line, message: { code, student } });
  }
  return { assigned, unused };
}
