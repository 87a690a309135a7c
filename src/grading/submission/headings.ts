import { BARE, BOLD, candidatesIn } from './candidates.js';
import type { FileLine } from './part.js';
import type { QuestionIds } from './question-ids.js';
import { isDistinctive, resolve, standsAlone, type Resolved } from './resolution.js';
import { isContinuation, isSection } from './titles.js';

/**
 * The lines that end one answer and open another, in order. Those without an `id` stand over several
 * questions, or stand where a question's heading would and name none.
 */
export function headingsIn(lines: readonly FileLine[], ids: QuestionIds): Resolved[] {
  const marked = chosen(resolve(candidatesIn(lines, false), lines, ids), lines, ids);
  if (namedBy(marked).size === ids.all.length) return marked;
  return chosen(resolve(candidatesIn(lines, true), lines, ids), lines, ids);
}

export function namedBy(headings: readonly Resolved[]): Set<string> {
  const named = new Set<string>();
  for (const { id } of headings) if (id !== undefined) named.add(id);
  return named;
}

function chosen(
  candidates: readonly Resolved[],
  lines: readonly FileLine[],
  ids: QuestionIds,
): Resolved[] {
  const named = candidates.filter(({ id }) => id !== undefined);
  const main = mainStyle(named);
  if (!main) return [];
  const questions = questionHeadings(named, main, lines, ids);
  const styles = new Set([...questions].map(({ style }) => style));
  const parentStyles = new Set(
    candidates
      .filter((c, i) => c.firstChild && questions.has(candidates[i + 1]!))
      .map(({ style }) => style),
  );

  const answered = new Set([...questions].map(({ id }) => id!));
  const missing = ids.all.filter((id) => !answered.has(id));
  const mayMean = ({ text }: Resolved): boolean =>
    missing.some((id) => /^\D/.test(id) && text.toLowerCase().includes(id.toLowerCase()));

  let rank = main.rank;
  let isInAnswer = false;
  return candidates.filter((candidate, i) => {
    if (questions.has(candidate)) {
      rank = candidate.rank;
      isInAnswer = true;
      return true;
    }
    const next = candidates[i + 1];
    const opensNext = next !== undefined && questions.has(next) && next.index - candidate.next < 3;
    if (
      candidate.firstChild &&
      (parentStyles.has(candidate.style) || candidate.rank < Math.min(rank, BOLD))
    ) {
      return candidate.rank < BOLD || isDistinctive(candidate) || opensNext || !!next?.inherits;
    }
    if (candidate.rank < BOLD) {
      if (isInAnswer && isSection(candidate.text) && !mayMean(candidate)) return false;
      return candidate.rank <= rank && (styles.has(candidate.style) || opensNext);
    }
    // `(e)` may be a part that does not exist, but `E:` and `I0:` belong to an answer.
    const { parts: [first = ''] = [], text = '', worded } = candidate.label ?? {};
    const isNumbered =
      /^\d/.test(first) || /^\W*[a-z]\W*$/.test(text) || (!!worded && first.length === 1);
    const isSetOff =
      isDistinctive(candidate) || (standsAlone(candidate) && /\W/.test(candidate.text));
    return candidate.id === undefined && styles.has(candidate.style) && isNumbered && isSetOff;
  });
}

/** A heading in the style that names most questions most surely. Steps lie deeper than questions. */
function mainStyle(named: readonly Resolved[]): Resolved | undefined {
  const styles = new Map<string, { example: Resolved; weights: Map<string, number> }>();
  for (const heading of named) {
    const style = styles.get(heading.style) ?? {
      example: heading,
      weights: new Map<string, number>(),
    };
    const weight =
      1 +
      Number(heading.rank < BOLD) +
      Number(heading.rank < BARE) +
      Number(isDistinctive(heading)) +
      Number(standsAlone(heading));
    style.weights.set(heading.id!, Math.max(weight, style.weights.get(heading.id!) ?? 0));
    styles.set(heading.style, style);
  }
  const ranked = [...styles.values()]
    .map(({ example, weights }) => ({
      example,
      count: weights.size,
      score: [...weights.values()].reduce((a, b) => a + b),
    }))
    .sort((a, b) => b.score - a.score || a.example.rank - b.example.rank);
  const outermost = ranked
    .filter(
      ({ example, count }) =>
        example.rank < BOLD && (count > 1 || (example === named[0] && standsAlone(example))),
    )
    .sort((a, b) => a.example.rank - b.example.rank);
  return (outermost[0] ?? ranked[0])?.example;
}

/** Those in the main style, and those in another for questions that the main style leaves out. */
function questionHeadings(
  named: readonly Resolved[],
  main: Resolved,
  lines: readonly FileLine[],
  ids: QuestionIds,
): Set<Resolved> {
  const direct = namedBy(
    named.filter((h) => !h.inherits && (h.style === main.style || isDistinctive(h))),
  );
  const lastInMain = new Map<string, Resolved>();
  for (const heading of named)
    if (heading.style === main.style) lastInMain.set(heading.id!, heading);
  const upcoming: number[] = [];
  for (let i = named.length - 1, index = Infinity; i >= 0; i--) {
    upcoming[i] = index;
    if (named[i]!.style === main.style) index = ids.indexOf(named[i]!.id!);
  }

  const accepted = new Set<Resolved>();
  const answered = new Set<string>();
  let current: Resolved | undefined;
  /** The place of the last step of a numbered list inside the current answer. */
  let step = NaN;
  named.forEach((heading, i) => {
    const id = heading.id!;
    const index = ids.indexOf(id);
    const advances = index > (current ? ids.indexOf(current.id!) : -1);
    const isSure = heading.rank < BOLD || isDistinctive(heading);
    let accepts: boolean;
    if (heading.inherits && direct.has(id)) accepts = false;
    else if (heading.style === main.style) {
      // An answer that is out of order stands apart, and nothing else claims its question.
      const isLate =
        !answered.has(id) &&
        lastInMain.get(id) === heading &&
        lines[heading.index - 1]?.text.trim() === '' &&
        named[i + 1]?.index !== heading.next;
      const isStep =
        (!advances && !isLate) || (index === step + 1 && lastInMain.get(id) !== heading);
      accepts = isSure || standsAlone(heading) || !isStep || isContinuation(heading.label!.rest);
      step = accepts ? NaN : index;
    } else if (lastInMain.has(id)) {
      const isRepeat =
        isContinuation(heading.text) ||
        isContinuation(heading.label!.rest) ||
        (heading.rank < BARE && standsAlone(heading));
      accepts = isDistinctive(heading) && isRepeat && current?.id !== id;
    } else {
      const fitsOrder = advances && index < upcoming[i]!;
      const isPlausible =
        isSure || heading.inherits || standsAlone(heading) || main.rank >= heading.rank;
      const isTitle = !current && heading.rank < main.rank && !fitsOrder;
      accepts =
        (isDistinctive(heading) && !isTitle) ||
        (isSure && (!!heading.inherits || (heading.rank <= main.rank && !isTitle))) ||
        (fitsOrder &&
          !!isPlausible &&
          !(heading.rank === BARE && main.rank < BARE && /^\d+$/.test(heading.text)));
    }
    if (!accepts) return;
    accepted.add((current = heading));
    answered.add(id);
  });
  return accepted;
}
