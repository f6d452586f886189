// Renaming an element or a page changes every use that binds to it, and no other text.
import { firstNewError } from '../author/change-files.js';
import { groupBy } from '../base/collections.js';
import { nameKey } from '../base/names.js';
import { Problems, UsageError, type Problem, type ProblemCode } from '../base/problem.js';
import { place, type Range } from '../base/range.js';
import type { Element } from '../catalog/catalog.js';
import { reachableSteps, type Plan } from '../plan/plan.js';
import type { NameUse } from '../plan/scope.js';
import { openTexts, planFiles, setUpOf, type Project } from '../project/project.js';
import { withUnsaved, type Texts } from '../source/texts.js';
import { editedFiles, type Edit } from './edits.js';
import { keepLocator } from './keep-locator.js';
import { unboundMentions } from './mentions.js';
import { allUsesOf, type Named } from './name-uses.js';
import { writeName } from './write-name.js';
import { WrittenNames } from './written-names.js';

export interface Renaming {
  edits: Edit[];
  /** The notes name places that a person should look at. */
  notes: string[];
}

interface RenameOptions {
  /** The app has changed the element's words, so the old ones are not kept as its locator. */
  followsApp?: boolean;
}

/** The edits are tried on the whole project first, and are refused if any scenario would behave differently. */
export function rename(
  project: Project,
  named: Named,
  newName: string,
  { followsApp = false }: RenameOptions = {},
): Renaming {
  const { texts } = project.catalog;
  const name = newName.trim();
  if (name === '' || /[\n\r]|\$\{|<.*>/.test(name))
    throw new UsageError('A name is one line of text, without ${…} or <…>.');

  const edits = writeNameAt(texts, allUsesOf(project, named), name, [named.definedAt]);
  const locatorEdits = named.type === 'element' ? keepLocator(project.catalog, named) : [];
  requireSameBehaviour(project, [...edits, ...locatorEdits], named, name);
  if (!followsApp) edits.push(...locatorEdits);
  return { edits, notes: unboundMentions(project.catalog, named.name, edits) };
}

/** The edits put `name` wherever these uses are written, and at the further places. */
export function writeNameAt(
  texts: Texts,
  uses: NameUse[],
  name: string,
  further: Range[] = [],
): Edit[] {
  const written = new WrittenNames(texts);
  const all = [...further, ...uses.flatMap((use) => written.placesOf(use))];
  const places = [...new Map(all.map((at) => [`${place(at)}:${at.column}`, at])).values()];
  return [...groupBy(places, ({ file }) => file)].flatMap(([file, own]) =>
    writeName(texts, file, own, name),
  );
}

interface Behaviour {
  /** The parts are the elements and the scenarios, in an order that a rename keeps. */
  parts: { what: string; meaning: string }[];
  errors: Problem[];
}

/** This records how each element is found, and what each step with code is given. Both names are blanked. */
function behaviourOf(texts: Texts, isRenamed: (name: string) => boolean): Behaviour {
  const problems = new Problems();
  const project = openTexts(texts, problems);
  const isBuiltIn = (id: string): boolean => !project.catalog.keywords.get(id)?.at;
  const essentials = function (this: object, key: string, value: unknown): unknown {
    const isWording = ['at', 'written', 'ownPage', 'phrase'].includes(key);
    if (isWording || (key === 'keyword' && !isBuiltIn(String(value)))) return undefined;
    const isLocator = !('at' in this) && !('segments' in this);
    const isName = ['name', 'page', 'leadsTo'].includes(key) && !isLocator;
    return isName && typeof value === 'string' && isRenamed(value) ? '' : value;
  };

  const parts: Behaviour['parts'] = [];
  const addElements = (elements: Map<string, Element>): void => {
    for (const { spec, elements: inner } of elements.values()) {
      const what = `"${spec.name}" at ${place(spec.at)} would find something else`;
      parts.push({ what, meaning: JSON.stringify(spec, essentials) });
      addElements(inner);
    }
  };
  for (const { elements } of project.catalog.pages.values()) addElements(elements);
  const addPlan = ({ scenario, steps }: Plan): void => {
    const leaves = reachableSteps(steps).filter((step) => !step.steps && !step.args.role);
    const what = `a scenario in ${scenario.at.file} would do something else`;
    parts.push({ what, meaning: JSON.stringify(leaves, essentials) });
  };
  const setUp = setUpOf(project);
  if (setUp) addPlan(setUp);
  for (const { plans } of planFiles(project, {}, problems)) plans.forEach(addPlan);
  project.binder.checkUnreached(problems);
  return { parts, errors: problems.errors() };
}

/** A problem of these kinds keeps a file, or a part of one, from being read. */
const hidesUses: ProblemCode[] = [
  'gherkin-syntax',
  'yaml-syntax',
  'needs-quotes',
  'invalid-data',
  'code-error',
  'encoding',
  'limit',
  'unreadable-file',
];

function requireSameBehaviour(project: Project, edits: Edit[], named: Named, name: string): void {
  const { texts } = project.catalog;
  const isRenamed = (each: string): boolean =>
    [named.name, name].some((known) => nameKey(known) === nameKey(each));
  const before = behaviourOf(texts, isRenamed);
  const unreadable = before.errors.find(({ code }) => hidesUses.includes(code));
  if (unreadable)
    throw new UsageError(
      `Nothing was renamed: ${unreadable.at.file} cannot be read, and may use the name.`,
      [unreadable],
    );

  const after = behaviourOf(withUnsaved(texts, editedFiles(texts, edits)), isRenamed);
  const fresh = firstNewError(before.errors, after.errors);
  if (fresh)
    throw new UsageError(
      `Nothing was renamed, because of what would follow at ${place(fresh.at)}: ${fresh.message}`,
    );
  const changed = before.parts.find(
    ({ meaning }, index) => after.parts[index]?.meaning !== meaning,
  );
  if (changed)
    throw new UsageError(
      `Nothing was renamed: ${changed.what}. The name may be both a value and a name there, or be taken, or its definition may be shared.`,
    );
}
