import { groupBy } from '../../../base/collections.js';
import type { FeatureModel, TitleModel } from '../model.js';
import { button, h, prose, tagList, word } from './dom.js';
import { withHitsMarked } from './hits.js';
import { scenariosIn, type Entry } from './search.js';
import { outcomeOf, storyCard } from './story.js';

/** Only this many scenarios are drawn at a time, so that a suite of any size opens at once. */
const batch = 40;

export class ScenarioList {
  private readonly contents = h('ul');
  private readonly list = h('div', { class: 'list' });
  readonly element = h(
    'div',
    { class: 'scenarios' },
    h('nav', { 'aria-label': word('contents') }, this.contents),
    this.list,
  );
  private entries: Entry[] = [];

  private range = { start: 0, end: 0 };

  show(entries: Entry[]): void {
    this.entries = entries;
    const byFeature = groupBy(entries, ({ feature }) => feature);
    const links = [...byFeature].map(([feature, own]) => contentsItem(feature, own));
    this.contents.replaceChildren(...links);
    this.draw(0, batch);
  }

  /** This scrolls to a scenario or feature. It returns false if the filters leave that one out. */
  reveal(id: string): boolean {
    const index = this.entries.findIndex(
      ({ feature, story }) => story.id === id || feature.id === id,
    );
    if (index < 0) return false;
    if (index < this.range.start || index >= this.range.end) this.draw(index, index + batch);
    const target = document.getElementById(`/${id}`);
    target?.scrollIntoView();
    target?.focus({ preventScroll: true });
    return true;
  }

  drawAll(): void {
    this.draw(0, this.entries.length);
  }

  private draw(start: number, end: number): void {
    this.range = { start, end: start };
    this.list.replaceChildren();
    if (this.entries.length === 0) this.list.append(h('p', { class: 'empty' }, word('noMatch')));
    const previous = this.entries[start - 1];
    if (previous) {
      const showEarlier = (): void => {
        this.draw(Math.max(0, start - batch), this.range.end);
        this.reveal(previous.story.id);
      };
      this.list.append(button(word('showEarlier'), showEarlier, { class: 'more' }));
    }
    this.extend(end);
  }

  private extend(wanted: number): void {
    const end = Math.min(wanted, this.entries.length);
    const hasDrawnAny = this.range.end > this.range.start;
    let previous = hasDrawnAny ? this.entries[this.range.end - 1] : undefined;
    for (const entry of this.entries.slice(this.range.end, end)) {
      const { feature, story } = entry;
      const startsFeature = feature !== previous?.feature;
      const startsRule = startsFeature || story.rule?.name !== previous?.story.rule?.name;
      if (startsFeature) this.list.append(withHitsMarked(featureHeading(feature)));
      if (story.rule && startsRule) this.list.append(withHitsMarked(ruleHeading(story.rule)));
      this.list.append(withHitsMarked(storyCard(story)));
      previous = entry;
    }
    this.range.end = end;
    if (end === this.entries.length) return;
    const more = (pressed: HTMLElement): void => {
      pressed.remove();
      this.extend(end + batch);
      document.getElementById(`/${this.entries[end]?.story.id}`)?.focus({ preventScroll: true });
    };
    this.list.append(
      button(`${word('showMore')} (${this.entries.length - end})`, more, { class: 'more' }),
    );
  }
}

function contentsItem({ id, name }: FeatureModel, entries: Entry[]): HTMLElement {
  const outcome = outcomeOf(entries.flatMap(({ story }) => story.results));
  const dot =
    outcome && h('span', { class: `dot ${outcome}`, role: 'img', 'aria-label': word(outcome) });
  const count = h('span', { class: 'count' }, String(scenariosIn(entries)));
  const link = h('a', { href: `#/${encodeURI(id)}` }, dot, h('span', {}, name || '…'), count);
  return h('li', {}, link);
}

function featureHeading({ id, name, tags, prose: description }: FeatureModel): HTMLElement {
  const attributes = { class: 'feature', id: `/${id}`, tabindex: -1 };
  return h('div', attributes, h('h2', {}, name || '…'), tagList(tags), prose(description));
}

function ruleHeading({ name, tags, prose: description }: TitleModel): HTMLElement {
  const title = h('h3', {}, `${word('rule')}: ${name}`);
  return h('div', { class: 'rule' }, title, tagList(tags), prose(description));
}
