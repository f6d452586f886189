import type { FeatureModel } from '../model.js';
import { button, h, prose, tagList, word } from './dom.js';
import { scenariosIn, type Entry } from './search.js';
import { outcomeOf, storyCard } from './story.js';

/** Only this many scenarios are drawn at a time, so that a suite of any size opens and searches at once. */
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
    const byFeature = new Map<FeatureModel, Entry[]>();
    for (const entry of entries)
      if (!byFeature.get(entry.feature)?.push(entry)) byFeature.set(entry.feature, [entry]);
    const links = [...byFeature].map(([{ id, name }, own]) => {
      const outcome = outcomeOf(own.flatMap(({ story }) => story.results ?? []));
      const dot =
        outcome && h('span', { class: `dot ${outcome}`, role: 'img', 'aria-label': word(outcome) });
      return h(
        'li',
        {},
        h(
          'a',
          { href: `#/${encodeURI(id)}` },
          dot,
          h('span', {}, name || '…'),
          h('span', { class: 'count' }, String(scenariosIn(own))),
        ),
      );
    });
    this.contents.replaceChildren(...links);
    this.draw(0, batch);
  }

  /** Says whether the scenario or feature is among those shown. */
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
    const earlier = button(
      word('showEarlier'),
      () => {
        this.draw(Math.max(0, start - batch), this.range.end);
        this.reveal(this.entries[start - 1]!.story.id);
      },
      { class: 'more' },
    );
    this.list.replaceChildren(
      ...(this.entries.length === 0
        ? [h('p', { class: 'empty' }, word('noMatch'))]
        : start > 0
          ? [earlier]
          : []),
    );
    this.extend(end);
  }

  private extend(wanted: number): void {
    const end = Math.min(wanted, this.entries.length);
    for (let index = this.range.end; index < end; index++) {
      const { feature, story } = this.entries[index]!;
      const previous = index > this.range.start ? this.entries[index - 1] : undefined;
      const { rule } = story;
      if (feature !== previous?.feature) {
        this.list.append(
          h(
            'div',
            { class: 'feature', id: `/${feature.id}`, tabindex: -1 },
            h('h2', {}, feature.name || '…'),
            tagList(feature.tags),
            prose(feature.description),
          ),
        );
      }
      if (rule && (feature !== previous?.feature || rule.name !== previous.story.rule?.name)) {
        this.list.append(
          h(
            'div',
            { class: 'rule' },
            h('h3', {}, `${word('rule')}: ${rule.name}`),
            tagList(rule.tags),
            prose(rule.description),
          ),
        );
      }
      this.list.append(storyCard(story));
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
