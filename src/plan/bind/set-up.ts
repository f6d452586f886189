// This file makes a scenario of the config's `setup:`, and lends what that remembers to all other scenarios.
import type { Problems } from '../../base/problem.js';
import type { Catalog } from '../../catalog/catalog.js';
import type { Scenario, Step } from '../../source/scenario.js';
import {
  isText,
  knownText,
  reachableSteps,
  type PlanStep,
  type SetUpPlan,
  type Tree,
} from '../plan.js';
import type { Binding } from '../scope.js';
import { asArgument, recordOf } from '../values/records.js';

/** A scenario's key always has a `|`. */
const setUpKey = 'set-up';

export function setUpScenario(steps: [Step, ...Step[]]): Scenario {
  const heading = { name: 'Set-up', description: '', tags: [], at: steps[0].at };
  const definition = {
    ...heading,
    feature: heading,
    background: [],
    steps,
    examples: [],
    isOutline: false,
  };
  return { ...heading, key: setUpKey, definition };
}

export function isSetUp({ key }: Scenario): boolean {
  return key === setUpKey;
}

/** A name that stands for `${unique}` or a fake value would give each scenario another, so the run stores its value. */
export function shareVariables(own: Binding['variables']): {
  variables: Binding['variables'];
  shared: SetUpPlan['shared'];
} {
  const shared: SetUpPlan['shared'] = [];
  // A record keeps its shape, so that a mistake in a field's name still shows before the run.
  const share = (tree: Tree, name: string): Tree => {
    if (tree.type === 'items')
      return { ...tree, items: tree.items.map((item, index) => share(item, `${name}.${index}`)) };
    if (!isText(tree))
      return {
        ...tree,
        fields: tree.fields.map(([key, field]) => [key, share(field, `${name}.${key}`)]),
      };
    if (knownText(tree.value) !== undefined) return tree;
    shared.push([name, tree.value]);
    return { ...tree, value: [{ type: 'remembered', name, slot: 0, path: [], isShared: true }] };
  };

  const variables: Binding['variables'] = new Map();
  for (const [key, { name, argument }] of own)
    variables.set(key, { name, argument: asArgument(share(recordOf(argument) ?? argument, name)) });
  return { variables, shared };
}

/** The set-up runs before any of Playwright's tests, and only a test has fixtures and snapshots. */
export function refuseWhatNeedsTest(
  steps: PlanStep[],
  { keywords }: Catalog,
  problems: Problems,
): void {
  for (const step of steps) {
    const used = reachableSteps([step]).flatMap(({ keyword }) => keywords.get(keyword) ?? []);
    const [fixture] = used.flatMap(({ definition }) => definition.fixtures ?? []);
    const refuse = (message: string): void => problems.error('misplaced-step', step.at, message);
    if (fixture !== undefined)
      refuse(
        `This step needs the fixture "${fixture}", and "setup:" has none. Let its keyword make what it needs, or move the step to a hook.`,
      );
    if (used.some(({ traits }) => traits.baseline))
      refuse('"setup:" compares no pictures or structures. Move this step to a scenario.');
  }
}
