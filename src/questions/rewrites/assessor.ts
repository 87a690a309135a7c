import { once } from '../../common/lazy.js';
import type { Grammar } from '../../grammar/grammar.js';
import { compareLanguages, type Comparison } from '../../language/equivalence.js';
import { meetsGoals, type Goal } from '../../language/goals.js';
import { standardForm } from '../../language/standard-form.js';
import { partialCredit, type Credit } from './credit.js';

/** What is true of a grammar whatever its nonterminals are called. */
export interface Assessment {
  readonly meetsGoals: boolean;
  readonly equivalence: () => Comparison;
  readonly isRight: () => boolean;
  readonly credit: () => Credit;
}

/** Past either, all is forgotten, so that memory stays flat. */
const MOST_REMEMBERED = { grammars: 1000, characters: 200_000 };

/**
 * Assesses each grammar once for a class. It is always the standard form that is assessed, so the
 * result is the same whoever was marked before.
 */
export class Assessor {
  private readonly known = new Map<string, Assessment>();
  private size = 0;

  constructor(
    readonly question: Grammar,
    readonly goals: readonly Goal[],
  ) {}

  assess(answer: Grammar): Assessment {
    const { key, grammar } = standardForm(answer, this.question);
    let assessment = this.known.get(key);
    if (assessment) return assessment;
    this.size += key.length;
    if (this.known.size >= MOST_REMEMBERED.grammars || this.size > MOST_REMEMBERED.characters) {
      this.known.clear();
      this.size = key.length;
    }
    this.known.set(key, (assessment = this.assessAnew(grammar())));
    return assessment;
  }

  private assessAnew(answer: Grammar): Assessment {
    const { question, goals } = this;
    const meets = meetsGoals(answer, goals);
    const equivalence = once(() => compareLanguages(question, answer));
    const isEquivalent = (): boolean => equivalence().verdict !== 'refuted';
    const isRight = (): boolean => meets && isEquivalent();
    const credit = once(() =>
      isRight() ? { share: 1 } : partialCredit(question, answer, goals, isEquivalent()),
    );
    return { meetsGoals: meets, equivalence, isRight, credit };
  }
}
