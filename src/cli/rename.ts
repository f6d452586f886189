// `readthrough rename element` and `readthrough rename page` change a name along with all its uses.
import path from 'node:path';
import { nameKey, suggest } from '../base/names.js';
import { replaceAll } from '../base/ownership.js';
import { Problems, UsageError } from '../base/problem.js';
import { comparePositions, startOf } from '../base/range.js';
import { plural } from '../base/text.js';
import { editedFiles } from '../editor/edits.js';
import type { Named } from '../editor/name-uses.js';
import { rename } from '../editor/rename.js';
import { elementsInReach, findPage } from '../plan/bind/lookup.js';
import { openProject, type Project } from '../project/project.js';
import { print, printNotice, reportProblems } from './support/output.js';
import { pageNamed } from './support/selection.js';

export function renameElement(
  [oldName = '', newName = '']: string[],
  options: { page: string },
): number {
  return renameIn(newName, (project) => {
    const page = pageNamed(options.page, project);
    const all = elementsInReach([], project.catalog).filter((found) => found.page.name === page);
    const isNamed = ({ element, containers }: (typeof all)[number]): boolean => {
      const names = [element, ...containers.toReversed()].map(({ spec }) => spec.name);
      return [names[0], names.join(' in ')].some(
        (name) => nameKey(name ?? '') === nameKey(oldName),
      );
    };
    const namesakes = all.filter(isNamed);
    const [found, other] = namesakes.some(({ containers }) => containers.length === 0)
      ? namesakes.filter(({ containers }) => containers.length === 0)
      : namesakes;
    if (!found)
      throw new UsageError(
        `The ${page} page has no element "${oldName}".${suggest(
          oldName,
          all.map(({ element }) => element.spec.name),
        )}`,
      );
    const { name, at } = found.element.spec;
    if (other && comparePositions(other.element.spec.at, at) !== 0)
      throw new UsageError(
        `The ${page} page has several "${oldName}". Say which, as in "${oldName} in ${found.containers
          .map(({ spec }) => spec.name)
          .reverse()
          .join(' in ')}".`,
      );
    return { type: 'element', name, definedAt: at };
  });
}

export function renamePage([oldName = '', newName = '']: string[]): number {
  return renameIn(newName, (project) => {
    const { name, at } = findPage(pageNamed(oldName, project), startOf(''), project.catalog);
    return { type: 'page', name, definedAt: at };
  });
}

function renameIn(newName: string, find: (project: Project) => Named): number {
  const root = process.cwd();
  const problems = new Problems();
  const project = openProject(root, problems);
  if (reportProblems(root, problems)) return 1;

  const named = find(project);
  const { edits, notes } = rename(project, named, newName);
  const files = editedFiles(project.catalog.texts, edits);
  replaceAll(new Map([...files].map(([file, content]) => [path.resolve(root, file), content])));
  for (const note of notes) printNotice(note);
  print(
    `Renamed "${named.name}" to "${newName}" in ${plural(files.size, 'file')}:\n${[...files.keys()]
      .sort()
      .map((file) => `  ${file}\n`)
      .join('')}`,
  );
  return 0;
}
