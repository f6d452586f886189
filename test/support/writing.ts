// Helpers that write users' files, for unit and end-to-end tests alike.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = fileURLToPath(new URL('../..', import.meta.url));

/** Text without the indentation that it has in a test. */
export function dedent(text) {
  if (typeof text !== 'string' || !text.startsWith('\n')) return text;
  const indent = /^\n( *)/.exec(text)[1];
  return text.replaceAll(`\n${indent}`, '\n').slice(1).replace(/ +$/, '');
}

export function writeFiles(root, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, dedent(content));
  }
}

/** A feature with one scenario per entry. Lines that start with | or """ stay as they are; the others become steps. */
export function feature(scenarios, heading = 'Feature: Test') {
  const line = (step) => `    ${/^(\||""")/.test(step) ? '' : '* '}${step}\n`;
  const blocks = Object.entries(scenarios).map(([title, steps]) => {
    const [, tags, name] = /^((?:@\S+ )*)(.*)$/.exec(title);
    return `${tags && `  ${tags}\n`}  Scenario: ${name}\n${[steps].flat().map(line).join('')}`;
  });
  return `${heading}\n${blocks.join('')}`;
}

/**
 * Playwright starts a new worker and browser after each failure that it did not expect, which takes seconds.
 * So a scenario that fails on purpose gets this tag, and its test reads how it really ended.
 */
export function failingOnPurpose(title, fails = true) {
  return fails ? `@fail ${title}` : title;
}

export const formPage = `
  page: Form
  path: /
  elements:
    Note: textarea
    Save: button
    Café: button
    Password: password
`;

/** A shop whose edits the tests of `diff` and `--changed` tell. */
export const shopFiles = {
  'pages/shop.yaml': `
    page: Shop
    path: /
    elements:
      Search: { kind: textbox, css: '#search' }
      Pay: button
      Help: link
    keywords:
      I look for {tea}:
        - I fill "Search" with "\${tea}"
  `,
  'data/teas.yaml': 'best: Assam\n',
  'features/shop.feature': feature(
    {
      Green: 'I look for "Sencha"',
      Best: 'I look for "${data.teas.best}"',
      Paying: ['I fill "Search" with "${data.teas.best}"', 'I click "Pay"'],
      Helping: ['I click "Help"', 'I remember "${fake.person.firstName}" as "name"'],
    },
    'Feature: Shop',
  ),
};
