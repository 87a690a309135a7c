import type { Attention, ClassSummary, RosterCheck } from '../class-summary.js';
import {
  accountOfMistake,
  FIRST_FIGURE,
  MOST_NAMED,
  questionIdsText,
  questionTable,
  reasonText,
  suspectsOf,
} from '../display/class-facts.js';
import { accountText } from '../display/accounts.js';
import { fractionText, percentText, pointsText, studentText } from '../display/scores.js';
import { shorten } from '../plain-text.js';
import { REPORT_WORDS, type ReportWords } from '../wording/reports.js';
import { paragraph, textTable, type Style } from './table.js';

const MOST_STUDENTS = 200;
const MOST_LISTED = 30;
const LONGEST_NAME = 32;

/** The class at a glance, ending with what the teacher must act on. There is no final newline. */
export function classText(summary: ClassSummary, style: Style, roster?: RosterCheck): string {
  const words = REPORT_WORDS[summary.language];
  const { header, rows } = questionTable(summary, words);
  const list = (title: string, entries: readonly string[]): string =>
    listText(title, entries, words, style);
  return [
    paragraph(summary.assignment.title, 0, style, 'bold'),
    studentsText(summary, words, style),
    textTable(header, rows, { style, right: [...header.keys()].slice(FIRST_FIGURE) }),
    figuresText(summary, words, style),
    ...suspectsText(summary, words, style),
    list(
      words.needsPerson,
      summary.attention.map((entry) => attentionText(entry, words)),
    ),
    list(words.nothingHandedIn, roster?.missing.map(studentText) ?? []),
    list(words.unmatched, roster?.unmatched ?? []),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function studentsText({ students }: ClassSummary, words: ReportWords, style: Style): string {
  if (students.length === 0) return '';
  const shown = students.slice(0, MOST_STUDENTS);
  const table = textTable(
    [
      words.student,
      words.name,
      words.score,
      ...(shown.some(({ pending }) => pending > 0) ? [words.pendingColumn] : []),
    ],
    shown.map((row) => [
      shorten(row.student.id, LONGEST_NAME),
      shorten(row.student.name ?? '', LONGEST_NAME),
      fractionText(row, words),
      ...(row.pending > 0 ? [pointsText(row.pending)] : []),
    ]),
    { style, right: [2, 3], tone: (_, column) => (column === 3 ? 'yellow' : undefined) },
  );
  return [table, ...restText(students.length - shown.length, words, style)].join('\n');
}

function figuresText(summary: ClassSummary, words: ReportWords, style: Style): string {
  const averages = summary.averages();
  const figures = [
    words.submissions(summary.students.length),
    averages && words.labelled(words.mean, percentText(averages.mean)),
    averages && words.labelled(words.median, percentText(averages.median)),
  ];
  const line = paragraph(figures.filter(Boolean).join('   '), 0, style, 'bold');
  const partial = averages && summary.anyPending;
  return partial ? `${line}\n${paragraph(words.ofDecided, 0, style, 'dim')}` : line;
}

function suspectsText(summary: ClassSummary, words: ReportWords, style: Style): string[] {
  return suspectsOf(summary).map((shared) => {
    const { tally, mistake } = shared;
    const account = accountOfMistake(summary, shared, words);
    return [
      paragraph(
        `! ${words.suspect(tally.id, mistake.students, tally.answered)}`,
        0,
        style,
        'yellow',
      ),
      account && paragraph(accountText(account, words), 2, style),
      paragraph(mistake.reason, 2, style),
    ]
      .filter(Boolean)
      .join('\n');
  });
}

function whoText({ rows, questions }: Attention, words: ReportWords): string {
  if (rows.length <= MOST_NAMED)
    return rows.map(({ student }) => studentText(student)).join(words.comma);
  const count = words.studentCount(rows.length);
  if (questions.length > 0) return count;
  // A trouble with a file is taken up with each student.
  const ids = rows.slice(0, MOST_LISTED).map(({ student }) => shorten(student.id, LONGEST_NAME));
  return words.aside(count, [...ids, ...(rows.length > ids.length ? ['…'] : [])].join(words.comma));
}

function attentionText(entry: Attention, words: ReportWords): string {
  const who = whoText(entry, words);
  const where = questionIdsText(entry);
  return words.labelled(where ? words.aside(who, where) : who, reasonText(entry, words));
}

function listText(
  title: string,
  entries: readonly string[],
  words: ReportWords,
  style: Style,
): string {
  if (entries.length === 0) return '';
  return [
    paragraph(words.aside(title, String(entries.length)), 0, style, 'bold'),
    ...entries.slice(0, MOST_LISTED).map((entry) => paragraph(`- ${entry}`, 2, style)),
    ...restText(entries.length - MOST_LISTED, words, style),
  ].join('\n');
}

function restText(rest: number, words: ReportWords, style: Style): string[] {
  return rest > 0
    ? [paragraph(words.aside(words.more(rest), words.seeReport), 2, style, 'dim')]
    : [];
}
