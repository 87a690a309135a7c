import type { IntakeNote } from '../../report/wording/intake.js';
import type { Enrolled, Roster } from '../teacher/roster.js';
import { claimsDiffer, discover, overlap, type Detective, type Glimpse } from './discover.js';
import type { HandIn } from './hand-in.js';
import { identityOf, studentOf } from './identity.js';
import { idKey, isChineseName, isImpersonal, namesDisagree } from './names.js';
import { withoutReceipts } from './receipts.js';
import { compareText, type Item } from './tree.js';
import { withUniqueIds } from './unique-ids.js';
import type { NamedUpload } from './uploads.js';

type Glimpser = Detective['glimpse'];

/** The class, in order of id. No two have the same id. */
export async function findHandIns(
  given: readonly Item[],
  glimpseOnce: Glimpser,
  roster?: Roster,
): Promise<HandIn[]> {
  const glimpse = remembering(glimpseOnce);
  const isEnrolled = (id: string): boolean => /\d/.test(id) && roster?.withId(id) !== undefined;
  const uploads = await withoutReceipts(await discover(given, { isEnrolled, glimpse }));
  const groups = new Map<string, NamedUpload[]>();
  for (const upload of uploads.map((upload) => withRosterNumber(upload, roster))) {
    const key = ownerKey(upload);
    if (!groups.get(key)?.push(upload)) groups.set(key, [upload]);
  }
  const handIns: HandIn[] = [];
  for (const group of groups.values()) {
    for (const own of await byPerson(group, glimpse)) {
      const claim = (): Promise<Glimpse['claim']> => firstClaim(own, glimpse);
      const handIn = await handInOf(own, claim);
      handIns.push(roster ? await onRoster(handIn, roster, claim) : handIn);
    }
  }
  const order = (id: string): string => id.replace(/\d+/g, (digits) => digits.padStart(24, '0'));
  return withUniqueIds(handIns)
    .map((handIn) => ({ handIn, key: order(handIn.student.id) }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ handIn }) => handIn);
}

function remembering(glimpse: Glimpser): Glimpser {
  const known = new WeakMap<Item, Promise<Glimpse>>();
  return (upload) => {
    if (!known.has(upload.item)) known.set(upload.item, glimpse(upload));
    return known.get(upload.item)!;
  };
}

/** A name or login that the roster knows is as good as the student's number. */
function withRosterNumber(upload: NamedUpload, roster: Roster | undefined): NamedUpload {
  if (!roster || upload.site || upload.number !== undefined) return upload;
  const { stem, person } = upload;
  const enrolled = roster.withId(stem) ?? roster.withName(stem) ?? roster.withName(person);
  return enrolled ? { ...upload, number: enrolled.student.id, person: undefined } : upload;
}

/** Uploads with different keys are never one submission. */
function ownerKey({ site, number, stem, item }: NamedUpload): string {
  if (site) return `${site.site} ${idKey(site.id)}`;
  if (number !== undefined) return `number ${idKey(number)}`;
  const folder = item.path.slice(0, item.path.lastIndexOf('/') + 1);
  return `name ${folder}${originalStem(stem)}`;
}

/** A browser saves a second `alice.md` as `alice (1).md`; but `hw (1).md` may be anyone's. */
function originalStem(stem: string): string {
  const original = stem.replace(/ ?\(\d{1,2}\)$/, '');
  return original === stem || isImpersonal(stem) ? stem : original;
}

/** Parts a group whose names agree by chance or by a slip of the pen. */
async function byPerson(group: NamedUpload[], glimpse: Glimpser): Promise<NamedUpload[][]> {
  if (group.length === 1 || group[0]!.site) return [group];
  const people: (Glimpse & { upload: NamedUpload })[][] = [];
  for (const upload of group) {
    const own = { ...(await glimpse(upload)), upload };
    const isSomeoneElse = (other: typeof own): boolean => {
      if (claimsDiffer(own, other)) return true;
      if (upload.number === undefined)
        return upload.stem === other.upload.stem && overlap(own, other);
      const names = [upload.person, other.upload.person] as const;
      return namesDisagree(...names) && (overlap(own, other) || names.every(isChineseName));
    };
    if (!people.find((parts) => !parts.some(isSomeoneElse))?.push(own)) people.push([own]);
  }
  return people.map((parts) => parts.map(({ upload }) => upload));
}

async function firstClaim(
  own: readonly NamedUpload[],
  glimpse: Glimpser,
): Promise<Glimpse['claim']> {
  for (const upload of own) {
    const { claim } = await glimpse(upload);
    if (claim) return claim;
  }
  return undefined;
}

async function handInOf(
  own: readonly NamedUpload[],
  claim: () => Promise<Glimpse['claim']>,
): Promise<HandIn> {
  const attempts = [...new Set(own.flatMap(({ site }) => site?.attempt ?? []))].sort(compareText);
  const latest = attempts.at(-1);
  const uploads = own.filter(({ site }) => site?.attempt === latest);
  const notes: IntakeNote[] = [];
  if (attempts.length > 1) {
    const time = latest!.replace(/^(.{10})-(..)-(..)-/, '$1 $2:$3:');
    notes.push({ code: 'latest-attempt', attempts: attempts.length, time });
  }
  if (uploads.some(({ site }) => site?.late)) notes.push({ code: 'late' });
  const named = uploads.find(({ person }) => person !== undefined) ?? uploads[0]!;
  const isKnown = named.site !== undefined || named.number !== undefined;
  const stem = uploads.length > 1 ? originalStem(named.stem) : named.stem;
  const identity = identityOf({ ...named, stem }, isKnown ? undefined : await claim());
  const file = uploads.map(({ item }) => item.path || item.name).join(', ');
  return { ...identity, file, uploads, problems: [], notes };
}

async function onRoster(
  handIn: HandIn,
  roster: Roster,
  claim: () => Promise<Glimpse['claim']>,
): Promise<HandIn> {
  const { student, source } = handIn;
  const enrolled = await rosterEntry(handIn, roster, claim);
  if (enrolled === undefined) return handIn;
  if (isMisnamed(handIn, enrolled, roster)) {
    const problem = { code: 'roster-differs', id: student.id, name: student.name! } as const;
    return { ...handIn, enrolled, inDoubt: true, problems: [...handIn.problems, problem] };
  }
  const { id, name = student.name } = enrolled.student;
  const isByName = source === 'claim' && student.id === student.name;
  const aliases = [id, ...enrolled.aliases].filter(Boolean);
  return { ...handIn, enrolled, aliases, student: studentOf(isByName ? id : student.id, name) };
}

/** Whether the id is one student's and the name, beyond doubt, another's. */
function isMisnamed(
  { student, source, uploads }: HandIn,
  enrolled: Enrolled,
  roster: Roster,
): boolean {
  const { name } = enrolled.student;
  // A word beside the student's name in the file's may have been taken for the name.
  if (name === undefined || uploads.some(({ stem }) => stem.includes(name))) return false;
  // Moodle numbers its groups as it does its participants.
  const isName =
    source === 'moodle' ||
    isChineseName(student.name) ||
    roster.withName(student.name) !== undefined;
  return isName && namesDisagree(student.name, name);
}

async function rosterEntry(
  { student: { id, name }, source }: HandIn,
  roster: Roster,
  claim: () => Promise<Glimpse['claim']>,
): Promise<Enrolled | undefined> {
  const [byId, byName] = [roster.withId(id), roster.withName(name)];
  if (source === 'number' || source === 'claim' || source === 'name') {
    // Where there are ids on both sides, a name alone may be a namesake's.
    return (
      byId ?? (id === name || byName?.student.id === byName?.student.name ? byName : undefined)
    );
  }
  const bySite = source === 'blackboard' ? byId : roster.withSiteId(id);
  if (bySite) return bySite;
  const fits = (entry: Enrolled | undefined): entry is Enrolled =>
    entry !== undefined && !namesDisagree(name, entry.student.name);
  return [byId, byName].find(fits) ?? [roster.withId((await claim())?.id)].find(fits);
}
