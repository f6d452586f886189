// The overview shows why the run is red, and a row for each feature. Clicking a count filters the scenarios.
import { groupBy } from '../../../base/collections.js';
import { countsOf, outcomes, type Outcome } from '../../outcomes.js';
import type { ResultModel, Trend } from '../model.js';
import { causeList } from './causes.js';
import type { Content } from './dom.js';
import { button, h, model, table, word } from './dom.js';
import type { Entry } from './search.js';
import { entries, scenariosIn } from './search.js';
import { folded } from './story.js';

export type ShowOnly = (filters: { result?: string; feature?: string }) => void;

export const trends: Trend[] = ['newlyFailing', 'fixed', 'unsteady'];
/** With more features than this, their table starts closed. */
const maxOpenFeatures = 20;

const resultsOf = (some: Entry[]): ResultModel[] => some.flatMap(({ story }) => story.results);

export const presentOutcomes = outcomes.filter((outcome) => model.counts[outcome]);

export function countButtons(showOnly: ShowOnly): Content {
  const results = resultsOf(entries);
  return [...presentOutcomes, ...trends].map((result) => {
    const { length } = results.filter(
      ({ outcome, trend }) => outcome === result || trend === result,
    );
    return (
      length > 0 &&
      button(`${word(result)} ${length}`, () => showOnly({ result }), { class: `badge ${result}` })
    );
  });
}

function featureTable(showOnly: ShowOnly): Content {
  const hasOutcomes = presentOutcomes.some((outcome) => outcome !== 'automated');
  const rows = (): Content[][] =>
    [...groupBy(entries, ({ feature }) => feature)].map(([{ id, name }, own]) => {
      const count = (shown: string, label: string, result?: Outcome): Content =>
        button(shown, () => showOnly({ feature: id, result }), {
          class: `badge ${result ?? ''}`,
          'aria-label': `${name}: ${label}`,
        });
      const byOutcome = countsOf(resultsOf(own).map(({ outcome }) => outcome)).map(
        ([outcome, amount]) => {
          const label = `${word(outcome)} ${amount}`;
          return count(label, label, outcome);
        },
      );
      const total = String(scenariosIn(own));
      const results = hasOutcomes ? [h('span', { class: 'counts' }, byOutcome)] : [];
      return [name || '…', count(total, `${word('scenariosView')} ${total}`), ...results];
    });
  const header = [
    word('contents'),
    word('scenariosView'),
    ...(hasOutcomes ? [word('result')] : []),
  ];
  return folded(
    model.summary,
    () => table(header, rows()),
    model.features.length <= maxOpenFeatures,
  );
}

export function overview(showOnly: ShowOnly): HTMLElement {
  return h('div', { class: 'overview' }, causeList(), featureTable(showOnly));
}
