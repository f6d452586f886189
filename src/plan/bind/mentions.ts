// This file decides which element a step means by a name: a listed one, or else an unlisted one where that is allowed.
import { nameKey, nearest, suggest } from '../../base/names.js';
import { ProblemError } from '../../base/problem.js';
import type { Catalog, Element, Page } from '../../catalog/catalog.js';
import { Undecided, type Binding, type Scope } from '../scope.js';
import { fitsKindWord, isAnyOf, isOnlyLike, namesWithKind } from './kind-words.js';
import {
  ambiguousElement,
  closestElements,
  elementsInReach,
  missingContainer,
  pagesNear,
  repeatedContainer,
  unknownElement,
  type Found,
} from './lookup.js';
import { hintAboutUnlisted, unlistedElement, type Mention } from './unlisted.js';

export function findOutermost(
  mention: Mention,
  named: Page | undefined,
  scope: Scope,
  binding: Binding,
): Omit<Found, 'page'> & { page: Page | undefined } {
  const { catalog } = binding;
  const { name, at } = mention;
  const near = pagesNear(named, scope, binding);
  const candidates = listedAs(
    mention,
    (listedName) => closestElements(listedName, near, named !== undefined, catalog),
    ({ element }) => element,
    catalog,
  );

  if (!isSurelyListed(mention, candidates, near, catalog)) {
    const listed = elementsInReach(near, catalog).map(({ element }) => element);
    const element = unlistedElement(mention, listed, binding);
    if (element) return { page: homeOfUnlisted(named, scope, binding), containers: [], element };
  }

  const [first, ...others] = candidates;
  if (!first) throw unknownElement(name, near, at, catalog, hintAboutUnlisted(mention, binding));
  if (others.length > 0) {
    const dependsOnPage = !named && others.some(({ page }) => page !== first.page);
    if (binding.pageUnknown && dependsOnPage) throw new Undecided();
    throw ambiguousElement(name, candidates, at);
  }
  const repeated = repeatedContainer(first, catalog);
  if (repeated) throw missingContainer(name, repeated, at);
  if (!named && first.page.path && !near.includes(first.page))
    Object.assign(binding, { page: first.page, isPageGuessed: true });
  return first;
}

/** An element in reach is meant, even where the step then fails. One on another page is meant only if it would do. */
function isSurelyListed(
  mention: Mention,
  [first, ...others]: Found[],
  near: Page[],
  catalog: Catalog,
): boolean {
  if (!first) return false;
  if (near.includes(first.page) || !first.page.path) return true;
  const isUsable = !first.element.needsFor && !repeatedContainer(first, catalog);
  return others.length === 0 && isUsable && suits(mention, first.element, catalog);
}

/** An unlisted element belongs to a page only where the scenario has said which page is open. */
export function homeOfUnlisted(
  named: Page | undefined,
  { ownPage }: Scope,
  { page, isPageGuessed }: Binding,
): Page | undefined {
  return named ?? ownPage ?? (isPageGuessed ? undefined : page);
}

/** The result is the path from the holder to the element that is meant, with the outermost element first. */
export function findChild(mention: Mention, holder: Element, binding: Binding): Element[] {
  const { name, at } = mention;
  const descentsFor = (listedName: string): Element[][] => {
    const child = holder.elements.get(nameKey(listedName));
    return child ? [[child]] : descentsTo(listedName, holder);
  };
  const [descent, otherDescent] = listedAs(
    mention,
    descentsFor,
    (each) => each.at(-1)!,
    binding.catalog,
  );
  if (!descent) {
    const element = unlistedElement(mention, [...holder.elements.values()], binding);
    if (!element) throw unknownChild(mention, holder, binding);
    return [element];
  }
  if (!otherDescent) return descent;
  const list = [descent, otherDescent]
    .map((each) => `"${name}" in "${each.at(-2)?.spec.name}"`)
    .join(' or ');
  throw new ProblemError(
    'ambiguous-element',
    at,
    `"${holder.spec.name}" has several "${name}". Say which: ${list}.`,
  );
}

/** Where nothing of that kind has the name itself, `the "Search" button` means what is listed as "Search button". */
function listedAs<Candidate>(
  mention: Mention,
  candidatesFor: (name: string) => Candidate[],
  elementOf: (candidate: Candidate) => Element,
  catalog: Catalog,
): Candidate[] {
  const { name, kindWord } = mention;
  const namesakes = candidatesFor(name);
  const isSuited = (candidate: Candidate): boolean => suits(mention, elementOf(candidate), catalog);
  if (kindWord === undefined) return namesakes;
  const isMeant = (candidate: Candidate): boolean =>
    isSuited(candidate) && !isOnlyLike(kindWord, elementOf(candidate).spec.kind);
  if (namesakes.some(isMeant)) return namesakes;
  const byLongerName = namesWithKind(name, kindWord).map(candidatesFor);
  return byLongerName.find((candidates) => candidates.some(isSuited)) ?? namesakes;
}

function suits({ kindWord, accepted }: Mention, { spec }: Element, catalog: Catalog): boolean {
  const fitsWord = kindWord === undefined || fitsKindWord(kindWord, spec.kind, catalog);
  return fitsWord && isAnyOf(spec.kind, accepted, catalog);
}

/** Each result is the path to one descendant of this name, with the outermost element first. */
export function descentsTo(name: string, { elements }: Element): Element[][] {
  return [...elements].flatMap(([key, child]) =>
    key === nameKey(name)
      ? [[child]]
      : descentsTo(name, child).map((descent) => [child, ...descent]),
  );
}

function unknownChild(mention: Mention, holder: Element, binding: Binding): ProblemError {
  const { name, at } = mention;
  const names = [...holder.elements.values()].map(({ spec }) => spec.name);
  const hint = suggest(name, names) || ' Add it under its "elements:".';
  const message = `"${holder.spec.name}" has no element "${name}".${hint}${hintAboutUnlisted(mention, binding)}`;
  return new ProblemError('unknown-element', at, message, {
    missingName: name,
    suggestion: nearest(name, names),
  });
}
