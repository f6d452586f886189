// `try` and `mcp` take elements that no page file lists. This file keeps those that steps have used, until they are saved.
import { nameKey } from '../base/names.js';
import type { Catalog, ElementSpec } from '../catalog/catalog.js';
import { reachableSteps, type ElementArgument, type PlanStep } from '../plan/plan.js';
import type { ElementPath, PathSegment, ScreenFacts } from '../shared/authoring-protocol.js';
import { markedLater } from '../shared/element-paths.js';
import type { Naming } from './additions.js';
import { elementArguments } from './listing/uses.js';
import { PageEdits } from './page-edits.js';
import type { PageEntries } from './page-entries.js';
import { Places } from './places.js';
import { sitePageName } from './site-page.js';

/** A location is where the browser is, and what it shows there. */
export interface Location {
  address: string;
  screen?: ScreenFacts;
}

interface Discovery {
  path: ElementPath;
  location: Location;
}

export class Discoveries {
  private readonly used: Discovery[] = [];
  private lastLook: Discovery[] = [];

  constructor(private readonly baseURL: string | undefined) {}

  get isEmpty(): boolean {
    return this.used.length + this.lastLook.length === 0;
  }

  blank(catalog: Catalog): Draft {
    return new Draft(catalog, this.baseURL);
  }

  /** The draft has only what steps have used. */
  draft(catalog: Catalog): Draft {
    const draft = this.blank(catalog);
    for (const discovery of this.used) draft.add(discovery);
    return draft;
  }

  /** The draft also offers what `look` has shown here, and what steps have used on other pages. */
  offer(catalog: Catalog, location: Location): Draft {
    const draft = this.draft(catalog);
    const page = draft.pageAt(location);
    const seenHere = this.lastLook.filter((each) => draft.pageAt(each.location) === page);
    const fromElsewhere = this.used.filter(({ path }) => path[0]?.type === 'new');
    for (const { path } of [...seenHere, ...fromElsewhere]) draft.add({ path, location });
    return draft;
  }

  /** The result says how a step can name each of the things. */
  noteLook(things: ElementPath[], location: Location, catalog: Catalog): Naming[] {
    this.lastLook = things.map((path) => ({ path, location }));
    const draft = this.draft(catalog);
    return this.lastLook.map((discovery) => draft.add(discovery));
  }

  /** `isLater` says that the elements may not have been there when the page opened. */
  keep(paths: ElementPath[], location: Location, isLater: boolean): void {
    this.used.push(
      ...paths.map((path) => ({ path: isLater ? markedLater(path) : path, location })),
    );
  }
}

/** A draft is the page files as they would be with some discoveries in them. */
export class Draft {
  private readonly places: Places;
  private readonly edits: PageEdits;
  /** The path to each new element is keyed by its page and names. It has those names, so it keeps them in any draft. */
  private readonly paths = new Map<string, ElementPath>();

  constructor(
    private readonly catalog: Catalog,
    baseURL: string | undefined,
  ) {
    this.places = new Places(catalog, baseURL);
    this.edits = new PageEdits(catalog, this.places);
  }

  /** A page is made for an address that has none. */
  pageAt({ address, screen }: Location): string {
    if (!/^(?:https?|file):/.test(address)) return sitePageName(this.catalog);
    return this.places.for(address, screen).name;
  }

  add({ path, location }: Discovery): Naming {
    const naming = this.edits.name(path, () => this.pageAt(location));
    const named = path.map((segment, index): PathSegment => {
      const given = naming.segments[index];
      if (segment.type !== 'new' || given?.type !== 'known') return segment;
      return { ...segment, name: given.name, otherName: undefined, isNameless: undefined };
    });
    const names: string[] = [];
    for (const [index, segment] of named.entries()) {
      if (segment.type !== 'known' && segment.type !== 'new') continue;
      names.push(segment.name);
      if (segment.type === 'new')
        this.paths.set(keyOf(naming.page, names), named.slice(0, index + 1));
    }
    return naming;
  }

  entries(role?: string): PageEntries[] {
    return this.edits.entries(role);
  }

  /** These lead to the step's elements that no page file on the disk has. */
  newPathsOf(step: PlanStep): ElementPath[] {
    const paths = reachableSteps([step])
      .flatMap(elementArguments)
      .map((each) => this.pathOf(each));
    return paths.filter((path) => path.some(({ type }) => type === 'new'));
  }

  private pathOf({ page = '', segments }: ElementArgument): ElementPath {
    const elements = segments.filter((segment) => segment.type === 'element');
    let path: ElementPath = [];
    for (const [index, { spec, for: value }] of elements.entries()) {
      // A name that the run fills in cannot be listed.
      if (spec.isUnlisted && value) break;
      const names = elements.slice(0, index + 1).map((each) => each.spec.name);
      const drafted = spec.isUnlisted ? undefined : this.paths.get(keyOf(page, names));
      path = drafted ?? [...path, segmentOf(spec, page)];
    }
    return path;
  }
}

function keyOf(page: string, names: string[]): string {
  return [page, ...names].map(nameKey).join('\n');
}

function segmentOf({ name, kind, locator, isUnlisted }: ElementSpec, page: string): PathSegment {
  if (!isUnlisted) return { type: 'known', page, name, kind };
  // A text that a step expects is likely to be a message.
  return { type: 'new', name, definition: { kind, ...locator }, isLater: kind === 'text' };
}
