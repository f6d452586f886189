// The overview shows why the run is red, and a row for each feature. Clicking a count filters the scenarios.
import { groupBy } from '../../../base/collections.js';
import type { Outcome, ResultModel, Trend } from '../model.js';
import { causeList } from './causes.js';
import type { Content } from './dom.js';
import { button, h, model, table, word } from './dom.js';
import type { Entry } from './search.js';
import { entries, scenariosIn } from './search.js';
import { folded, worstFirst } from './story.js';

export type ShowOnly = (filters: { result?: string; feature?: string }) => void;

export const trends: Trend[] = ['newlyFailing', 'fixed', 'unsteady'];
/** With more features than this, their table starts closed. */
const maxOpenFeatures = 20;

const resultsOf = (some: Entry[]): ResultModel[] =>
  some.flatMap(({ story }) => story.results ?? []);

export function countButtons(showOnly: ShowOnly): Content {
  const results = resultsOf(entries);
  return [...worstFirst, ...trends].map((result) => {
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
  const outcomes: Outcome[] = worstFirst.filter((outcome) => model.run?.counts[outcome]);
  const rows = (): Content[][] =>
    [...groupBy(entries, ({ feature }) => feature)].map(([{ id, name }, own]) => {
      const count = (amount: number, label: string, result?: Outcome): Content =>
        amount > 0 &&
        button(String(amount), () => showOnly({ feature: id, result }), {
          class: `badge ${result ?? ''}`,
          'aria-label': `${name}: ${label} ${amount}`,
        });
      const byOutcome = outcomes.map((each) =>
        count(resultsOf(own).filter(({ outcome }) => outcome === each).length, word(each), each),
      );
      return [name || '…', count(scenariosIn(own), word('scenariosView')), ...byOutcome];
    });
  const header = [
    word('contents'),
    word('scenariosView'),
    ...outcomes.map((outcome) => word(outcome)),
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
