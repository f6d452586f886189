import { Problems, UsageError } from '../base/problem.js';
import { place, startOf } from '../base/range.js';
import type { Catalog } from '../catalog/catalog.js';
import { forgetLoadedCode } from '../catalog/code.js';
import type { Config } from '../catalog/config.js';
import { loadCatalog } from '../catalog/load.js';
import { builtInKeywords } from '../keywords/index.js';
import { Binder } from '../plan/bind/binder.js';
import type { Plan, SetUpPlan } from '../plan/plan.js';
import { lintDefinition } from '../source/lint.js';
import { readScenarios, type ScenarioFile, type SourceOptions } from '../source/read-scenarios.js';
import type { StrayLine } from '../source/scenario.js';
import { diskTexts, type Texts } from '../source/texts.js';
import { tokenize } from '../source/tokens.js';
import { scenarioFilesIn, selectScenarios, type SelectedFile, type Selection } from './select.js';

export interface Project {
  catalog: Catalog;
  binder: Binder;
}

export function openProject(root: string, problems: Problems): Project {
  return openTexts(diskTexts(root), problems);
}

export function openTexts(texts: Texts, problems: Problems): Project {
  const catalog = loadCatalog(texts, builtInKeywords, problems);
  return { catalog, binder: new Binder(catalog, problems) };
}

/** The project's code is loaded afresh, and any error in its definitions is thrown. */
export function openSound(texts: Texts): Project {
  const problems = new Problems();
  forgetLoadedCode();
  const project = openTexts(texts, problems);
  if (problems.hasErrors) throw new UsageError('The project has errors.', problems.list());
  return project;
}

export function sourceOptions(texts: Texts, config: Config): SourceOptions {
  return {
    texts: { ...texts, encoding: config.encoding },
    dataFolder: config.folders.data,
    dialect: config.dialect ?? 'en',
  };
}

export function readFile({ catalog }: Project, file: string, problems: Problems): ScenarioFile {
  return readScenarios(file, sourceOptions(catalog.texts, catalog.config), problems);
}

/** The problems of the set-up are left to `planFiles`. */
export function setUpOf({ binder }: Project, mocks?: boolean): SetUpPlan | undefined {
  return binder.bindSetUp(new Problems(), { mocks });
}

export interface PlannedFile {
  source: ScenarioFile;
  plans: Plan[];
}

/** This reads, selects, lints and binds scenarios without a browser, one file at a time so that memory stays flat. */
export function* planFiles(
  project: Project,
  selection: Selection,
  problems: Problems,
): Generator<PlannedFile> {
  const { texts, config } = project.catalog;
  const options = sourceOptions(texts, config);
  // Every scenario depends on the set-up, so its problems count whatever is selected.
  project.binder.bindSetUp(problems, selection);
  for (const selected of selectScenarios(options, config.folders.features, selection, problems)) {
    lint(project, selected, problems);
    const plans = selected.scenarios.map((scenario) =>
      project.binder.bind(scenario, problems, selection),
    );
    if (plans.length > 0) yield { source: selected.source, plans };
  }
}

/** This returns every scenario file of the project, with those that have no scenario. `known` are not read again. */
export function allSources(project: Project, known: PlannedFile[]): ScenarioFile[] {
  const { texts, config } = project.catalog;
  const sources = new Map(known.map(({ source }) => [source.file, source]));
  const names = new Set([...scenarioFilesIn(texts, config.folders.features), ...sources.keys()]);
  return [...names].map((file) => sources.get(file) ?? readFile(project, file, new Problems()));
}

/** Only this file's problems are reported, and no other scenario file is read. */
export function checkFile(project: Project, file: string, problems: Problems): void {
  const source = readFile(project, file, problems);
  lint(project, { source, definitions: source.definitions }, problems);
  for (const scenario of source.scenarios) project.binder.bind(scenario, problems);
}

function lint(
  project: Project,
  { source, definitions }: Pick<SelectedFile, 'source' | 'definitions'>,
  problems: Problems,
): void {
  for (const definition of definitions) lintDefinition(definition, problems);
  if (source.isEmpty && !problems.some(({ at }) => at.file === source.file)) {
    const at = startOf(source.file);
    const isDraft = source.features.some(({ heading }) => heading.tags.includes('@draft'));
    const message = `This file has no scenarios${isDraft ? ' yet.' : '. Add one, or remove the file.'}`;
    problems.add({
      code: 'no-steps',
      severity: 'warning',
      at,
      message,
      draft: isDraft ? place(at) : undefined,
    });
  }
  for (const stray of source.strays(problems)) reportIfStep(project, stray, problems);
}

const unquotedPlaceholders = /(?<= )<[^<>]+>/g;

/** A description may well say "Reloads the page", so a step in another person is only a warning there. */
function reportIfStep(
  { binder: { reader } }: Project,
  { at, readings, mayBeProse, message }: StrayLine,
  problems: Problems,
): void {
  // A number can stand for any value.
  const texts = readings.map((text) => text.replace(unquotedPlaceholders, '1'));
  const steps = texts.filter((text) => reader.matchText(text).length > 0);
  if (steps.length === 0) return;
  const hasPhrasesWords = steps.some(
    (text) => reader.index.matchAsWritten(tokenize(text)).length > 0,
  );
  if (mayBeProse && !hasPhrasesWords) problems.warn('ignored-step', at, message);
  else problems.error('ignored-step', at, message);
}

/** Iterating over `files` reports every problem of the selected scenarios. The result is the number of scenarios. */
export function checkPlans(
  project: Project,
  files: Iterable<PlannedFile>,
  problems: Problems,
  isWholeProject: boolean,
): number {
  let scenarios = 0;
  for (const { plans } of files) scenarios += plans.length;
  if (isWholeProject) project.binder.checkUnreached(problems);
  return scenarios;
}
