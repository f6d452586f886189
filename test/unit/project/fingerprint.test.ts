import { expect, test } from 'vitest';
import { Fingerprints } from '../../../src/project/fingerprint.js';
import { feature, shopFiles } from '../../support/writing.js';
import { MemoryProject } from '../support/memory-project.js';

const shop = () => new MemoryProject(shopFiles).commit();

function fingerprintsOf(project) {
  const fingerprints = new Fingerprints(project.open().catalog);
  return new Map(project.plans().map((plan) => [plan.scenario.name, fingerprints.of(plan)]));
}

/** The scenarios that `--changed` would select. */
function changed(project) {
  const committed = Object.defineProperty(new MemoryProject(), 'texts', {
    value: project.committed,
  });
  const before = fingerprintsOf(committed);
  return [...fingerprintsOf(project)]
    .filter(([name, print]) => before.get(name) !== print)
    .map(([name]) => name);
}

test.each([
  ['a locator', 'pages/shop.yaml', '#search', '.find', ['Green', 'Best', 'Paying']],
  ['a kind', 'pages/shop.yaml', 'Help: link', 'Help: button', ['Helping']],
  [
    'a keyword',
    'pages/shop.yaml',
    'I fill "Search" with',
    'I press "Enter" in "Search"\n    - I fill "Search" with',
    ['Green', 'Best'],
  ],
  ['a data value', 'data/teas.yaml', 'Assam', 'Oolong', ['Best', 'Paying']],
  ['a step', 'features/shop.feature', 'Sencha', 'Matcha', ['Green']],
  ['only lines and comments', 'features/shop.feature', 'Feature', '# A comment\n\nFeature', []],
])('after editing %s', (_, file, from, to, names) => {
  expect(changed(shop().edit(file, from, to))).toEqual(names);
});

test('a HAR file is taken to depend on the other data files', () => {
  const project = shop().write({
    'data/a.har': '{}',
    'data/body.txt': 'one',
    'features/har.feature': feature({ Replay: 'I replay the HAR file "a.har"' }),
  });
  expect(changed(project.commit().edit('data/body.txt', 'one', 'two'))).toEqual(['Replay']);
});
