// This file names new elements, and groups them by the page that will have them.
import { nameKey } from '../base/names.js';
import type { Catalog, Element, ElementSpec } from '../catalog/catalog.js';
import { locatorKeys } from '../catalog/elements.js';
import { elementsInReach, repeatedContainer, type Found } from '../plan/bind/lookup.js';
import type {
  ElementPath,
  KnownSegment,
  NewDefinition,
  NewSegment,
  PathSegment,
} from '../shared/authoring-protocol.js';
import type { ElementDefinition } from '../shared/definitions.js';
import { startsAtNewSiteElement } from '../shared/element-paths.js';
import { withRows } from '../shared/kinds.js';
import { quote } from '../source/tokens.js';
import type { Addition } from './page-file.js';

/** A naming says how a step refers to an element. */
export interface Naming {
  page: string;
  /** The outermost segment comes first. */
  segments: Exclude<PathSegment, { type: 'new' }>[];
  /** An element that no page file has yet comes with its entry for one. */
  definition?: string | ElementDefinition;
}

interface Draft {
  name: string;
  definition: NewDefinition;
  isLater: boolean;
  elements: Draft[];
}

type Taken = Pick<ElementSpec, 'name' | 'kind'>;

/** The next segment of a path is looked up in a holder, or added to it. */
interface Holder {
  known: Map<string, Element>;
  drafts: Draft[];
  /** A new element with one of these names would change what other steps mean. */
  taken: Taken[];
}

const signatureOf = ({ kind, ...definition }: NewDefinition): string =>
  JSON.stringify([kind, locatorKeys.map((key) => definition[key])]);

export class Additions {
  /** Drafts are keyed by page, and then by the names of their known containers. */
  private readonly drafts = new Map<string, Map<string, Draft[]>>();

  /** `sitePage` gets what is site-wide. With none, that stays on its own page. */
  constructor(
    private readonly catalog: Catalog,
    private readonly sitePage?: string,
  ) {}

  /** `ownPage` gives the page for an element that is in no known container. */
  name(elementPath: ElementPath, ownPage: () => string, { isLater = false } = {}): Naming {
    const page = this.pageFor(elementPath, ownPage);
    const naming: Naming = { page, segments: [] };
    const within: string[] = [];
    let holder = this.holderOf(page, elementPath[0]);
    let isInLater = false;
    for (const segment of elementPath) {
      if (segment.type !== 'known' && segment.type !== 'new') {
        naming.segments.push(segment);
        naming.definition = undefined;
        continue;
      }
      const element =
        segment.type === 'known'
          ? holder.known.get(nameKey(segment.name))
          : twinAmong(holder.known, segment.definition);
      if (element || segment.type === 'known') {
        const { name, kind } = element?.spec ?? (segment as KnownSegment);
        naming.segments.push({ type: 'known', page, name, kind, for: segment.for });
        within.push(name);
        holder = {
          known: element?.elements ?? new Map(),
          drafts: this.draftsOf(page, within),
          taken: [],
        };
        continue;
      }
      const appearsLater = (isLater || segment.isLater === true) && segment.for === undefined;
      const draft = draftFor(withRowsNamed(segment, page), holder, appearsLater && !isInLater);
      isInLater ||= draft.isLater;
      const { name, definition } = draft;
      naming.segments.push({ type: 'known', page, name, kind: definition.kind, for: segment.for });
      naming.definition = entryOf({ ...draft, elements: [] });
      holder = { known: new Map(), drafts: draft.elements, taken: [] };
    }
    return naming;
  }

  get pages(): string[] {
    return [...this.drafts.keys()].filter((page) => this.of(page).length > 0);
  }

  of(page: string): Addition[] {
    return [...(this.drafts.get(page) ?? [])].flatMap(([within, drafts]) =>
      drafts.map((draft) => ({
        within: JSON.parse(within) as string[],
        name: draft.name,
        definition: entryOf(draft),
      })),
    );
  }

  private draftsOf(page: string, within: string[]): Draft[] {
    const byContainer = this.drafts.get(page) ?? new Map<string, Draft[]>();
    const drafts = byContainer.get(JSON.stringify(within)) ?? [];
    this.drafts.set(page, byContainer.set(JSON.stringify(within), drafts));
    return drafts;
  }

  private pageFor(elementPath: ElementPath, ownPage: () => string): string {
    const [first] = elementPath;
    if (first?.type === 'known') return first.page;
    return (startsAtNewSiteElement(elementPath) && this.sitePage) || ownPage();
  }

  /** A step finds the site's elements on every page, so neither may take a name of the other. */
  private holderOf(pageName: string, first: PathSegment | undefined): Holder {
    const page = this.catalog.pages.get(nameKey(pageName));
    const isSite = pageName === this.sitePage;
    const isRival = (found: Found): boolean => {
      if (repeatedContainer(found, this.catalog)) return false;
      if (found.page === page || found.page.path === undefined) return true;
      const isSame = first?.type === 'new' && isDefinedAs(found.element, first.definition);
      return isSite && !isSame;
    };
    const listed = elementsInReach([], this.catalog).filter(isRival);
    const rivalPages = isSite ? [...this.drafts.keys()] : [this.sitePage ?? []].flat();
    const drafted = rivalPages.flatMap((each) => this.draftsOf(each, []));
    return {
      known: page?.elements ?? new Map(),
      drafts: this.draftsOf(pageName, []),
      taken: [...listed.map(({ element }) => element.spec), ...drafted.map(specOf)],
    };
  }
}

function specOf({ name, definition }: Draft): Taken {
  return { name, kind: definition.kind };
}

function isDefinedAs({ spec }: Element, definition: NewDefinition): boolean {
  return signatureOf({ kind: spec.kind, ...spec.locator }) === signatureOf(definition);
}

function twinAmong(known: Map<string, Element>, definition: NewDefinition): Element | undefined {
  return [...known.values()].find((element) => isDefinedAs(element, definition));
}

/** A table or list that nothing names is the page's. */
function withRowsNamed(segment: NewSegment, page: string): NewSegment {
  const { kind } = segment.definition;
  const hasRows = (withRows as string[]).includes(kind);
  if (!segment.isNameless || !hasRows) return segment;
  return { ...segment, name: (segment.isSiteWide && segment.otherName) || `${page} ${kind}` };
}

function draftFor(segment: NewSegment, holder: Holder, isLater: boolean): Draft {
  const { definition } = segment;
  const twin = holder.drafts.find(
    (each) => signatureOf(each.definition) === signatureOf(definition),
  );
  if (twin) return twin;
  const draft = { name: nameIn(holder, segment), definition, isLater, elements: [] };
  holder.drafts.push(draft);
  return draft;
}

/** Things of different kinds are told apart by those, and twins by where they are. */
function nameIn(
  { known, drafts, taken }: Holder,
  { name, otherName, definition }: NewSegment,
): string {
  const all = [...[...known.values()].map(({ spec }) => spec), ...drafts.map(specOf), ...taken];
  const keys = new Set(all.map((each) => nameKey(each.name)));
  const hasTwin = all.some(
    (each) => nameKey(each.name) === nameKey(name) && each.kind === definition.kind,
  );
  const needsOther =
    hasTwin || (keys.has(nameKey(name)) && freeName(name, definition.kind, keys).endsWith(' 2'));
  const isOtherFree = otherName !== undefined && !keys.has(nameKey(otherName));
  return needsOther && isOtherFree ? otherName : freeName(name, definition.kind, keys);
}

/** This tries "Customers", then "Customers table", then "Customers table 2". `taken` holds `nameKey`s. */
export function freeName(base: string, kind: string, taken: Set<string>): string {
  if (!taken.has(nameKey(base))) return base;
  const word = ['textbox', 'textarea', 'combobox', 'file'].includes(kind) ? 'field' : kind;
  const saysKind = nameKey(base).endsWith(word) || nameKey(base).replace(' ', '') === kind;
  return numberedIfTaken(saysKind ? base : `${base} ${word}`, taken);
}

export function numberedIfTaken(stem: string, taken: Set<string>): string {
  let name = stem;
  for (let number = 2; taken.has(nameKey(name)); number++) name = `${stem} ${number}`;
  return name;
}

/** An entry leaves out a `name` that its key already gives, and shrinks to its kind if nothing else is left. */
function entryOf({ name, definition, isLater, elements }: Draft): string | ElementDefinition {
  const entry: ElementDefinition = { ...definition };
  const isFoundByKey =
    entry.name === name && locatorKeys.every((key) => key === 'name' || entry[key] === undefined);
  if (isFoundByKey) delete entry.name;
  if (isLater) entry.later = true;
  if (elements.length > 0)
    entry.elements = Object.fromEntries(elements.map((draft) => [draft.name, entryOf(draft)]));
  return Object.keys(entry).length === 1 ? definition.kind : entry;
}

/** The result reads like `"Add" in the "Assam" row of "Teas"`. `value` spells text that came from the page. */
export function spellNaming({ segments }: Naming, value: (text: string) => string = quote): string {
  const spelt = segments.map((segment, index) => {
    if (segment.type === 'row') return `the ${value(segment.name)} row of `;
    if (segment.type === 'rowContaining') return `the row containing ${value(segment.name)} of `;
    if (segment.type === 'rowNumber') return `row ${segment.number} of `;
    if (segment.type === 'header') return `the ${quote(segment.name)} header of `;
    if (segment.type !== 'known') return `the ${quote(segment.name)} cell in `;
    return `${quote(segment.name)}${segment.for === undefined ? '' : ` for ${value(segment.for)}`}${index > 0 ? ' in ' : ''}`;
  });
  return spelt.reverse().join('');
}
