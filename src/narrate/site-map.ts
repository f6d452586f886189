import { nameKey } from '../base/names.js';
import { traitsOf, type Catalog, type Element, type ElementSpec } from '../catalog/catalog.js';
import { elementOf } from '../plan/bind/elements.js';
import {
  elementsOf,
  isText,
  knownText,
  pageOf,
  pagesTouched,
  reachableSteps,
  type Plan,
  type PlanStep,
} from '../plan/plan.js';
import type { Language } from './language.js';

/** The site map shows the pages, how much of each the scenarios use, and how they move from one to another. */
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

/** This lists the pages that a step is on or leads to, in order. */
function visits(step: PlanStep): string[] {
  if (step.deferred) return [];
  const own = step.not ? undefined : pageOf(step);
  const inner = step.steps?.flatMap(visits) ?? [];
  return [own, ...inner, step.leadsTo].filter((name) => name !== undefined);
}

/** A scenario's pages are listed by name, and its elements by their specs. */
function usedBy(plan: Plan, catalog: Catalog): (ElementSpec | string)[] {
  const steps = reachableSteps(plan.steps);
  const leaves = steps.filter((step) => !step.steps);
  return [
    ...pagesTouched({ ...plan, steps: leaves }),
    ...steps.flatMap(elementsOf),
    ...leaves.flatMap((step) => reachedUnnamed(step, catalog)),
  ];
}

/** A step may use elements without naming them: a page's ready element, a row's key, and the option that it chooses. */
function reachedUnnamed(step: PlanStep, catalog: Catalog): ElementSpec[] {
  const { element, page, value } = step.args;
  const ready = [
    step.ready,
    page?.type === 'page' && traitsOf(step, catalog).usesPage === 'recognises'
      ? page.ready
      : undefined,
  ];
  if (element?.type !== 'element') return ready.filter((spec) => spec !== undefined);
  const keys = element.segments.some(({ type }) => type === 'row')
    ? elementsOf(step).map(({ key }) => (typeof key === 'object' ? key : undefined))
    : [];
  const isGroup = ['radiogroup', 'tabs', 'menu', 'select'].some((kind) =>
    catalog.kinds.get(element.kind)?.is.has(kind),
  );
  const labels = isGroup
    ? [value, ...(step.table?.flat() ?? [])]
        .filter(isText)
        .map((each) => nameKey(knownText(each.value) ?? ''))
    : [];
  const beside = [
    ...(catalog.pages.get(nameKey(element.page ?? ''))?.elements.values() ?? []),
  ].filter(({ spec }) => ['radio', 'menuitem'].includes(spec.kind) || spec.locator.role === 'tab');
  const members =
    labels.length > 0 ? [...(elementOf(element, catalog)?.elements.values() ?? []), ...beside] : [];
  const chosen = members
    .map(({ spec }) => spec)
    .filter(({ name, locator }) =>
      [name, locator.name, locator.label].some((each) => each && labels.includes(nameKey(each))),
    );
  return [...ready, ...keys, ...chosen].filter((spec) => spec !== undefined);
}

/** Each move between two pages that have paths is written as `from\0to`. */
function movesIn(plan: Plan, pages: Catalog['pages']): string[] {
  const hasPath = (name: string): boolean => pages.get(nameKey(name))?.path !== undefined;
  const route = plan.steps.flatMap(visits).filter(hasPath);
  return route.flatMap((to, index) => {
    const from = route[index - 1];
    return from === undefined || from === to ? [] : `${from}\0${to}`;
  });
}

/** A key that is repeated in `keys` counts only once. */
function tally<Key>(counts: Map<Key, number>, keys: Iterable<Key>): void {
  for (const key of new Set(keys)) counts.set(key, (counts.get(key) ?? 0) + 1);
}

export function siteMap(catalog: Catalog, plans: Plan[], language: Language): SiteMap {
  const { pages } = catalog;
  const uses = new Map<ElementSpec | string, number>();
  const moves = new Map<string, number>();
  for (const plan of plans) {
    tally(uses, usedBy(plan, catalog));
    tally(moves, movesIn(plan, pages));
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
