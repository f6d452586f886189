// Journeys are recorded on real apps, and replayed with no edit on a fresh copy. docs/survey.md has the method and the figures.
import { describe, expect, test } from 'vitest';
import { recordIn } from '../test/author/recording.js';
import { Project } from '../test/support/project.js';
import { password } from './apps/machine.js';
import { startApp } from './apps/start.js';
import { journeysByApp } from './journeys/index.js';
import { Person } from './journeys/person.js';

const fileOf = (index) => `features/journey-${index + 1}.feature`;

/** The app's proxy is the witness that a replay has sent what the person did. Tokens in a query differ each time. */
function writesIn(log, { searches }) {
  const writes = log
    .splice(0)
    .filter(({ method, url }) => method !== 'GET' && !searches?.test(url));
  return [
    ...new Set(writes.map(({ method, url }) => `${method} ${url.replace(/\?.*/, '')}`)),
  ].sort();
}

/** All of an app's journeys go into one project, so later ones use and extend the page files of earlier ones. */
async function recordAll(app, journeys, project) {
  const { url, log, stop } = await startApp(app);
  const recordings = [];
  try {
    for (const [title, journey] of Object.entries(journeys)) {
      const args = [
        '--out',
        fileOf(recordings.length),
        '--name',
        title,
        '--base-url',
        url,
        '--url',
        app.signIn.path,
      ];
      const act = async (page) => {
        const person = new Person(page);
        await person.look();
        await person.signIn(app.signIn);
        await journey(person, page);
      };
      const { status, output } = await recordIn(project, args, act, {
        proxy: { server: url, bypass: '127.0.0.1' },
      });
      expect(status, output).toBe(0);
      recordings.push({ title, writes: writesIn(log, app) });
    }
  } finally {
    await stop();
  }
  return recordings;
}

describe.each(journeysByApp)('$app.name', ({ app, journeys }) => {
  test('recorded journeys replay green, and send the same writes', async () => {
    const project = new Project({ '.env': `PASSWORD=${password}\n` });
    const recordings = await recordAll(app, journeys, project);
    const { url, log, stop } = await startApp(app);
    project.write({
      'readthrough.config.yaml': `baseURL: ${url}\nuse: { proxy: { server: '${url}', bypass: 127.0.0.1 } }\n`,
    });
    try {
      for (const [index, { title, writes }] of recordings.entries()) {
        const { status, output } = await project.cli('run', fileOf(index));
        expect.soft(status, `${project.read(fileOf(index))}\n${output}`).toBe(0);
        expect.soft(writesIn(log, app), title).toEqual(writes);
      }
    } finally {
      await stop();
    }
  });
});
