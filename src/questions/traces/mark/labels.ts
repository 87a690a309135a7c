import { cached } from '../../../common/lazy.js';
import type { Grammar } from '../../../grammar/grammar.js';
import { numberingsFor, type Numbering, type ProductionList } from '../../../notation/numbering.js';
import type { Remark } from '../../remarks.js';
import { workOn, type EarlierWork } from '../../work.js';
import { isSameList, type RightStep } from '../configuration.js';
import type { WrittenStep } from '../read/written.js';

/** The production for which each number stands. */
export interface Labels {
  readonly productions: ReadonlyMap<string, number>;
  /** The student has given this numbering, or keeps to it for the most part. */
  readonly isEstablished: boolean;
  /** The numbers fit no numbering, although each always stands for one production of its own. */
  readonly isPrivate?: boolean;
  readonly note?: Remark;
}

const conventionsOf = cached((grammar: Grammar) => numberingsFor(grammar, []));

/** The numberings that the student has given, here or in an earlier answer. */
function ownLabels(grammar: Grammar, list: ProductionList, earlier: EarlierWork): Labels[] {
  const given = (numberings: Numbering[]): Numbering[] =>
    numberings.filter(({ kind }) => kind.startsWith('own'));
  const listed = list.length > 0 ? given(numberingsFor(grammar, list)) : [];
  const isWhole = new Set(list.map(({ id }) => id)).size >= grammar.rules.length;
  const here = listed.map(({ kind, productions }): Labels => ({
    productions,
    isEstablished: true,
    note: { code: 'numbering', kind },
  }));
  if (here.length > 0 && isWhole) return here;
  const from = (question: string, productions: Labels['productions']): Labels => ({
    productions,
    isEstablished: true,
    note: { code: 'productions-from', question },
  });
  return [
    ...here,
    ...workOn(earlier, 'lrTable').flatMap(({ question, value: { labels } }) => {
      // A table need not use every number, and the others go on in its manner.
      const known = [...labels].map(([label, id]) => ({ id, label }));
      const fit = ({ productions }: Numbering): number =>
        known.filter(({ id, label }) => productions.get(label) === id).length;
      const [nearest] = conventionsOf(grammar).toSorted((a, b) => fit(b) - fit(a));
      return known.length > 0
        ? [from(question, new Map([...nearest!.productions, ...labels]))]
        : [];
    }),
    ...workOn(earlier, 'productionList').flatMap(({ question, value }) =>
      given(numberingsFor(grammar, value)).map(({ productions }) => from(question, productions)),
    ),
  ];
}

/** For each number that the answer uses: the productions that it should stand for there. */
function usesOf(
  steps: readonly WrittenStep[],
  rights: readonly RightStep[],
): Map<string, Set<number>[]> {
  const uses = new Map<string, Set<number>[]>();
  steps.forEach(({ action, stack, input }, i) => {
    const { label, rule } = action?.value ?? {};
    if (label === undefined) return;
    const isHere = (right: RightStep | undefined): right is RightStep =>
      !!right &&
      (!input?.value || input.value[0] === right.input[0]) &&
      (!stack?.value || isSameList(stack.value, right.stack));
    const here =
      steps.length === rights.length && isHere(rights[i])
        ? [rights[i]]
        : rights.slice(Math.max(0, i - 20), i + 20).filter(isHere);
    const ids = rule
      ? [rule.sides?.id ?? -1]
      : here.map(({ act }) => act.rule?.id ?? (act.kind === 'accept' ? 0 : -1));
    uses.set(label, [...(uses.get(label) ?? []), new Set(ids)]);
  });
  return uses;
}

/** The student's own numbering, else the convention that fits best. */
export function chooseLabels(
  grammar: Grammar,
  steps: readonly WrittenStep[],
  rights: readonly RightStep[],
  own: () => { list: ProductionList; earlier: EarlierWork },
): Labels {
  const uses = [...usesOf(steps, rights)];
  if (uses.length === 0) return { productions: new Map(), isEstablished: false };
  const misses = ({ productions }: Pick<Labels, 'productions'>): number =>
    uses.reduce(
      (sum, [label, sets]) =>
        sum + sets.filter((ids) => !ids.has(productions.get(label) ?? -2)).length / sets.length,
      0,
    );
  const best = <Choice extends Pick<Labels, 'productions'>>(
    choices: readonly Choice[],
  ): Choice | undefined => choices.toSorted((a, b) => misses(a) - misses(b))[0];
  const { list, earlier } = own();
  const given = best(ownLabels(grammar, list, earlier));
  const usual = best(conventionsOf(grammar))!;
  // One number that is off is a slip. Several that all fit a convention are that convention.
  const isElsewhere = given?.note?.code === 'productions-from';
  if (given && !(isElsewhere && misses(usual) === 0 && misses(given) >= 2)) return given;

  const meanings = uses.map(([, [first, ...others]]) =>
    [...first!].find((id) => id > 0 && others.every((ids) => ids.has(id))),
  );
  const isConsistent = !meanings.includes(undefined) && new Set(meanings).size === meanings.length;
  return {
    productions: usual.productions,
    isEstablished: uses.length > 2 && misses(usual) <= 1,
    note: { code: 'numbering', kind: usual.kind },
    isPrivate:
      isConsistent &&
      misses(usual) >= 2 &&
      steps.some(({ action }) => action?.value?.label && !action.value.rule),
  };
}
