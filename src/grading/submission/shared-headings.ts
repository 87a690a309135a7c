import { labelsOf } from './labels.js';
import type { QuestionIds } from './question-ids.js';
import type { Resolved } from './resolution.js';

const JOINT = /^\s*(?:(?:,\s*)?(?:and\b|[&+和与及])|[,/、]|(?<range>[-~至到]|to\b))?\s*/i;

/**
 * The further questions that a heading names, as in `1a and 1b` or `(a), (b), (c)`, and the text
 * after them. One that has a heading of its own is not meant.
 */
export function sharedBy(
  { id, label, text }: Resolved,
  ids: QuestionIds,
  named: ReadonlySet<string>,
): { ids: string[]; rest: string } | undefined {
  if (!label?.rest || id === undefined) return undefined;
  const above = ids.partsOf(id).slice(0, -1);
  const others: string[] = [];
  let [last, rest] = [label.text, text.slice(label.text.length)];
  for (;;) {
    const { 0: joint, groups } = JOINT.exec(rest)!;
    if (joint.trim() === '' && !/[)、]$/.test(last)) break;
    const found = labelsOf(rest.slice(joint.length))
      .map((next) => ({ next, id: ids.of(next) ?? ids.withParts([...above, ...next.parts]) }))
      .find(({ next, id }) => {
        // `2 - 3 points` and `(a) b is nullable` name one question.
        const isSetOff = next.parts.length > 1 || next.text.endsWith(')');
        const endsName = /^\s*(?:$|[,&、:]|and\b)/.test(
          rest.slice(joint.length + next.text.length),
        );
        return id !== undefined && (isSetOff || (joint.trim() !== '' && endsName));
      });
    if (!found) break;
    const [from, to] = [ids.indexOf(others.at(-1) ?? id), ids.indexOf(found.id!)];
    others.push(...ids.all.slice(groups!.range ? from + 1 : to, to + 1));
    last = found.next.text;
    rest = rest.slice(joint.length + last.length);
  }
  const unnamed = others.filter((other) => !named.has(other));
  return unnamed.length === 0 ? undefined : { ids: unnamed, rest: rest.trim() };
}
