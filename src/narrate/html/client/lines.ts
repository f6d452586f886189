import type { Line, Passage } from '../model.js';
import { duration, h, table, word, type Content } from './dom.js';

const marks = { passed: '✓', failed: '✕', interrupted: '!', notReached: '–' };

export function passages(all: Passage[]): Content {
  return all.map(({ page, steps }) =>
    h(
      'div',
      { class: 'passage' },
      h('p', { class: 'where' }, page !== undefined && word('onPage', { page })),
      h(
        'ol',
        { class: 'steps' },
        steps.map(({ written, lines }) =>
          h('li', {}, written && h('p', { class: 'written' }, written), lines.map(lineOf)),
        ),
      ),
    ),
  );
}

export function picture(source: string, label: string): HTMLElement {
  const zoom = h(
    'button',
    { type: 'button', class: 'picture', 'aria-pressed': 'false' },
    h('img', { src: source, alt: label }),
  );
  zoom.addEventListener('click', () =>
    zoom.setAttribute('aria-pressed', String(zoom.getAttribute('aria-pressed') === 'false')),
  );
  return zoom;
}

function lineOf(line: Line): HTMLElement {
  const { text, status, lines, notes = [] } = line;
  const sentence = [
    status &&
      h(
        'span',
        { class: 'mark', role: 'img', 'aria-label': word(status), title: word(status) },
        marks[status],
      ),
    h(
      'span',
      { class: 'words' },
      withValues(text),
      notes.map((note) => h('span', { class: 'note' }, note)),
    ),
    line.duration !== undefined && h('span', { class: 'time' }, duration(line.duration)),
  ];
  const below = [
    line.table && table([], line.table),
    line.docString !== undefined && h('pre', {}, line.docString),
    line.error && h('pre', { class: 'error' }, line.error),
    line.picture && picture(line.picture, text),
    lines?.map(lineOf),
  ];
  const inner = below.some(Boolean) && h('div', { class: 'below' }, below);
  const attributes = { class: 'line', 'data-status': status };
  return lines
    ? h(
        'details',
        { ...attributes, open: !document.body.classList.contains('folded') || status === 'failed' },
        h('summary', { class: 'sentence' }, sentence),
        inner,
      )
    : h('div', attributes, h('p', { class: 'sentence' }, sentence), inner);
}

function withValues(text: string): Content {
  return text
    .split(/("[^"]*"|„[^“]*“|「[^」]*」)/)
    .map((piece, index) => (index % 2 ? h('span', { class: 'value' }, piece) : piece));
}
