// What `generate page` writes passes `check` and `verify`, and nothing throws. This uses the built command line.
import { feature, Project } from '../../test/support/project.js';
import { listingOf } from './listed.js';

/** The result has one line for each breach, and says of each control whether its page's files list it. */
export async function surveyGenerating(paths, url, page) {
  const storageState = await page.context().storageState();
  const breaches = [];
  const controls = new Map();
  for (const path of paths) {
    const project = new Project({
      'features/open.feature': feature({ Opening: 'I open the "Surveyed" page' }),
      'signed-in.json': JSON.stringify(storageState),
      'readthrough.config.yaml': `baseURL: ${url}\nuse: { storageState: signed-in.json }\n`,
    });
    const breach = await firstBreach(project, path);
    if (breach) breaches.push(`${path}: ${breach}`);
    for (const control of breach ? [] : await listingOf(page, path, project.root)) {
      const key = `${control.kind} ${control.place} ${control.wordings}`;
      if (!controls.has(key)) controls.set(key, { ...control, path });
    }
  }
  return { breaches, controls: [...controls.values()] };
}

async function firstBreach(project, path) {
  for (const command of [['generate', 'page', 'Surveyed', '--url', path], ['check'], ['verify']]) {
    const { status, output } = await project.cli(...command);
    if (status !== 0) return `${command[0]}: ${output.trim()}`;
  }
  return undefined;
}
