import { expect, test } from 'vitest';
import { feature, Project } from '../support/project.js';
import { serve } from '../support/servers.js';

const passes = 'I go to "/"';
const fails = ['I go to "/"', 'I should see "Goodbye" within 1 ms'];

/** The screenshots that the browser was asked for, and those that the run kept. */
async function screenshotsOf(scenarios, use = '{}') {
  const { url } = await serve({ '/': (_, response) => response.end('Hello') });
  const project = new Project({
    'features/a.feature': feature(scenarios),
    'readthrough.config.yaml': `{ baseURL: "${url}", use: ${use} }`,
  });
  const { output } = await project.start(['run', '--workers', '1'], { DEBUG: 'pw:protocol' }).done;
  const kept = project.files('reports/artifacts').filter((file) => file.endsWith('.png'));
  return { taken: output.match(/Page\.captureScreenshot/g)?.length ?? 0, kept };
}

test('only the scenario that fails is photographed', async () => {
  expect(await screenshotsOf({ A: passes, B: passes, C: fails })).toEqual({
    taken: 1,
    kept: [expect.stringMatching(/test-failed-1\.png$/)],
  });
});

test('with "screenshot: on", one that passes is too', async () => {
  const { kept } = await screenshotsOf({ A: passes }, '{ screenshot: "on" }');
  expect(kept).toEqual([expect.stringMatching(/test-finished-1\.png$/)]);
});
