import { expect, test } from 'vitest';
import { fieldTest } from '../support/breadth.js';
import { adding, deleting, saving, startOffice } from './office.js';

const readingBack = ['I reload the page', '"Name" should have value "Ada ${unique}"'];

test("a save that never reaches the server goes unnoticed, and no stranger's row is deleted", async () => {
  const { project, state, sent } = await startOffice({ Saving: saving, Deleting: deleting });
  const { status, stdout, stderr } = await project.cli(
    'mutate',
    '--format',
    'json',
    '--workers',
    '2',
  );
  expect(status, stderr).toBe(1);
  expect(JSON.parse(stdout)).toEqual({
    tried: 8,
    unnoticed: [
      {
        file: 'features/a.feature',
        line: 5,
        change: 'write-dropped',
        text: expect.stringContaining('If its PUT /name never reaches the server'),
      },
    ],
  });
  // It is sent by the two unchanged runs, and by the one that leaves out only the name.
  expect(sent('/name')).toHaveLength(3);
  expect(stderr).toMatch(/Not judged: features\/a.feature:11 Inputs/);
  expect(state.notes).toContain('Precious');
  expect(project.has('reports')).toBe(false);
});

fieldTest(
  'the check that it suggests, and a form that is read back, leave nothing unnoticed',
  async () => {
    const { project } = await startOffice({
      Saving: [...saving, ...readingBack],
      Adding: [...adding, 'the "n${unique}" row of "Notes" should be visible'],
    });
    const { status, stdout } = await project.cli('mutate', '--workers', '2');
    expect([status, stdout]).toEqual([0, 'None of 6 changes went unnoticed.\n']);
  },
);

fieldTest('the set-up runs before each round, and is cleaned up after each', async () => {
  const config =
    'setup:\n  - I send a POST request to "/fill"\n  - afterwards I send a POST request to "/empty"\n';
  const { project, sent } = await startOffice({ Saving: saving }, { config });
  expect((await project.cli('mutate')).status).toBe(1);
  expect([sent('/fill').length, sent('/empty').length]).toEqual(
    Array(2).fill(sent('/profile').length),
  );
});

fieldTest('--changed leaves out what has not changed, and a red suite is no success', async () => {
  const { project, words } = await startOffice({ Saving: saving });
  project.commit();
  expect(await project.cli('mutate', '--changed', 'HEAD', '--format', 'json')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('"tried": 0'),
  });
  words.save = '';
  expect(await project.cli('mutate')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('No scenario is green'),
  });
});
