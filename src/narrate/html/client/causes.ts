// This file draws the causes of a red run, each with links to its scenarios.
import { groupBy } from '../../../base/collections.js';
import type { CauseModel } from '../model.js';
import { h, model, word, type Content } from './dom.js';
import { entries } from './search.js';
import { folded } from './story.js';

/** Any further causes, and any further scenarios of a cause, are folded. */
const [maxCauses, maxScenarios] = [8, 3];

interface Failure {
  id: string;
  title: string;
  cause: number | undefined;
}

function failures(): Failure[] {
  return entries.flatMap(({ feature, story }) =>
    story.results.map(({ label, cause }) => {
      const title = [`${feature.name} › ${story.name}`, label].filter(Boolean).join(' · ');
      return { id: story.id, title, cause };
    }),
  );
}

function abridged<Item>(items: Item[], max: number, draw: (item: Item) => Content): Content {
  const list = (some: Item[]): Content =>
    h(
      'ul',
      {},
      some.map((item) => h('li', {}, draw(item))),
    );
  const rest = items.slice(max);
  const more =
    rest.length > 0 && folded(word('andMore', { count: rest.length }), () => list(rest), false);
  return [list(items.slice(0, max)), more];
}

function causeCard(
  { text, side, verdict, where, after, alongside }: CauseModel,
  scenarios: Failure[],
): Content {
  const linkTo = ({ id, title }: Failure): Content => h('a', { href: `#/${encodeURI(id)}` }, title);
  return h(
    'div',
    { class: 'cause', 'data-side': side },
    h('h3', {}, text),
    alongside.map((each) => h('p', {}, each)),
    h(
      'p',
      {},
      h('strong', {}, verdict),
      ' ',
      h('code', {}, where),
      after && ` ${word('after', { sentence: after })}`,
    ),
    abridged(scenarios, maxScenarios, linkTo),
  );
}

export function causeList(): Content {
  const { headline, causes = [] } = model.run ?? {};
  if (!headline) return undefined;
  const byCause = groupBy(failures(), ({ cause }) => cause);
  const draw = ([index, cause]: [number, CauseModel]): Content =>
    causeCard(cause, byCause.get(index) ?? []);
  return h(
    'section',
    { class: 'failures', 'aria-label': word('whatFailed') },
    h('h2', {}, headline),
    abridged([...causes.entries()], maxCauses, draw),
  );
}
