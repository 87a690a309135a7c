import { mayBeginWith } from '../../grammar/sets.js';
import type { Method } from '../../parsing/classes.js';
import { showItem } from '../../parsing/items.js';
import { buildLl1Table } from '../../parsing/ll1-table.js';
import type { ConflictKind } from '../phrases.js';
import type { Subject } from '../subject.js';

/** An item, or a production without a dot. */
export interface Party {
  readonly production: number;
  readonly dot?: number;
}

/** Two items or productions that claim one cell. */
export interface Clash {
  readonly kind: ConflictKind;
  readonly terminal: number;
  /** The state, or the nonterminal. */
  readonly row: number;
  readonly parties: readonly [Party, Party];
}

function pairs<T>(list: readonly T[]): [T, T][] {
  return list.flatMap((first, i) => list.slice(i + 1).map((second): [T, T] => [first, second]));
}

/** Every clash in a method's table, lazily: the first is mostly enough. */
export function* clashesOf(subject: Subject, method: Method): Generator<Clash> {
  const { grammar } = subject;
  if (method === 'll1') {
    for (const { nonterminal: row, terminal, productions } of buildLl1Table(grammar).conflicts) {
      for (const pair of pairs(productions)) {
        const begins = pair.every((id) => mayBeginWith(grammar, id, terminal));
        yield {
          kind: begins ? 'first-first' : 'first-follow',
          terminal,
          row,
          parties: [{ production: pair[0] }, { production: pair[1] }],
        };
      }
    }
    return;
  }
  const { automaton, conflicts } = subject.table(method);
  for (const { state: row, terminal, actions } of conflicts) {
    const reducing = actions.flatMap((action) => {
      const production = action.kind === 'reduce' ? action.production : automaton.acceptProduction;
      return 'state' in action
        ? []
        : { production, dot: grammar.production(production).right.length };
    });
    const shifting = automaton
      .items(row)
      .filter(({ production, dot }) => grammar.production(production).right[dot] === terminal);
    for (const complete of reducing) {
      for (const { production, dot } of shifting)
        yield { kind: 'shift-reduce', terminal, row, parties: [complete, { production, dot }] };
    }
    for (const parties of pairs(reducing)) yield { kind: 'reduce-reduce', terminal, row, parties };
  }
}

export function showParty({ grammar }: Subject, { production, dot }: Party): string {
  return dot === undefined
    ? grammar.showProduction(production)
    : showItem(grammar, { production, dot });
}

/** A clash in words, for a reason. */
export function described(
  subject: Subject,
  method: Method,
  { kind, terminal, parties }: Clash,
): { method: Method; kind: ConflictKind; terminal: string; parties: string[] } {
  return {
    method,
    kind,
    terminal: subject.grammar.name(terminal),
    parties: parties.map((party) => showParty(subject, party)),
  };
}
