// This file decides which page an address belongs to: one of the project's, or a new one.
import { nameKey } from '../base/names.js';
import type { Catalog } from '../catalog/catalog.js';
import { fullAddress, pathFor } from '../page/full-address.js';
import { decoded, isAddress } from '../shared/addresses.js';
import type { ScreenFacts } from '../shared/authoring-protocol.js';
import { escapeRegExp } from '../shared/regexp.js';
import { quote } from '../source/tokens.js';
import { numberedIfTaken } from './additions.js';
import {
  commonPath,
  differInDepth,
  isInsideOrAround,
  pageNamesFor,
  routingKeysOf,
  withoutState,
  withParameters,
} from './page-paths.js';
import { addressOfPage, mostSpecificFirst } from './vocabulary.js';
import type { WrittenStep } from './written-steps.js';

export interface Place {
  name: string;
  path: string;
  /** The address is the path as a full URL, with its `{parameters}`. */
  address: string;
  isNew: boolean;
}

interface Visit {
  path: string;
  layout: string[];
  place: Place;
}

/** Two addresses show one page if this share of their fields, buttons and columns is the same. */
const minSharedLayout = 0.75;

export class Places {
  readonly all: Place[];
  private readonly visits: Visit[] = [];

  /** `data` holds what a person has typed or chosen, which may turn up in an address. */
  constructor(
    private readonly catalog: Catalog,
    readonly baseURL: string | undefined,
    private readonly data: string[] = [],
  ) {
    this.all = mostSpecificFirst(catalog).flatMap((page) => {
      const address = addressOfPage(page, (path) => fullAddress(path, baseURL, catalog.root));
      return address === undefined
        ? []
        : { name: page.name, path: page.path ?? '', address, isNew: false };
    });
  }

  /** A new page with a parameter does not take in `/users/new`, which is no user. */
  at(address: string): Place | undefined {
    const path = this.pagePathOf(address);
    const hasVisited = (place: Place): boolean =>
      this.visits.some((visit) => visit.place === place && visit.path === path);
    const fitting = this.all.filter((place) => isAddress(address, place.address));
    return (
      fitting.find((place) => place.isNew && (place.path === path || hasVisited(place))) ??
      fitting.find(({ isNew }) => !isNew)
    );
  }

  /** The page has the address, or shows the same screen for another folder or record. */
  showing(address: string, { layout }: ScreenFacts): Place | undefined {
    const path = this.pagePathOf(address);
    const known = this.at(address);
    const isChosenByQuery =
      known &&
      !known.isNew &&
      routingKeysOf(path).some((key) => !routingKeysOf(known.path).includes(key));
    const place =
      (isChosenByQuery ? undefined : known) ??
      this.all.find((each) => differInDepth(each.path, path)) ??
      this.alikeTo(path, layout);
    if (place) this.visits.push({ path, layout, place });
    return place;
  }

  /** A page is made for an address that has none. */
  for(address: string, screen: ScreenFacts = { title: '', layout: [] }): Place {
    const known = this.showing(address, screen);
    if (known) return known;
    const path = this.pagePathOf(address);
    const taken = new Set([
      ...this.catalog.pages.keys(),
      ...this.all.map(({ name }) => nameKey(name)),
    ]);
    const names = pageNamesFor(path, this.withoutData(screen.title));
    const name =
      names.find((each) => !taken.has(nameKey(each))) ?? numberedIfTaken(names[0], taken);
    const place = { name, path, address: this.addressOf(path), isNew: true };
    this.all.push(place);
    this.visits.push({ path, layout: screen.layout, place });
    return place;
  }

  pathOf(address: string): string {
    return pathFor(address, this.baseURL, this.catalog.root);
  }

  /** The step names the page if opening that leads to exactly this address. `value` spells text for a step. */
  stepToOpen(address: string, value: (text: string) => string = quote): WrittenStep {
    const place = this.at(address);
    const tidied = (text: string): string =>
      decoded(new URL(text).href).replace(/#\/?$/, '').replace(/\/$/, '');
    const [before = '', after, ...more] = place?.address.split(/\{[^{}]+\}/) ?? [];
    if (place && after === undefined && tidied(before) === tidied(address))
      return { text: `I open the ${quote(place.name)} page` };
    const given =
      after !== undefined && more.length === 0
        ? new RegExp(`^${escapeRegExp(before)}([^/?#]+)${escapeRegExp(after)}$`).exec(address)?.[1]
        : undefined;
    if (place && given !== undefined)
      return { text: `I open the ${quote(place.name)} page for ${value(decoded(given))}` };
    return { text: `I go to ${value(this.pathOf(address))}` };
  }

  private pagePathOf(address: string): string {
    return withParameters(this.pathOf(withoutState(address)), this.data);
  }

  /** "Editing Ada" is another heading for each person. */
  private withoutData(title: string): string {
    const words = ` ${title} `;
    const data = this.data.find((each) => each.length > 2 && words.includes(` ${each} `));
    return data === undefined ? title : words.replace(` ${data} `, ' ').trim();
  }

  private addressOf(path: string): string {
    return fullAddress(path, this.baseURL, this.catalog.root);
  }

  /** A new page's path gains a parameter where it differs. A folder inside another stays on that one's page. */
  private alikeTo(path: string, layout: string[]): Place | undefined {
    const alike = this.visits.filter(
      (visit) => shareOfSame(visit.layout, layout) >= minSharedLayout,
    );
    for (const { place, path: visited } of alike) {
      const common = place.isNew ? commonPath(place.path, path) : undefined;
      if (common !== undefined)
        return Object.assign(place, { path: common, address: this.addressOf(common) });
      if (isInsideOrAround(visited, path)) return place;
    }
    return undefined;
  }
}

function shareOfSame(one: string[], other: string[]): number {
  const same = one.filter((name) => other.includes(name)).length;
  return same / Math.max(one.length, other.length, 1);
}
