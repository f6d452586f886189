// This view shows which features, rules and tickets are met, and which are not.
import { states, type State } from '../../states.js';
import type { RequirementModel } from '../model.js';
import { badge, button, h, model, prose, tagList, word, type Content } from './dom.js';
import { folded } from './story.js';

/** With more scenarios than this, each requirement's are folded. */
const maxUnfolded = 300;

const { features, tickets } = model.requirements;
const rules = features.flatMap((feature) => feature.rules ?? []);
const groups = [
  ['contents', features],
  ['rules', rules],
  ['tickets', tickets],
] as const;
const isLarge = [...features, ...rules].flatMap(({ stories }) => stories).length > maxUnfolded;

export class RequirementsView {
  readonly element = h('div', { class: 'requirements' });

  /** `choose` is called with the state by which the reader wants to filter, or with none. */
  constructor(private readonly choose: (state: string) => void) {}

  /** The view is drawn only when it is shown, since a suite may have thousands of features. */
  show(only: string): void {
    const fits = ({ state }: RequirementModel): boolean => !only || state === only;
    const shownFeatures = features.filter((each) => fits(each) || each.rules?.some(fits));
    const shownTickets = tickets.filter(fits);
    const list = h(
      'div',
      { class: 'requirement-list' },
      shownFeatures.length > 0 &&
        h('h2', {}, word(rules.length > 0 ? 'featuresAndRules' : 'contents')),
      shownFeatures.map((feature) => featureCard(feature, fits)),
      shownTickets.length > 0 && [
        h('h2', {}, word('tickets')),
        h(
          'article',
          {},
          shownTickets.map((ticket) => requirement(ticket, ticketTitle(ticket))),
        ),
      ],
    );
    this.element.replaceChildren(this.totals(only), legend(), list);
  }

  private totals(only: string): HTMLElement {
    const filterButton = (state: State, count: number): Content =>
      count > 0 &&
      button(`${word(state)} ${count}`, () => this.choose(state === only ? '' : state), {
        class: `badge ${state}`,
        'aria-pressed': String(state === only),
      });
    const rows = groups.map(([label, all]) => {
      const counts = states.map((state) => all.filter((each) => each.state === state).length);
      const shares = states.map(
        (state, index) =>
          counts[index] !== 0 && h('span', { class: state, style: `flex:${counts[index]}` }),
      );
      return (
        all.length > 0 &&
        h(
          'div',
          { role: 'group', 'aria-label': word(label) },
          h('h2', {}, word(label), ' ', h('span', { class: 'count' }, String(all.length))),
          h('div', { class: 'bar' }, shares),
          h(
            'p',
            { class: 'counts' },
            states.map((state, index) => filterButton(state, counts[index] ?? 0)),
          ),
        )
      );
    });
    return h('div', { class: 'totals' }, rows);
  }
}

function legend(): HTMLElement {
  const all = groups.flatMap(([, some]) => some);
  const present = states.filter((state) => all.some((each) => each.state === state));
  const entries = present.map((state) =>
    h('li', {}, h('strong', {}, `${word(state)}:`), ' ', word(`${state}Means`)),
  );
  return h('ul', { class: 'legend' }, entries);
}

function featureCard(
  feature: RequirementModel,
  fits: (each: RequirementModel) => boolean,
): HTMLElement {
  const own = (feature.rules ?? []).filter(fits);
  const shown = fits(feature) ? feature : { ...feature, stories: [] };
  return h(
    'article',
    {},
    requirement(shown, h('h3', {}, feature.name || '…')),
    own.map((rule) => requirement(rule, h('h4', {}, `${word('rule')}: ${rule.name}`))),
  );
}

function ticketTitle({ name, link }: RequirementModel): HTMLElement {
  const key = name.slice(1);
  return h('h3', {}, link ? h('a', { href: link, rel: 'noreferrer' }, key) : key);
}

function requirement(shown: RequirementModel, title: HTMLElement): HTMLElement {
  const { state, stories, leftOut, gaps = [], rules: own = [] } = shown;
  const isEmpty = state === 'notCovered' && stories.length + gaps.length + own.length === 0;
  const notes = [
    ...gaps.map((name) => word('noScenarioFor', { name })),
    ...(isEmpty ? [word('noScenario')] : []),
    ...(leftOut > 0 ? [word('leftOut', { count: leftOut })] : []),
  ];
  const list = (): Content => h('ul', { class: 'stories' }, stories.map(storyItem));
  const foldedList = (): Content =>
    folded(`${word('scenariosView')} (${stories.length})`, list, false);
  return h(
    'section',
    { class: 'requirement', 'data-state': state },
    h('p', { class: 'state' }, badge(state)),
    h(
      'div',
      {},
      h('header', {}, title, tagList(shown.tags)),
      prose(shown.prose),
      stories.length > 0 && (isLarge ? foldedList() : list()),
      notes.map((note) => h('p', { class: 'gap' }, note)),
    ),
  );
}

function storyItem({ id, name, counts }: RequirementModel['stories'][number]): HTMLElement {
  const isSingle = counts.length === 1 && counts[0]?.[1] === 1;
  const outcomes = counts.map(([outcome, count]) =>
    h(
      'span',
      { class: `outcome ${outcome}` },
      isSingle ? word(outcome) : `${word(outcome)} ${count}`,
    ),
  );
  return h('li', {}, h('a', { href: `#/${encodeURI(id)}` }, name || '…'), outcomes);
}
