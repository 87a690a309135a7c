import { PriorityQueue } from '../../common/priority-queue.js';
import { PairMemo, type Forms } from './forms.js';
import type { System, Word } from './system.js';

/** A prefix, as a list linked from its end, and what each grammar derives after it. */
interface Prefix {
  readonly question: Forms;
  readonly answer: Forms;
  readonly length: number;
  readonly last?: { readonly terminal: number; readonly after: Prefix };
}

/**
 * Compares all sentences, shortest first, by A* over their prefixes. Prefixes that leave the same
 * forms are followed once, so the work grows with the states of the two parsers and not with the
 * number of sentences. An abandoned run can be resumed.
 */
export class PrefixSearch {
  /** The grammars agree on every sentence of at most this many terminals. */
  agreedUpTo = -1;
  private readonly queue = new PriorityQueue<Prefix>();
  private readonly followed = new PairMemo<boolean>();
  private current: Prefix | undefined;

  constructor(private readonly system: System) {
    this.current = { question: system.question, answer: system.answer, length: 0 };
  }

  /** A shortest word that just one grammar derives, if there is one shorter than `limit`. */
  firstDifference(limit: number): Word | undefined {
    const { system } = this;
    for (; this.current; this.current = this.queue.pop()) {
      const prefix = this.current;
      const { question, answer, length } = prefix;
      if (this.followed.get(question, answer.id)) continue;
      const shortest = this.shortestSentence(prefix);
      this.agreedUpTo = Math.min(shortest, limit) - 1;
      if (shortest >= limit) return undefined;
      const lead = system.shortestLength(question) - system.shortestLength(answer);
      if (lead !== 0) {
        return [...wordOf(prefix), ...system.shortestWord(lead < 0 ? question : answer)!];
      }
      for (let terminal = 0; terminal < system.terminalCount; terminal++) {
        const next = {
          question: system.after(terminal, question),
          answer: system.after(terminal, answer),
          length: length + 1,
          last: { terminal, after: prefix },
        };
        if (next.question === next.answer) continue;
        system.budget.spend(5);
        this.queue.push(next, this.shortestSentence(next));
      }
      this.followed.set(question, answer.id, true);
    }
    this.agreedUpTo = limit - 1;
    return undefined;
  }

  private shortestSentence({ question, answer, length }: Prefix): number {
    const { system } = this;
    return length + Math.min(system.shortestLength(question), system.shortestLength(answer));
  }
}

function wordOf(prefix: Prefix): Word {
  const word: number[] = [];
  for (let step = prefix.last; step; step = step.after.last) word.push(step.terminal);
  return word.reverse();
}
