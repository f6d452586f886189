import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { History } from '../../../src/reports/history.js';
import { RunOutcomes } from '../../../src/reports/outcomes.js';
import { runSummary } from '../../../src/reports/summary.js';
import { feature } from '../../support/writing.js';
import { finishedRun } from './finished-run.js';

const folder = fs.mkdtempSync(path.join(tmpdir(), 'readthrough-test-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

test('the summary lists what is in quarantine, what could leave, and what is flaky', () => {
  const earlier = {
    '@quarantine Mended': `f${'p'.repeat(9)}`,
    '@quarantine:2991-01-01 Nearly': `f${'p'.repeat(8)}`,
    '@quarantine Shaky': 'pfpf',
    Retried: 'pkp',
    Swinging: 'fpf',
    'Broken once': 'pff',
    'Calm again': `k${'p'.repeat(9)}`,
  };
  const titles = Object.keys(earlier);
  const text = feature(Object.fromEntries(titles.map((title) => [title, 'I click "Save"'])));
  const run = finishedRun({ 'features/a.feature': text }, { replay: '' });
  const scenarios = {};
  for (const [index, result] of run.results.scenarios.entries()) {
    scenarios[result.key] = earlier[titles[index]];
    Object.assign(result, { title: result.key.split('|')[1], file: 'a', line: index });
    if (titles[index].startsWith('@')) result.outcome = 'quarantined';
  }
  fs.writeFileSync(path.join(folder, 'history.json'), JSON.stringify({ version: 1, scenarios }));

  const summary = runSummary(run, new History(folder, run), new RunOutcomes(run));
  const rowsUnder = (heading) =>
    summary
      .split(`### ${heading}`)[1]
      .split('###')[0]
      .match(/^\| .*/gm)
      .slice(2);
  expect(summary).toContain('4 passed, 0 failed, 3 quarantined');
  expect(rowsUnder('In quarantine')).toEqual([
    '| Mended | a:0 | 10 of 11 | no date | Passed. |',
    '| Nearly | a:1 | 9 of 10 | 2991-01-01 | Passed. |',
    '| Shaky | a:2 | 3 of 5 | no date | Passed. |',
  ]);
  expect(rowsUnder('Could leave')).toEqual(['| Mended | a:0 | 10 of 11 |']);
  expect(rowsUnder('Flaky lately')).toEqual([
    '| Retried | a:3 | 3 of 4 |',
    '| Swinging | a:4 | 2 of 4 |',
  ]);
});
