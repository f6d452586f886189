import { expect, test } from 'vitest';
import { feature, Project } from '../support/project.js';
import { serve } from '../support/servers.js';

const html = `<h1>Basket</h1><button>Nothing</button><button onclick="this.after('Paid'); banner.remove()">Pay</button><p id=banner>Sale</p>
  <button onclick="this.after('Inactive'); fetch('/save', { method: 'POST' })">Save</button>`;
const pages = `
  page: Shop
  path: /
  elements:
    Nothing: button
    Pay: button
    Save: button
    Banner: { kind: text, css: '#banner' }
    Error: { kind: text, css: '#stale' }
`;
const open = 'I open the "Shop" page';
const scenarios = {
  'Proves nothing': [open, 'I click "Nothing"', 'I should see "Basket"'],
  'Stale locator': [open, '"Error" should not be visible'],
  'Unused mock': ['I mock GET requests to "/api/rates"', open, '"Banner" should be visible'],
  'Lost save': [open, 'I click "Save"', 'I should see "active"'],
  'Mocked failure': [
    'I mock POST requests to "/save" with status 503',
    open,
    'I click "Save"',
    'I should see "Inactive"',
  ],
  Sound: [
    open,
    'I click "Pay"',
    'I should see "Basket"',
    'I should see "Paid"',
    '"Banner" should not be visible',
  ],
  'No label': [open, 'I should not see "Refused"', 'I should not see "Sold out"'],
};

test('an audit warns of green scenarios that prove nothing, in every report', async () => {
  const { url } = await serve({
    '/': html,
    '/save': (_, response) => response.writeHead(500).end(),
  });
  const project = new Project({
    'readthrough.config.yaml': 'labels: de.yaml',
    'data/de.yaml': 'Sold out: Ausverkauft',
    'pages/shop.yaml': pages,
    'features/shop.feature': feature(scenarios),
  });

  const { status, output } = await project.cli('run', '--audit', '--base-url', url);
  expect(status, output).toBe(0);
  const warnings = JSON.parse(project.read('reports/audit.json'));
  expect(warnings.map(({ code, file, line }) => `${code} ${file}:${line}`)).toEqual([
    'already-true features/shop.feature:5',
    'never-seen features/shop.feature:8',
    'unused-mock features/shop.feature:10',
    'failed-request features/shop.feature:15',
    'part-of-word features/shop.feature:16',
    'no-label features/shop.feature:30',
  ]);
  for (const report of [
    output,
    project.read('reports/summary.md'),
    project.read('reports/narrative.html'),
  ])
    expect(report).toMatch(/No request fitted/);

  await project.cli('run', '--base-url', url);
  expect(project.has('reports/audit.json')).toBe(false);
});
