import { h, word } from './dom.js';
import { masthead } from './masthead.js';
import { pagesView } from './pages-view.js';
import { RequirementsView } from './requirements-view.js';
import { ScenariosView } from './scenarios-view.js';
import { entries, textOf } from './search.js';

type ViewName = 'scenarios' | 'requirements' | 'pages';

/** A link names a view and its filters, as in `#scenarios?tag=@smoke`, or one scenario, as in `#/shop/paying`. */
function linkTo(view: ViewName, filters: Record<string, string | undefined> = {}): string {
  const given = Object.entries(filters).flatMap(([name, value]) => (value ? [[name, value]] : []));
  const query = new URLSearchParams(given).toString();
  return query ? `#${view}?${query}` : `#${view}`;
}

function goTo(view: ViewName, filters: Record<string, string | undefined>): void {
  const link = linkTo(view, filters);
  if (location.hash === link) followLink();
  else location.hash = link;
}

const scenarios = new ScenariosView((filters) => {
  links.scenarios.href = linkTo('scenarios', filters);
  history.replaceState(null, '', linkTo('scenarios', filters));
});
const requirements = new RequirementsView((state) => goTo('requirements', { state }));
const views = {
  scenarios: scenarios.element,
  requirements: requirements.element,
  pages: pagesView((page) => goTo('scenarios', { page })),
};
const links = {
  scenarios: h('a', { href: '#scenarios' }, word('scenariosView')),
  requirements: h('a', { href: '#requirements' }, word('requirementsView')),
  pages: h('a', { href: '#pages' }, word('pagesView')),
};

function followLink(): void {
  const [name = '', query = ''] = location.hash.slice(1).split('?');
  const filters = new URLSearchParams(query);
  const current = Object.hasOwn(views, name) ? (name as ViewName) : 'scenarios';
  for (const each of Object.keys(views) as ViewName[]) {
    views[each].hidden = each !== current;
    links[each].setAttribute('aria-current', String(each === current));
  }
  document.body.dataset.view = current;
  if (current === 'requirements') requirements.show(filters.get('state') ?? '');
  else if (name.startsWith('/')) scenarios.reveal(decodeURI(name.slice(1)));
  else if (current === 'scenarios') {
    links.scenarios.href = linkTo('scenarios', Object.fromEntries(filters));
    scenarios.filterBy(filters);
  }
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
  masthead(Object.values(links), {
    showOnly: (filters) => goTo('scenarios', filters),
    showNotCovered: () => goTo('requirements', { state: 'notCovered' }),
  }),
  h('main', {}, Object.values(views)),
);
addEventListener('hashchange', followLink);
addEventListener('beforeprint', () => scenarios.drawAll());
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  scenarios.focusSearch();
});
scenarios.filterBy(new URLSearchParams());
followLink();
setTimeout(index, 0, 0);
