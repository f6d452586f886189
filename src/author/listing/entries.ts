// This file decides under which page, name and kind each unlisted element is written.
import { groupBy } from '../../base/collections.js';
import { nameKey } from '../../base/names.js';
import { kindFamilyOf, type Catalog, type ElementSpec } from '../../catalog/catalog.js';
import { fullAddress } from '../../page/full-address.js';
import { elementsInReach } from '../../plan/bind/lookup.js';
import type { ElementDefinition } from '../../shared/definitions.js';
import { escapeExpressions } from '../../source/tokens.js';
import type { PageEntries } from '../page-entries.js';
import type { Addition } from '../page-file.js';
import { Places } from '../places.js';
import { sitePageName } from '../site-page.js';
import type { Use } from './uses.js';

/** Only paths are written, so any base URL will do where the config has none. */
const anyBaseURL = 'http://localhost';

export function entriesFor(uses: Use[], catalog: Catalog): PageEntries[] {
  const baseURL = catalog.config.baseURL ?? anyBaseURL;
  const places = new Places(catalog, URL.canParse(baseURL) ? baseURL : anyBaseURL);
  const sharedPage = sitePageName(catalog);
  const usesByName = groupBy(uses, ({ path }) => nameKey(path.at(-1)!.spec.name));

  // With no page open, a step finds a page's element only if no other page has that name.
  const pageOf = ({ page, path: [outermost] }: Use): string => {
    if (page !== undefined) return page;
    const name = outermost!.spec.name;
    const namesakes = usesByName.get(nameKey(name)) ?? [];
    const addresses = new Set(
      namesakes.map((use) => ((use.page ?? use.path[1]) ? undefined : use.address)),
    );
    const [address] = addresses;
    if (address === undefined || addresses.size > 1 || listedKinds(name, catalog).length > 0)
      return sharedPage;
    const full = fullAddress(address, places.baseURL, catalog.root);
    return URL.canParse(full) ? places.for(full).name : sharedPage;
  };

  const namer = new Namer(catalog);
  return [...groupBy(uses, pageOf)].map(([page, usesOnPage]) => ({
    page,
    path: places.all.find(({ name, isNew }) => isNew && name === page)?.path,
    additions: additionsFor(usesOnPage, namer),
  }));
}

function listedKinds(name: string, catalog: Catalog): string[] {
  const specs = elementsInReach([], catalog).map(({ element }) => element.spec);
  return specs.filter((spec) => nameKey(spec.name) === nameKey(name)).map(({ kind }) => kind);
}

/** The first kind of thing to have a name keeps it, and any other gets its kind added, as in "Search button". */
class Namer {
  private readonly owners = new Map<string, string[]>();

  constructor(private readonly catalog: Catalog) {}

  nameFor({ name, kind }: ElementSpec): string {
    const family = kindFamilyOf(kind);
    const owners =
      this.owners.get(nameKey(name)) ?? listedKinds(name, this.catalog).map(kindFamilyOf);
    if (owners.length === 0) owners.push(family);
    this.owners.set(nameKey(name), owners);
    return owners.includes(family) ? name : `${name} ${family}`;
  }
}

function additionsFor(uses: Use[], namer: Namer): Addition[] {
  const paths = uses.map(({ path }) => path.map(({ spec }) => spec));
  const containersOf = (path: ElementSpec[]): string[] =>
    path.filter(({ isUnlisted }) => !isUnlisted).map(({ name }) => name);
  const byContainers = groupBy(paths, (path) => JSON.stringify(containersOf(path)));
  return [...byContainers.values()].flatMap((group) => {
    const within = containersOf(group[0]!);
    const unlistedPaths = group.map((path) => path.slice(within.length));
    return definitionsFor(unlistedPaths, namer).map(([name, definition]) => ({
      within,
      name,
      definition,
    }));
  });
}

/** Paths that start at the same element make one entry, which holds the entries for the rest of them. */
function definitionsFor(paths: ElementSpec[][], namer: Namer): [string, Addition['definition']][] {
  const byName = groupBy(paths, ([outermost]) => nameKey(namer.nameFor(outermost!)));
  return [...byName.values()].map((group) => {
    const specs = group.map(([outermost]) => outermost!);
    const first = specs[0]!;
    const name = namer.nameFor(first);
    const definition: ElementDefinition = { kind: commonKind(specs) };
    if (name !== first.name) definition.name = escapeExpressions(first.name);

    const innerPaths = group.map((path) => path.slice(1)).filter((path) => path.length > 0);
    if (innerPaths.length > 0)
      definition.elements = Object.fromEntries(definitionsFor(innerPaths, namer));
    const isOnlyKind = Object.keys(definition).length === 1;
    return [name, isOnlyKind ? commonKind(specs) : definition];
  });
}

/** A step that only reads a field leaves its kind open, and one that fills it or selects in it settles that. */
function commonKind(specs: ElementSpec[]): string {
  const [only, other] = new Set(specs.map(({ kind }) => kind).filter((kind) => kind !== 'field'));
  return only !== undefined && other === undefined ? only : 'field';
}
