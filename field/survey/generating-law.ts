// What `generate page` writes passes `check` and `verify`, and nothing throws. This uses the built command line.
import { feature, Project } from '../../test/support/project.js';

/** The result has one line for each breach. */
export async function surveyGenerating(paths, url, storageState) {
  const breaches = [];
  for (const path of paths) {
    const project = new Project({
      'features/open.feature': feature({ Opening: 'I open the "Surveyed" page' }),
      'signed-in.json': JSON.stringify(storageState),
      'readthrough.config.yaml': `baseURL: ${url}\nuse: { storageState: signed-in.json }\n`,
    });
    for (const command of [
      ['generate', 'page', 'Surveyed', '--url', path],
      ['check'],
      ['verify'],
    ]) {
      const { status, output } = await project.cli(...command);
      if (status === 0) continue;
      breaches.push(`${path}: ${command[0]}: ${output.trim()}`);
      break;
    }
  }
  return breaches;
}
