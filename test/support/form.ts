import { dedent, Project } from './project.js';
import { serve } from './servers.js';

import { formPage } from './writing.js';

/** A project with one page, for tests that need no app. */
export function formProject(files = {}, options = {}) {
  return new Project({ 'pages/form.yaml': formPage, ...files }, options);
}

/** The same, with the page served on loopback. */
export async function serveForm(files = {}, { html = '', ...options } = {}) {
  const { url } = await serve({
    '/': `<label>Note <textarea id="note"></textarea></label><button>Save</button>${html}`,
  });
  const config = `baseURL: ${url}\n${dedent(files['readthrough.config.yaml'] ?? '')}`;
  return formProject({ ...files, 'readthrough.config.yaml': config }, options);
}

/** The sentences of each scenario, without indentation. */
export async function sentences(project, ...args) {
  const { features } = JSON.parse(await project.narrative('--format', 'json', ...args));
  return features.flatMap(({ scenarios }) =>
    scenarios.map(({ steps }) => steps.map(({ text }) => text)),
  );
}
