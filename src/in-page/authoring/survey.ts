// This file lists what a tester would put into a page file: the controls that show, lists and tables, and a few texts.
import type { AuthoringAnswers, ElementPath, Vocabulary } from '../../shared/authoring-protocol.js';
import { lettersOf } from '../../shared/plain-text.js';
import { boxOf } from '../dom/boxes.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole } from '../dom/roles.js';
import {
  ancestry,
  childrenOf,
  closest,
  contains,
  descendants,
  isTag,
  styleOf,
} from '../dom/tree.js';
import { depths, wordings } from '../guesses.js';
import { containerKindOf, controlKindOf } from '../naming/kind-of.js';
import { piecesOf } from '../text/pieces.js';
import { joined, showsWords } from '../text/spellings.js';
import { isControlVisible } from '../visibility/control-visibility.js';
import { isPainted, isVisible } from '../visibility/visibility.js';
import { pointerTargetOf } from '../widgets/pointer.js';
import { addressOf, leadsAway, mayBeClickable } from '../widgets/pressables.js';
import { selectWidgetOf } from '../widgets/select-widget.js';
import { controlsIn, isMenuButton, isPaintedBox, isSameControl } from './control-parts.js';
import { revealersIn } from './hover-rules.js';
import { containerNamesOf, titleOf } from './names/container-names.js';
import { controlNamesOf, lastingSpellingsOf } from './names/control-names.js';
import { mainWordsOf, shownWordsOf } from './names/data-links.js';
import { fieldInClasses } from './names/markup-names.js';
import { Referrer } from './refer.js';
import { isSiteWide, regionOf } from './regions.js';
import { repeatAround, repeatOf, type Repeat } from './repeats.js';

/** The controls of this many rows are listed. */
const sampledRows = 3;
const maxTwins = 3;

function isOnScreen(element: Element): boolean {
  // A file field is of use also where only its button shows.
  if (!isControlVisible(element)) return false;
  const { right, bottom, left } = boxOf(pointerTargetOf(element).element);
  const page = document.documentElement;
  return (
    right + scrollX > 0 &&
    bottom + scrollY > 0 &&
    (left + scrollX < page.scrollWidth || ancestry(element).some(scrollsSideways))
  );
}

function scrollsSideways(element: Element): boolean {
  return (
    /auto|scroll/.test(styleOf(element).overflowX) && element.scrollWidth > element.clientWidth
  );
}

/** A scenario is likely to check a main heading, a status, or a text with a test id. */
function isWorthChecking(element: Element, testIdAttribute: string): boolean {
  const isLeaf = element.hasAttribute(testIdAttribute) && element.childElementCount === 0;
  return (
    (isLeaf || matchesCss(element, 'h1, output, [role=status], [role=alert]')) &&
    lettersOf(joined(piecesOf(element))) !== '' &&
    controlsIn(element).length === 0 &&
    !(hasRole(element, 'heading') && isSiteWide(element))
  );
}

/** In a list's row, a text such as a price is named by its class. */
function isNamedByClass(element: Element): boolean {
  return (
    element.childElementCount === 0 && fieldInClasses(element) !== undefined && showsWords(element)
  );
}

/** A menu's or a tree's item may only wrap the link that takes its clicks. */
function isWrapper(control: Element): boolean {
  const isItem = hasRole(control, 'treeitem', 'menuitem');
  const inner = isItem || mayBeClickable(control) ? controlsIn(control).filter(isOnScreen) : [];
  return inner.some((each) => !isItem || mainWordsOf(each) === mainWordsOf(control));
}

function isControlToList(element: Element): boolean {
  return isMenuButton(element) || (controlKindOf(element) !== undefined && !isWrapper(element));
}

/** Tabs that have no name together are listed one by one. */
function isContainerToList(element: Element): boolean {
  const kind = containerKindOf(element);
  if (kind === 'tabs') return containerNamesOf(element).length > 0;
  const isNamedList =
    kind === 'list' &&
    matchesCss(element, '[aria-label], [aria-labelledby]') &&
    !closest(element, 'nav');
  return isNamedList || kind === 'radiogroup' || kind === 'frame';
}

/** The rows that are looked at are the first few, and the one under the pointer. */
function skippedRowsOf(repeat: Repeat | undefined): Set<Element> {
  return new Set(repeat?.rows.slice(sampledRows).filter((row) => !matchesCss(row, ':hover')));
}

function thingsUnder(root: Element, testIdAttribute: string): Element[] {
  const things: Element[] = [];
  const triggers: Element[] = [];
  const visit = (element: Element, isInListRow: boolean): void => {
    if (styleOf(element).display === 'none' && !matchesCss(element, 'input, select')) return;
    if (isControlToList(element)) {
      if (isOnScreen(element)) things.push(element);
      const trigger = selectWidgetOf(element)?.trigger;
      if (trigger) triggers.push(trigger);
      if (!hasRole(element, 'treeitem', 'menuitem')) return;
    }
    const repeat = repeatOf(element);
    const isText =
      isWorthChecking(element, testIdAttribute) || (isInListRow && isNamedByClass(element));
    if (repeat ?? ((isContainerToList(element) || isText) && isOnScreen(element)))
      things.push(element);
    if (containerKindOf(element) === 'tabs' && isContainerToList(element)) return;

    const skipped = skippedRowsOf(repeat);
    const visitUnlessSkipped = (parent: Element): void => {
      for (const child of childrenOf(parent)) {
        if (skipped.has(child)) continue;
        const isRow = repeat?.rows.includes(child) ?? false;
        if (repeat && !isRow && repeat.rows.some((row) => contains(child, row)))
          visitUnlessSkipped(child);
        else visit(child, isRow ? !repeat?.isTable : isInListRow);
      }
    };
    visitUnlessSkipped(element);
  };
  visit(root, false);

  // A select's arrow, chips and hidden field are parts of it, and so is the box that is painted for a tick box.
  const isPart = (thing: Element, index: number): boolean =>
    selectWidgetOf(thing)
      ? things.slice(0, index).some((earlier) => isSameControl(earlier, thing))
      : triggers.some((trigger) => contains(trigger, thing)) || isPaintedBox(thing);
  const whole = things.filter(
    (thing, index) => !isPart(thing, index) && !liesUnder(thing, things[index + 1]),
  );
  const textFields = whole.filter(
    (each) => hasRole(each, 'textbox') || controlKindOf(each) === 'combobox',
  );
  const claims = new Map(whole.map((thing) => [thing, claimOf(thing, textFields)]));
  return whole.toSorted((one, other) => (claims.get(one) ?? 0) - (claims.get(other) ?? 0));
}

/** A button that another covers exactly is only there for browsers without styles. */
function liesUnder(thing: Element, next: Element | undefined): boolean {
  const areButtons = next !== undefined && hasRole(thing, 'button') && hasRole(next, 'button');
  return areButtons && JSON.stringify(boxOf(thing)) === JSON.stringify(boxOf(next));
}

/** Of several things with the same words, the first gets the plain name. A heading needs it least. */
function claimOf(thing: Element, textFields: Element[]): number {
  if (hasRole(thing, 'heading')) return 2;
  const sharesLabel = (field: Element): boolean =>
    controlNamesOf(field)[0] === controlNamesOf(thing)[0];
  if (controlKindOf(thing) === 'select' && textFields.some(sharesLabel)) return 1;
  return regionOf(thing) === 'breadcrumb' || (hasRole(thing, 'link') && closest(thing, 'label'))
    ? 1
    : 0;
}

/** A bar of controls may stand both above and below what it acts on. */
function withoutRepeatedBars(things: Element[]): Element[] {
  const seen = new Set<string>();
  return things.filter((thing) => {
    const [name] = controlKindOf(thing) ? controlNamesOf(thing) : [];
    if (name === undefined || repeatAround(thing, document.documentElement)) return true;
    const title = ancestry(thing).slice(1, depths.nearbyLabel).map(titleOf).find(Boolean);
    const bar = ancestry(thing)
      .slice(1)
      .find((each) => controlsIn(each).length > 1);
    const likeness = [
      lastingSpellingsOf(thing),
      ['class', 'name', 'onclick'].map((each) => thing.getAttribute(each)),
      title,
      bar && shownWordsOf(bar),
      bar && controlsIn(bar).indexOf(thing),
    ];
    const purpose = (leadsAway(thing) && addressOf(thing)) || likeness;
    const signature = JSON.stringify([name, purpose]);
    return !seen.has(signature) && seen.add(signature);
  });
}

function isBusy(root: Element): boolean {
  const saysSo = (each: Element): boolean =>
    matchesCss(
      each,
      '[aria-busy=true], [role=progressbar]:not([aria-valuenow]), progress:not([value])',
    ) ||
    (each.childElementCount === 0 && wordings.loading.test(each.textContent.trim()));
  return descendants(root, (each) => saysSo(each) && isVisible(each)).length > 0;
}

/** Under a modal dialog, nothing else can be used. */
function usableRoot(): Element {
  const modals = descendants(
    document.documentElement,
    (each) => matchesCss(each, ':modal, [aria-modal=true]') && isPainted(each),
  );
  return modals.at(-1) ?? document.body ?? document.documentElement;
}

export function glance({ testIdAttribute }: Vocabulary): AuthoringAnswers['glance'] {
  const root = usableRoot();
  return { count: thingsUnder(root, testIdAttribute).length, isBusy: isBusy(root) };
}

export function survey(vocabulary: Vocabulary): ElementPath[] {
  const referrer = new Referrer(vocabulary);
  const things = withoutRepeatedBars(thingsUnder(usableRoot(), vocabulary.testIdAttribute));
  const paths = things
    .filter((element) => !referrer.known.isAmongSeveral(element))
    .map((element) =>
      hasRole(element, 'alert') ? asLater(referrer.to({ element })) : referrer.to({ element }),
    );
  return withCrowdsNameless(paths);
}

/** An alert tells of something that has just happened, and is not there each time. */
function asLater(path: ElementPath): ElementPath {
  const last = path.at(-1);
  return last?.type === 'new' ? path.with(-1, { ...last, isLater: true }) : path;
}

/** A name that many links or buttons share, in no row or section, tells none of them from the others. */
function withCrowdsNameless(paths: ElementPath[]): ElementPath[] {
  const twinName = ([segment, inner]: ElementPath): string | undefined => {
    if (segment?.type !== 'new' || inner) return undefined;
    const { kind, css, xpath } = segment.definition;
    return ['link', 'button'].includes(kind) && (css ?? xpath) ? segment.name : undefined;
  };
  const names = paths.map(twinName);
  const isInCrowd = (name: string | undefined): boolean =>
    name !== undefined && names.filter((each) => each === name).length > maxTwins;
  return paths.map((path, index) =>
    isInCrowd(names[index]) ? path.map((segment) => ({ ...segment, isNameless: true })) : path,
  );
}

/** The pointer may reveal controls over these: the first row of each list, and whatever a style sheet names. */
export function hoverSpots({ testIdAttribute }: Vocabulary): Element[] {
  const root = usableRoot();
  const rows = thingsUnder(root, testIdAttribute).flatMap((each) => repeatOf(each)?.rows[0] ?? []);
  const isOutsideRows = (spot: Element): boolean => !repeatAround(spot, document.documentElement);
  // The middle of a table's row may lie between its cells, which belongs to no row.
  const inRows = rows.map((row) => (isTag(row, 'tr') && childrenOf(row).find(showsWords)) || row);
  return [...inRows, ...revealersIn(root).filter(isOutsideRows)].filter(isOnScreen);
}
