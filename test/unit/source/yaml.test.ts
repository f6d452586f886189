import { expect, test } from 'vitest';
import { formProject, sentences, typed } from '../support/memory-project.js';

const withSteps = (...steps) =>
  formProject({
    'features/a.yaml': `scenarios:\n  - scenario: A\n    steps:\n${steps.map((step) => `      - ${step}\n`).join('')}`,
  });

test('values that YAML would change or cut arrive as meant', async () => {
  const values = ['007', 'no', '1.10', '2025-03-01', '~', 'null', '0x1F', '${name}', '$4.50'];
  const project = withSteps(
    'remember: { value: Ada, name: name }',
    ...values.map((value) => `fill: { element: Note, value: ${value} }`),
    'I fill "Note" with "Total: 5"',
    'I fill "Note" with "Order #42"',
    'I fill "Note" with "a" # a comment',
  );
  expect((await typed(project)).slice(1)).toEqual([
    ...values.with(7, 'Ada'),
    'Total: 5',
    'Order #42',
    'a',
  ]);
});

test('a step may start with a quote', async () => {
  expect(await sentences(withSteps('"Save" should be visible'))).toEqual([
    ['Expects "Save" to be visible on the Form page.'],
  ]);
});

test.each([
  ['fill:\n          element: Note\n          value: Order #42', 6, "'Order #42'"],
  ['fill: { element: Note, value: 1,000 }', 4, "'1,000'"],
  ['fill:\n          element: Note\n          value: Total: 5', 6, "'Total: 5'"],
  ['fill:\n          element: Note\n          value: *starred', 6, "'*starred'"],
  ['fill:\n          element: Note\n          value: &more text', 6, "'&more text'"],
])('%j is refused with its quoted form', (step, line, quoted) => {
  expect(withSteps(step).problems()).toMatchObject([
    { code: 'needs-quotes', line, message: expect.stringContaining(quoted) },
  ]);
});

test('a repeated key and a misspelt key are located errors', () => {
  const project = formProject({
    'features/a.yaml':
      'scenarios:\n  - scenario: A\n    steps: [click: Save]\n    steps: [click: Save]\n',
    'features/b.yaml': 'scenarios:\n  - scenario: A\n    stpes: [click: Save]\n',
  });
  expect(project.problems()).toMatchObject([
    { code: 'duplicate-name', file: 'features/a.yaml', line: 4 },
    {
      code: 'schema',
      file: 'features/b.yaml',
      line: 3,
      message: expect.stringContaining('Did you mean "steps"?'),
    },
  ]);
});

test('anchors, merges and several documents work', async () => {
  const project = formProject({
    'features/a.yaml': `
      scenarios:
        - scenario: A
          steps:
            - fill: &note { element: Note, value: one }
            - fill: { <<: *note, value: two }
            - fill: *note
      ---
      scenarios:
        - scenario: B
          steps:
            - fill: { element: Note, value: three }
    `,
  });
  expect(await typed(project)).toEqual(['one', 'two', 'one', 'three']);
});
