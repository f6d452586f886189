// `repair` meets planted changes in the demo shop, Gitea and Redmine. docs/trials.md has the method and the figures.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Project } from '../test/support/project.js';
import { gitea } from './apps/gitea.js';
import { redmine } from './apps/redmine.js';
import { startApp } from './apps/start.js';
import { plantedShop } from './faults/planted-shop.js';
import { demoVersions, giteaVersions, redmineVersions } from './repairs/changes.js';
import { timed } from './repairs/timed.js';

/** The suite is run, repaired and run again, as a person would. */
async function expectRepaired(suite, changes, greenRun) {
  suite.write({ '.gitignore': 'reports\n' }).commit();
  expect((await timed(suite, 'run')).status).toBe(1);
  const repair = await timed(suite, 'repair', '--write', '--format', 'json');
  expect(repair.stdout, repair.output).not.toBe('');
  const { repairs, unrepaired } = JSON.parse(repair.stdout);
  const after = await timed(suite, 'run');
  const diff = JSON.parse((await suite.cli('diff', 'HEAD', '--format', 'json')).stdout);

  const meant = changes.flatMap((change) => change.repair ?? []);
  const missed = meant.filter((start) => !repairs.some(({ text }) => text.startsWith(start)));
  const wrong = repairs.filter(({ text }) => !meant.some((start) => text.startsWith(start)));
  const cost = `${repair.seconds} s, where a green run takes ${greenRun.seconds} s`;
  console.log(
    `${repair.output}\nMended ${meant.length - missed.length} of ${meant.length} in ${cost}.`,
  );

  expect.soft(wrong).toEqual([]);
  expect
    .soft(missed)
    .toEqual(changes.flatMap((change) => (change.isBeyondProof ? change.repair : [])));
  for (const { removed } of changes.filter((change) => change.removed))
    expect.soft(unrepaired.map(({ text }) => text).join('\n')).toContain(`"${removed}"`);
  expect.soft(repair.status, 'repair and run agree').toBe(after.status);
  expect.soft(diff.weaker).toEqual([]);
}

const numbered = (versions) => versions.map((changes, index) => [index + 1, changes]);

describe('the demo shop', () => {
  let greenRun;
  beforeAll(async () => void (greenRun = await timed(await plantedShop([]), 'run')));

  test.each(numbered(demoVersions))('version %i', async (_, changes) => {
    expect(greenRun.status, greenRun.output).toBe(0);
    const edits = changes.flatMap(({ edit, alsoEdit }) => (alsoEdit ? [edit, alsoEdit] : [edit]));
    await expectRepaired(await plantedShop(edits), changes, greenRun);
  });
});

describe.each([
  { app: gitea, versions: giteaVersions },
  { app: redmine, versions: redmineVersions },
])('$app.name', ({ app, versions }) => {
  let planted = [];
  let server;
  const edit = (page) =>
    planted.reduce((text, { edit: [from, to] }) => text.replace(from, to), page);
  beforeAll(async () => void (server = await startApp(app, edit)));
  afterAll(() => server?.stop());

  test.each(numbered(versions))('version %i', async (_, changes) => {
    const suite = new Project().copy(`field/repairs/${app.name.toLowerCase()}`);
    suite.edit('readthrough.config.yaml', 'roles:', `baseURL: ${server.url}\nroles:`);
    planted = [];
    const before = await timed(suite, 'run');
    expect(before.status, before.output).toBe(0);
    planted = changes;
    await expectRepaired(suite, changes, before);
  });
});
