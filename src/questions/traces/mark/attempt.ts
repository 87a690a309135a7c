import { once } from '../../../common/lazy.js';
import type { ProductionList } from '../../../notation/numbering.js';
import { weightOf } from '../../verdict.js';
import { workOn, type EarlierWork } from '../../work.js';
import { rightSteps, type ActKind, type RightStep } from '../configuration.js';
import { hasStates, type Exercise, type Reference } from '../exercise.js';
import type { WrittenStep, WrittenTrace } from '../read/written.js';
import { joinedName } from '../read/stacks.js';
import { stepsOf, type Timing } from '../read/steps.js';
import type { Code } from './agreement.js';
import { align } from './align.js';
import { tally, type Tally } from './faults.js';
import { guidesFor } from './guides.js';
import { chooseLabels } from './labels.js';
import { inferNaming, namer, type Naming } from './naming.js';
import { nearestParse } from './nearest-parse.js';
import { withStatesApart } from './run-together.js';

export interface Script {
  readonly exercise: Exercise;
  readonly written: WrittenTrace;
  readonly earlier: EarlierWork;
  readonly list: () => ProductionList;
}

/** The marks under one way to understand the answer. */
export interface Attempt extends Tally {
  readonly timing: Timing;
  readonly reference: Reference;
  readonly code: Code;
  readonly steps: readonly WrittenStep[];
}

/** A trace that calls so many states otherwise than the student's table has a numbering of its own. */
const RENAMED_ON_PURPOSE = 3;

const UNNAMED_STEPS = new WeakMap<Reference, readonly RightStep[]>();

/** The right steps before the student's names for the states are known. */
function unnamedSteps(exercise: Exercise, reference: Reference): readonly RightStep[] {
  if (!UNNAMED_STEPS.has(reference))
    UNNAMED_STEPS.set(reference, rightSteps(exercise, reference.steps));
  return UNNAMED_STEPS.get(reference)!;
}

export function lossOf({ faults }: Tally): number {
  return weightOf(faults.filter(({ carried }) => !carried));
}

/** The names in the student's tables and item sets that are about the same states. */
function givenNamings(
  { exercise, earlier }: Script,
  { table }: Reference,
): (Naming & { isSound: boolean })[] {
  if (table === undefined) return [];
  const found = [...workOn(earlier, 'lrTable'), ...workOn(earlier, 'itemSets')];
  const rank = ({ value, isSound }: (typeof found)[number]): number =>
    Number(isSound) * 2 + Number(value.method === exercise.method);
  return found
    .filter(
      ({ value }) =>
        (value.method === 'lr1') === (exercise.method === 'lr1') &&
        value.unaugmented === (table.automaton.acceptProduction !== 0),
    )
    .sort((a, b) => rank(b) - rank(a))
    .map(({ value, question, isSound }) => ({
      states: new Map([...value.reference].map(([name, state]) => [joinedName(name), state])),
      question,
      isSound,
    }));
}

function unnamedMoves({ exercise, written }: Script, timing: Timing): ActKind[] {
  const namesShifts = written.rows.some(({ action }) => action?.value?.kinds[0] === 'consume');
  if (exercise.method === 'll1' || !namesShifts) return ['consume', 'accept'];
  return timing === 'last' || exercise.method === 'shift-reduce' ? ['accept'] : [];
}

function against(
  script: Script,
  unnamed: Code,
  read: readonly WrittenStep[],
  reference: Reference,
  timing: Timing,
): Attempt {
  const {
    exercise,
    earlier,
    written: { style },
  } = script;
  const rough = align(unnamed, read, unnamedSteps(exercise, reference));
  const [given] = givenNamings(script, reference);
  const stateCount = reference.table?.automaton.stateCount ?? 0;
  // The states of an LALR(1) parser are often named by the digits of those that they merge.
  const isLikely = (name: string): boolean =>
    name.length === 1 ||
    !!given?.states.has(name) ||
    Number(name) <= stateCount + 1 ||
    (exercise.method === 'lalr1' && !given && name.length === 2);
  const steps = style.showsOnlyTopState
    ? read
    : withStatesApart(read, reference.steps, rough, isLikely);
  const isUsed = (name: string): boolean =>
    steps.some(
      ({ states, action, goto }) =>
        action?.value?.state === name ||
        goto?.value === name ||
        states?.value?.some(({ digits }) => digits === name),
    );

  const under = (base?: Naming): Attempt => {
    const named = (
      pairs: typeof rough,
    ): Pick<Attempt, 'code'> & { nameOf: (state: number) => string } => {
      const naming = hasStates(exercise)
        ? inferNaming(steps, reference.steps, pairs, style.showsOnlyTopState, base)
        : { states: new Map() };
      return { code: { ...unnamed, naming }, nameOf: namer(naming, isUsed) };
    };
    let pairs = rough;
    let { code, nameOf } = named(pairs);
    // Where a step is left out or put in, the states may tell better which one it is.
    if (
      style.columns.includes('states') &&
      pairs.some(({ written, right }) => written === undefined || right === undefined)
    ) {
      pairs = align(code, steps, rightSteps(exercise, reference.steps, nameOf));
      ({ code, nameOf } = named(pairs));
    }
    const guides = once(() => guidesFor(exercise, reference, code.naming!, nameOf, earlier));
    return {
      ...tally(code, steps, rightSteps(exercise, reference.steps, nameOf), pairs, guides, timing),
      timing,
      reference,
      code,
      steps,
    };
  };
  const byTable = given && under(given);
  if (byTable && lossOf(byTable) === 0) return byTable;
  const own = under();
  if (!byTable) return own;
  const renamed = [...own.code.naming!.states].filter(
    ([name, state]) => given.states.get(name) !== state,
  );
  return lossOf(own) < lossOf(byTable) && (!given.isSound || renamed.length >= RENAMED_ON_PURPOSE)
    ? own
    : byTable;
}

/** The marks with the actions timed in one way, against each right answer that may be meant. */
export function* attempts(script: Script, timing: Timing): Generator<Attempt> {
  const { exercise, written, earlier, list } = script;
  const steps = stepsOf(written, timing, exercise);
  const attempt = (reference: Reference): Attempt => {
    const labels = chooseLabels(exercise.grammar, steps, unnamedSteps(exercise, reference), () => ({
      list: list(),
      earlier,
    }));
    const code = { exercise, style: written.style, unnamed: unnamedMoves(script, timing), labels };
    return against(script, code, steps, reference, timing);
  };
  // The student's table tells whether their grammar is augmented.
  const own = exercise.references.filter(
    (reference) => givenNamings(script, reference)[0]?.isSound,
  );
  for (const reference of own.length > 0 ? own : exercise.references) {
    const first = attempt(reference);
    yield first;
    const mayBeAmbiguous =
      exercise.method === 'shift-reduce' &&
      (exercise.subject.precedence.length > 0 ||
        exercise.subject.table('lalr1').conflicts.length > 0);
    const nearest = mayBeAmbiguous ? nearestParse(first.code, steps) : undefined;
    if (nearest) yield attempt(nearest);
  }
}
