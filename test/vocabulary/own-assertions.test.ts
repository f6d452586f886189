import { testCases } from '../support/cases.js';
import { serve } from '../support/servers.js';
import { throughCli } from '../support/through-cli.js';

const html = `<output>2</output><button onclick="fetch('/').then(() => document.querySelector('output').value = 3)">More</button>`;

const pages = `
  page: Home
  path: /
  elements:
    Stars: { kind: text, css: output }
    Moons: { kind: text, css: .moons }
    More: button
`;

const steps = `
  import { defineAssertion } from 'readthrough';
  export const rated = defineAssertion({
    phrase: '{element} should show {count} star(s)',
    observe: (_, { element }) => element.innerText(),
    judge: (text, { count }) => Number(text) === count,
  });
  const odd = (word, observe, judge) => defineAssertion({ phrase: \`it should be \${word}\`, browser: false, observe, judge });
  export const others = [
    odd('forgotten', () => {}, () => false),
    odd('careless', () => 1, () => {}),
    odd('foggy', () => 1, () => ({ unknown: 'The gauge is fogged up.' })),
    odd('worded', () => 1, (seen) => ({ holds: true, expected: 'one', actual: String(seen) })),
  ];
`;

const soon = ' within 500 ms';
const cases = {
  'true, and false when negated': [
    '"Stars" should show 2 stars',
    '"Stars" should not show 3 stars',
  ],
  'it waits': ['I click "More"', '"Stars" should show 3 stars'],
  'false says what was seen': [`"Stars" should show 5 stars${soon}`, /Seen: '2'/],
  'true fails the negation': [`"Stars" should not show 2 stars${soon}`, /Seen: '2'/],
  'a missing element fails the negation too': [
    `"Moons" should not show 2 stars${soon}`,
    /"Moons" was not found/,
  ],
  'nothing observed is unknown': [`it should not be forgotten${soon}`, /nothing to read/],
  'no verdict is not false': ['it should not be careless', /must return true, false or a verdict/],
  'unknown fails should': [`it should be foggy${soon}`, /fogged up/],
  'unknown fails should not': [`it should not be foggy${soon}`, /fogged up/],
  'a verdict in words': [`it should not be worded${soon}`, /Expected: not one\s+Actual: +1/],
};

const { url } = await serve({ '/': html });
testCases(throughCli, cases, {
  pages,
  url,
  files: { 'steps/own.ts': steps, 'readthrough.config.yaml': 'use: { actionTimeout: 3000 }' },
});
