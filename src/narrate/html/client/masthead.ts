import { button, duration, h, model, word, type Content } from './dom.js';
import { countButtons, overview, type ShowOnly } from './overview.js';
import { worstFirst } from './story.js';

export function masthead(views: Content, showOnly: ShowOnly): HTMLElement {
  const { run } = model;
  const outcomes = worstFirst.filter((outcome) => run?.counts[outcome]);
  return h(
    'header',
    { class: 'masthead' },
    h('div', { class: 'top' }, h('p', { class: 'brand' }, 'Readthrough'), themeSwitch()),
    h('h1', {}, word('narrative')),
    run &&
      h(
        'p',
        { class: 'summary' },
        [
          ...run.facts,
          new Date(run.start).toLocaleString(document.documentElement.lang),
          duration(run.duration),
        ].join(' · '),
      ),
    run && [
      h(
        'div',
        { class: 'bar' },
        outcomes.map((outcome) =>
          h('span', { class: outcome, style: `flex:${run.counts[outcome]}` }),
        ),
      ),
      h('p', { class: 'counts' }, countButtons(showOnly), h('code', {}, run.replay)),
      run.errors.map((error) => h('pre', { class: 'error' }, error)),
    ],
    overview(showOnly),
    run && run.audit.length > 0 && auditWarnings(run.audit),
    h('div', { class: 'views' }, views),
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
