// This file selects scenarios by path, line, tag and name.
import { nameKey, nearest } from '../base/names.js';
import { relativeTo } from '../base/paths.js';
import { messageOf, UsageError, type Problems } from '../base/problem.js';
import { findFiles } from '../source/files.js';
import type { OnUnreadable } from '../source/list-files.js';
import { scenarioExtension } from '../source/outline.js';
import { readScenarios, type ScenarioFile, type SourceOptions } from '../source/read-scenarios.js';
import type { Definition, Heading, Scenario } from '../source/scenario.js';
import { parseTagExpression } from '../source/tags.js';
import type { Texts } from '../source/texts.js';

export interface Selection {
  /** Each path is a file, a folder or `file:line`. With no paths, the features folder is selected. */
  paths?: string[];
  /** All of these tag expressions must hold. */
  tags?: string[];
  name?: string;
  mocks?: boolean;
  /** Once all files are read, this is called with the tags that were asked for and that no scenario has. */
  onUnknownTags?: (unknown: UnknownTag[]) => void;
}

export interface UnknownTag {
  tag: string;
  /** The unknown tag is probably a misspelling of this one. */
  near: string | undefined;
}

export interface SelectedFile {
  source: ScenarioFile;
  scenarios: Scenario[];
  /** A selected definition is listed even if it gives no scenario. */
  definitions: Definition[];
}

export function* selectScenarios(
  options: SourceOptions,
  folder: string,
  selection: Selection,
  problems: Problems,
): Generator<SelectedFile> {
  const expressions = (selection.tags ?? []).map((text) => parseTagExpression(text));
  const name = selection.name === undefined ? undefined : nameKey(selection.name);
  const fits: Filter = (title, tags) =>
    expressions.every(({ matches }) => matches(tags)) &&
    (name === undefined || nameKey(title).includes(name));
  const seenTags = new Set<string>();
  for (const [file, lines] of selectFiles(options.texts, folder, selection.paths ?? [])) {
    const source = readScenarios(file, options, problems);
    if (expressions.length > 0) addTags(source, seenTags);
    yield lines === 'all' ? selectInFile(source, fits) : selectAtLines(source, lines, fits);
  }
  const askedTags = expressions.flatMap(({ tags }) => tags);
  const unknown = askedTags.filter((tag) => !seenTags.has(tag.normalize()));
  selection.onUnknownTags?.(unknown.map((tag) => ({ tag, near: nearest(tag, seenTags) })));
}

type Filter = (title: string, tags: string[]) => boolean;

function addTags({ scenarios }: ScenarioFile, seen: Set<string>): void {
  for (const { tags } of scenarios) for (const tag of tags) seen.add(tag.normalize());
}

function selectInFile(source: ScenarioFile, fits: Filter): SelectedFile {
  const scenarios = source.scenarios.filter(({ name, tags }) => fits(name, tags));
  const chosen = new Set(scenarios.map(({ definition }) => definition));
  const definitions = source.definitions.filter(
    (definition) => chosen.has(definition) || fits(definition.name, tagsOf(definition)),
  );
  return { source, scenarios, definitions };
}

function selectAtLines(source: ScenarioFile, lines: number[], fits: Filter): SelectedFile {
  const atLines = new Set(lines.flatMap((line) => scenariosAt(source, line)));
  const scenarios = source.scenarios.filter(
    (scenario) => atLines.has(scenario) && fits(scenario.name, scenario.tags),
  );
  const chosen = new Set(scenarios.map(({ definition }) => definition));
  const definitions = source.definitions.filter((definition) => chosen.has(definition));
  return { source, scenarios, definitions };
}

/** The outermost heading comes first, and the definition's own comes last. */
function headingsOf(definition: Definition): Heading[] {
  const { feature, rule } = definition;
  return rule ? [feature, rule, definition] : [feature, definition];
}

function tagsOf(definition: Definition): string[] {
  return headingsOf(definition).flatMap(({ tags }) => tags);
}

export function scenarioFilesIn(texts: Texts, folder: string): string[] {
  return [...selectFiles(texts, folder, []).keys()];
}

type Lines = number[] | 'all';

/** The result maps each selected file to the lines that were asked for. */
function selectFiles(texts: Texts, folder: string, paths: string[]): Map<string, Lines> {
  const files = new Map<string, Lines>();
  // Skipping an unreadable folder would let the run pass without the scenarios in it.
  const refuse: OnUnreadable = (unreadable, error) => {
    const name = relativeTo(texts.root, unreadable);
    throw new UsageError(
      `The folder "${name}" cannot be read: ${messageOf(error)}\nAllow reading it, or move it out of ${folder}/.`,
    );
  };
  const addFolder = (name: string): void => {
    for (const file of findFiles(texts, name, scenarioExtension, refuse))
      if (!isBaseline(file)) files.set(file, 'all');
  };
  if (paths.length === 0) addFolder(folder);
  for (const written of paths) {
    const { name, lines } = parsePath(texts, written);
    const kind = texts.kindOf(name);
    if (!kind) throw noSuchPath(name, findFiles(texts, folder, scenarioExtension));
    if (kind === 'folder') {
      const isProject = relativeTo(texts.root, name) === '';
      addFolder(isProject ? folder : name);
      continue;
    }
    if (!scenarioExtension.test(name)) {
      const message = `"${name}" is not a scenario file: .feature, .feature.md, .yaml or .yml.`;
      throw new UsageError(message);
    }
    const file = relativeTo(texts.root, name);
    const earlier = files.get(file) ?? [];
    files.set(file, earlier === 'all' || lines === 'all' ? 'all' : [...earlier, ...lines]);
  }
  return files;
}

/** A path may end in one or more line numbers, as in `login.feature:12` or `login.feature:12:30`. */
const nameWithLines = /^(.+?)((?::\d+)+)$/;

function parsePath(texts: Texts, written: string): { name: string; lines: Lines } {
  const [, name, suffix] = nameWithLines.exec(written) ?? [];
  // A file's own name may end in a colon and digits.
  if (!name || !suffix || texts.kindOf(written)) return { name: written, lines: 'all' };
  return { name, lines: suffix.slice(1).split(':').map(Number) };
}

function noSuchPath(name: string, known: string[]): UsageError {
  const near = nearest(name, known);
  const hint = near ? ` Did you mean "${near}"?` : '';
  return new UsageError(`There is no file or folder "${name}".${hint}`);
}

function isBaseline(file: string): boolean {
  return file.includes('.baselines/');
}

/** The line of an Examples row or heading selects its rows. Any other line selects the section that contains it. */
function scenariosAt(source: ScenarioFile, line: number): Scenario[] {
  const candidates = source.scenarios.filter(({ definition }) => definition.at.line !== line);
  const rows = candidates.filter(({ at }) => at.line === line);
  if (rows.length > 0) return rows;
  const block = candidates.filter(({ example }) => example?.block.at.line === line);
  if (block.length > 0) return block;

  const lines = source.text.split('\n');
  if (line < 1 || line > lines.length) return [];
  const holder = lastHeadingUpTo(belowTags(lines, line), source.definitions);
  if (!holder) return source.scenarios;
  return source.scenarios.filter(({ definition }) => headingsOf(definition).includes(holder));
}

/** In Markdown, a tag stands in backticks. */
const tagLine = /^\s*`?@/;

/** Tags belong to the heading below them. */
function belowTags(lines: string[], start: number): number {
  let line = start;
  while (tagLine.test(lines[line - 1] ?? '')) line++;
  return line;
}

function lastHeadingUpTo(line: number, definitions: Definition[]): Heading | undefined {
  const above = definitions.flatMap(headingsOf).filter(({ at }) => at.line <= line);
  return above.sort((a, b) => a.at.line - b.at.line).at(-1);
}
