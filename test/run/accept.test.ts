// `accept` makes baselines of what a finished run saw.
import { cpSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { feature, Project } from '../support/project.js';
import { serve } from '../support/servers.js';

const { url } = await serve({ '/': '<h1>Teas</h1>', '/other': '<h1>Coffees</h1>' });
const soft = (step) => `${step} within 300 ms (soft)`;
const sources = {
  'readthrough.config.yaml': `baseURL: ${url}\n`,
  'features/a.baselines/menu.aria.yml': '- heading "Old"\n',
  'features/a.baselines/shared.aria.yml': '- heading "Coffees"\n',
  'features/a.feature': feature({
    Home: [
      'I go to "/"',
      'the page should look like "home" (soft)',
      soft('the page should have the structure "menu"'),
      soft('the page should have the structure "shared"'),
      soft('the page should not have the structure "refused"'),
    ],
    Other: ['I go to "/other"', 'the page should have the structure "shared"'],
    '@fail Known': ['I go to "/"', 'the page should have the structure "bug"'],
  }),
};
const picture = `features/a.baselines/home-chromium-${process.platform}.png`;
const index = 'download/shard/artifacts/new-baselines/index.json';

const ci = new Project(sources);
beforeAll(() => ci.cli('run', '--workers', '1'));

/** This is another checkout, with a copy of CI's reports. */
function checkout() {
  const project = new Project(sources);
  cpSync(ci.path('reports'), project.path('download/shard'), { recursive: true });
  return project;
}
const accept = (project, ...names) =>
  project.cli('accept', ...names, '--from', 'download', { READTHROUGH_BROWSER: '/no/browser' });

test("it takes missing and changed baselines from CI's reports, but none that two scenarios dispute", async () => {
  const project = checkout();
  const { status, stdout, stderr } = await accept(project);
  expect(stdout).toContain(
    `Added ${picture}\nReplaced features/a.baselines/menu.aria.yml\nAccepted 2 baselines.`,
  );
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/shared.aria.yml. .*:2 and .*:8 saw different/),
  ]);
  expect(project.files('features/a.baselines')).toHaveLength(3);

  project.write({
    'features/a.feature': feature({
      Home: [
        'I go to "/"',
        'the page should look like "home"',
        'the page should have the structure "menu"',
      ],
    }),
  });
  expect((await project.cli('run')).status).toBe(0);
  expect((await project.cli('accept')).stdout).toContain('Nothing was accepted');
});

test('a baseline that was edited since needs its name, and a misspelt name or a folder with no run is an error', async () => {
  const project = checkout();
  project.write({
    'features/a.baselines/menu.aria.yml': '- heading "Edited"\n',
    [picture]: 'Mine',
  });
  expect((await accept(project)).stderr.match(/has changed since that run/g)).toHaveLength(2);
  project.remove(picture);
  expect(await accept(project, 'menu')).toMatchObject({ status: 0, stderr: '' });
  expect([project.read('features/a.baselines/menu.aria.yml'), project.has(picture)]).toEqual([
    '- heading "Teas" [level=1]\n',
    false,
  ]);
  expect(await accept(project, 'hmoe')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "home"?'),
  });
  expect(await project.cli('accept')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no reports of a finished run'),
  });
});

test('it writes only what scenarios name, and only from whole files of the reports', async () => {
  const project = checkout();
  const [home, menu] = JSON.parse(project.read(index)).baselines;
  const baselines = [
    ...[
      'pages/x.yaml',
      'features/a.baselines/bug.aria.yml',
      'features/a.baselines/refused.aria.yml',
    ].map((file) => ({ ...menu, file })),
    { ...menu, source: '../../../../features/a.baselines/shared.aria.yml' },
    { ...home, source: menu.source },
  ];
  const before = project.write({ [index]: JSON.stringify({ version: 1, baselines }) }).files();
  const { status, stderr } = await accept(project);
  expect([status, stderr.match(/^(?:Left out|Not accepted)/gm).length]).toEqual([1, 5]);
  expect(project.files()).toEqual(before);
  expect(project.read('features/a.baselines/menu.aria.yml')).toBe('- heading "Old"\n');
});
