import type { Outcome } from '../../../run/results.js';
import type { AttemptModel, StoryModel, TakeModel } from '../model.js';
import { duration, h, prose, table, tagList, word, type Content } from './dom.js';
import { passages, picture } from './lines.js';

export const worstFirst: Outcome[] = ['failed', 'flaky', 'passed', 'skipped'];

export function outcomeOf(takes: TakeModel[] = []): Outcome | undefined {
  return worstFirst.find((outcome) => takes.some((take) => take.outcome === outcome));
}

function badge(outcome: Outcome | undefined): Content {
  return outcome && h('span', { class: `badge ${outcome}` }, word(outcome));
}

export function storyCard(story: StoryModel): HTMLElement {
  const { id, name, description, tags, takes = [] } = story;
  const outcome = outcomeOf(takes);
  const time = takes.flatMap(({ attempts }) => attempts).reduce((sum, attempt) => sum + attempt.duration, 0);
  const link = h('a', { class: 'permalink', href: `#/${encodeURI(id)}`, 'aria-label': word('linkTo', { name }) }, '#');
  return h(
    'article',
    { id: `/${id}`, tabindex: -1, 'data-outcome': outcome },
    h(
      'header',
      {},
      h('h3', {}, name || '…'),
      link,
      time > 0 && h('span', { class: 'time' }, duration(time)),
      badge(outcome),
    ),
    tagList(tags),
    prose(description),
    story.passages
      ? [passages(story.passages), examples(story), takes.filter(({ attempts }) => attempts.length > 0).map(foldedTake)]
      : takes.map(attemptsOf),
  );
}

function examples({ examples: blocks, takes }: StoryModel): Content {
  let row = 0;
  const result = (index: number): Content[] =>
    takes ? [badge(outcomeOf(takes.filter((take) => take.row === index)))] : [];
  return blocks.map(({ name, description, tags, columns, rows }) =>
    h(
      'div',
      { class: 'examples' },
      h('h4', {}, word('examples'), name && `: ${name}`),
      tagList(tags),
      prose(description),
      table(
        [...columns, ...(takes ? [word('result')] : [])],
        rows.map((cells) => [...cells, ...result(row++)]),
      ),
    ),
  );
}

/** Its content is drawn when it is first opened: an outline may have thousands. */
function folded(summary: Content, content: () => Content, open: boolean): HTMLElement {
  const details = h('details', { class: 'take', open }, h('summary', {}, summary));
  const draw = (): void =>
    void (details.open && details.childElementCount === 1 && details.append(h('div', {}, content())));
  details.addEventListener('toggle', draw);
  draw();
  return details;
}

function foldedTake(take: TakeModel): HTMLElement {
  return folded([h('span', {}, take.label), badge(take.outcome)], () => attemptsOf(take), take.outcome === 'failed');
}

function attemptsOf({ attempts }: TakeModel): Content {
  if (attempts.length === 1) return attempts.map(attemptOf);
  return attempts.map((attempt, index) =>
    folded(
      [h('span', {}, word('attempt', { number: index + 1 })), badge(attempt.passed ? 'passed' : 'failed')],
      () => attemptOf(attempt),
      index === attempts.length - 1,
    ),
  );
}

function attemptOf({ passages: told, errors, images, trace }: AttemptModel): Content {
  const href = trace?.split('/').map(encodeURIComponent).join('/');
  return [
    passages(told),
    errors.map((error) => h('pre', { class: 'error' }, error)),
    images.length > 0 &&
      h(
        'div',
        { class: 'images' },
        images.map(({ label, source }) =>
          h('figure', {}, picture(source, `${word('screenshot')}: ${label}`), h('figcaption', {}, label)),
        ),
      ),
    trace &&
      h(
        'p',
        { class: 'trace' },
        h('a', { href }, word('trace')),
        ' ',
        h('code', {}, 'npx playwright show-trace trace.zip'),
      ),
  ];
}
