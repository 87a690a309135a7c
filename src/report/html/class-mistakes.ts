import type { ClassSummary } from '../class-summary.js';
import { accountOfMistake, suspectsOf, type SharedMistake } from '../display/class-facts.js';
import { typeset } from '../display/typeset.js';
import type { ReportWords } from '../wording/reports.js';
import { heatMapHtml } from './class-charts.js';
import { listHtml } from './class-list.js';
import { faultHtml } from './feedback.js';
import { html, type Content, type Html } from './markup.js';

const MOST_MISTAKES = 12;
const MOST_PER_QUESTION = 3;

function mistakeHtml(summary: ClassSummary, shared: SharedMistake, words: ReportWords): Html {
  const account = accountOfMistake(summary, shared, words);
  return html`${account && html`<p>${faultHtml(account, words)}</p>`}
    <p class="${account && 'muted'}">${typeset(shared.mistake.reason)}</p>`;
}

export function suspectsHtml(summary: ClassSummary, words: ReportWords): Html[] {
  return suspectsOf(summary).map(
    (shared) =>
      html`<div class="callout warn mistakes">
        <p>${words.suspect(shared.tally.id, shared.mistake.students, shared.tally.answered)}</p>
        ${mistakeHtml(summary, shared, words)}
      </div>`,
  );
}

export function mistakesHtml(summary: ClassSummary, words: ReportWords): Content {
  const commonest = [...summary.questions.values()]
    .flatMap((tally) =>
      tally
        .commonest()
        .slice(0, MOST_PER_QUESTION)
        .map((mistake) => ({ tally, mistake })),
    )
    .sort((a, b) => b.mistake.students - a.mistake.students)
    .slice(0, MOST_MISTAKES);
  return listHtml(
    [words.question, words.mistake, words.headcount],
    commonest.map((shared) => [
      shared.tally.id,
      mistakeHtml(summary, shared, words),
      shared.mistake.students,
    ]),
    ['', 'mistakes', 'number'],
  );
}

export function heatMapsHtml(summary: ClassSummary, words: ReportWords): Content {
  const maps: Html[] = [];
  const faultless: string[] = [];
  for (const tally of summary.questions.values()) {
    const reference = summary.referenceTo(tally.id);
    if (reference?.shape !== 'grid' || tally.answered === 0) continue;
    const map = heatMapHtml(reference, tally, words);
    if (!map) faultless.push(tally.id);
    else
      maps.push(
        html`<figure>
          <h3>${tally.id} <span class="muted">${words.typeName(tally.type)}</span></h3>
          ${map}
        </figure>`,
      );
  }
  if (maps.length === 0) return null;
  return html`<p class="muted">${words.heatKey}</p>
    <div class="maps">${maps}</div>
    ${faultless.length > 0 && html`<p class="muted">${words.noFaultsIn(faultless.join(words.comma))}</p>`}`;
}
