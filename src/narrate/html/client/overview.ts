// The overview shows what failed, and a row for each feature. Clicking a count filters the scenarios.
import { groupBy } from '../../../base/collections.js';
import type { Line, Outcome, ResultModel, Trend } from '../model.js';
import type { Content } from './dom.js';
import { button, h, model, table, word } from './dom.js';
import type { Entry } from './search.js';
import { entries, scenariosIn } from './search.js';
import { folded, worstFirst } from './story.js';

export type ShowOnly = (filters: { result?: string; feature?: string }) => void;

export const trends: Trend[] = ['newlyFailing', 'fixed', 'unsteady'];
const maxFailures = 10;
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

function failedLine(lines: Line[]): Line | undefined {
  const line = lines.find(({ status }) => status === 'failed' || status === 'interrupted');
  return line && (failedLine(line.lines ?? []) ?? line);
}

function failures(showOnly: ShowOnly): Content {
  const failed = entries.flatMap(({ feature, story }) =>
    (story.results ?? [])
      .filter(({ outcome }) => outcome === 'failed')
      .map((result) => ({ feature, story, result })),
  );
  const items = failed.slice(0, maxFailures).map(({ feature, story, result }) => {
    const attempt = result.attempts.at(-1);
    const line = failedLine(attempt?.passages.flatMap(({ lines }) => lines) ?? []);
    const reason = [line?.text, line?.error ?? attempt?.errors[0]].filter(Boolean).join('\n');
    const title = [`${feature.name} › ${story.name}`, result.label].filter(Boolean).join(' · ');
    return h(
      'li',
      {},
      h('a', { href: `#/${encodeURI(story.id)}` }, title),
      h('p', {}, reason.length > 240 ? `${reason.slice(0, 240)}…` : reason),
    );
  });
  const more =
    failed.length > maxFailures &&
    button(word('andMore', { count: failed.length - maxFailures }), () =>
      showOnly({ result: 'failed' }),
    );
  return (
    failed.length > 0 &&
    h('section', { class: 'failures' }, h('h2', {}, word('whatFailed')), h('ul', {}, items), more)
  );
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
  return h('div', { class: 'overview' }, failures(showOnly), featureTable(showOnly));
}
