// `readthrough verify`: opens each page, and reports the elements that it cannot find there.
import type { Verification } from '../author/verify.js';
import { Problems, UsageError } from '../base/problem.js';
import { plural } from '../base/text.js';
import { hasPathParameters, type Page } from '../catalog/catalog.js';
import { openProject } from '../project/project.js';
import type { RunFlags } from '../run/settings.js';
import { inspectApp } from './support/inspecting.js';
import { printProblems, tell, tellProblems, type ProblemFormat } from './support/output.js';
import { pageNamed } from './support/selection.js';

export async function verify(
  names: string[],
  options: RunFlags & { role?: string; format: ProblemFormat },
): Promise<number> {
  const root = process.cwd();
  const problems = new Problems();
  const project = openProject(root, problems);
  if (tellProblems(root, problems)) return 1;
  const wanted = names.map((name) => pageNamed(name, project));
  const chosen = [...project.catalog.pages.values()].filter(
    ({ name }) => wanted.length === 0 || wanted.includes(name),
  );
  const closed = chosen.filter(({ path }) => path === undefined || hasPathParameters(path));
  const pages = chosen.filter((page) => !closed.includes(page)).map(({ name }) => name);
  if (pages.length === 0) {
    const message =
      'There is no page to open. `verify` needs pages whose "path" has no parameters.';
    throw new UsageError(message);
  }

  const found = await inspectApp<Verification>(
    project,
    { type: 'verify', pages, role: options.role },
    options,
  );
  const unchecked = [...closed.map(whyClosed), ...found.unchecked];
  if (unchecked.length > 0 && options.format !== 'json') {
    const lines = unchecked.map((line) => `  ${line}\n`);
    tell(`Not checked:\n${lines.join('')}`);
  }
  const subject = `${plural(found.checked, 'element')} on ${plural(pages.length, 'page')}`;
  return printProblems(root, found.problems, options.format, subject, {
    pages: pages.length,
    elements: found.checked,
    unchecked,
  });
}

function whyClosed({ name, path }: Page): string {
  const reason = path === undefined ? 'has no path' : 'needs parameters';
  return `${name}: the page ${reason}`;
}
