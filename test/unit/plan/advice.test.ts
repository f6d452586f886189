import { beforeAll, expect, test } from 'vitest';
import { formProject } from '../support/memory-project.js';
import { feature } from '../../support/writing.js';

const advice = [
  ['I click the button "Save"', 'Did you mean: I click "Save"'],
  ['I input "a" in the "Note" field', 'Did you mean: I fill the "Note" field with "a"'],
  ['I click the "Save" link', 'button'],
  ['the value of "Note" should not be "x"', 'Did you mean: "Note" should not have value "x"'],
  ['I click "Svae"', 'Did you mean "Save"?'],
  ['I navigate to "/login"', 'Did you mean: I go to "/login"'],
  ['I cancel the dialog', 'Did you mean: I dismiss the dialog'],
  ['"Gift" should be unchecked', 'Did you mean: "Gift" should not be checked'],
  ['"Save" is not displayed', 'Did you mean: "Save" should not be visible'],
  ['I see "Hello"', 'Did you mean: I should see "Hello"'],
  ['I GET "/api"', 'Did you mean: I send a GET request to "/api"'],
  ['I log in as "admin"', 'Did you mean: I am signed in as "admin"'],

  ['I wait 2 seconds', 'Say what to wait for'],
  ['I fill in "Note" with "a"', 'A textarea takes: I fill {element} with {value}'],
  ['I press "Submit order"', 'for a button, write: I click'],
  ['I press "ctrl+Entr"', 'Did you mean "Enter"?'],
  ['I fill "Note" with "${API_KEY}"', '${secret.API_KEY}'],
];

let problems;
beforeAll(() => {
  problems = formProject({
    'pages/gift.yaml': 'page: Wrapping\nelements:\n  Gift: checkbox\n',
    'readthrough.config.yaml': 'roles:\n  admin:\n    signIn: [I go to "/"]\n',
    'features/a.feature': feature({ A: advice.map(([step]) => step) }),
  }).problems();
});

test.each(advice.map((row, index) => [...row, index + 3]))(
  '%s gets one problem: %s',
  (_, text, line) => {
    expect(problems.filter((problem) => problem.line === line)).toMatchObject([
      { message: expect.stringContaining(text) },
    ]);
  },
);

test.each([
  ['a.feature', 'Feature: A\nScenario: B\n1. When I click "Save"\n* I click "Save"\n'],
  ['a.feature', 'Feature: A\nScenario: B\n- When I click "Save"\n* I click "Save"\n'],
  ['a.feature', 'Feature: A\nScenario: B\n*When* I click "Save"\n* I click "Save"\n'],
  [
    'a.feature.md',
    '# Feature: A\n## Scenario: B\n* **When** I click "Save"\n* And I click "Save"\n',
  ],
])('a step pasted with its list mark or in bold is not silently dropped: %s %j', (file, text) => {
  expect(formProject({ [`features/${file}`]: text }).problems()).toMatchObject([
    { code: 'ignored-step', line: 3 },
  ]);
});

test.each([
  '  Notes: { kind: textarea, css: #notes }\n  Other: button\n',
  '  Notes:\n    css: #notes\n    kind: textarea\n',
])('an id that YAML takes for a comment is shown in quotes: %j', (elements) => {
  const project = formProject({
    'pages/b.yaml': `page: B\nelements:\n${elements}`,
    'features/a.feature': feature({ A: 'I click "Notes"' }),
  });
  expect(project.problems()).toMatchObject([
    { code: 'needs-quotes', message: expect.stringContaining("'#notes'") },
  ]);
});
