import { expect, test } from 'vitest';
import { cucumberJson } from '../../../src/reports/cucumber/json.js';
import { cucumberMessages } from '../../../src/reports/cucumber/messages.js';
import { Masker } from '../../../src/run/secrets/masker.js';
import { feature } from '../../support/writing.js';
import { finishedRun, outline } from './finished-run.js';

test('no two scenarios of cucumber.json have one name or id', () => {
  const run = finishedRun({
    'features/a.feature': outline('Assam', 'Sencha'),
    'features/b.feature': feature(
      { Notes: 'I click "Save"', notes: 'I click "Save"' },
      'Feature: Shop',
    ),
  });
  const features = JSON.parse(cucumberJson(run, new Masker()));
  expect(features.flatMap(({ elements }) => elements.map(({ name, id }) => [name, id]))).toEqual([
    ['Notes', 'shop;notes;;2'],
    ['Notes (2)', 'shop;notes;;3'],
    ['Notes (3)', 'shop-2;notes'],
    ['notes', 'shop-2;notes-2'],
  ]);
});

test('a message has both the table and the doc string of a step', () => {
  const step = ['I send a POST request to "/"', '| Accept | text/plain |', '"""\n    Tea\n    """'];
  const messages = cucumberMessages(
    finishedRun({ 'features/a.feature': feature({ A: step }) }),
    new Masker(),
  );
  const { pickle } = JSON.parse(messages.split('\n').find((line) => line.startsWith('{"pickle"')));
  expect(pickle.steps[0].argument).toEqual({
    dataTable: { rows: [{ cells: [{ value: 'Accept' }, { value: 'text/plain' }] }] },
    docString: { content: 'Tea' },
  });
});
