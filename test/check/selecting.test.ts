import { describe, expect, test } from 'vitest';
import { formProject } from '../support/form.js';
import { feature } from '../support/project.js';

const project = formProject({
  'pages/other.yaml': 'page: Other\npath: /other\n',
  'features/a.feature': `
    Feature: A
      @smoke
      Scenario: First
        When I click "Save"
      @smoke-2
      Scenario: Second
        When I open the "Other" page
      Scenario Outline: Row <n>
        When I fill "Note" with "<n>"
        @smoke @slow
        Examples:
          | n |
          | 1 |
          | 2 |
  `,
  'features/more/b.FEATURE': feature({ Third: 'I click "Save"' }),
});

describe.each([
  ['list', (rows) => rows.map(({ name }) => name)],
  [
    'narrate',
    ({ features }) => features.flatMap(({ scenarios }) => scenarios.map(({ name }) => name)),
  ],
])('%s', (command, namesIn) => {
  test.each([
    [
      ['--tags', '@smoke'],
      ['First', 'Row 1', 'Row 2'],
    ],
    [
      ['--tags', 'smoke'],
      ['First', 'Row 1', 'Row 2'],
    ],
    [
      ['--tags', '(@smoke or @smoke-2) and not @slow'],
      ['First', 'Second'],
    ],
    [['--name', 'row 2'], ['Row 2']],
    [['features/more'], ['Third']],
    [['features/a.feature:6'], ['Second']],
    [['features/a.feature:8'], ['Row 1', 'Row 2']],
    [
      ['features/a.feature:14', 'features/more/b.FEATURE'],
      ['Row 2', 'Third'],
    ],
  ])('%j', async (args, names) => {
    expect(
      namesIn(JSON.parse((await project.cli(command, '--format', 'json', ...args)).stdout)),
    ).toEqual(names);
  });
});

test('--page selects the scenarios that touch it', async () => {
  expect((await project.narrative('--page', 'other')).match(/Scenario: .*/g)).toEqual([
    'Scenario: Second',
  ]);
});

test.each(['check', 'list', 'narrate', 'run'])(
  '%s refuses to select nothing, and suggests the tag',
  async (command) => {
    expect(await project.cli(command, '--tags', '@smoek')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Did you mean @smoke?'),
    });
    expect((await project.cli(command, '--tags', '@smoek', '--allow-empty')).status).toBe(0);
  },
);

test('a path that does not exist is an error with the near one', async () => {
  expect(await project.cli('check', 'features/a.featur')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "features/a.feature"?'),
  });
});

test('list gives file, line, name, tags and steps', async () => {
  expect(
    JSON.parse((await project.cli('list', '--format', 'json', '--name', 'Row 1')).stdout),
  ).toEqual([
    {
      file: 'features/a.feature',
      line: 13,
      name: 'Row 1',
      tags: ['@smoke', '@slow'],
      steps: [{ text: 'I fill "Note" with "1"' }],
    },
  ]);
});
