/** A made-up class: the key as each student might write it, with their own numbering and slips. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from './random.js';

type Edit = (answer: string, random: Random) => string;

const UNANSWERED = 0.02;
/** A student's chance of a slip in an answer is one of these. */
const CARELESSNESS = [0.05, 0.1, 0.2, 0.3, 0.5];

const STATE = /(?<![A-Za-z])([IsS]_?\{?)(\d+)/g;
const SET = /(?<=\{)[^{}\n]*(?=\})/g;
const isRow = (line: string): boolean => line.startsWith('|');

/** Edits the answer's table, given as rows of cells from the heading down. */
function inTable(edit: (rows: string[][], random: Random) => string[][]): Edit {
  return (answer, random) => {
    const lines = answer.split('\n');
    const [first, last] = [lines.findIndex(isRow), lines.findLastIndex(isRow)];
    const rows = lines.slice(first, last + 1).map((line) => line.slice(1, -1).split(/(?<!\\)\|/));
    const edited = edit(rows.toSpliced(1, 1), random).toSpliced(1, 0, rows[1]!);
    const text = edited.map((cells) => `|${cells.join('|')}|`);
    return lines.toSpliced(first, rows.length, ...text).join('\n');
  };
}

/** Edits one of the matches of a pattern. */
function atOne(pattern: RegExp, edit: (found: string, random: Random) => string): Edit {
  return (answer, random) => {
    let skip = random.below(answer.match(pattern)?.length ?? 0);
    return answer.replace(pattern, (found) => (skip-- === 0 ? edit(found, random) : found));
  };
}

function renumbering(count: number, random: Random): (state: string) => number {
  const numbers = [0, ...random.shuffled(Array.from({ length: count - 1 }, (_, n) => n + 1))];
  return (state) => numbers[Number(state)] ?? Number(state);
}

const shuffleColumns = inTable((rows, random) => {
  const order = [0, ...random.shuffled([...rows[0]!.keys()].slice(1))];
  return rows.map((cells) => order.map((column) => cells[column]!));
});

const renumberTable = inTable(([heading, ...rows], random) => {
  const number = renumbering(rows.length, random);
  const renumbered = rows.map((cells) =>
    cells.map((cell) =>
      cell
        .replace(STATE, (_, letter: string, state: string) => letter + number(state))
        .replace(/^ *(\d+) *$/, (_, state: string) => ` ${number(state)} `),
    ),
  );
  const stateOf = ([name]: string[]): number => Number(name!.replace(/\D/g, ''));
  return [heading!, ...renumbered.sort((a, b) => stateOf(a) - stateOf(b))];
});

const renumberItemSets: Edit = (answer, random) => {
  const number = renumbering(new Set(answer.match(STATE)).size, random);
  return answer.replace(STATE, (_, letter: string, state: string) => letter + number(state));
};

const shuffleItems: Edit = (answer, random) =>
  answer.replace(/(?<=^I\d+ = (?:\{ )?)[^{ ].*?(?=(?: \})?$)/gm, (items) =>
    random.shuffled(items.split(/, (?=\[|[A-Z]'? →)/)).join(', '),
  );

const shuffleMembers: Edit = (answer, random) =>
  answer.replace(SET, (members) => random.shuffled(members.trim().split(/, */)).join(', '));

const shuffleAlternatives: Edit = (answer, random) =>
  answer.replace(/(?<=→ )[^,\n]*/g, (body) => random.shuffled(body.split(' | ')).join(' | '));

/** A cell gets the content of another, which may be blank. */
const wrongCell = inTable(([heading, ...rows], random) => {
  const column = 1 + random.below(heading!.length - 1);
  const row = random.pick(rows);
  const others = rows.map((cells) => cells[column]!).filter((cell) => cell !== row[column]);
  row[column] = random.pick(others) ?? ' ';
  return [heading!, ...rows];
});

const lostRow = inTable((rows, random) => rows.toSpliced(2 + random.below(rows.length - 2), 1));
const lostMember = atOne(/, *[^,{}\n]+(?=[,}])/g, () => '');
const extraMember = atOne(SET, (members, random) => `${members}, ${random.pick([...'abε'])}`);
const lostItem = atOne(/, (?:\[[^\]]*\]|[A-Z]'? →[^,\n]*)/g, () => '');
const lostAlternative = atOne(/ \| [^|,\n]*[^|,\s]/g, () => '');
const lostSymbol = atOne(/(?<=→.*[\w'] ?)[a-z]/g, () => '');
const lostStep = atOne(/⇒[^⇒\n]*(?=⇒)/g, () => '');
const otherClass: Edit = (answer) => {
  if (/^\s*不/.test(answer)) return '\n\n是\n\n';
  return answer.includes('不是') ? '\n\n是 LR(0) 文法。\n\n' : '\n\n不是\n\n';
};

/** What differs between right answers, and what goes wrong, by the type of question. */
const HABITS: Record<string, { own: Edit[]; slips: Edit[] }> = {
  first: { own: [shuffleMembers], slips: [lostMember, extraMember] },
  follow: { own: [shuffleMembers], slips: [lostMember, extraMember] },
  'll1-table': { own: [shuffleColumns], slips: [wrongCell] },
  'lr-table': { own: [renumberTable, shuffleColumns], slips: [wrongCell, wrongCell, lostRow] },
  'lr-items': { own: [renumberItemSets, shuffleItems], slips: [lostItem] },
  trace: { own: [], slips: [wrongCell, lostRow] },
  rewrite: { own: [shuffleAlternatives], slips: [lostAlternative, lostSymbol] },
  ambiguity: { own: [], slips: [lostStep] },
  classify: { own: [], slips: [otherClass] },
};

/** How the answers of a class differ from the key: in slips alone, or in every way that they may. */
export type Variety = 'slips' | 'everything';

/** Student number `index` is the same in a class of any size. */
export function submission(
  key: string,
  typeOf: ReadonlyMap<string, string>,
  index: number,
  variety: Variety,
): string {
  const random = new Random(index);
  const carelessness = random.pick(CARELESSNESS);
  const sections = key.split(/^## /m).slice(1);
  const answers = sections.map((section) => {
    const id = section.slice(0, section.indexOf('\n'));
    const { own = [], slips = [] } = HABITS[typeOf.get(id)!] ?? {};
    const edits = variety === 'everything' ? [...own] : [];
    while (slips.length > 0 && random.chance(carelessness)) edits.push(random.pick(slips));
    const answer = edits.reduce((text, edit) => edit(text, random), section.slice(id.length));
    return `## ${id}${random.chance(UNANSWERED) ? '\n\n' : answer}`;
  });
  return `Made-up submission ${index}\n\n${answers.join('')}`;
}

export function writeClass(
  folder: string,
  size: number,
  key: string,
  questions: readonly { id: string; type: string }[],
  variety: Variety,
): void {
  const typeOf = new Map(questions.map(({ id, type }) => [id, type]));
  mkdirSync(folder);
  for (let index = 0; index < size; index++) {
    writeFileSync(join(folder, `${20240000 + index}.md`), submission(key, typeOf, index, variety));
  }
}
