// This file says whether anything in a project may rely on an element's name.
import { nameKey } from '../base/names.js';
import type { Project } from '../project/project.js';
import { lettersOf } from '../shared/plain-text.js';
import { scenarioFiles, usesInDefinitions, usesInScenarios } from './name-uses.js';

const codeFile = /\.[cm]?[jt]sx?$/;

/** Code cannot be bound, so any that imports Readthrough and has the name's letters counts. */
function readUsage(project: Project): (name: string) => boolean {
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

/** The project is read only when the first name is asked about. */
export function usageIn(project: Project): (name: string) => boolean {
  let isUsed: ((name: string) => boolean) | undefined;
  return (name) => (isUsed ??= readUsage(project))(name);
}
