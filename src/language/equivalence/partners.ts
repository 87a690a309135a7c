/** Guesses at the nonterminals that derive all that a given one does. */
import { groupBy } from '../../common/lists.js';
import type { Forms } from './forms.js';
import type { System, Word } from './system.js';

/** Groups of nonterminals to try for one that heads a claim with this right side, best first. */
export type Partners = (symbol: number, right: Forms) => Iterable<readonly number[]>;

export class Matchmaker {
  private readonly byName: Map<string | undefined, number[]>;
  private readonly simplestWords: Word[][] = [];
  private readonly alike: (readonly number[])[] = [];

  constructor(private readonly system: System) {
    const { definitions, terminalCount } = system;
    const nonterminals = [...definitions.keys()].slice(terminalCount);
    this.byName = groupBy(nonterminals, (symbol) => definitions[symbol]!.name);
  }

  /** Students mostly keep the question's names. One without a namesake may have been renamed. */
  readonly byNames: Partners = (symbol) => [this.namesakeOrLookalikes(symbol)];

  /** Nonterminals that derive one another's simplest words, whatever they are called. */
  readonly byLooks: Partners = (symbol) => [this.lookalikes(symbol)];

  /** Failing those, a head of the right side that derives more, as removing left recursion leaves. */
  readonly byHeads: Partners = (symbol, right) => this.withHeads(symbol, right);

  private *withHeads(symbol: number, { branches }: Forms): Generator<readonly number[]> {
    const namesakes = this.namesakes(symbol);
    yield namesakes.length > 0 && this.covers(namesakes[0]!, symbol)
      ? namesakes
      : this.lookalikes(symbol);
    for (const { head } of branches) {
      if (head >= this.system.terminalCount && this.covers(head, symbol)) yield [head];
    }
  }

  private namesakeOrLookalikes(symbol: number): readonly number[] {
    const namesakes = this.namesakes(symbol);
    if (namesakes.length > 0 || this.system.definitions[symbol]!.name === undefined)
      return namesakes;
    const isUnpaired = (other: number): boolean =>
      this.system.definitions[other]!.name !== undefined && this.namesakes(other).length === 0;
    return this.lookalikes(symbol, isUnpaired);
  }

  private namesakes(symbol: number): readonly number[] {
    const { name } = this.system.definitions[symbol]!;
    return name === undefined ? [] : this.byName.get(name)!.filter((other) => other !== symbol);
  }

  private lookalikes(symbol: number, isEligible?: (other: number) => boolean): readonly number[] {
    const { system } = this;
    const { definitions, terminalCount, firstOfAnswer } = system;
    const known = isEligible ? undefined : this.alike[symbol];
    if (known) return known;
    const [from, to] =
      symbol < firstOfAnswer ? [firstOfAnswer, definitions.length] : [terminalCount, firstOfAnswer];
    const lengthOf = (other: number): number =>
      system.shortestLength(definitions[other]!.expansion!);
    const found: number[] = [];
    system.budget.spend(to - from);
    for (let other = from; other < to; other++) {
      if (lengthOf(other) !== lengthOf(symbol) || isEligible?.(other) === false) continue;
      if (this.covers(other, symbol) && this.covers(symbol, other)) found.push(other);
    }
    if (!isEligible) this.alike[symbol] = found;
    return found;
  }

  /** Whether one nonterminal derives the shortest word of each of the other's branches. */
  private covers(one: number, other: number): boolean {
    const { system } = this;
    const { algebra, definitions } = system;
    const words = (this.simplestWords[other] ??= definitions[other]!.expansion!.branches.map(
      ({ head, tail }) => system.shortestWord(algebra.prepend(head, tail)),
    ).filter((word) => word !== undefined));
    return words.every((word) => system.derives(definitions[one]!.expansion!, word));
  }
}
