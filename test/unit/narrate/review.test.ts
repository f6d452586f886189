import { expect, test } from 'vitest';
import { diffText } from '../../../src/narrate/diff/format.js';
import { MemoryProject } from '../support/memory-project.js';

const [features, page, config] = [
  'features/a.feature',
  'pages/shop.yaml',
  'readthrough.config.yaml',
];
const shop = () =>
  new MemoryProject({
    [config]:
      'retries: 1\naccessibility: { level: AA }\nvisual: { maxDiffPixelRatio: 0.1 }\nsuites:\n  smoke: { tags: "@smoke or @pay", mocks: false }\n',
    [page]: `
      page: Shop
      path: /
      budgets: { LCP: 1000 }
      elements:
        Total: { kind: text, css: .total }
        Pay: button
        Teas: list
      keywords:
        I pay:
          - I click "Pay"
          - I should see "Thank you"
    `,
    'data/order.json': '{ "items": [{ "tea": "Assam" }] }',
    [features]: `
      Feature: Shop
        @pay
        Scenario: Paying
          Given I open the "Shop" page
          And I mock GET requests to "/order" with the file "order.json"
          When I pay
          Then "Total" should have text "5 euros"
          And "Teas" should have at least 2 rows
          And the page should be accessible
          And the page should look like "shop" with a tolerance of 1 percent
          And the "Shop" page should meet its budgets
        Scenario Outline: Seeing
          Then I should see "<tea>"
          Examples:
            | tea    |
            | Assam  |
            | Sencha |
    `,
  }).commit();

test.each([
  [features, '@pay', '@pay @skip', /no longer runs/],
  [features, '@pay', '@pay @draft', /no longer runs/],
  [features, '@pay', '@pay @fail', /expected to fail/],
  [features, '@pay', '@pay @retries:3', /retried 3 times/],
  [features, '@pay', '@other', /suite "smoke" no longer runs/],
  [features, '      | Sencha |\n', '', /row of examples was removed: Sencha/],
  [features, 'have text "5 euros"', 'contain text "5 euros"', /accepts more/],
  [features, 'have text "5 euros"', 'be visible', /accepts more/],
  [features, 'have text "5 euros"', 'not have text "0"', /accepts more/],
  [features, '"5 euros"', '"5 euros" (soft)', /now soft/],
  [features, '"5 euros"', '"5 euros" within 60 seconds', /easier time limit/],
  [features, 'least 2', 'least 1', /accepts more/],
  [features, 'be accessible', 'be accessible at level "A"', /accepts more/],
  [features, 'be accessible', 'be accessible except for "label"', /accepts more/],
  [features, '1 percent', '90 percent', /accepts more/],
  [
    features,
    'When I pay',
    'When I mock POST requests to "/pay"\n* I pay',
    /real request is now mocked/,
  ],
  [page, '    - I should see "Thank you"\n', '', /No longer checked: .*Thank you/],
  [page, '"Thank you"', '"Thank"', /accepts more/],
  [page, 'LCP: 1000', 'LCP: 9000', /LCP: 1000 → LCP: 9000/],
  [page, 'css: .total', 'css: .total, mask: true', /left out when pictures/],
  [config, 'retries: 1', 'retries: 2', /retried 2 times/],
  [config, 'level: AA', 'level: A', /level A, where it was AA/],
  [config, 'level: AA', 'except: [label]', /rule "label" is now left out/],
  [config, '0.1', '0.9', /now 90%, where it was 10%/],
  [config, ' or @pay', '', /suite "smoke" no longer runs/],
  [config, ', mocks: false', '', /now uses mocks/],
])('in %s, %j → %j is weaker, and undoing it is not', (file, from, to, told) => {
  const project = shop();
  const original = project.read(file);
  const changes = project.edit(file, from, to).changes();
  expect(changes.weaker).toMatchObject([{ text: expect.stringMatching(told) }]);
  expect(diffText(changes)).toMatch(/^Weaker: .*\n\nWeaker: /);
  expect(diffText(changes)).not.toMatch(/@skip|@draft|@fail/);
  expect(
    project
      .commit()
      .write({ [file]: original })
      .changes().weaker,
  ).toEqual([]);
});

test.each([
  [features, '5 euros', '6 euros', /^Needs review/],
  [features, '| Sencha |', '| Matcha |', /^Needs review/],
  [features, 'least 2', 'least 3', /^Stronger/],
  [config, 'retries: 1', 'retries: 1\nbaseURL: http://a', /"baseURL" has changed/],
  [
    'data/order.json',
    'Assam',
    'Oolong',
    /- items › row 1 › tea: Assam\n +\+ items › row 1 › tea: Oolong/,
  ],
])('in %s, %j → %j is told, and is not weaker', (file, from, to, told) => {
  const changes = shop().edit(file, from, to).changes();
  expect(changes.weaker).toEqual([]);
  expect(diffText(changes)).toMatch(told);
});

test('a renamed element and page are each told once', () => {
  const project = shop();
  for (const file of [features, page])
    project.write({
      [file]: project
        .read(file)
        .replaceAll('Total', 'Sum')
        .replace(/"Shop"/g, '"Store"')
        .replace('page: Shop', 'page: Store'),
    });
  expect(project.changes()).toMatchObject({
    weaker: [],
    changed: [],
    shared: [],
    locators: [],
    other: [
      { text: 'The Shop page was renamed to Store.' },
      { text: '"Total" on the Store page was renamed to "Sum".' },
    ],
  });
});
