import { button, h, model, word } from './dom.js';
import { masthead } from './masthead.js';
import { trends } from './overview.js';
import { pagesView } from './pages-view.js';
import { ScenarioList } from './scenario-list.js';
import { entries, matching, scenariosIn, textOf } from './search.js';
import { setUpCard, worstFirst } from './story.js';

function choice(
  label: 'tag' | 'page' | 'result' | 'contents',
  options: [value: string, text: string][],
): HTMLSelectElement {
  return h(
    'select',
    { id: label },
    h('option', { value: '' }, word('all')),
    options.map(([value, text]) => h('option', { value }, text)),
  );
}

const named = (names: string[]): [string, string][] =>
  [...new Set(names)].sort().map((name) => [name, name]);
const controls = {
  search: h('input', { type: 'search', id: 'search', 'aria-keyshortcuts': '/' }),
  tag: choice('tag', named(entries.flatMap(({ tags }) => tags))),
  page: choice('page', named(model.pages.map(({ name }) => name))),
  result: choice(
    'result',
    [...worstFirst, ...trends].map((outcome) => [outcome, word(outcome)]),
  ),
  contents: choice(
    'contents',
    model.features.map(({ id, name }) => [id, name]),
  ),
};
const list = new ScenarioList();
const status = h('p', { role: 'status' });

function filter(): void {
  const found = matching({
    query: controls.search.value,
    tag: controls.tag.value,
    page: controls.page.value,
    result: controls.result.value,
    feature: controls.contents.value,
  });
  status.textContent = word('showing', { shown: scenariosIn(found), total: scenariosIn(entries) });
  list.show(found);
}

function filterOnlyBy(page: string): void {
  for (const control of Object.values(controls)) control.value = '';
  controls.page.value = page;
  filter();
}

function showOnly({ result = '', feature = '' }: { result?: string; feature?: string }): void {
  for (const control of Object.values(controls)) control.value = '';
  controls.result.value = result;
  controls.contents.value = feature;
  filter();
  location.hash = '#scenarios';
  toolbar.scrollIntoView();
}

function openAll(pressed: HTMLElement): void {
  const isOpen = document.body.classList.toggle('opened');
  pressed.setAttribute('aria-pressed', String(isOpen));
  for (const details of document.querySelectorAll<HTMLDetailsElement>('details.line'))
    details.open = isOpen;
}

const labels = model.run
  ? (['search', 'contents', 'tag', 'page', 'result'] as const)
  : (['search', 'contents', 'tag', 'page'] as const);
const toolbar = h(
  'div',
  { class: 'toolbar', role: 'search' },
  labels.map((name) =>
    h('div', { class: name }, h('label', { for: name }, word(name)), controls[name]),
  ),
  button(word('openAll'), openAll, { 'aria-pressed': 'false' }),
  status,
);
const views = {
  scenarios: h('div', {}, model.setUp && setUpCard(model.setUp), toolbar, list.element),
  pages: pagesView((page) => {
    filterOnlyBy(page);
    location.hash = '#scenarios';
  }),
};
const links = {
  scenarios: h('a', { href: '#scenarios' }, word('scenariosView')),
  pages: h('a', { href: '#pages' }, word('pagesView')),
};

function followLink(): void {
  for (const name of ['scenarios', 'pages'] as const) {
    views[name].hidden = (name === 'pages') !== (location.hash === '#pages');
    links[name].setAttribute('aria-current', String(!views[name].hidden));
  }
  const id = location.hash.startsWith('#/') && decodeURI(location.hash.slice(2));
  if (!id || list.reveal(id)) return;
  filterOnlyBy('');
  list.reveal(id);
}

/**
 * The search texts are prepared in batches, so that neither opening the page nor the first keystroke waits
 * for them.
 */
function index(start: number): void {
  entries.slice(start, start + 500).forEach(textOf);
  if (start + 500 < entries.length) setTimeout(index, 0, start + 500);
}

document.body.append(
  masthead([links.scenarios, links.pages], showOnly),
  h('main', {}, views.scenarios, views.pages),
);
toolbar.addEventListener('input', filter);
addEventListener('hashchange', followLink);
addEventListener('beforeprint', () => list.drawAll());
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === controls.search) return;
  event.preventDefault();
  controls.search.focus();
});
filter();
followLink();
setTimeout(index, 0, 0);
