// `readthrough generate page` writes a page file from a live page, or adds the elements that an existing one lacks.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  bindSignIn,
  fixturesOfKeywords,
  LiveApp,
  performFlag,
  plainTab,
  signInStep,
} from '../author/client/live-app.js';
import {
  addElements,
  editableText,
  fileForPage,
  newPageFile,
  type Addition,
} from '../author/page-file.js';
import { secretsNamedIn } from '../author/secrets.js';
import type { Survey } from '../author/survey.js';
import { nameKey } from '../base/names.js';
import { replaceFile } from '../base/ownership.js';
import { Problems, UsageError, type Problem } from '../base/problem.js';
import { plural } from '../base/text.js';
import type { Catalog, Page } from '../catalog/catalog.js';
import { openProject } from '../project/project.js';
import { Masker } from '../run/secrets/masker.js';
import type { RunFlags } from '../run/settings/settings.js';
import { escapeRegExp } from '../shared/regexp.js';
import { formatProblems } from '../source/format-problem.js';
import { print, reportProblems } from './support/output.js';

export async function generatePage(
  [name = '']: string[],
  options: RunFlags & { url: string; role?: string; after?: string[] },
): Promise<number> {
  const root = process.cwd();
  const problems = new Problems();
  const project = openProject(root, problems);
  if (reportProblems(root, problems)) return 1;
  const known = project.catalog.pages.get(nameKey(name));
  const newFile = fileForPage(name, project.catalog);
  if (!known && existsSync(newFile)) {
    const fix = 'Choose another name, or rename that file.';
    throw new UsageError(`${newFile} holds something other than the ${name} page. ${fix}`);
  }

  const { url, role, after = [] } = options;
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
  if (known) updatePage(known, survey, project.catalog);
  else writeNewPage(newFile, name, survey);
  return 0;
}

/** An element whose name or locator holds a secret is left out. */
function withoutSecrets(survey: Survey, masker: Masker): Survey {
  const isClean = (addition: Addition): boolean =>
    masker.mask(JSON.stringify(addition)) === JSON.stringify(addition);
  return {
    path: masker.mask(survey.path),
    gone: masker.maskData(survey.gone),
    additions: survey.additions.filter(isClean),
  };
}

function writeNewPage(file: string, name: string, survey: Survey): void {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, newPageFile(name, survey.path, survey.additions), { flag: 'wx' });
  print(`Wrote ${file} with ${plural(survey.additions.length, 'element')}.\n`);
}

function updatePage(page: Page, survey: Survey, catalog: Catalog): void {
  if (page.path !== undefined && !isSamePage(survey.path, page.path)) {
    const fix = 'Give another name, or change its "path" first.';
    throw new UsageError(`The ${page.name} page is at ${page.path}, not at ${survey.path}. ${fix}`);
  }
  // The warnings are shown before the file is edited, while their line numbers are still right.
  const warnings = survey.gone.map((problem): Problem => ({ ...problem, severity: 'warning' }));
  if (warnings.length > 0) print(`${formatProblems(warnings, catalog.texts)}\n`);

  const { file } = page.at;
  const original = editableText(page, catalog);
  const { text, left } =
    original === undefined
      ? { text: '', left: survey.additions }
      : addElements(original, page.name, survey.additions);
  const added = survey.additions.filter((addition) => !left.includes(addition));
  if (added.length > 0) replaceFile(file, text);
  for (const addition of added) print(`Added ${spell(addition)}\n`);
  for (const addition of left)
    print(`New, to add by hand: ${spell(addition)}: ${JSON.stringify(addition.definition)}\n`);
  print(`${file}: ${added.length} added, ${survey.gone.length} to look at. Nothing was removed.\n`);
}

/** The element is spelt as a step would name it, such as `"Save" in "Address"`. */
function spell({ within, name }: Addition): string {
  const innermostFirst = [name, ...within.toReversed()];
  return innermostFirst.map((each) => `"${each}"`).join(' in ');
}

const originOrQuery = /^\w+:\/\/[^/]*|\?.*/g;
const outerSlashes = /^\/|\/$/g;
const pathParameter = /\{[^{}]+\}/;

/** Only the end of `visited` counts, since the base URL may have a path of its own. */
function isSamePage(visited: string, declared: string): boolean {
  const wanted = barePath(declared);
  if (wanted === '') return barePath(visited) === '';
  const fixedParts = wanted.split(pathParameter).map(escapeRegExp);
  const ending = new RegExp(`(?:^|/)${fixedParts.join('[^/]+')}$`);
  return ending.test(barePath(visited));
}

function barePath(address: string): string {
  return address.replace(originOrQuery, '').replace(outerSlashes, '');
}
