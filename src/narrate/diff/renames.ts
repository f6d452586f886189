// This file finds renamed pages, elements and keywords, so that a rename is reported once and not in every sentence.
import { isDeepStrictEqual } from 'node:util';
import { nameKey } from '../../base/names.js';
import { translate } from '../../base/reasons.js';
import type { Catalog, Element, ElementSpec, Keyword, Page } from '../../catalog/catalog.js';
import { namingKeys } from '../../shared/element-stage.js';
import type { Finding } from './changes.js';
import { codeOf } from './unseen.js';

/** An item that is gone is paired with a new one only if `isSame` matches each of them with no other. */
function renamedIn<Item>(
  before: Map<string, Item>,
  after: Map<string, Item>,
  isSame: (old: Item, now: Item) => boolean,
): [Item, Item][] {
  const gone = [...before].filter(([key]) => !after.has(key)).map(([, item]) => item);
  const fresh = [...after].filter(([key]) => !before.has(key)).map(([, item]) => item);
  return gone.flatMap((old): [Item, Item][] => {
    const [now, other] = fresh.filter((each) => isSame(old, each));
    return now && !other && gone.filter((each) => isSame(each, now)).length === 1
      ? [[old, now]]
      : [];
  });
}

/** The element's name holds the words by which it is found, so it has to change with them. */
function isByWords({ spec: { name, locator } }: Element): boolean {
  const isByName = Object.keys(locator).join() === 'name';
  return (
    isByName || namingKeys.some((key) => nameKey(name).includes(nameKey(locator[key] ?? '\0')))
  );
}

function besidesWords({ locator }: ElementSpec): unknown[] {
  const isNaming = (key: string): boolean => (namingKeys as readonly string[]).includes(key);
  return Object.entries(locator).map(([key, value]) => (isNaming(key) ? key : [key, value]));
}

/**
 * The earlier catalog takes on the current names, so its scenarios are narrated with them. Its old names
 * still bind.
 */
export function adoptRenames(old: Catalog, now: Catalog): Finding[] {
  const findings: Finding[] = [];
  const adoptElements = (
    before: Map<string, Element>,
    after: Map<string, Element>,
    page: string,
  ): void => {
    const placeIn = (all: Map<string, Element>, element: Element): number =>
      [...all.values()].indexOf(element);
    const isSame = (a: Element, b: Element): boolean =>
      a.spec.kind === b.spec.kind &&
      (isDeepStrictEqual(a.spec.locator, b.spec.locator) ||
        (isByWords(a) && isByWords(b) && placeIn(before, a) === placeIn(after, b)));
    for (const [element, { spec }] of renamedIn(before, after, isSame)) {
      if (element.spec.name !== spec.name)
        findings.push({
          text: translate`"${element.spec.name}" on the ${page} page was renamed to "${spec.name}".`,
          file: spec.at.file,
        });
      element.spec.name = spec.name;
      if (isDeepStrictEqual(besidesWords(element.spec), besidesWords(spec)))
        element.spec.locator = spec.locator;
      before.set(nameKey(spec.name), element);
    }
    for (const [key, { elements }] of after) {
      const earlier = before.get(key);
      if (earlier) adoptElements(earlier.elements, elements, page);
    }
  };

  const isSamePage = (a: Page, b: Page): boolean =>
    a.path === b.path &&
    (a.path !== undefined || [...a.elements.keys()].join() === [...b.elements.keys()].join());
  for (const [page, { name, at }] of renamedIn(old.pages, now.pages, isSamePage)) {
    findings.push({
      text: translate`The ${page.name} page was renamed to ${name}.`,
      file: at.file,
    });
    for (const keyword of [...old.keywords.values()].filter((each) => each.page === page.name)) {
      old.keywords.delete(keyword.id);
      Object.assign(keyword, { page: name, id: name + keyword.id.slice(page.name.length) });
      old.keywords.set(keyword.id, keyword);
    }
    page.name = name;
    old.pages.set(nameKey(name), page);
  }
  const hasSameCode = (a: Keyword, b: Keyword): boolean =>
    a.hasCode && b.hasCode && codeOf(a) === codeOf(b);
  for (const [keyword, { id }] of renamedIn(old.keywords, now.keywords, hasSameCode)) {
    old.keywords.delete(keyword.id);
    old.keywords.set(id, Object.assign(keyword, { id }));
  }
  for (const [key, { name, elements }] of now.pages) {
    const earlier = old.pages.get(key);
    if (earlier) adoptElements(earlier.elements, elements, name);
  }
  return findings;
}
