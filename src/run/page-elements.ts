// These functions answer a keyword's questions about the elements of the page that its step is on.
import { nameKey, suggest } from '../base/names.js';
import type { Catalog, Element } from '../catalog/catalog.js';
import type { ElementFacts, StepContext } from '../catalog/context.js';
import type { Labels } from '../catalog/labels.js';
import { drawnRowsOf, listAround, rowsOf } from '../page/controls/rows.js';
import { locatorOf } from '../page/route.js';
import { routeTo } from '../page/route-stages.js';
import type { Target, TargetContext } from '../page/target.js';
import type { PlanStep, Segment } from '../plan/plan.js';
import { Relabeller } from './relabel.js';

/** Elements of the keyword's own page come first, then the current page's, then those of pages with no path. */
function elementsNear({ ownPage, page }: PlanStep, { pages }: Catalog): Element[] {
  const near = [ownPage, page].flatMap((name) => pages.get(nameKey(name ?? '')) ?? []);
  const everywhere = [...pages.values()].filter(({ path }) => !path);
  return [...new Set([...near, ...everywhere].flatMap(({ elements }) => [...elements.values()]))];
}

export function elementNear(step: PlanStep, catalog: Catalog, name: string): Element {
  const elements = elementsNear(step, catalog);
  const element = elements.find(({ spec }) => nameKey(spec.name) === nameKey(name));
  if (element) return element;
  const names = elements.map(({ spec }) => spec.name);
  throw new Error(`There is no element "${name}" here.${suggest(name, names)}`);
}

/** Inner elements come before their containers. */
export function allElementsNear(
  step: PlanStep,
  catalog: Catalog,
  context: TargetContext,
  labels: Labels | undefined,
): ReturnType<StepContext['elements']> {
  const relabeller = new Relabeller(labels);
  const within = (
    elements: Element[],
    containers: Segment[],
  ): ReturnType<StepContext['elements']> =>
    elements
      .filter(({ needsFor }) => !needsFor)
      .flatMap(({ spec, mask, elements: inner }) => {
        const segments: Segment[] = [...containers, { type: 'element', spec }];
        const isFrame = catalog.kinds.get(spec.kind)?.is.has('frame');
        // A mask must cover every match, even a hidden one.
        const route = routeTo(relabeller.segments(segments), context).map((routeStage) => ({
          ...routeStage,
          stage: { ...routeStage.stage, keepsAll: true },
        }));
        const own = { name: spec.name, locator: locatorOf(context.page, route), mask };
        return [...(isFrame ? [] : within([...inner.values()], segments)), own];
      });
  return within(elementsNear(step, catalog), []);
}

export function elementFacts(target: Target): ElementFacts {
  const around = listAround(target);
  const list = target.segments.at(-1)?.type === 'element' ? target : (around ?? target);
  return {
    is: (kind) => target.is(kind),
    container: around?.locator(),
    document: target.document(),
    rows: () => drawnRowsOf(list),
    columns: async () => (await rowsOf(list)).columns,
    async texts() {
      const { rows } = await rowsOf(list, { allColumns: true });
      return rows.map(({ cells }) => cells.map(({ spellings }) => spellings[0]));
    },
    async rowNames() {
      const { rows } = await rowsOf(list, { names: true });
      return rows.map(({ name }) => name?.[0] ?? '');
    },
    async again() {
      await target.look('nothing');
      return target.locator();
    },
  };
}
