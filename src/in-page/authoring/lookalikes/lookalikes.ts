// This file says of each thing that a lost element may have become what speaks for it, and what against.
import type { Vocabulary } from '../../../shared/authoring-protocol.js';
import { containerKinds, textFields } from '../../../shared/kinds.js';
import type { Lookalike, LostElement, NamedEntry } from '../../../shared/lookalikes.js';
import { matchesCss } from '../../dom/properties.js';
import { closest, contains } from '../../dom/tree.js';
import { controlKindOf, kindOf } from '../../naming/kind-of.js';
import { spokenNamesOf } from '../../naming/spoken-names.js';
import { addressOf } from '../../widgets/pressables.js';
import { isSameControl } from '../control-parts.js';
import { Finder } from '../locate.js';
import { isSiteWide } from '../regions.js';
import { looksDangerous, marksOf } from './marks.js';
import { redefine } from './redefine.js';
import { Search } from './search.js';

/** Each thing needs a locator, which takes a search of the page. */
const maxThings = 250;
const maxShownLength = 120;

export function lookalikesOf(
  lost: LostElement,
  scope: Element,
  vocabulary: Vocabulary,
): Lookalike[] {
  const finder = new Finder(vocabulary);
  const search = new Search(lost, scope, finder);
  const things = search.things().slice(0, maxThings);
  const named = [
    ...matchesOf(lost.named.inPage, document.documentElement, finder),
    ...matchesOf(lost.named.inScope, scope, finder),
  ];
  const focused = document.activeElement === document.body ? null : document.activeElement;
  const anchors = [focused ?? [], ...lost.neighbours.map((each) => finder.all(each, scope))].flat();
  const elements = things.map(({ element }) => element);

  return things.flatMap(({ element, kind }) => {
    const entry = redefine({ element, kind, scope }, lost, finder);
    if (!entry) return [];
    return {
      ...entry,
      shown: spokenNamesOf(element)
        .filter(({ length }) => length <= maxShownLength)
        .join(' '),
      marks: marksOf(element, finder.testIdAttribute),
      address: addressOf(element),
      isPlainlyOfKind: kindOf(element) === lost.kind,
      isNamed: named.some((match) => isMeantBy(match, element)),
      isSiteWide: isSiteWide(element),
      isDisabled: matchesCss(element, ':disabled, [aria-disabled=true]'),
      holdsValue: finder.is(kind, ...textFields) && Boolean((element as HTMLInputElement).value),
      looksDangerous: looksDangerous(element),
      submits: submitsFormOf(element, focused),
      heldShare: search.shareHeldBy(element),
      distance: distanceOf(element, anchors, elements),
    };
  });
}

interface Match {
  element: Element;
  isContainer: boolean;
}

function matchesOf(entries: NamedEntry[], scope: Element, finder: Finder): Match[] {
  return entries.flatMap((entry) =>
    finder
      .all(entry, scope, '', true)
      .flatMap((element) => [
        { element, isContainer: finder.is(entry.kind, 'text', ...containerKinds) },
        ...matchesOf(entry.elements ?? [], element, finder),
      ]),
  );
}

/** A page file may point at a control's words, or at the wrapper around it. */
function isMeantBy({ element: match, isContainer }: Match, element: Element): boolean {
  if (isSameControl(match, element)) return true;
  const areNested = contains(match, element) || contains(element, match);
  return areNested && !isContainer && controlKindOf(element) !== undefined;
}

function submitsFormOf(element: Element, focused: Element | null): boolean {
  const form = focused && closest(focused, 'form');
  const isSubmit = matchesCss(element, 'button:not([type]), [type=submit]');
  return isSubmit && Boolean(form) && closest(element, 'form') === form;
}

function distanceOf(element: Element, anchors: Element[], all: Element[]): number | undefined {
  const positionOf = (anchor: Element): number =>
    all.filter((each) => each.compareDocumentPosition(anchor) & Node.DOCUMENT_POSITION_FOLLOWING)
      .length;
  const own = all.indexOf(element);
  const distances = anchors
    .filter((anchor) => anchor !== element)
    .map(positionOf)
    .map((position) => (own < position ? position - own - 1 : own - position));
  return distances.length > 0 ? Math.min(...distances) : undefined;
}
