import { expect, test } from 'vitest';
import { feature } from '../../support/writing.js';
import { MemoryProject } from '../support/memory-project.js';

function warningsOf(config, steps, title = 'A') {
  const project = new MemoryProject({
    'readthrough.config.yaml': config,
    'pages/a.yaml': 'page: Shop\npath: /\nbudgets: { cls: 0.1 }',
    'features/a.feature': feature({ [title]: steps }),
  });
  return project.problems().map(({ code, severity, message }) => `${severity} ${code}: ${message}`);
}

const inFirefox = 'browser: firefox';
const slowNetwork = 'the network is slow 4G';
const worker = 'the service worker should be in control';

test.each([
  [[slowNetwork], 'slow the network'],
  [['the CPU is 4 times slower'], 'slow the CPU'],
  [['the CLS should be under 0.1'], 'measure CLS'],
  [['the page should meet these budgets\n| LCP | 9 |\n| CLS | 0.1 |'], 'measure CLS'],
  [['the "Shop" page should meet its budgets'], 'measure CLS'],
  [[worker, 'I go offline'], 'take a service worker offline'],
  [['the push message "Hi" arrives'], 'tag it @browser:chromium-full'],
])('%j needs Chromium', (steps, words) => {
  expect(warningsOf(inFirefox, steps)).toEqual([
    expect.stringMatching(new RegExp(`^warning needs-chromium: .*${words}`)),
  ]);
});

test.each([[['the LCP should be under 2500']], [['I go offline']], [[worker]]])(
  '%j does not',
  (steps) => {
    expect(warningsOf(inFirefox, steps)).toEqual([]);
  },
);

test.each([
  [inFirefox, 'A', "in the config's browser"],
  ['projects: [{ name: a }, { name: b, browser: webkit }]', 'A', 'in the project "b"'],
  ['projects: [{ name: a, use: { device: Desktop Safari } }]', 'A', 'in the project "a"'],
  ['suites: { all: { browsers: [chromium, firefox] } }', 'A', 'for "firefox" in the suite "all"'],
  ['browser: chrome', '@browser:webkit A', 'under @browser:webkit'],
])('with "%s", the scenario "%s" is skipped %s', (config, title, where) => {
  expect(warningsOf(config, slowNetwork, title)).toEqual([
    expect.stringContaining(`is skipped ${where}.`),
  ]);
});

test.each([
  ['browser: chrome', 'A'],
  ['projects: [{ name: a, use: { device: iPhone 15 } }]', 'A'],
  ["suites: { smoke: { tags: '@smoke', browsers: [firefox] } }", 'A'],
  [inFirefox, '@browser:chromium A'],
  [inFirefox, '@skip A'],
])('with "%s", nothing is said of the scenario "%s"', (config, title) => {
  expect(warningsOf(config, slowNetwork, title)).toEqual([]);
});
