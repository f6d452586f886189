// This file lists what a tester would put into a page file: the controls that show, lists and tables, and a few texts.
import type { AuthoringAnswers, ElementPath, Vocabulary } from '../../shared/authoring-protocol.js';
import { lettersOf } from '../../shared/plain-text.js';
import { boxOf } from '../dom/boxes.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole } from '../dom/roles.js';
import { ancestry, childrenOf, closest, contains, descendants, styleOf } from '../dom/tree.js';
import { wordings } from '../guesses.js';
import { containerKindOf, controlKindOf } from '../naming/kind-of.js';
import { piecesOf } from '../text/pieces.js';
import { joined } from '../text/spellings.js';
import { isControlVisible } from '../visibility/control-visibility.js';
import { isPainted, isVisible } from '../visibility/visibility.js';
import { pointerTargetOf } from '../widgets/pointer.js';
import { mayBeClickable } from '../widgets/pressables.js';
import { selectWidgetOf } from '../widgets/select-widget.js';
import { isSameControl } from './control-parts.js';
import { Referrer } from './refer.js';
import { controlsIn, repeatOf } from './repeats.js';
import { isStable } from '../naming/spoken-names.js';

/** The controls of this many rows are listed. */
const sampledRows = 3;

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
    controlsIn(element).length === 0
  );
}

/** In a list's row, a text such as a price is named by its class. */
function isNamedByClass(element: Element): boolean {
  return (
    element.childElementCount === 0 &&
    [...element.classList].some(isStable) &&
    lettersOf(joined(piecesOf(element))) !== ''
  );
}

function thingsUnder(root: Element, testIdAttribute: string): Element[] {
  const things: Element[] = [];
  const triggers: Element[] = [];
  const visit = (element: Element, isInListRow: boolean): void => {
    if (styleOf(element).display === 'none' && !matchesCss(element, 'input, select')) return;
    const control = controlKindOf(element);
    const isWrapper =
      control !== undefined && mayBeClickable(element) && controlsIn(element).length > 0;
    if (control && !isWrapper) {
      if (isOnScreen(element)) things.push(element);
      const trigger = selectWidgetOf(element)?.trigger;
      if (trigger) triggers.push(trigger);
      if (!hasRole(element, 'treeitem', 'menuitem')) return;
    }
    const repeat = repeatOf(element);
    const container = containerKindOf(element);
    const isNamedList =
      container === 'list' &&
      matchesCss(element, '[aria-label], [aria-labelledby]') &&
      !closest(element, 'nav');
    const isListed =
      repeat ?? (isNamedList || ['tabs', 'radiogroup', 'frame'].includes(container ?? ''));
    const isText =
      isWorthChecking(element, testIdAttribute) || (isInListRow && isNamedByClass(element));
    if ((isListed || isText) && (isOnScreen(element) || repeat)) things.push(element);
    if (container === 'tabs') return;

    const skipped = new Set(repeat?.rows.slice(sampledRows));
    const visitUnlessSkipped = (parent: Element): void => {
      for (const child of childrenOf(parent)) {
        if (skipped.has(child)) continue;
        if (
          repeat &&
          !repeat.rows.includes(child) &&
          repeat.rows.some((row) => contains(child, row))
        )
          visitUnlessSkipped(child);
        else visit(child, repeat ? !repeat.isTable : isInListRow);
      }
    };
    visitUnlessSkipped(element);
  };
  visit(root, false);

  // A select's arrow, chips and hidden field are parts of it.
  const isPart = (thing: Element, index: number): boolean =>
    selectWidgetOf(thing)
      ? things.slice(0, index).some((earlier) => isSameControl(earlier, thing))
      : triggers.some((trigger) => contains(trigger, thing));
  const whole = things.filter((thing, index) => !isPart(thing, index));
  // A heading is named last, so that a button or table with its words gets the plain name.
  const isHeading = (thing: Element): boolean => hasRole(thing, 'heading');
  return [...whole.filter((thing) => !isHeading(thing)), ...whole.filter(isHeading)];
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
  const things = thingsUnder(usableRoot(), vocabulary.testIdAttribute);
  return things
    .filter((element) => !referrer.isAmongKnown(element))
    .map((element) => referrer.to({ element }));
}
