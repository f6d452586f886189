// `readthrough diff` shows how the narrative has changed since a git ref.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { Problems, UsageError } from '../base/problem.js';
import { translateReasonsWith } from '../base/reasons.js';
import {
  isUnchanged,
  verdictOf,
  type Changes,
  type Finding,
  type ScenarioName,
} from '../narrate/diff/changes.js';
import { compare } from '../narrate/diff/compare.js';
import { diffJson, diffMarkdown, diffText } from '../narrate/diff/format.js';
import { diffHtml } from '../narrate/diff/html.js';
import { earlierVersion, versionOf } from '../narrate/diff/version.js';
import { Narrator } from '../narrate/narrator.js';
import { uncomparedNote, unreadSubmoduleNote } from '../project/changed.js';
import { openProject, sourceOptions, type Project } from '../project/project.js';
import { Revision } from '../project/revision.js';
import { selectScenarios, type Selection } from '../project/select.js';
import { diskTexts } from '../source/texts.js';
import { print, printJson, printNotice, reportProblems } from './support/output.js';
import { Selector, type SelectOptions } from './support/selection.js';

interface DiffOptions extends SelectOptions {
  format: 'text' | 'markdown' | 'json' | 'html';
  failOn?: 'weaker' | 'review';
  lang?: string;
  exitCode?: boolean;
}

export function diff([ref = '', ...paths]: string[], options: DiffOptions): number {
  const root = process.cwd();
  const revision = new Revision(root, ref);
  const problems = new Problems();
  const project = openProject(root, problems);
  const unread = revision.unreadSubmodule(project.catalog.config);
  if (unread !== undefined) {
    const fix = `Run \`git submodule update --init --recursive\`: here, or at ${ref} if it is gone since.`;
    throw new UsageError(`${unreadSubmoduleNote(unread)}, so nothing can be compared. ${fix}`);
  }
  const narrator = new Narrator(project.catalog, options.lang);
  const after = versionOf(project, narrator, problems);
  if (problems.hasErrors && reportProblems(root, problems)) return 1;
  const selector = new Selector(project.catalog.config, paths, options);

  translateReasonsWith((english) => narrator.language.reason(english));
  for (const folder of revision.foldersOutside(project.catalog.config))
    printNotice(uncomparedNote(folder));
  const changes = revision.checkOut(project.catalog.config, (oldRoot) => {
    const oldProblems = new Problems();
    const old = openAtRef(ref, oldRoot, oldProblems);
    const before = earlierVersion(old, project.catalog, options.lang, oldProblems);
    if (oldProblems.hasErrors)
      printNotice(`The project had problems at ${ref}, so some of its sentences may be missing.`);
    if (!selector.isNarrowed) {
      selector.conclude(before.plans.length + after.plans.length, problems);
      return compare(before, after);
    }
    // Whole versions are compared, so that a scenario which gained a tag does not seem new.
    const { selection } = selector;
    const existed = (name: string): boolean => existsSync(path.resolve(oldRoot, name));
    const isGone = (name: string): boolean =>
      !existsSync(path.resolve(root, name)) && existed(name);
    const then = selected(old, { ...selection, onUnknownTags: undefined }, existed);
    const now = selected(project, selection, (name) => !isGone(name));
    selector.conclude(then.size + now.size, problems);
    return narrowed(compare(before, after), then, now);
  });
  if (options.format === 'json') printJson(diffJson(changes));
  else if (options.format === 'html') print(diffHtml(changes, narrator.language.code));
  else print(options.format === 'markdown' ? diffMarkdown(changes) : diffText(changes));
  return fails(changes, options) ? 1 : 0;
}

function fails(changes: Changes, { exitCode, failOn }: DiffOptions): boolean {
  // A new locator alone leaves every scenario as it was.
  const review = changes.review.filter(({ unseen }) => unseen !== 'locator');
  if (exitCode && !isUnchanged({ ...changes, review, locators: [] })) return true;
  const verdict = verdictOf(changes);
  return failOn !== undefined && (verdict === 'weaker' || verdict === failOn);
}

function openAtRef(ref: string, root: string, problems: Problems): Project {
  try {
    return openProject(root, problems);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const reason = error.problems[0]?.message ?? error.message;
    throw new UsageError(`The project at ${ref} cannot be read. ${reason}`);
  }
}

const idOf = ({ file, line, name }: Omit<ScenarioName, 'feature'>): string =>
  `${file}:${line}:${name}`;

/** This returns the ids of the selected scenarios in one version, which may lack some of the paths. */
function selected(
  { catalog: { root, config } }: Project,
  selection: Selection,
  hasPath: (name: string) => boolean,
): Set<string> {
  const paths = selection.paths?.filter(hasPath) ?? [];
  if (paths.length === 0 && selection.paths?.length) return new Set();
  const options = sourceOptions(diskTexts(root), config);
  const files = selectScenarios(
    options,
    config.folders.features,
    { ...selection, paths },
    new Problems(),
  );
  const scenarios = [...files].flatMap((file) => file.scenarios);
  return new Set(scenarios.map(({ at, name }) => idOf({ ...at, name })));
}

function narrowed(
  { added, removed, renamed, changed, shared, weaker, review, stronger, other, locators }: Changes,
  then: Set<string>,
  now: Set<string>,
): Changes {
  const isSelected = (scenario: ScenarioName): boolean => now.has(idOf(scenario));
  const isOrWasSelected = (scenario: ScenarioName): boolean =>
    isSelected(scenario) ||
    then.has(idOf(scenario)) ||
    earlierTitles.has(`${scenario.file}:${scenario.name}`);
  const earlierTitles = new Set([...then].map((id) => id.replace(/:\d+:/, ':')));
  const within = (findings: Finding[]): Finding[] =>
    findings
      .map((each) => ({ ...each, scenarios: each.scenarios?.filter(isOrWasSelected) }))
      .filter(({ scenarios }) => scenarios?.length !== 0);
  return {
    weaker: within(weaker),
    review: within(review),
    stronger: within(stronger),
    other: within(other),
    locators: within(locators),
    added: added.filter(isSelected),
    removed: removed.filter((scenario) => then.has(idOf(scenario))),
    renamed: renamed.filter(isSelected),
    changed: changed.filter(isSelected),
    shared: shared
      .map((change) => ({ ...change, scenarios: change.scenarios.filter(isSelected) }))
      .filter(({ scenarios }) => scenarios.length > 0),
  };
}
