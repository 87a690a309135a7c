import { constants } from 'node:os';
import { join } from 'node:path';
import { fileNames } from '../../files/output/file-names.js';
import { OutputFolder, type Sink } from '../../files/output/folder.js';
import { csvFile, csvText } from '../../files/output/spreadsheet.js';
import { xlsxFile } from '../../files/output/xlsx.js';
import { ZipWriter } from '../../files/output/zip-writer.js';
import type { Enrolled } from '../../files/teacher/roster.js';
import type { SiteSheet } from '../../files/teacher/site-sheet.js';
import type { ClassSummary, RosterCheck } from '../../report/class-summary.js';
import {
  gradebook,
  hasTotalRow,
  marksOf,
  pendingSheet,
  type Marks,
} from '../../report/gradebook.js';
import { classPage } from '../../report/html/class.js';
import { plainText, shorten } from '../../report/plain-text.js';
import { GRADE_WORDS } from '../../report/wording/cli-grade.js';
import { GRADEBOOK_WORDS } from '../../report/wording/gradebook.js';
import { UsageError } from '../io.js';
import type { Inputs, Run } from './inputs.js';
import type { Marked } from './marker.js';
import { ResultsJson } from './results-json.js';

const CSV = 'gradebook.csv';
const XLSX = 'gradebook.xlsx';
const RESULTS = 'results.json';
const INDEX = 'index.html';
const OVERRIDES = 'overrides.xlsx';
const MOODLE_FEEDBACK = 'moodle-feedback.zip';
const siteFile = ({ site }: SiteSheet): string => `${site}-grades.csv`;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const LONGEST_LIST = 300;

/** What `--out` holds. Nothing there changes before `finish`. */
export class ClassFiles {
  private readonly folder: OutputFolder;
  private readonly reports: readonly string[];
  private readonly rows: Marks[] = [];
  private readonly json: ResultsJson;
  private readonly results: Sink;
  private readonly feedback: { sink: Sink; zip: ZipWriter } | undefined;

  constructor(
    private readonly out: string,
    private readonly run: Run,
    private readonly inputs: Inputs,
  ) {
    const { handIns, sheet } = inputs;
    const names = fileNames(handIns.map(({ student }) => student.id));
    this.reports = names.map((name) => `reports/${name}.html`);
    const isMoodle = handIns.some(({ uploads }) => uploads[0]!.site?.feedbackFolder);
    const forSites = [...(sheet ? [siteFile(sheet)] : []), ...(isMoodle ? [MOODLE_FEEDBACK] : [])];
    this.folder = new OutputFolder(out);
    const obstacle = this.folder.obstacle([
      CSV,
      XLSX,
      RESULTS,
      INDEX,
      ...forSites,
      ...this.reports,
    ]);
    if (obstacle !== undefined) throw new UsageError(GRADE_WORDS[run.language].inTheWay(obstacle));

    this.json = new ResultsJson(run.assignment.id);
    this.results = this.folder.open(RESULTS);
    const sink = isMoodle ? this.folder.open(MOODLE_FEEDBACK) : undefined;
    this.feedback = sink && { sink, zip: new ZipWriter((chunk) => sink.write(chunk)) };
    for (const signal of SIGNALS) process.on(signal, this.interrupt);
    process.on('exit', this.close);
  }

  /** Takes the next submission's marks, and returns the link to its report. */
  add({ result, json, page }: Marked): string {
    const { uploads, enrolled } = this.inputs.handIns[this.rows.length]!;
    const report = this.reports[this.rows.length]!;
    this.rows.push(marksOf(result, enrolled?.student.id));
    this.results.write(this.json.next(json!));
    this.folder.write(report, page!);
    const place = uploads[0]!.site?.feedbackFolder;
    if (place) this.feedback!.zip.add(`${place}/feedback.html`, page!);
    return report;
  }

  /** Writes the files about the whole class, puts all in place, and returns what to say of it. */
  finish(summary: ClassSummary, check: RosterCheck | undefined): string[] {
    const { folder, rows } = this;
    const { assignment, language } = this.run;
    const words = { ...GRADE_WORDS[language], ...GRADEBOOK_WORDS[language] };
    const lines = [words.wrote(join(this.out, INDEX))];
    this.results.write(this.json.end());
    this.results.close();
    const table = gradebook(assignment.questions, rows, check?.missing ?? [], language);
    folder.write(CSV, csvFile(table));
    folder.write(XLSX, xlsxFile(table, words.gradebook));
    folder.write(INDEX, classPage(summary, check));
    if (summary.anyPending) {
      // Once the teacher has touched this file, it is the teacher's.
      const isTeachers = folder.isEdited(OVERRIDES);
      lines.push((isTeachers ? words.fillInMore : words.fillIn)(join(this.out, OVERRIDES)));
      if (!isTeachers) {
        const blanks = pendingSheet(assignment.questions, rows, language);
        folder.write(OVERRIDES, xlsxFile(blanks, words.overrides));
        if (rows.some((row) => hasTotalRow(row, assignment.questions, language)))
          lines.push(words.totalWillDo);
      }
    }
    if (this.inputs.sheet) lines.push(...this.fillSheet(this.inputs.sheet));
    if (this.feedback) {
      this.feedback.zip.end();
      this.feedback.sink.close();
      lines.push(words.feedbackZip(join(this.out, MOODLE_FEEDBACK)));
    }
    return [...folder.commit().map(words.putAside), ...lines].map(plainText);
  }

  /** Drops whatever `finish` has not put in place. */
  readonly close = (): void => {
    for (const signal of SIGNALS) process.off(signal, this.interrupt);
    process.off('exit', this.close);
    this.folder.discard();
  };

  private readonly interrupt = (signal: (typeof SIGNALS)[number]): void => {
    process.exit(128 + constants.signals[signal]);
  };

  /** Only final marks whose owner is certain go to the course site. */
  private fillSheet(sheet: SiteSheet): string[] {
    const words = GRADE_WORDS[this.run.language];
    const marks = new Map<Enrolled, Marks>();
    const leftOut: string[] = [];
    this.inputs.handIns.forEach(({ enrolled, inDoubt, student }, index) => {
      const row = this.rows[index]!;
      if (enrolled && !inDoubt && !row.scores.includes(undefined)) marks.set(enrolled, row);
      else leftOut.push(student.id);
    });
    this.folder.write(siteFile(sheet), csvText(sheet.fill(marks)));
    return [
      words.toUpload(join(this.out, siteFile(sheet)), marks.size, sheet.column, sheet.outOf),
      ...(sheet.isNewColumn ? [words.newColumn] : []),
      ...(leftOut.length > 0 ? [words.leftOut(shorten(leftOut.join(', '), LONGEST_LIST))] : []),
    ];
  }
}
