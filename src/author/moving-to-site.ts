// An entry that turns out to be shared moves from its page to the site's, if no step can notice.
import { nameKey } from '../base/names.js';
import { scenarioFiles, usesInDefinitions, usesInScenarios } from '../editor/name-uses.js';
import type { Project } from '../project/project.js';
import { lettersOf } from '../shared/plain-text.js';
import { editableText, removeElement, type Addition } from './page-file.js';
import { twinOn } from './site-page.js';

export interface Move {
  file: string;
  name: string;
}

const codeFile = /\.[cm]?[jt]sx?$/;

/**
 * This takes the twins of the site's new entries out of other pages, unless a step or code may name them there. `edited`
 * gets the files' new texts.
 */
export function removeTwins(
  additions: Addition[],
  project: Project,
  edited: Map<string, string>,
): Move[] {
  const { catalog } = project;
  const pages = [...catalog.pages.values()].filter(({ path }) => path !== undefined);
  const twins = pages.flatMap((page) =>
    additions
      .flatMap((addition) => twinOn(page, addition) ?? [])
      .map((element) => ({ page, element })),
  );
  if (twins.length === 0) return [];
  const isUsed = usageIn(project);
  return twins.flatMap(({ page, element: { spec } }) => {
    const { file } = page.at;
    const text = edited.get(file) ?? editableText(page, catalog);
    const shorter = text && !isUsed(spec.name) && removeElement(text, page.name, spec.name);
    if (!shorter) return [];
    edited.set(file, shorter);
    return { file, name: spec.name };
  });
}

function usageIn(project: Project): (name: string) => boolean {
  const { texts } = project.catalog;
  const uses = [
    ...usesInDefinitions(project),
    ...scenarioFiles(project.catalog).flatMap((file) => usesInScenarios(project, file)),
  ];
  const named = new Set(uses.map(({ name }) => nameKey(name)));
  const code = texts
    .filesIn('.')
    .filter((file) => codeFile.test(file))
    .map((file) => texts.read(file).toString())
    .filter((text) => text.includes('readthrough'));
  const lettersOfCode = lettersOf(code.join());
  return (name) => named.has(nameKey(name)) || lettersOfCode.includes(lettersOf(name));
}
