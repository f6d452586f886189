// This file draws steps and their sentences.
import type { Line, Passage } from '../model.js';
import { duration, h, table, word, type Content } from './dom.js';

const marks = { passed: '✓', failed: '✕', interrupted: '!', notReached: '–' };

/** A step's time is shown from this many milliseconds. */
const longStep = 1_000;

/** A value stands in English, German or Japanese quotes. */
const quotedValue = /("[^"]*"|„[^“]*“|「[^」]*」)/;

export function passages(all: Passage[]): Content {
  return all.map(({ page, isOfExamples, lines }) => {
    const place = page !== undefined && word(isOfExamples ? 'onEachPage' : 'onPage', { page });
    const where = h('p', { class: 'where' }, place);
    const items = lines.map((line) => h('li', {}, lineOf(line)));
    return h('div', { class: 'passage' }, where, h('ol', { class: 'steps' }, items));
  });
}

export function picture(source: string, label: string): HTMLElement {
  const zoom = h(
    'button',
    { type: 'button', class: 'picture', 'aria-pressed': 'false' },
    h('img', { src: source, alt: label }),
  );
  zoom.addEventListener('click', () => {
    const isZoomed = zoom.getAttribute('aria-pressed') === 'true';
    zoom.setAttribute('aria-pressed', String(!isZoomed));
  });
  return zoom;
}

function lineOf(line: Line): HTMLElement {
  const { text, status, lines, notes = [], duration: time = 0 } = line;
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
    time >= longStep && h('span', { class: 'time' }, duration(time)),
  ];
  const below = [
    line.table && table([], line.table),
    line.docString !== undefined && h('pre', {}, line.docString),
    line.error && h('pre', { class: 'error' }, line.error),
    line.picture && picture(line.picture, text),
    lines?.map(lineOf),
  ];
  const inner = below.some(Boolean) && h('div', { class: 'below' }, below);
  const attributes = { class: line.isCheck ? 'line check' : 'line', 'data-status': status };
  if (!lines) return h('div', attributes, h('p', { class: 'sentence' }, sentence), inner);
  const open =
    document.body.classList.contains('opened') || status === 'failed' || status === 'interrupted';
  const summary = h('summary', { class: 'sentence' }, sentence);
  return h('details', { ...attributes, open }, summary, inner);
}

function withValues(text: string): Content {
  return text
    .split(quotedValue)
    .map((piece, index) => (index % 2 ? h('span', { class: 'value' }, piece) : piece));
}
