import { cpSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { balance } from '../../src/launch/shards.js';
import { fieldTest } from '../support/breadth.js';
import { demoProject, feature, Project } from '../support/project.js';
import { startDemo } from '../support/servers.js';

describe('the demo suite in three shards', async () => {
  const demo = await startDemo();
  const project = demoProject(demo.url).withInbox(demo.mailPort).copy('.', ['features']);
  // Its baselines are recorded on Linux.
  const selection = process.platform === 'linux' ? [] : ['--tags', 'not @pixels'];
  const seed = ['--seed', '5'];

  test('passes, merges into one whole run, and leaves the data as it was', async () => {
    const before = (await demo.state()).data;
    for (const shard of ['1/3', '2/3', '3/3']) {
      const { status, output } = await project.cli(
        'run',
        '--shard',
        shard,
        '--workers',
        '2',
        ...seed,
        ...selection,
      );
      expect(status, output).toBe(0);
    }
    const { length } = JSON.parse(
      (await project.cli('list', '--format', 'json', ...selection)).stdout,
    );
    expect(await project.cli('merge')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Merged 3 reports: ${length} passed, 0 failed.`),
    });
    expect(project.results()).toHaveLength(length);
    expect(project.read('reports/narrative.html')).toContain(
      `"counts":{"passed":${length},"failed":0`,
    );
    expect((await demo.state()).data).toEqual(before);
  });

  test('tells the same sentences as a dry run', async () => {
    const flat = ({ text, sentences = [] }) => [text, ...sentences.flatMap(flat)];
    const { features } = JSON.parse(
      await project.narrative('--format', 'json', ...seed, ...selection),
    );
    const dry = features.flatMap(({ scenarios }) =>
      scenarios.map(({ name, steps }) => [name, steps.flatMap(flat)]),
    );
    const real = project
      .results()
      .map(({ title, steps }) => [
        title,
        steps.toSorted((a, b) => a.index - b.index).map(({ sentence }) => sentence),
      ]);
    expect(Object.fromEntries(real)).toEqual(Object.fromEntries(dry));
  });
});

describe('merge', () => {
  const passing = 'the value "a" should be "a"';
  const project = new Project({
    'readthrough.config.yaml': 'timings: timings.json\n',
    'timings.json': JSON.stringify({
      version: 1,
      scenarios: { 'features/a|A|1': 10, 'features/a|B|1': 900, 'features/a|C|1': 10 },
    }),
    'features/a.feature': feature({ A: passing, B: passing, C: passing, New: passing }),
  });

  test('recorded durations balance the shards', async () => {
    const titles = async (shard) => (
      await project.cli('run', '--shard', shard),
      Object.keys(project.outcomes())
    );
    expect([await titles('1/2'), await titles('2/2')]).toEqual([['B'], ['A', 'C', 'New']]);
    expect((await project.cli('merge')).status).toBe(0);
    expect(Object.keys(JSON.parse(project.read('reports/timings.json')).scenarios)).toHaveLength(4);
  });

  test('fails when a shard is missing or there twice', async () => {
    expect(await project.cli('merge', 'reports/blob/shard-2-of-2.zip')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('Shard 1/2 is missing.\n"B" in features/a ran in no shard.'),
    });
    cpSync(project.path('reports/blob/shard-1-of-2.zip'), project.path('reports/blob/again.zip'));
    expect(await project.cli('merge')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('"B" in features/a appears 2 times.'),
    });
    // Three merges have read the one run.
    expect(Object.values(JSON.parse(project.read('reports/history.json')).scenarios)).toEqual([
      ...'pppp',
    ]);
  });

  fieldTest(
    'with no timings, no shard is empty while another has two, and a spare shard is a success',
    async () => {
      const few = new Project({
        'features/a.feature': feature({ A: passing, '@retries:1 B': passing }),
      });
      const counts = [];
      for (const shard of ['1/3', '2/3', '3/3'])
        counts.push([(await few.cli('run', '--shard', shard)).status, few.results().length]);
      expect(counts.sort()).toEqual([
        [0, 0],
        [0, 1],
        [0, 1],
      ]);
      expect((await few.cli('merge')).status).toBe(0);
    },
  );
});

test('balancing leaves no shard empty, even where scenarios took no time', () => {
  expect(balance([0, 0, 0], 3).sort()).toEqual([0, 1, 2]);
});
