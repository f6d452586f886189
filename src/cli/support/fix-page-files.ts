// `check --fix` says what it has done on stderr, so that the problems that remain are still the command's result.
import { changeFiles } from '../../author/change-files.js';
import { listUnlisted, type Listing } from '../../author/listing/list-unlisted.js';
import { flow, spellAddition } from '../../author/page-file.js';
import { printable } from '../../base/printing.js';
import { Problems } from '../../base/problem.js';
import { openProject, type PlannedFile, type Project } from '../../project/project.js';
import { printNotice } from './output.js';
import { Selector, type SelectOptions } from './selection.js';

export async function fixPageFiles(
  root: string,
  paths: string[],
  options: SelectOptions,
): Promise<void> {
  const problems = new Problems();
  const { config } = openProject(root, problems).catalog;
  // A page file that cannot be read may list the very names that seem to be missing.
  if (problems.hasErrors)
    return printNotice('Nothing was added. First mend the errors in page and keyword files.');

  const selector = new Selector(config, paths, options);
  const select = (project: Project): Iterable<PlannedFile> =>
    selector.plans(project, new Problems());
  const isWholeProject = !selector.isNarrowed && options.changed === undefined;
  printListing(
    await changeFiles(root, (texts) => listUnlisted(texts, isWholeProject ? undefined : select)),
  );
}

function printListing({ pages, conflicts }: Listing): void {
  for (const { page, file, added, left } of pages) {
    const where = `${file}, the ${printable(page)} page`;
    if (added.length > 0) printNotice(`Added to ${where}: ${added.map(spellAddition).join(', ')}`);
    for (const addition of left) {
      const entry = printable(flow(addition.definition));
      printNotice(`To add by hand in ${where}: ${spellAddition(addition)}: ${entry}`);
    }
  }
  for (const name of conflicts)
    printNotice(
      `"${printable(name)}" was not added: another step would then mean something else by that name. List it under another name, and use that in its steps.`,
    );
}
