// This file draws one scenario or outline, with its results after a run.
import { groupBy } from '../../../base/collections.js';
import { worstOf, type Outcome } from '../../outcomes.js';
import type { AttemptModel, ResultModel, StoryModel } from '../model.js';
import { badge, duration, h, model, prose, table, tagList, word, type Content } from './dom.js';
import { withHitsMarked } from './hits.js';
import { passages, picture } from './lines.js';

/** A scenario's time is shown from this many milliseconds. */
const longScenario = 5_000;

/** A scenario that is simply automated needs no badge. */
export function outcomeOf(results: ResultModel[]): Outcome | undefined {
  const worst = worstOf(results.map(({ outcome }) => outcome));
  return worst === 'automated' ? undefined : worst;
}

function trendBadges(results: ResultModel[]): Content {
  const firsts = [...groupBy(results, ({ trend }) => trend).values()].flatMap(
    ([first]) => first ?? [],
  );
  return firsts.map(({ trend, history = [] }) => {
    const title = word('history', { results: history.map((outcome) => word(outcome)).join(', ') });
    return trend && h('span', { class: `badge ${trend}`, title }, word(trend));
  });
}

export function storyCard(story: StoryModel): HTMLElement {
  const { id, name, prose: description, tags, results } = story;
  const outcome = outcomeOf(results);
  const time = results
    .flatMap(({ attempts }) => attempts)
    .reduce((longest, attempt) => Math.max(longest, attempt.duration), 0);
  const link = h(
    'a',
    { class: 'permalink', href: `#/${encodeURI(id)}`, 'aria-label': word('linkTo', { name }) },
    '#',
  );
  return h(
    'article',
    { id: `/${id}`, tabindex: -1, 'data-outcome': outcome },
    h(
      'header',
      {},
      h('h3', {}, name || '…'),
      link,
      time >= longScenario && h('span', { class: 'time' }, duration(time)),
      trendBadges(results),
      badge(outcome),
    ),
    tagList(tags),
    prose(description),
    model.run && outcome === 'knownBug' && h('p', { class: 'aside' }, word('failsAsExpected')),
    storyBody(story),
  );
}

/** The set-up is folded, unless it has failed. */
export function setUpCard(story: StoryModel): HTMLElement {
  const outcome = outcomeOf(story.results);
  const card = folded(
    [h('span', {}, story.name), badge(outcome)],
    () => storyBody(story),
    outcome === 'failed',
  );
  return h('section', { class: 'set-up', 'data-outcome': outcome }, card);
}

function skippedNote({ label, outcome, whySkipped }: ResultModel): Content {
  return whySkipped && h('p', {}, label && `${label} `, badge(outcome), ` ${whySkipped}`);
}

function storyBody(story: StoryModel): Content {
  const { results } = story;
  if (!story.passages) return results.map(attemptsOf);
  const attempted = results.filter(({ attempts }) => attempts.length > 0);
  const passed = attempted.filter(({ outcome }) => outcome === 'passed');
  const others = attempted.filter(({ outcome }) => outcome !== 'passed');
  const eachRow =
    passed.length > 0 && folded(word('eachRow'), () => passed.map(foldedResult), false);
  return [
    passages(story.passages),
    examples(story),
    results.map(skippedNote),
    others.map(foldedResult),
    story.examples.length > 0 ? eachRow : passed.map(foldedResult),
  ];
}

function examples({ examples: blocks, results }: StoryModel): Content {
  let row = 0;
  const hasResults = outcomeOf(results) !== undefined;
  const resultCell = (index: number): Content[] =>
    hasResults ? [badge(outcomeOf(results.filter((result) => result.row === index)))] : [];
  return blocks.map(({ name, prose: description, tags, columns, rows }) =>
    h(
      'div',
      { class: 'examples' },
      h('h4', {}, word('examples'), name && `: ${name}`),
      tagList(tags),
      prose(description),
      table(
        [...columns, ...(hasResults ? [word('result')] : [])],
        rows.map((cells) => [...cells, ...resultCell(row++)]),
      ),
    ),
  );
}

/** The content is drawn only when it is first opened, since an outline may have thousands of rows. */
export function folded(summary: Content, content: () => Content, open: boolean): HTMLElement {
  const details = h('details', { class: 'fold', open }, h('summary', {}, summary));
  const draw = (): void => {
    const hasOnlySummary = details.childElementCount === 1;
    if (details.open && hasOnlySummary) details.append(withHitsMarked(h('div', {}, content())));
  };
  details.addEventListener('toggle', draw);
  draw();
  return details;
}

function foldedResult(result: ResultModel): HTMLElement {
  return folded(
    [h('span', {}, result.label), badge(result.outcome)],
    () => attemptsOf(result),
    result.outcome === 'failed',
  );
}

function attemptsOf({ attempts }: ResultModel): Content {
  if (attempts.length === 1) return attempts.map(attemptOf);
  return attempts.map((attempt, index) => {
    const title = h('span', {}, word('attempt', { number: index + 1 }));
    const outcome = badge(attempt.passed ? 'passed' : 'failed');
    const isLast = index === attempts.length - 1;
    return folded([title, outcome], () => attemptOf(attempt), isLast);
  });
}

function attemptOf({ passages: narrated, errors, images, trace }: AttemptModel): Content {
  return [
    passages(narrated),
    errors.map((error) => h('pre', { class: 'error' }, error)),
    images.length > 0 && h('div', { class: 'images' }, images.map(figure)),
    trace && traceLink(trace),
  ];
}

function figure({ label, source }: AttemptModel['images'][number]): HTMLElement {
  const image = picture(source, `${word('screenshot')}: ${label}`);
  return h('figure', {}, image, h('figcaption', {}, label));
}

function traceLink(trace: string): HTMLElement {
  const href = trace.split('/').map(encodeURIComponent).join('/');
  const command = h('code', {}, 'npx playwright show-trace trace.zip');
  return h('p', { class: 'trace' }, h('a', { href }, word('trace')), ' ', command);
}
