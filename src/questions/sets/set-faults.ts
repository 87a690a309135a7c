import { EMPTY } from '../../notation/lexicon.js';
import type { Member } from '../../notation/members.js';
import type { WrittenSet, WrittenSets } from '../../notation/sets/statement.js';
import { skippedIn, withFinding } from '../habits.js';
import type { Finding, Reason } from '../reasons.js';
import type { Subject } from '../subject.js';
import type { Fault } from '../verdict.js';
import { withoutSkipping, type Beliefs, type OwnBeliefs } from './beliefs.js';
import { showMember, showSet } from './show.js';

/** One set that is asked for. */
export interface AskedSet {
  readonly key: string;
  /** The nonterminal, string or production that has the set. */
  readonly name: string;
  /** Such as `FIRST(E)`. */
  readonly title: string;
  /** Terminals, and perhaps `EMPTY`. */
  readonly members: readonly number[];
  believed(beliefs: Beliefs): ReadonlySet<number>;
  whyMissing(member: number): Reason;
  whyExtra(member: number): Reason;
}

const EPSILON_IN_FOLLOW: Finding = { code: 'epsilon-in-follow' };

function wholeSetFault(
  { grammar }: Subject,
  { name, title, members }: AskedSet,
  written: WrittenSet | undefined,
): Fault {
  const whole = {
    row: name,
    column: null,
    expected: showSet(grammar, members),
    weight: Math.max(1, members.length),
  };
  if (!written)
    return { kind: 'missing', ...whole, reasons: [{ code: 'set-missing', set: title }] };
  const { text, line } = written;
  return { kind: 'wrong', ...whole, got: text, line, reasons: [{ code: 'unreadable-cell', text }] };
}

function memberFaults(
  { grammar }: Subject,
  asked: AskedSet,
  members: readonly Member[],
  line: number,
  believed: () => OwnBeliefs | undefined,
): Fault[] {
  const placed = (member: Member, isIn: boolean): Pick<Fault, 'row' | 'line' | 'carried'> => {
    const beliefs = believed();
    const follows =
      typeof member === 'number' &&
      beliefs?.ways.some((way) => asked.believed(way).has(member) === isIn);
    return { row: asked.name, line, carried: follows ? beliefs!.source : undefined };
  };
  const missing = asked.members
    .filter((member) => !members.includes(member))
    .map((member): Fault => {
      const column = showMember(grammar, member);
      return {
        kind: 'missing',
        ...placed(member, false),
        column,
        expected: column,
        reasons: [asked.whyMissing(member)],
        reveals: 'column',
      };
    });
  const extra = [...new Set(members)]
    .filter((member) => !asked.members.includes(member as number))
    .map((member): Fault => {
      const column = showMember(grammar, member);
      const isLookahead = typeof member === 'number' && grammar.isTerminal(member);
      const reason: Reason = isLookahead
        ? asked.whyExtra(member)
        : { code: 'not-a-terminal', member: column };
      const finding = reason.code === 'epsilon-is-no-lookahead' ? EPSILON_IN_FOLLOW : undefined;
      return {
        kind: 'extra',
        ...placed(member, true),
        column,
        got: column,
        reasons: [reason],
        finding,
      };
    });
  return [...missing, ...extra];
}

export function setFaults(
  subject: Subject,
  sets: readonly AskedSet[],
  written: WrittenSets,
  beliefs: () => OwnBeliefs | undefined,
): Fault[] {
  const { grammar } = subject;
  const faults = sets.flatMap((set) => {
    const own = written.get(set.key);
    return own?.members
      ? memberFaults(subject, set, own.members, own.line, beliefs)
      : wholeSetFault(subject, set, own);
  });
  const behindNullable = (set: AskedSet): string[] =>
    set.members
      .filter((member) => member !== EMPTY && !set.believed(withoutSkipping(grammar)).has(member))
      .map((member) => grammar.name(member));
  return withFinding(
    faults,
    (fault) =>
      skippedIn([fault]).length > 0 &&
      behindNullable(sets.find(({ name }) => name === fault.row)!).includes(fault.column!),
    () => sets.flatMap(behindNullable).length,
    (explained) => ({ code: 'nullable-not-skipped', symbols: skippedIn(explained) }),
  );
}
