import type { Catalog, Element, ElementSpec } from '../catalog/catalog.js';
import { pageOf, pagesTouched, reachableSteps, type Plan, type PlanStep } from '../plan/plan.js';
import { nameKey } from '../base/names.js';
import type { Language } from './language.js';

/** The pages, how much of each the scenarios use, and how they get from one to another. */
export interface SiteMap {
  pages: {
    name: string;
    path?: string;
    description?: string;
    scenarios: number;
    elements: { name: string; kind: string; scenarios: number }[];
  }[];
  journeys: { from: string; to: string; scenarios: number }[];
}

function visits(step: PlanStep): (string | undefined)[] {
  return step.deferred
    ? []
    : [step.not ? undefined : pageOf(step), ...(step.steps?.flatMap(visits) ?? []), step.leadsTo];
}

export function siteMap({ pages }: Catalog, plans: Plan[], language: Language): SiteMap {
  const uses = new Map<ElementSpec | string, number>();
  const moves = new Map<string, number>();
  const tally = <Key>(counts: Map<Key, number>, keys: Iterable<Key>): void => {
    for (const key of new Set(keys)) counts.set(key, (counts.get(key) ?? 0) + 1);
  };
  for (const plan of plans) {
    const steps = reachableSteps(plan.steps);
    const segments = steps.flatMap(({ args }) =>
      Object.values(args).flatMap((argument) =>
        argument.type === 'element' ? argument.segments : [],
      ),
    );
    tally(uses, [
      ...pagesTouched({ ...plan, steps: steps.filter((step) => !step.steps) }),
      ...segments.flatMap((segment) => (segment.type === 'element' ? segment.spec : [])),
    ]);
    const route = plan.steps
      .flatMap(visits)
      .filter(
        (name): name is string =>
          name !== undefined && pages.get(nameKey(name))?.path !== undefined,
      );
    tally(
      moves,
      route.flatMap((name, index) =>
        index > 0 && route[index - 1] !== name ? `${route[index - 1]}\0${name}` : [],
      ),
    );
  }
  const listed = (
    elements: Map<string, Element>,
    prefix: string,
  ): SiteMap['pages'][number]['elements'] =>
    [...elements.values()].flatMap(({ spec, elements: inner }) => {
      const name = prefix + language.name(spec.name);
      return [
        { name, kind: spec.kind, scenarios: uses.get(spec) ?? 0 },
        ...listed(inner, `${name} › `),
      ];
    });
  return {
    pages: [...pages.values()].map(({ name, path, description, elements }) => ({
      name: language.name(name),
      path,
      description,
      scenarios: uses.get(name) ?? 0,
      elements: listed(elements, ''),
    })),
    journeys: [...moves].map(([pair, scenarios]) => {
      const [from = '', to = ''] = pair.split('\0').map((name) => language.name(name));
      return { from, to, scenarios };
    }),
  };
}
