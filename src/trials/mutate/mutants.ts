// A mutant is one action with one thing changed. Several scenarios may share it, through a background, an outline or a keyword.
import { place } from '../../base/range.js';
import { identityOf, traitsOf, type Catalog } from '../../catalog/catalog.js';
import { elementsOf, type Plan, type PlanStep } from '../../plan/plan.js';
import { directiveReader } from '../../source/directives.js';
import { isAction, isInCleanUp, isInSignIn, numberedSteps, type NumberedStep } from '../steps.js';
import type { Footprint, Write } from '../trial.js';

export type MutantChange = 'action-left-out' | 'write-dropped';

export interface Occurrence {
  plan: Plan;
  action: NumberedStep;
  green: Footprint;
}

export interface Mutant {
  id: string;
  change: MutantChange;
  occurrences: Occurrence[];
}

/** `# readthrough: optional` turns both changes off, and `# readthrough: write-dropped off` only one. */
const directive = /#\s*readthrough:\s*(?:optional\b|([a-z-]+)[\s:]+off\b)/g;

export function writesOf({ action, green }: Occurrence): Write[] {
  return green.writes.filter(
    ({ step, hasStored, answer }) => step === action.number && hasStored && answer,
  );
}

/** `greens` holds the scenarios that have passed, each with what it did. */
export function mutantsOf(greens: Map<Plan, Footprint>, catalog: Catalog): Mutant[] {
  const commentsAt = directiveReader(catalog.texts);
  const isTurnedOff = ({ step, holders }: NumberedStep, change: MutantChange): boolean =>
    [step, ...holders].some(({ at }) =>
      [...commentsAt(at).matchAll(directive)].some(([, named = change]) => named === change),
    );
  const signInPlaces = signInPlacesOf([...greens.keys()]);

  const mutants = new Map<string, Mutant>();
  for (const [plan, green] of greens)
    for (const action of numberedSteps(plan)) {
      if (!isOwnAction(action, catalog) || signInPlaces.has(idOf(action.step))) continue;
      const occurrence = { plan, action, green };
      // A later step needs what such an action remembers, and would fail whatever it checks.
      const changes: MutantChange[] = action.step.slot === undefined ? ['action-left-out'] : [];
      if (writesOf(occurrence).length > 0) changes.push('write-dropped');
      for (const change of changes.filter((each) => !isTurnedOff(action, each))) {
        const id = `${change} ${idOf(action.step)}`;
        const mutant = mutants.get(id) ?? { id, change, occurrences: [] };
        mutants.set(id, mutant);
        mutant.occurrences.push(occurrence);
      }
    }
  return [...mutants.values()];
}

/** One line may act on several elements, as when a form is filled in from a record. */
function idOf(step: PlanStep): string {
  return [place(step.at), step.at.column, step.keyword, ...elementsOf(step).map(identityOf)].join(
    ' ',
  );
}

/** A scenario may sign in through the same keyword as a role does. */
function signInPlacesOf(plans: Plan[]): Set<string> {
  return new Set(
    plans
      .flatMap(numberedSteps)
      .filter(isInSignIn)
      .map(({ step }) => idOf(step)),
  );
}

function isOwnAction(numbered: NumberedStep, catalog: Catalog): boolean {
  const { step, holders } = numbered;
  const { opensPage, changesSurroundings } = traitsOf(step, catalog);
  const isArranging = [step, ...holders].some(({ origin, holds }) => origin === 'hook' || holds);
  const isApart = isArranging || isInCleanUp(numbered) || isInSignIn(numbered);
  return isAction(step, catalog) && !opensPage && !changesSurroundings && !isApart;
}
