import type { Diff, QuestionResult } from './result.js';

/** A mistake that any number of students made, told without any one student's numbering. */
export interface Mistake {
  /** Absent for a confusion that explains many cells. Its `row` is the reference answer's. */
  readonly diff?: Pick<Diff, 'kind' | 'row' | 'column' | 'got' | 'expected'>;
  /** The full reason while it is the same for all who made the mistake; else the rule. */
  reason: string;
  students: number;
}

type Made = Pick<Mistake, 'diff'> & Pick<Diff, 'hint' | 'why'>;

/** Bounds memory. A mistake that is common will have been met long before this many others. */
const MOST_KINDS = 5000;
const FEWEST_TO_SUSPECT = 3;

const cellKey = (row: string | null, column: string | null): string =>
  `${row ?? '\0'}\n${column ?? '\0'}`;

/** How a class did on one question. A carried diff is no new mistake, and is not counted. */
export class QuestionTally {
  readonly counts = { right: 0, faulty: 0, blank: 0, pending: 0 };
  private earned = 0;
  private readonly mistakes = new Map<string, Mistake>();
  private readonly faultsByCell = new Map<string, number>();

  constructor(
    readonly id: string,
    readonly type: string,
    readonly points: number,
  ) {}

  add(result: QuestionResult): void {
    // A share of a total tells nothing about this question.
    if (result.override?.shared) return;
    const outcome = outcomeOf(result);
    this.counts[outcome]++;
    if (outcome === 'pending') return;
    this.earned += result.score;
    if (outcome !== 'faulty') return;

    const findings = new Map(result.findings.map((finding) => [finding.id, finding]));
    const cells = new Set<string>();
    const made = new Map<string, Made>();
    for (const diff of result.diffs) {
      if (diff.carried) continue;
      cells.add(cellKey(diff.referenceRow ?? diff.row, diff.column));
      const finding = diff.finding === undefined ? undefined : findings.get(diff.finding);
      if (finding) made.set(finding.id, finding);
      else made.set(...mistakeAt(diff));
    }
    for (const cell of cells) {
      const count = this.faultsByCell.get(cell) ?? 0;
      if (count > 0 || this.faultsByCell.size < MOST_KINDS) this.faultsByCell.set(cell, count + 1);
    }
    for (const [key, mistake] of made) this.count(key, mistake);
  }

  private count(key: string, { diff, hint, why }: Made): void {
    const known = this.mistakes.get(key);
    if (known) {
      known.students++;
      if (known.reason !== why) known.reason = hint;
    } else if (this.mistakes.size < MOST_KINDS) {
      this.mistakes.set(key, { diff, reason: why, students: 1 });
    }
  }

  /** Students whose answer was marked. */
  get answered(): number {
    return this.counts.right + this.counts.faulty;
  }

  /** Over the students whose score is decided; undefined while no answer has been marked. */
  get mean(): number | undefined {
    const { blank, pending } = this.counts;
    const isKnown = this.answered > 0 || (blank > 0 && pending === 0);
    return isKnown ? this.earned / (this.answered + blank) : undefined;
  }

  /** How many students have a fault at this cell of the reference answer. */
  faultsAt(row: string, column: string | null): number {
    return this.faultsByCell.get(cellKey(row, column)) ?? 0;
  }

  commonest(): Mistake[] {
    return [...this.mistakes.values()].sort((a, b) => b.students - a.students);
  }

  /** A mistake shared by most of those who answered, which puts the question itself in doubt. */
  suspect(): Mistake | undefined {
    const [top] = this.commonest();
    const shared = top && top.students >= FEWEST_TO_SUSPECT && top.students * 2 > this.answered;
    return shared ? top : undefined;
  }
}

function outcomeOf({ status, pending }: QuestionResult): keyof QuestionTally['counts'] {
  if (pending) return 'pending';
  if (status === 'unanswered') return 'blank';
  return status === 'correct' ? 'right' : 'faulty';
}

/** Where rows are numbered by the student, so are the values and reasons, which cannot be compared. */
function mistakeAt(diff: Diff): [key: string, mistake: Made] {
  const { kind, row, column, got, expected, hint, why, referenceRow } = diff;
  if (referenceRow !== undefined) {
    // A member of an item set, and what a whole missing row holds, name no state.
    const isUnnumbered = column === null ? kind === 'missing' : (got ?? expected) === column;
    const told = isUnnumbered
      ? { kind, row: referenceRow, column, got, expected }
      : { kind, row: referenceRow, column };
    return [
      `${kind} ${cellKey(referenceRow, column)}`,
      { diff: told, hint, why: row === referenceRow ? why : hint },
    ];
  }
  const key = `${kind} ${cellKey(row, column)}\n${got ?? (row === null && column === null && why)}`;
  return [key, { diff: { kind, row, column, got, expected }, hint, why }];
}
