// `readthrough generate page` writes a page file from a live page, or adds the elements that an existing one lacks.
import { changeFiles } from '../author/change-files.js';
import {
  bindSignIn,
  fixturesOfKeywords,
  LiveApp,
  performFlag,
  plainTab,
  signInStep,
} from '../author/client/live-app.js';
import type { WrittenPage } from '../author/page-entries.js';
import { spellAddition, type Addition } from '../author/page-file.js';
import { freeFileForPage, pageUpdate, type PageUpdate } from '../author/page-update.js';
import { secretsNamedIn } from '../author/secrets.js';
import type { Survey } from '../author/survey.js';
import { groupBy } from '../base/collections.js';
import { nameKey } from '../base/names.js';
import { printable } from '../base/printing.js';
import { Problems, type Problem } from '../base/problem.js';
import { plural } from '../base/text.js';
import { usageIn } from '../editor/name-usage.js';
import { openProject, openSound } from '../project/project.js';
import type { Masker } from '../run/secrets/masker.js';
import type { RunFlags } from '../run/settings/settings.js';
import { formatProblems } from '../source/format-problem.js';
import { print, printNotice, reportProblems } from './support/output.js';

export async function generatePage(
  [name = '']: string[],
  options: RunFlags & { url: string; role?: string; after?: string[] },
): Promise<number> {
  const root = process.cwd();
  const problems = new Problems();
  const project = openProject(root, problems);
  if (reportProblems(root, problems)) return 1;
  // A file name that is taken is refused before any browser starts.
  if (!project.catalog.pages.has(nameKey(name))) freeFileForPage(name, project.catalog);

  const { url, after = [] } = options;
  const role = options.role ?? project.catalog.pages.get(nameKey(name))?.role?.text;
  const { needs } = bindSignIn(project, role);
  const fixtures = after.length > 0 ? fixturesOfKeywords(project) : needs.fixtures;
  const app = new LiveApp(project, options, [{ ...plainTab, fixtures }], needs.variables);
  app.hideSecrets(after.flatMap(secretsNamedIn));
  const survey = await app.during(async () => {
    const tab = await app.nextTab();
    if (role !== undefined) await performFlag(tab, signInStep(role));
    const found = await tab
      .call('generate', { page: name, url, after })
      .finally(() => tab.call('finish'));
    return withoutSecrets(found, app.masker);
  });

  // The warnings are shown before the file is edited, while their line numbers are still right.
  const warnings = survey.gone.map((problem): Problem => ({ ...problem, severity: 'warning' }));
  if (warnings.length > 0) print(`${formatProblems(warnings, project.catalog.texts)}\n`);
  const own = { page: name, path: survey.path, role, additions: survey.additions };
  const update = await changeFiles(root, (texts) => {
    const now = openSound(texts);
    return pageUpdate(own, survey.site, now.catalog, usageIn(now));
  });
  printUpdate(update, warnings.length);
  if (survey.nameless > 0)
    printNotice(
      `Left out, with nothing to name them by: ${plural(survey.nameless, 'control')}. \`:look\` in \`readthrough try\` lists them.`,
    );
  return 0;
}

/** An element whose name or locator holds a secret is left out. */
function withoutSecrets(survey: Survey, masker: Masker): Survey {
  const isClean = (addition: Addition): boolean =>
    masker.mask(JSON.stringify(addition)) === JSON.stringify(addition);
  const { site } = survey;
  return {
    ...survey,
    path: masker.mask(survey.path),
    gone: masker.maskData(survey.gone),
    additions: survey.additions.filter(isClean),
    site: site && { ...site, additions: site.additions.filter(isClean) },
  };
}

function printUpdate({ pages: [own, site], moves }: PageUpdate, doubts: number): void {
  if (own?.isNew) print(`Wrote ${own.file} with ${plural(own.added.length, 'element')}.\n`);
  else if (own) {
    for (const addition of own.added) print(`Added ${spellAddition(addition)}\n`);
    printLeft(own);
    print(`${own.file}: ${own.added.length} added, ${doubts} to look at. Nothing was removed.\n`);
  }
  if (!site) return;
  printLeft(site);
  const count = plural(site.added.length, 'element');
  if (site.added.length > 0)
    print(
      `${site.isNew ? `Wrote ${site.file} with ${count}` : `Added ${count} to ${site.file}`}, which every page can use.\n`,
    );
  for (const [file, moved] of groupBy(moves, (move) => move.file))
    print(printable(`Moved there from ${file}: ${moved.map(({ name }) => name).join(', ')}.\n`));
}

function printLeft({ left }: WrittenPage): void {
  for (const addition of left)
    print(
      `New, to add by hand: ${spellAddition(addition)}: ${printable(JSON.stringify(addition.definition))}\n`,
    );
}
