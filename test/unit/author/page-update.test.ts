import { expect, test } from 'vitest';
import { pageUpdate } from '../../../src/author/page-update.js';
import { MemoryProject } from '../support/memory-project.js';

const additions = [
  { within: [], name: 'Pay', definition: 'button' },
  { within: [], name: 'Total', definition: { kind: 'text', css: '#total' } },
];

function updated(content) {
  const project = new MemoryProject({ 'pages/shop.yaml': content });
  const update = pageUpdate('Shop', { path: '/', additions, gone: [] }, project.open().catalog);
  for (const [file, bytes] of update.files) project.files.set(file, bytes);
  const { elements } = project.open().catalog.pages.get('shop');
  const names = [...elements.values()].map(({ spec }) => spec.name);
  return { ...update, names, problems: project.problems(), bytes: project.files.get(update.file) };
}

test('a file that is indented with no-break spaces gets its elements in the right place', () => {
  const file = 'page: Shop\nelements:\n  Help: link\npath: /\n'.replaceAll('  ', '\u00a0\u00a0');
  expect(updated(file)).toMatchObject({ names: ['Help', 'Pay', 'Total'], problems: [] });
});

test('an element that was listed meanwhile is not added again, whatever it is called', () => {
  const file = "page: Shop\nelements:\n  pay: button\n  Sum: { kind: text, css: '#total' }\n";
  expect(updated(file)).toMatchObject({ names: ['pay', 'Sum'], added: [], left: [] });
});

test('a file keeps its encoding and its line ends', () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const before = 'page: Shop\nelements:\n  Café: link\n';
  expect(updated(utf16(before)).bytes).toEqual(
    utf16(`${before}  Pay: button\n  Total: { kind: text, css: "#total" }\n`),
  );
});

test('elements that another page shares are left for a person', () => {
  const file = 'page: Shop\nelements: &all\n  Help: link\n';
  expect(updated(file)).toMatchObject({ names: ['Help'], left: additions });
});
