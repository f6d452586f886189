// Renaming an element or a page changes every use that binds to it, and no other text.
import { groupBy } from '../base/collections.js';
import { nameKey } from '../base/names.js';
import { Problems, UsageError, type Problem } from '../base/problem.js';
import { comparePositions, place, type Range } from '../base/range.js';
import type { Catalog } from '../catalog/catalog.js';
import { codeExtension } from '../catalog/code.js';
import { elementsInReach } from '../plan/bind/lookup.js';
import { reachableSteps } from '../plan/plan.js';
import { openTexts, planFiles, type Project } from '../project/project.js';
import { escapeRegExp } from '../shared/regexp.js';
import { findFiles, yamlExtension } from '../source/files.js';
import { withUnsaved, type Texts } from '../source/texts.js';
import { escapeExpressions } from '../source/tokens.js';
import { child, entriesOf, type Entry, type Node } from '../source/tree.js';
import { editedFiles, endOfRange, insertion, textIn, textOfFile, type Edit } from './edits.js';
import { allUsesOf, type Named } from './name-uses.js';
import { plainName, writeName, WrittenNames } from './written-names.js';

export interface Renaming {
  edits: Edit[];
  /** The notes name places that a person should look at. */
  notes: string[];
}

/** The edits are tried on the whole project first, and are refused if any scenario would behave differently. */
export function rename(project: Project, named: Named, newName: string): Renaming {
  const { texts } = project.catalog;
  const name = newName.trim();
  if (name === '' || /[\n\r]|\$\{|<.*>/.test(name))
    throw new UsageError('A name is one line of text, without ${…} or <…>.');

  const written = new WrittenNames(texts);
  const all = [
    named.definedAt,
    ...allUsesOf(project, named).flatMap((use) => written.placesOf(use)),
  ];
  const places = [...new Map(all.map((at) => [`${place(at)}:${at.column}`, at])).values()];
  const edits = [...groupBy(places, ({ file }) => file)].flatMap(([file, own]) =>
    writeName(texts, file, own, name),
  );
  if (named.type === 'element') edits.push(...keepLocator(project.catalog, named));

  requireSameBehaviour(project, edits, named, name);
  return { edits, notes: mentionsInCode(project.catalog, named, edits) };
}

function entryAt(node: Node, at: Range): Entry | undefined {
  const entries = entriesOf(child(node, 'elements'));
  const own = entries.find(({ key }) => comparePositions(key.at, at) === 0);
  return own ?? entries.map(({ value }) => entryAt(value, at)).find(Boolean);
}

/** An element that is found by its name gets its old name as its locator. */
function keepLocator(catalog: Catalog, { name, definedAt }: Named): Edit[] {
  const spec = elementsInReach([], catalog).find(
    ({ element }) => comparePositions(element.spec.at, definedAt) === 0,
  )?.element.spec;
  const value = catalog.documents
    .map((document) => entryAt(document, definedAt))
    .find(Boolean)?.value;
  const isByName =
    spec &&
    Object.keys(spec.locator).join() === 'name' &&
    spec.locator.name === escapeExpressions(name);
  if (!isByName || !value || child(value, 'name')) return [];

  const isYaml = yamlExtension.test(definedAt.file);
  const old = escapeExpressions(name);
  const locator = `name: ${isYaml && plainName.test(old) ? old : JSON.stringify(old)}`;
  if (value.type === 'scalar') {
    const quotes = value.plain && isYaml ? 0 : 1;
    const { at } = value;
    return [
      insertion({ ...at, column: at.column - quotes }, '{ kind: '),
      insertion({ ...endOfRange(at), column: at.endColumn + quotes }, `, ${locator} }`),
    ];
  }
  const first = entriesOf(value)[0]?.key;
  if (!first) return [];
  const start = { ...first.at, column: first.at.column - (first.plain || !isYaml ? 0 : 1) };
  const isFlow =
    !isYaml || textIn(textOfFile(catalog.texts, definedAt.file), value.at).startsWith('{');
  return [
    insertion(start, isFlow ? `${locator}, ` : `${locator}\n${' '.repeat(start.column - 1)}`),
  ];
}

/** This records what each step with code is given. The old and the new name are blanked, so that they compare equal. */
function behaviourOf(
  project: Project,
  isRenamed: (name: string) => boolean,
): { steps: Map<string, string>; errors: Problem[] } {
  const problems = new Problems();
  const steps = new Map<string, string>();
  const namesThing = ['name', 'page', 'leadsTo'];
  const essentials = function (this: object, key: string, value: unknown): unknown {
    if (
      ['at', 'written', 'ownPage', 'phrase'].includes(key) ||
      (key === 'keyword' && !builtIn(String(value)))
    )
      return undefined;
    const isLocator = !('at' in this) && !('segments' in this);
    return typeof value === 'string' && namesThing.includes(key) && !isLocator && isRenamed(value)
      ? ''
      : value;
  };
  const builtIn = (id: string): boolean => !project.catalog.keywords.get(id)?.at;
  for (const { plans } of planFiles(project, {}, problems))
    for (const { scenario, steps: all } of plans) {
      const leaves = reachableSteps(all).filter((step) => !step.steps && !step.args.role);
      steps.set(`${scenario.at.file}\0${steps.size}`, JSON.stringify(leaves, essentials));
    }
  project.binder.checkUnreached(problems);
  return { steps, errors: problems.list().filter(({ severity }) => severity === 'error') };
}

function requireSameBehaviour(project: Project, edits: Edit[], named: Named, name: string): void {
  const { texts } = project.catalog;
  const isRenamed = (each: string): boolean =>
    [named.name, name].some((known) => nameKey(known) === nameKey(each));
  const load = (source: Texts): ReturnType<typeof behaviourOf> => {
    const problems = new Problems();
    const behaviour = behaviourOf(openTexts(source, problems), isRenamed);
    return {
      ...behaviour,
      errors: [
        ...problems.list().filter(({ severity }) => severity === 'error'),
        ...behaviour.errors,
      ],
    };
  };
  const before = load(texts);
  const unreadable = before.errors.find(({ code }) =>
    ['gherkin-syntax', 'yaml-syntax', 'code-error', 'encoding'].includes(code),
  );
  if (unreadable)
    throw new UsageError(
      `Nothing was renamed: ${unreadable.at.file} cannot be read, and may use the name.`,
      [unreadable],
    );

  const after = load(withUnsaved(texts, editedFiles(texts, edits)));
  const keyOf = ({ code, at }: Problem): string => `${code} ${at.file}`;
  const earlier = groupBy(before.errors, keyOf);
  const fresh = [...groupBy(after.errors, keyOf)].find(
    ([key, all]) => all.length > (earlier.get(key)?.length ?? 0),
  )?.[1][0];
  if (fresh)
    throw new UsageError(
      `Nothing was renamed, because of what would follow at ${place(fresh.at)}: ${fresh.message}`,
    );
  const changed = [...before.steps].find(([key, steps]) => after.steps.get(key) !== steps);
  if (changed)
    throw new UsageError(
      `Nothing was renamed: a scenario in ${changed[0].split('\0')[0]} would do something else. The name may be both a value and a name there, or be taken.`,
    );
}

/** Code and locale files name things in ways that no binder sees. */
function mentionsInCode({ texts, config }: Catalog, { name }: Named, edits: Edit[]): string[] {
  const { pages, steps, locales } = config.folders;
  const files = [
    ...[pages, steps].flatMap((folder) => findFiles(texts, folder, codeExtension)),
    ...findFiles(texts, locales, yamlExtension),
  ];
  const mention = new RegExp(`['"\`]${escapeRegExp(name)}['"\`]|^\\s*${escapeRegExp(name)}:`);
  return files.flatMap((file) =>
    textOfFile(texts, file)
      .split('\n')
      .flatMap((text, index) => {
        const isEdited = edits.some(({ at }) => at.file === file && at.line === index + 1);
        return mention.test(text) && !isEdited
          ? `${file}:${index + 1} also has "${name}", and was left as it is.`
          : [];
      }),
  );
}
