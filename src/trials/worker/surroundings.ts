// This file gathers what the page files know of a lost element, and of the things around it.
import { flow } from '../../author/page-file.js';
import { addressOfPage } from '../../author/vocabulary.js';
import { nameKey } from '../../base/names.js';
import type { Catalog, Element, ElementSpec, Page } from '../../catalog/catalog.js';
import type { Labels } from '../../catalog/labels.js';
import { elementsInReach } from '../../plan/bind/lookup.js';
import { elementsOf, pageOf, type PlanStep } from '../../plan/plan.js';
import { Relabeller } from '../../run/relabel.js';
import { isAddress } from '../../shared/addresses.js';
import { namingKeys } from '../../shared/element-stage.js';
import { textFields } from '../../shared/kinds.js';
import type { LostElement, NamedEntry } from '../../shared/lookalikes.js';
import { literal } from '../../shared/selectors.js';
import type { Candidate, Named } from '../loss.js';
import { isClick } from '../steps.js';
import type { Lost } from './likeness.js';

interface Setting {
  catalog: Catalog;
  named: Named;
  labels: Labels | undefined;
  url(path: string): string;
}

/** To fill or read one of these destroys nothing. */
const harmlessKinds = [...textFields, 'text', 'heading', 'list', 'table', 'panel', 'frame'];

export class Surroundings {
  private readonly page: Page | undefined;

  constructor(
    private readonly step: PlanStep,
    private readonly address: string,
    private readonly setting: Setting,
  ) {
    this.page = setting.catalog.pages.get(nameKey(pageOf(step) ?? step.page ?? ''));
  }

  get isElsewhere(): boolean {
    return this.page?.path !== undefined && !this.isAt(this.page, this.address);
  }

  /** The address is that of another page file. Nothing here is then the lost element. */
  get isOnOtherPage(): boolean {
    const pages = [...this.setting.catalog.pages.values()];
    const sharesElements = (page: Page): boolean =>
      page.base === this.page || this.page?.base === page;
    return (
      this.isElsewhere &&
      pages.some((page) => !sharesElements(page) && this.isAt(page, this.address))
    );
  }

  describe(spec: ElementSpec): Omit<LostElement, 'isInRow' | 'hasTwins' | 'texts'> {
    const { name, kind, locator, row } = spec;
    const { element, siblings } = this.placeOf(spec);
    const index = element ? siblings.indexOf(element) : NaN;
    const relabeller = new Relabeller(this.setting.labels);
    const entriesOf = (elements: Iterable<Element | undefined>): NamedEntry[] =>
      [...elements].flatMap((each) =>
        each && !each.needsFor && each.spec.at !== spec.at
          ? {
              kind: each.spec.kind,
              locator: relabeller.spec(each.spec).locator,
              elements: entriesOf(each.elements.values()),
            }
          : [],
      );

    const pages = [...this.setting.catalog.pages.values()].filter(
      (page) => page === this.page || page.path === undefined || this.isAt(page, this.address),
    );
    const isInReach = (page: string | undefined): boolean =>
      page === undefined || pages.some((each) => each.name === page);
    const isItself = (each: NamedEntry): boolean =>
      each.kind === kind && each.locator.name === locator.name;
    const inSteps = this.setting.named.elements.filter(
      (each) => isInReach(each.page) && !isItself(each),
    );
    return {
      name,
      kind,
      locator,
      row,
      inner: entriesOf(element?.elements.values() ?? []),
      neighbours: entriesOf([siblings[index - 1], siblings[index + 1]]),
      named: {
        inPage: [...entriesOf(pages.flatMap(({ elements }) => [...elements.values()])), ...inSteps],
        inScope: entriesOf(siblings),
      },
    };
  }

  likenessTo(spec: ElementSpec): Lost {
    const { catalog } = this.setting;
    const { name, kind, locator } = spec;
    const [words = name] = namingKeys.flatMap((key) => locator[key]?.replace('${for}', '') || []);
    const isTextField = (textFields as string[]).includes(kind);
    const destination = catalog.pages.get(nameKey(this.placeOf(spec).element?.leadsTo?.text ?? ''));
    return {
      kind,
      words,
      marks: [locator.testId, locator.css, locator.xpath].filter(Boolean).join(' '),
      mayHarm:
        !harmlessKinds.includes(kind) ||
        (isClick(this.step, catalog) &&
          elementsOf(this.step).at(-1)?.at === spec.at &&
          !isTextField),
      isOnEveryPage: this.page?.path === undefined,
      leadsToItsPage: (address) =>
        destination !== undefined &&
        URL.canParse(address, this.address) &&
        this.isAt(destination, new URL(address, this.address).href),
    };
  }

  private placeOf({ at }: ElementSpec): { element?: Element; siblings: Element[] } {
    const all = elementsInReach([], this.setting.catalog).filter(
      ({ element }) => element.spec.at === at,
    );
    const found = all.find(({ page }) => page === this.page) ?? all[0];
    const holder = found?.containers.at(-1) ?? found?.page;
    return { element: found?.element, siblings: [...(holder?.elements.values() ?? [])] };
  }

  private isAt(page: Page, address: string): boolean {
    const own = addressOfPage(page, this.setting.url);
    return own !== undefined && isAddress(address, own);
  }
}

/** An entry with `${for}` serves many things, so a candidate's locator must hold the step's value, and takes `${for}` in its place. */
export function withForValue(candidate: Candidate, value: string): Candidate | undefined {
  const { kind = '', ...locator } = candidate.definition ?? {};
  const entries = Object.entries(locator as Record<string, string>);
  if (!entries.some(([, text]) => text.includes(literal(value)))) return undefined;
  const general = entries.map(
    ([key, text]) => [key, text.replace(literal(value), () => '${for}')] as const,
  );
  return {
    ...candidate,
    label: flow(Object.fromEntries(general)),
    words: undefined,
    definition: { kind, ...Object.fromEntries(general) },
  };
}
