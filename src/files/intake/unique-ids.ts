import type { IntakeProblem } from '../../report/wording/intake.js';
import type { HandIn } from './hand-in.js';
import { studentOf } from './identity.js';
import { idKey } from './names.js';

/**
 * Where several submissions carry one id, all are kept and flagged. The one with the best title to
 * the id keeps it, and the others go by their files' names. On a tie, all are in doubt.
 */
export function withUniqueIds(handIns: readonly HandIn[]): HandIn[] {
  const rivals = new Map<unknown, HandIn[]>();
  const keysOf = (handIn: HandIn): unknown[] => [
    idKey(handIn.student.id),
    handIn.enrolled ?? handIn,
  ];
  for (const handIn of handIns.toSorted((a, b) => title(b) - title(a))) {
    for (const key of keysOf(handIn)) if (!rivals.get(key)?.push(handIn)) rivals.set(key, [handIn]);
  }
  const taken = new Set(handIns.map(({ student }) => idKey(student.id)));
  return handIns.map((handIn) => {
    const [sameId, samePerson] = keysOf(handIn).map((key) => rivals.get(key)!) as [
      HandIn[],
      HandIn[],
    ];
    if (sameId.length === 1 && samePerson.length === 1) return handIn;
    const isOutright = ([first, second]: HandIn[]): boolean =>
      first === handIn && (second === undefined || title(second) < title(first));
    const inDoubt = handIn.inDoubt === true || !isOutright(sameId) || !isOutright(samePerson);
    const { id, name } = handIn.student;
    const listedAs = sameId[0] === handIn ? id : freeId(handIn, taken);
    const problem: IntakeProblem =
      listedAs !== id
        ? { code: 'id-taken', id, listedAs }
        : { code: 'id-shared', id: sameId.length > 1 ? id : handIn.enrolled!.student.id };
    const problems = [...handIn.problems, problem];
    return { ...handIn, student: studentOf(listedAs, name), inDoubt, problems };
  });
}

function title({ source, inDoubt }: HandIn): number {
  if (inDoubt || source === 'name') return 0;
  return source === 'claim' ? 1 : 2;
}

function freeId({ uploads, file }: HandIn, taken: Set<string>): string {
  let id = taken.has(idKey(uploads[0]!.stem)) ? file : uploads[0]!.stem;
  for (let count = 2; taken.has(idKey(id)); count++) id = `${file} (${count})`;
  taken.add(idKey(id));
  return id;
}
