import { button, duration, h, model, word, type Content } from './dom.js';
import { countButtons, overview, presentOutcomes, type ShowOnly } from './overview.js';

interface Jumps {
  showOnly: ShowOnly;
  showNotCovered: () => void;
}

export function masthead(views: Content, { showOnly, showNotCovered }: Jumps): HTMLElement {
  const { run, notCovered } = model;
  const facts = run
    ? [
        ...run.facts,
        new Date(run.start).toLocaleString(document.documentElement.lang),
        duration(run.duration),
      ]
    : [word('noRun')];
  const shares = presentOutcomes.map((outcome) =>
    h('span', { class: outcome, style: `flex:${model.counts[outcome]}` }),
  );
  const gaps =
    notCovered > 0 &&
    button(word('requirementsNotCovered', { count: notCovered }), showNotCovered, {
      class: 'badge notCovered',
    });
  return h(
    'header',
    { class: 'masthead' },
    h('div', { class: 'top' }, h('p', { class: 'brand' }, 'Readthrough'), themeSwitch()),
    h('h1', {}, model.title),
    h('p', { class: 'summary' }, facts.join(' · ')),
    h('div', { class: 'bar' }, shares),
    h('p', { class: 'counts' }, countButtons(showOnly), gaps, run && h('code', {}, run.replay)),
    run?.errors.map((error) => h('pre', { class: 'error' }, error)),
    h('div', { class: 'views' }, views),
    overview(showOnly),
    run && run.audit.length > 0 && auditWarnings(run.audit),
  );
}

function auditWarnings(warnings: { where: string; message: string }[]): HTMLElement {
  const items = warnings.map(({ where, message }) =>
    h('li', {}, h('code', {}, where), ' ', message),
  );
  const title = h('summary', {}, `${word('audit')} (${warnings.length})`);
  return h('details', { class: 'audit', open: '' }, title, h('ul', {}, items));
}

function themeSwitch(): HTMLElement {
  const flip = (pressed: HTMLElement): void => {
    const dark = pressed.getAttribute('aria-pressed') !== 'true';
    pressed.setAttribute('aria-pressed', String(dark));
    document.documentElement.style.colorScheme = dark ? 'dark' : 'light';
  };
  return button(word('darkTheme'), flip, {
    'aria-pressed': String(matchMedia('(prefers-color-scheme: dark)').matches),
  });
}
