// `readthrough rename element` and `readthrough rename page` change a name along with all its uses.
import { changeFiles, type Change } from '../author/change-files.js';
import { nameKey, suggest } from '../base/names.js';
import { Problems, UsageError } from '../base/problem.js';
import { comparePositions, startOf } from '../base/range.js';
import { plural } from '../base/text.js';
import { editedFiles } from '../editor/edits.js';
import type { Named } from '../editor/name-uses.js';
import { rename } from '../editor/rename.js';
import { elementsInReach, findPage } from '../plan/bind/lookup.js';
import { openTexts, type Project } from '../project/project.js';
import { print, printNotice, reportProblems } from './support/output.js';
import { pageNamed } from './support/selection.js';

interface Draft extends Change {
  /** This is undefined if the project has errors. */
  named?: Named;
  notes: string[];
}

export function renameElement(
  [oldName = '', newName = '']: string[],
  options: { page: string },
): Promise<number> {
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

export function renamePage([oldName = '', newName = '']: string[]): Promise<number> {
  return renameIn(newName, (project) => {
    const { name, at } = findPage(pageNamed(oldName, project), startOf(''), project.catalog);
    return { type: 'page', name, definedAt: at };
  });
}

async function renameIn(newName: string, find: (project: Project) => Named): Promise<number> {
  const root = process.cwd();
  const { named, files, notes } = await changeFiles(root, (texts): Draft => {
    const problems = new Problems();
    const project = openTexts(texts, problems);
    if (reportProblems(root, problems)) return { files: new Map(), notes: [] };
    const named = find(project);
    const { edits, notes } = rename(project, named, newName);
    return { named, notes, files: editedFiles(project.catalog.texts, edits), isProved: true };
  });
  if (!named) return 1;

  for (const note of notes) printNotice(note);
  print(
    `Renamed "${named.name}" to "${newName}" in ${plural(files.size, 'file')}:\n${[...files.keys()]
      .sort()
      .map((file) => `  ${file}\n`)
      .join('')}`,
  );
  return 0;
}
