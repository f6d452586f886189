// Trials know a Plan's steps by their numbers. This file says what each step is, and where in its scenario it stands.
import type { Catalog, ElementSpec } from '../catalog/catalog.js';
import {
  elementsOf,
  reachableSteps,
  type Plan,
  type PlanStep,
  type Segment,
} from '../plan/plan.js';
import { roleOf } from '../run/timing/step-roles.js';
import type { StepNumber } from './trial.js';

export interface NumberedStep {
  number: StepNumber;
  step: PlanStep;
  /** These steps hold it, of which the outermost comes first. */
  holders: PlanStep[];
}

const known = new WeakMap<Plan, NumberedStep[]>();

export function numberedSteps(plan: Plan): NumberedStep[] {
  const steps = known.get(plan) ?? number(plan);
  known.set(plan, steps);
  return steps;
}

function number({ steps }: Plan): NumberedStep[] {
  const holdersOf = new Map<PlanStep, PlanStep[]>();
  return reachableSteps(steps).map((step, index) => {
    const holders = holdersOf.get(step) ?? [];
    const { role } = step.args;
    const inner = [...(step.steps ?? []), ...(role?.type === 'role' ? role.signIn : [])];
    for (const each of inner) holdersOf.set(each, [...holders, step]);
    return { number: index, step, holders };
  });
}

/** The runner copies a step that it repeats, and the copy keeps the step's arguments. */
export function stepFinder(plan: Plan): (step: PlanStep) => NumberedStep {
  const byArguments = new Map(numberedSteps(plan).map((each) => [each.step.args, each]));
  return (step) => byArguments.get(step.args)!;
}

export function isInSignIn({ holders }: NumberedStep): boolean {
  return holders.some(({ args }) => args.role?.type === 'role');
}

export function isInCleanUp({ holders }: NumberedStep): boolean {
  return holders.some(({ deferred }) => deferred);
}

export function isAction(step: PlanStep, { keywords }: Catalog): boolean {
  const keyword = keywords.get(step.keyword);
  return !step.idle && keyword?.hasCode === true && roleOf(keyword) === 'acts';
}

/** Only the keywords that enter a value are limited to some kinds. */
export function isEntry(step: PlanStep, catalog: Catalog): boolean {
  return (
    isAction(step, catalog) && catalog.keywords.get(step.keyword)?.definition.kinds !== undefined
  );
}

/** Any other action counts as a click, since it may do anything. */
export function isClick(step: PlanStep, catalog: Catalog): boolean {
  return isAction(step, catalog) && !isEntry(step, catalog);
}

export function isCheck(step: PlanStep, { keywords }: Catalog): boolean {
  const keyword = keywords.get(step.keyword);
  return !step.idle && keyword?.hasCode === true && keyword.isAssertion;
}

export function segmentsOf({ args }: PlanStep): Segment[] {
  return Object.values(args).flatMap((each) => (each.type === 'element' ? each.segments : []));
}

/** These are the elements that the step needs: those that it names, and then its page's `ready`. */
export function specsOf(step: PlanStep): ElementSpec[] {
  const { page } = step.args;
  const ready = step.ready ?? (page?.type === 'page' ? page.ready : undefined);
  return [...elementsOf(step), ...(ready ? [ready] : [])];
}
