import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { History } from '../../../src/reports/history.js';
import { feature } from '../../support/writing.js';
import { finishedRun, outline } from './finished-run.js';

let folder;
beforeEach(() => void (folder = fs.mkdtempSync(path.join(tmpdir(), 'readthrough-test-'))));
afterEach(() => fs.rmSync(folder, { recursive: true }));

const stored = () => JSON.parse(fs.readFileSync(path.join(folder, 'history.json'), 'utf8'));
const plain = feature({ Pays: 'I click "Save"' });

/** The result has each scenario's trend. */
function record(text, facts) {
  const run = finishedRun({ 'features/a.feature': text }, facts);
  const history = new History(folder, run);
  history.save();
  return run.results.scenarios.map((scenario) => history.of(scenario).trend);
}
const failsOn = (tea) => ({ fails: ({ example }) => example.cells.get('tea') === tea });

test('a row keeps its history when it moves', () => {
  record(outline('Assam', 'Sencha'), failsOn('Sencha'));
  expect(record(outline('Oolong', 'Sencha', 'Assam'), failsOn('Assam'))).toEqual([
    undefined,
    'fixed',
    'newlyFailing',
  ]);
});

test('each environment has a history of its own, and a plain scenario keeps its key', () => {
  record(plain);
  expect(record(plain, { env: 'staging', fails: () => true })).toEqual([undefined]);
  expect(stored()).toEqual({
    version: 1,
    scenarios: { 'features/a|Pays|1': 'p', 'features/a|Pays|1|env:staging': 'f' },
  });
});

test('a second merge of the same shards is no further run', () => {
  for (const start of [1, 1, 2]) record(plain, { isMerged: true, start });
  expect(stored().scenarios).toEqual({ 'features/a|Pays|1': 'pp' });
});

test('a file that keys rows by position opens whole', () => {
  const scenarios = {
    'features/a|Notes|1|1': 'pp',
    'features/a|Notes|1|2': 'pf',
    'other|B|1': 'k',
  };
  fs.writeFileSync(path.join(folder, 'history.json'), JSON.stringify({ version: 1, scenarios }));
  expect(record(outline('Assam', 'Sencha'), failsOn('Assam'))).toEqual(['newlyFailing', 'fixed']);
  expect(Object.values(stored().scenarios)).toEqual(['k', 'ppf', 'pfp']);
});
