// `check --fix` writes the elements that steps name with their kinds, and that no page file lists, into page files.
import { nameKey } from '../../base/names.js';
import { Problems, UsageError } from '../../base/problem.js';
import { place } from '../../base/range.js';
import { kindFamilyOf } from '../../catalog/catalog.js';
import { elementsOf, reachableSteps, type PlanStep } from '../../plan/plan.js';
import {
  openSound,
  planFiles,
  setUpOf,
  type PlannedFile,
  type Project,
} from '../../project/project.js';
import { withUnsaved, type Texts } from '../../source/texts.js';
import { writeEntries, type WrittenEntries } from '../page-entries.js';
import { entriesFor } from './entries.js';
import { unlistedUses, type Use } from './uses.js';

export interface Listing extends WrittenEntries {
  /** These names were left unlisted, since listing them would change what another step means. */
  conflicts: string[];
}

/** With no `select`, the whole project is read, with the keywords that no scenario reaches. */
export function listUnlisted(
  texts: Texts,
  select?: (project: Project) => Iterable<PlannedFile>,
): Listing {
  const project = openAllowing(texts);
  const before = allBoundSteps(project);
  const selected = select ? runnableSteps(select(project)) : before;
  let uses = selected.flatMap((steps) => unlistedUses(steps, project.catalog));
  const conflicts = new Set<string>();

  for (;;) {
    const listing = writeEntries(entriesFor(uses, project.catalog), project.catalog);
    const after =
      listing.files.size > 0
        ? allBoundSteps(openAllowing(withUnsaved(texts, listing.files)))
        : before;
    const changed = before.flatMap((steps, index) => firstChange(steps, after[index] ?? []) ?? []);
    if (changed.length === 0) return { ...listing, conflicts: [...conflicts] };

    const culprits = culpritsOf(changed, uses);
    for (const use of culprits) conflicts.add(use.path.at(-1)!.spec.name);
    uses = uses.filter((use) => !culprits.includes(use));
  }
}

function openAllowing(texts: Texts): Project {
  const project = openSound(texts);
  project.catalog.config.unlistedElements = 'allow';
  return project;
}

/** A draft may name things that the app does not have yet. */
function runnableSteps(files: Iterable<PlannedFile>): PlanStep[][] {
  const plans = [...files].flatMap((file) => file.plans);
  return plans.filter(({ options }) => !options.draft && !options.manual).map(({ steps }) => steps);
}

/** Each list holds the steps of the set-up, of a scenario, or of a keyword that no scenario reaches. */
function allBoundSteps(project: Project): PlanStep[][] {
  const { catalog, binder } = project;
  const scenarios = [
    setUpOf(project)?.steps ?? [],
    ...runnableSteps(planFiles(project, {}, new Problems())),
  ];
  const reached = new Set(scenarios.flatMap(reachableSteps).map(({ keyword }) => keyword));
  const unreached = [...catalog.keywords.values()].filter(
    ({ id, at, steps }) => at && steps && !reached.has(id),
  );
  const keywords = unreached.map(
    (keyword) => binder.bindAlone(keyword, new Problems()).steps ?? [],
  );
  return [...scenarios, ...keywords];
}

interface ChangedStep {
  step: PlanStep;
  earlierSteps: PlanStep[];
}

function firstChange(before: PlanStep[], after: PlanStep[]): ChangedStep | undefined {
  const [stepsBefore, stepsAfter] = [reachableSteps(before), reachableSteps(after)];
  const index = stepsBefore.findIndex(
    (step, position) => !step.idle && meaningOf(step) !== meaningOf(stepsAfter[position]),
  );
  const step = stepsBefore[index];
  return step && { step, earlierSteps: stepsBefore.slice(0, index) };
}

/** A step keeps its meaning if it has the same keyword, and finds the same sort of thing in the same way. */
function meaningOf(step: PlanStep | undefined): string {
  const ways = (step ? elementsOf(step) : []).map(({ kind, locator }) => [
    kindFamilyOf(kind),
    { ...locator, name: nameKey(locator.name ?? '') },
  ]);
  return JSON.stringify([step?.keyword, ways]);
}

/** A new entry changes a step that has its name, or else it has changed the current page for a later step. */
function culpritsOf(changed: ChangedStep[], uses: Use[]): Use[] {
  const namedBy = (steps: PlanStep[]): Use[] => {
    const names = new Set(steps.flatMap(elementsOf).map(({ name }) => nameKey(name)));
    return uses.filter(({ path }) =>
      path.some(({ spec }) => spec.isUnlisted && names.has(nameKey(spec.name))),
    );
  };
  const direct = namedBy(changed.map(({ step }) => step));
  if (direct.length > 0) return direct;
  const earlier = namedBy(changed.flatMap(({ earlierSteps }) => earlierSteps));
  if (earlier.length > 0) return earlier;
  throw new UsageError(
    `Nothing was changed: with the new entries, the step at ${place(changed[0]!.step.at)} would mean something else. List its element first.`,
  );
}
