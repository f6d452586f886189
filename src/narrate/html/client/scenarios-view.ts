// This view lists the scenarios, below the controls that filter them.
import { button, h, model, word } from './dom.js';
import { lookFor } from './hits.js';
import { presentOutcomes, trends } from './overview.js';
import { ScenarioList } from './scenario-list.js';
import { entries, matching, scenariosIn, wordsOf, type Filters } from './search.js';
import { setUpCard } from './story.js';

function choice(name: string, options: [value: string, text: string][]): HTMLSelectElement {
  return h(
    'select',
    { id: name },
    h('option', { value: '' }, word('all')),
    options.map(([value, text]) => h('option', { value }, text)),
  );
}

const named = (names: string[]): [string, string][] =>
  [...new Set(names)].sort().map((name) => [name, name]);

function openAll(pressed: HTMLElement): void {
  const isOpen = document.body.classList.toggle('opened');
  pressed.setAttribute('aria-pressed', String(isOpen));
  for (const details of document.querySelectorAll<HTMLDetailsElement>('details.line'))
    details.open = isOpen;
}

export class ScenariosView {
  private readonly controls = {
    search: h('input', { type: 'search', id: 'search', 'aria-keyshortcuts': '/' }),
    feature: choice(
      'feature',
      model.features.map(({ id, name }) => [id, name]),
    ),
    tag: choice('tag', named(entries.flatMap(({ tags }) => tags))),
    page: choice('page', named(model.pages.map(({ name }) => name))),
    result: choice(
      'result',
      [...presentOutcomes, ...(model.run ? trends : [])].map((each) => [each, word(each)]),
    ),
  };
  private readonly list = new ScenarioList();
  private readonly status = h('p', { role: 'status' });
  private readonly results = h('div', { class: 'results' }, this.toolbar(), this.list.element);
  readonly element = h('div', {}, model.setUp && setUpCard(model.setUp), this.results);

  /** `onInput` is called when the reader has changed a filter. */
  constructor(private readonly onInput: (filters: Filters) => void) {}

  filterBy(wanted: URLSearchParams): void {
    for (const [name, control] of Object.entries(this.controls))
      control.value = wanted.get(name) ?? '';
    this.filter();
    if (wanted.size > 0) this.results.scrollIntoView();
  }

  /** If the filters leave the scenario or feature out, they are cleared. */
  reveal(id: string): void {
    if (this.list.reveal(id)) return;
    this.filterBy(new URLSearchParams());
    this.list.reveal(id);
  }

  drawAll(): void {
    this.list.drawAll();
  }

  focusSearch(): void {
    this.controls.search.focus();
  }

  private toolbar(): HTMLElement {
    const hasResults = model.run !== undefined || presentOutcomes.length > 1;
    const names = Object.keys(this.controls) as (keyof Filters)[];
    const fields = names
      .filter((name) => name !== 'result' || hasResults)
      .map((name) => {
        const label = h('label', { for: name }, word(name === 'feature' ? 'contents' : name));
        return h('div', { class: `by-${name}` }, label, this.controls[name]);
      });
    const opener = button(word('openAll'), openAll, { 'aria-pressed': 'false' });
    const toolbar = h('div', { class: 'toolbar', role: 'search' }, fields, opener, this.status);
    toolbar.addEventListener('input', () => {
      this.onInput(this.filter());
      this.results.scrollIntoView();
    });
    return toolbar;
  }

  private filter(): Filters {
    const values = Object.entries(this.controls).map(([name, { value }]) => [name, value]);
    const filters = Object.fromEntries(values) as Filters;
    const found = matching(filters);
    const counts = { shown: scenariosIn(found), total: scenariosIn(entries) };
    this.status.textContent = word('showing', counts);
    lookFor(wordsOf(filters.search));
    this.list.show(found);
    return filters;
  }
}
