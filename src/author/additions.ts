// This file names new elements, and groups them by the page that will have them.
import { nameKey } from '../base/names.js';
import type { Catalog, Element, Page } from '../catalog/catalog.js';
import { locatorKeys } from '../catalog/elements.js';
import { elementsInReach } from '../plan/bind/lookup.js';
import type { ElementPath, NewDefinition, PathSegment } from '../shared/authoring-protocol.js';
import type { ElementDefinition } from '../shared/definitions.js';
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

/** The next segment of a path is looked up in a holder, or added to it. */
interface Holder {
  known: Map<string, Element>;
  drafts: Draft[];
  takenElsewhere: string[];
}

const signatureOf = ({ kind, ...definition }: NewDefinition): string =>
  JSON.stringify([kind, locatorKeys.map((key) => definition[key])]);

export class Additions {
  /** Drafts are keyed by page, and then by the names of their known containers. */
  private readonly drafts = new Map<string, Map<string, Draft[]>>();

  constructor(private readonly catalog: Catalog) {}

  /** `ownPage` gives the page for an element that is in no known container. */
  name(elementPath: ElementPath, ownPage: () => string, { isLater = false } = {}): Naming {
    const [first] = elementPath;
    const page = first?.type === 'known' ? first.page : ownPage();
    const known = this.catalog.pages.get(nameKey(page));
    const naming: Naming = { page, segments: [] };
    const within: string[] = [];
    let holder: Holder = {
      known: known?.elements ?? new Map(),
      drafts: this.draftsOf(page, within),
      takenElsewhere: this.namesInReach(known),
    };
    let isInNew = false;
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
        const { name, kind } =
          element?.spec ?? (segment as Extract<PathSegment, { type: 'known' }>);
        naming.segments.push({
          type: 'known',
          page,
          name,
          kind,
          for: segment.type === 'known' ? segment.for : undefined,
        });
        within.push(name);
        holder = {
          known: element?.elements ?? new Map(),
          drafts: this.draftsOf(page, within),
          takenElsewhere: [],
        };
        continue;
      }
      const draft = draftFor(segment.name, segment.definition, holder, isLater && !isInNew);
      isInNew ||= draft.isLater;
      naming.segments.push({ type: 'known', page, name: draft.name, kind: draft.definition.kind });
      naming.definition = entryOf({ ...draft, elements: [] });
      holder = { known: new Map(), drafts: draft.elements, takenElsewhere: [] };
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

  /** A new element with one of these names would change what existing steps mean. */
  private namesInReach(page: Page | undefined): string[] {
    const inReach = elementsInReach([], this.catalog).filter(
      (found) => found.page === page || found.page.path === undefined,
    );
    return inReach.map(({ element }) => element.spec.name);
  }
}

function twinAmong(known: Map<string, Element>, definition: NewDefinition): Element | undefined {
  return [...known.values()].find(
    ({ spec }) => signatureOf({ kind: spec.kind, ...spec.locator }) === signatureOf(definition),
  );
}

function draftFor(
  proposal: string,
  definition: NewDefinition,
  { known, drafts, takenElsewhere }: Holder,
  isLater: boolean,
): Draft {
  const signature = signatureOf(definition);
  const twin = drafts.find(
    (draft) =>
      draft.definition.kind === definition.kind &&
      draft.definition.name === definition.name &&
      signatureOf(draft.definition) === signature,
  );
  if (twin) return twin;
  const taken = new Set([
    ...known.keys(),
    ...[...takenElsewhere, ...drafts.map(({ name }) => name)].map(nameKey),
  ]);
  const draft = {
    name: freeName(proposal, definition.kind, taken),
    definition,
    isLater,
    elements: [],
  };
  drafts.push(draft);
  return draft;
}

/** This tries "Customers", then "Customers table", then "Customers table 2". `taken` holds `nameKey`s. */
export function freeName(base: string, kind: string, taken: Set<string>): string {
  if (!taken.has(nameKey(base))) return base;
  const stem = nameKey(base) === kind ? base : `${base} ${kind}`;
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
    if (segment.type === 'rowNumber') return `row ${segment.number} of `;
    if (segment.type !== 'known') return `the ${quote(segment.name)} cell in `;
    return `${quote(segment.name)}${segment.for === undefined ? '' : ` for ${value(segment.for)}`}${index > 0 ? ' in ' : ''}`;
  });
  return spelt.reverse().join('');
}
