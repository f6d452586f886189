import { describe, expect, test } from 'vitest';
import { allSteps, elementsOf } from '../../../src/plan/plan.js';
import { feature } from '../../support/writing.js';
import { MemoryProject, sentences } from '../support/memory-project.js';

const pages = `
  page: Shop
  path: /shop
  elements:
    Apply: { kind: link, css: '#apply' }
    Search: textbox
    Search button: { kind: button, testId: go }
    Publish: button
    Line 1: textbox
    Delivery address: textbox
    Parcels: { kind: table, elements: { Remove: button } }
  ---
  page: Account
  path: /account
  elements:
    Nickname: { kind: textbox, css: '#nick' }
    Save: button
  ---
  page: Admin
  path: /admin
  elements:
    Save: button
`;

function projectWith(steps, config = 'unlistedElements: allow') {
  return new MemoryProject({
    'readthrough.config.yaml': config,
    'pages/all.yaml': pages,
    'data/a.txt': 'a',
    'features/a.feature': feature({ A: ['I open the "Shop" page', steps].flat() }),
  });
}

function lastElement(steps) {
  const project = projectWith(steps);
  expect(project.problems()).toEqual([]);
  return elementsOf(allSteps(project.plans()[0].steps).at(-1)).at(-1);
}

function messageOf(project) {
  return project
    .problems()
    .map(({ code, message }) => `${code}: ${message}`)
    .join('\n');
}

test.each([
  ['clicks the "Help" link', 'link'],
  ['clicks the "Help" icon', 'icon'],
  ['enters "a" in the "Town" field', 'textbox'],
  ['enters "a" in the "New password" field', 'password'],
  ['selects "a" in the "Town" field', 'select'],
  ['selects "a" in the "Town" dropdown select', 'select'],
  ['I upload "a.txt" to the "Town" field', 'file'],
  ['I set the "Town" field to "a"', 'field'],
  ['I check the "Town" box', 'checkbox'],
  ['I expand the "Town" section', 'disclosure'],
  ['the "notes.txt" text should be visible', 'text'],
  ['the "Town" value should have text "a"', 'value'],
  ['I click the "Help" link in the "Ada" row of the "People" table', 'link'],
  ['I click the "Help" link in the "Ada" row of "Parcels"', 'link'],
  // These differ from a listed name on purpose, or are another sort of thing.
  ['I click the "Unpublish" button', 'button'],
  ['I fill the "Line 2" field with "a"', 'textbox'],
  ['I click the "Delivery addresses" link', 'link'],
  // Other pages list these, but not so that they could be meant.
  ['I click the "Save" button', 'button'],
  ['I click the "Nickname" link', 'link'],
  ['I select "a" in the "Nickname" field', 'select'],
])('%s names an unlisted %s', (step, kind) => {
  expect(lastElement(step)).toMatchObject({ kind, isUnlisted: true });
});

test.each([
  ['I click the "apply" link', { css: '#apply' }],
  ['I click the "Search" button', { testId: 'go' }],
  ['I fill the "Nickname" field with "a"', { css: '#nick' }],
])('%s means a listed element', (step, locator) => {
  expect(lastElement(step).locator).toEqual(locator);
});

test.each([
  ['I click the "Aply" link', /unknown-element: .*Did you mean "Apply"\?/],
  ['I click the "Appyl" button', /Did you mean "Apply"\?/],
  ['I click the "Apply…" link', /Did you mean "Apply"\?/],
  ['I fill the "Delivry adress" field with "a"', /Did you mean "Delivery address"\?/],
  ['I click the "Remov" button in row 1 of "Parcels"', /Did you mean "Remove"\?/],
  ['I click the "Apply" button', /wrong-kind: "Apply" is a link, not a button/],
  ['I fill the "Help" link with "a"', /wrong-kind: "Help" is a link/],
  ['I click "Help"', /unknown-element: .*say its kind, as in: the "Help" button/],
  ['I click the "Help" link in "Parcels"', /missing-row/],
  ['I click the "Help" link for "a"', /unexpected-for/],
  ['I click the " " link', /cannot be named by empty text/],
])('%s is refused', (step, message) => {
  expect(messageOf(projectWith(step))).toMatch(message);
});

test('by default every element must be listed', () => {
  expect(messageOf(projectWith('I click the "Help" link', '{}'))).toMatch(
    /unknown-element: The Shop page has no element "Help".*check --fix/,
  );
});

describe('a later step', () => {
  test('may leave the kind out', () => {
    const steps = ['I fill the "Town" field with "a"', '"Town" should have value "a"'];
    expect(lastElement(steps).kind).toBe('textbox');
  });

  test('must say it where two things have the name', () => {
    const steps = ['I click the "Go" button', 'I click the "Go" field', '"Go" should be visible'];
    expect(messageOf(projectWith(steps))).toMatch(/unknown-element/);
  });
});

test('the narrative names a page only where a step has said which is open, and hides a password', async () => {
  const project = projectWith([
    'I click the "Help" link',
    'I remember the text of the "Order" value as "order"',
    'I go to "/login"',
    'I fill the "Password" field with "hunter2"',
    'I click the "${order}" link',
  ]);
  const [[, onPage, , , password, namedInRun]] = await sentences(project);
  expect(onPage).toBe('Clicks "Help" on the Shop page.');
  expect(password).toMatch(/^Inputs .* in "Password"\.$/);
  expect(password).not.toContain('hunter2');
  expect(namedInRun).toBe('Clicks "‹order›".');
});

test('a YAML keyword gives the kind under "kind"', () => {
  const project = projectWith([])
    .remove('features/a.feature')
    .write({
      'features/a.yaml': `
      feature: A
      scenarios:
        - scenario: A
          steps:
            - click: { element: Help, kind: link }
    `,
    });
  expect(project.problems()).toEqual([]);
  expect(elementsOf(project.plans()[0].steps[0])).toMatchObject([{ name: 'Help', kind: 'link' }]);
});
