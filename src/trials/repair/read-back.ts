// An edit is read back before it is tried. It must change the one entry or name that it is about, and nothing else.
import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../../base/collections.js';
import { Problems } from '../../base/problem.js';
import { traitsOf, type Catalog, type Element, type ElementSpec } from '../../catalog/catalog.js';
import { isSetUp } from '../../plan/bind/set-up.js';
import { isText, reachableSteps, type Plan, type PlanStep, type Segment } from '../../plan/plan.js';
import { openTexts, readFile, type Project } from '../../project/project.js';
import { withUnsaved } from '../../source/texts.js';
import { segmentsOf } from '../steps.js';
import type { Draft } from '../trial.js';
import { placeOf, usesOf, type Mend } from './breaks.js';

/** No edit of a name or a locator changes this order. An element of a component or a base page comes several times. */
export function listedSpecs({ pages }: Catalog): ElementSpec[] {
  const specsIn = (elements: Map<string, Element>): ElementSpec[] =>
    [...elements.values()].flatMap(({ spec, elements: inner }) => [spec, ...specsIn(inner)]);
  return [...pages.values()].flatMap(({ elements }) => specsIn(elements));
}

export function doesOnlyWhatItSays(
  mend: Mend,
  draft: Draft,
  before: Project,
  plans: Plan[],
): boolean {
  const problems = new Problems();
  const after = openTexts(withUnsaved(before.catalog.texts, draft), problems);
  if (
    draft.size === 0 ||
    problems.hasErrors ||
    !hasRightEntries(mend, before.catalog, after.catalog)
  )
    return false;

  const reaching = plans.filter(
    (plan) =>
      draft.has(plan.scenario.at.file) || usesOf(mend.lost, plan, before.catalog).length > 0,
  );
  const earlierErrors = new Problems();
  const expectations = ([project, found]: [Project, Problems]): unknown[] =>
    rebound(reaching, project, found).map(
      (plan) => plan && expectationsOf(plan, project.catalog, mend),
    );
  const [old, now] = [expectations([before, earlierErrors]), expectations([after, problems])];
  return isDeepStrictEqual(old, now) && problems.errors().length <= earlierErrors.errors().length;
}

function hasRightEntries({ lost, candidate }: Mend, before: Catalog, after: Catalog): boolean {
  const meaningOf = ({ name, kind, locator, row, key }: ElementSpec): unknown => [
    name,
    kind,
    locator,
    row,
    typeof key === 'object' ? key.name : key,
  ];
  const { kind, ...locator } = candidate.definition ?? { kind: '' };
  // A step can give an unlisted element no other locator than its name.
  if (lost.spec.isUnlisted)
    return (
      lost.part === 'column' || (lost.part === 'element' && Object.keys(locator).join() === 'name')
    );

  const [old, now] = [listedSpecs(before), listedSpecs(after)];
  return (
    old.length === now.length &&
    old.every((spec, index) => {
      const edited = now[index]!;
      if (placeOf(spec) !== placeOf(lost.spec))
        return isDeepStrictEqual(meaningOf(spec), meaningOf(edited));
      const wanted = {
        element: { kind, locator },
        rows: { row: locator },
        key: { key: candidate.words },
        column: { key: edited.key },
      };
      return isDeepStrictEqual(meaningOf({ ...spec, ...wanted[lost.part] }), meaningOf(edited));
    })
  );
}

function rebound(plans: Plan[], project: Project, problems: Problems): (Plan | undefined)[] {
  return [...groupBy(plans, ({ scenario }) => scenario.at.file)].flatMap(([file, own]) => {
    if (own.every(({ scenario }) => isSetUp(scenario))) return project.binder.bindSetUp(problems);
    const { scenarios } = readFile(project, file, problems);
    return scenarios.map((scenario) => project.binder.bind(scenario, problems));
  });
}

/** These are all of the Plan's values, without the names of columns where those are edited. */
function expectationsOf({ steps }: Plan, catalog: Catalog, { lost }: Mend): unknown[] {
  const valueOf = (segment: Segment): unknown => {
    if (segment.type === 'element')
      return [segment.for, segment.near, lost.spec.isUnlisted || segment.spec.name];
    const isColumn = segment.type === 'cell' || segment.type === 'header';
    return 'value' in segment && !isColumn ? segment.value : segment.type;
  };
  const valuesOf = (step: PlanStep): unknown[] => {
    const { namesColumns } = traitsOf(step, catalog);
    const args = Object.entries(step.args).filter(
      ([name, each]) => name !== namesColumns && isText(each),
    );
    const hasHeader = namesColumns === 'table' && lost.part === 'column';
    return [
      step.keyword,
      args,
      step.table?.slice(hasHeader ? 1 : 0),
      step.docString,
      segmentsOf(step).map(valueOf),
    ];
  };
  return reachableSteps(steps)
    .filter((step) => !step.steps)
    .map(valuesOf);
}
