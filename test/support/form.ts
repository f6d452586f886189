import { dedent, Project } from './project.js';
import { serve } from './servers.js';

export const formPage = `
  page: Form
  path: /
  elements:
    Note: textarea
    Save: button
    Café: button
    Password: password
`;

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
  return features.flatMap(({ scenarios }) => scenarios.map(({ steps }) => steps.map(({ text }) => text)));
}

/** What each step of the project types into "Note". */
export async function typed(project, ...args) {
  const all = (await sentences(project, ...args)).flat();
  return all.map((sentence) => /^Inputs "([^]*)" in "Note" on the Form page\.$/.exec(sentence)?.[1] ?? sentence);
}
