import { nameKey, nearest } from '../base/names.js';
import { relativeTo } from '../base/paths.js';
import { UsageError, type Problems } from '../base/problem.js';
import { findFiles } from '../source/files.js';
import { scenarioExtension } from '../source/outline.js';
import { readScenarios, type ScenarioFile, type SourceOptions } from '../source/read-scenarios.js';
import type { Definition, Scenario } from '../source/scenario.js';
import { parseTagExpression } from '../source/tags.js';
import type { Texts } from '../source/texts.js';

export interface Selection {
  /** Files, folders and `file:line`; the features folder when empty. */
  paths?: string[];
  /** Expressions that must all hold. */
  tags?: string[];
  name?: string;
  mocks?: boolean;
  /** Hears of tags that were asked for and that no scenario has, once all files are read. */
  onUnknownTags?: (unknown: UnknownTag[]) => void;
}

export interface UnknownTag {
  tag: string;
  /** The tag that it is probably a misspelling of. */
  near: string | undefined;
}

export interface SelectedFile {
  source: ScenarioFile;
  scenarios: Scenario[];
  /** Those that were selected, also where they give no scenario. */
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
  const fits = (title: string, tags: string[]): boolean =>
    expressions.every(({ matches }) => matches(tags)) &&
    (name === undefined || nameKey(title).includes(name));
  const seenTags = new Set<string>();
  for (const [file, lines] of selectFiles(options.texts, folder, selection.paths ?? [])) {
    const source = readScenarios(file, options, problems);
    if (expressions.length > 0)
      for (const { tags } of source.scenarios)
        for (const tag of tags) seenTags.add(tag.normalize());
    const atLines = lines && new Set(lines.flatMap((line) => scenariosAt(source, line)));
    const scenarios = source.scenarios.filter(
      (scenario) => (atLines?.has(scenario) ?? true) && fits(scenario.name, scenario.tags),
    );
    const chosen = new Set(scenarios.map(({ definition }) => definition));
    const definitions = source.definitions.filter(
      (definition) =>
        chosen.has(definition) ||
        (!lines &&
          fits(
            definition.name,
            [definition.feature, definition.rule, definition].flatMap(
              (heading) => heading?.tags ?? [],
            ),
          )),
    );
    yield { source, scenarios, definitions };
  }
  const unknown = expressions
    .flatMap(({ tags }) => tags)
    .filter((tag) => !seenTags.has(tag.normalize()));
  selection.onUnknownTags?.(unknown.map((tag) => ({ tag, near: nearest(tag, seenTags) })));
}

/** Each file with the lines asked for, or with none where the whole file is. */
function selectFiles(
  texts: Texts,
  folder: string,
  paths: string[],
): Map<string, number[] | undefined> {
  const files = new Map<string, number[] | undefined>();
  if (paths.length === 0)
    for (const file of findFiles(texts, folder, scenarioExtension))
      if (!isBaseline(file)) files.set(file, undefined);
  for (const written of paths) {
    const [, name = written, lines] =
      (!texts.kindOf(written) && /^(.+?)((?::\d+)+)$/.exec(written)) || [];
    const kind = texts.kindOf(name);
    if (!kind) {
      const near = nearest(name, findFiles(texts, folder, scenarioExtension));
      throw new UsageError(
        `There is no file or folder "${name}".${near ? ` Did you mean "${near}"?` : ''}`,
      );
    }
    if (kind === 'folder') {
      const inside = relativeTo(texts.root, name) === '' ? folder : name;
      for (const file of findFiles(texts, inside, scenarioExtension))
        if (!isBaseline(file)) files.set(file, undefined);
      continue;
    }
    if (!scenarioExtension.test(name))
      throw new UsageError(
        `"${name}" is not a scenario file: .feature, .feature.md, .yaml or .yml.`,
      );
    const file = relativeTo(texts.root, name);
    const isWhole = !lines || (files.has(file) && !files.get(file));
    files.set(
      file,
      isWhole ? undefined : [...(files.get(file) ?? []), ...lines.slice(1).split(':').map(Number)],
    );
  }
  return files;
}

function isBaseline(file: string): boolean {
  return file.includes('.baselines/');
}

/** A row's line selects that row; any other line selects what it stands in. */
function scenariosAt({ scenarios, definitions, text }: ScenarioFile, line: number): Scenario[] {
  const exact = scenarios.filter(
    ({ at, example, definition }) =>
      (at.line === line || example?.block.at.line === line) && definition.at.line !== line,
  );
  if (exact.length > 0)
    return exact.some(({ at }) => at.line === line)
      ? exact.filter(({ at }) => at.line === line)
      : exact;
  const lines = text.split('\n');
  if (line < 1 || line > lines.length) return [];
  // Tags belong to the heading below them.
  while (/^\s*`?@/.test(lines[line - 1] ?? '')) line++;
  const headings = definitions
    .flatMap((definition) => [definition.feature, definition.rule ?? [], definition])
    .flat();
  const holder = headings
    .filter(({ at }) => at.line <= line)
    .sort((a, b) => a.at.line - b.at.line)
    .at(-1);
  return scenarios.filter(
    ({ definition }) =>
      !holder || [definition, definition.rule, definition.feature].includes(holder),
  );
}
