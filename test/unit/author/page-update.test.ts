import { describe, expect, test } from 'vitest';
import { pageUpdate } from '../../../src/author/page-update.js';
import { usageIn } from '../../../src/editor/name-usage.js';
import { MemoryProject } from '../support/memory-project.js';

const additions = [
  { within: [], name: 'Pay', definition: 'button' },
  { within: [], name: 'Total', definition: { kind: 'text', css: '#total' } },
];

const updateIn = (own, site, project) => pageUpdate(own, site, project.catalog, usageIn(project));

const roles = 'roles:\n  staff: { signIn: [I go to "/login"] }\n';

function updated(content, role) {
  const project = new MemoryProject({
    'pages/shop.yaml': content,
    'readthrough.config.yaml': roles,
  });
  const update = updateIn({ page: 'Shop', path: '/', role, additions }, undefined, project.open());
  for (const [file, bytes] of update.files) project.files.set(file, bytes);
  const { elements } = project.open().catalog.pages.get('shop');
  const names = [...elements.values()].map(({ spec }) => spec.name);
  return {
    ...update.pages[0],
    names,
    problems: project.problems(),
    bytes: project.files.get('pages/shop.yaml'),
  };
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

test('a page remembers the role that it was opened with, and keeps one that it has', () => {
  const textOf = (head) => updated(`${head}elements:\n  Pay: button\n`, 'staff').bytes.toString();
  expect(textOf('page: Shop\npath: / # home\n')).toMatch(
    /^page: Shop\npath: \/ # home\nrole: staff\nelements:/,
  );
  expect(textOf('page: Shop\nrole: Staff\npath: /\n')).not.toContain('role: staff');
});

test("a page's role must be one of the config's", () => {
  expect(updated('page: Shop\nrole: staf\n').problems).toMatchObject([
    { line: 2, message: 'There is no role "staf". Did you mean "staff"?' },
  ]);
});

describe('what another page lists too moves to the site', () => {
  const links = ['Home', 'Help', 'Terms', 'News', 'Jobs', 'Press'];
  const site = {
    page: 'Site',
    additions: links.map((name) => ({ within: [], name, definition: 'link' })),
  };
  const help = `page: Help
path: /help
elements:
  Home: link
  Help: link # ours
  Terms: link
  News: { kind: link, leadsTo: Help }
  Jobs: link
  Press: link
`;

  test('unless it has a comment, says more, or is named by a step or by code', () => {
    const project = new MemoryProject({
      'pages/help.yaml': help,
      'features/a.feature':
        'Feature: A\n  Scenario: A\n    When I click "Terms" on the "Help" page\n',
      'specs/a.spec.ts': "import { test } from 'readthrough/playwright';\n// pages.help.jobs\n",
    });
    const own = { page: 'Shop', path: '/', additions };
    const { files, moves } = updateIn(own, site, project.open());
    expect(moves.map(({ name }) => name)).toEqual(['Home', 'Press']);
    expect(files.get('pages/help.yaml').toString()).toBe(
      help.replace(/ {2}(?:Home|Press): link\n/g, ''),
    );
    for (const [file, bytes] of files) project.files.set(file, bytes);
    expect(project.problems()).toEqual([]);
  });

  test('also where that leaves the page with no elements', () => {
    const project = new MemoryProject({
      'pages/help.yaml': 'page: Help\npath: /help\nelements:\n  Home: link\n',
    });
    const { files } = updateIn({ page: 'Shop', path: '/', additions }, site, project.open());
    for (const [file, bytes] of files) project.files.set(file, bytes);
    expect([project.problems(), project.open().catalog.pages.get('help').elements.size]).toEqual([
      [],
      0,
    ]);
  });
});
