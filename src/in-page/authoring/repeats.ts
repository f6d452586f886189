// This file distinguishes rows of data from layout tables, toolbars and menus, whose controls have names of their own.
import { rolesOfKinds } from '../../shared/kinds.js';
import { cleaned, lettersOf } from '../../shared/plain-text.js';
import { perReading } from '../dom/memo.js';
import { markupChildrenOf, matchesCss } from '../dom/properties.js';
import { hasRole, isField } from '../dom/roles.js';
import { ancestry, closest, descendants, isTag } from '../dom/tree.js';
import { counts } from '../guesses.js';
import { headingInside } from '../naming/headings.js';
import { controlKindOf } from '../naming/kind-of.js';
import { labelsOf } from '../naming/labels.js';
import { isStable } from '../naming/spoken-names.js';
import { readRowSet } from '../rows/rows.js';
import { columnsOf, isHeaderOnly, isTableRow } from '../rows/table.js';
import { piecesOf } from '../text/pieces.js';
import { sourceTextOf } from '../text/source-text.js';
import { joined, wordPieces } from '../text/spellings.js';
import { isVisible } from '../visibility/visibility.js';

export interface Repeat {
  container: Element;
  isTable: boolean;
  /** This is given where the rows are neither `li`s nor a table's. */
  rowCss?: string;
  rows: Element[];
}

/** At most this many rows are compared. */
const sampleSize = 8;

export const controlsIn = perReading((item: Element) =>
  descendants(item, (each) => controlKindOf(each) !== undefined, { outermost: true }),
);

/** Marks are what the same control in another row would have too. */
function marksOf(control: Element): string[] {
  const own = [
    control.getAttribute('aria-label') ?? '',
    control.getAttribute('title') ?? '',
    control.getAttribute('value') ?? '',
  ];
  const words = isField(control) ? labelsOf(control).map(sourceTextOf) : [sourceTextOf(control)];
  const names = [...own.slice(0, isField(control) ? 2 : 3), ...words].map(cleaned).filter(Boolean);
  // "Delete Ada" and "Delete Bob" are one button.
  const verb = hasRole(control, 'button', 'checkbox')
    ? /^\S+(?= )/.exec(own[0] ?? '')?.[0]
    : undefined;
  if (names.length > 0) return [...names, ...(verb ? [`${verb} …`] : [])];
  return isField(control) && !hasRole(control, 'checkbox')
    ? []
    : [`${control.localName}.${control.classList[0]}`];
}

function shareControl(items: Element[]): boolean {
  const marks = items
    .slice(0, sampleSize)
    .map((item) => new Set(controlsIn(item).flatMap(marksOf)));
  const isShared = (mark: string): boolean =>
    marks.filter((own) => own.has(mark)).length > Math.max(1, marks.length / 2);
  return marks.some((own) => [...own].some(isShared));
}

/** An item's own words are no part of a control, nor tied to one as its label. */
function hasOwnWords(item: Element): boolean {
  const isFree = (each: Element): boolean =>
    !controlsIn(item).includes(each) && !(isTag(each, 'label') && each.control);
  return wordPieces(piecesOf(item)).some(
    ({ holder, shown }) => holder && lettersOf(shown) !== '' && ancestry(holder).every(isFree),
  );
}

function holdData(items: Element[], { isList }: { isList: boolean }): boolean {
  const isForm = (item: Element): boolean =>
    controlsIn(item).filter((each) => hasRole(each, 'textbox', 'combobox')).length > 1 &&
    (matchesCss(item, 'fieldset, section, form') || headingInside(item).length > 0);
  if (items.some(isForm)) return false;
  const texts = new Set(items.slice(0, sampleSize).map((item) => joined(piecesOf(item))));
  if (items.length > 1) {
    // A tick box and the words beside it are one control, and no row.
    const isMore = (item: Element): boolean =>
      controlsIn(item).length > 1 || (hasOwnWords(item) && !controlsIn(item).some(isField));
    return texts.size > 1 && items.some(isMore) && shareControl(items);
  }
  return (
    isList &&
    items.every(
      (item) =>
        controlsIn(item).length > 1 &&
        controlsIn(item).some((each) => !isField(each)) &&
        hasOwnWords(item),
    )
  );
}

function tableRepeat(table: Element): Repeat | undefined {
  if (isHeaderOnly(table)) return undefined;
  const rows = readRowSet(table, true, undefined).rows.flatMap(({ parts }) => parts);
  const hasHeaders = columnsOf(table).filter(({ name }) => name !== '').length > 1;
  return hasHeaders || holdData(rows, { isList: false })
    ? { container: table, isTable: true, rows }
    : undefined;
}

/** This gives a CSS selector for the shape that most of an element's children have. */
function sharedShapeIn(children: Element[]): string | undefined {
  const [first] = children;
  const middle = children[Math.floor(children.length / 2)];
  if (!first || !middle || children.length < 2) return undefined;
  const classes = [...middle.classList]
    .filter(isStable)
    .map((name) => `${middle.localName}.${CSS.escape(name)}`);
  const fitsMost = (shape: string): boolean =>
    children.filter((child) => matchesCss(child, shape)).length > Math.max(1, children.length / 2);
  return [...classes, middle.localName].find(fitsMost);
}

function areBuiltAlike(rows: Element[]): boolean {
  const sample = rows.slice(0, sampleSize);
  const skeletons = sample.map((row) =>
    markupChildrenOf(row)
      .map((child) => `${child.localName}.${child.classList[0]}`)
      .join(),
  );
  const isUsual = (skeleton: string): boolean =>
    skeletons.filter((each) => each === skeleton).length > Math.max(1, sample.length / 2);
  return (
    skeletons.some(isUsual) &&
    sample.every((row) => controlsIn(row).length <= counts.maxControlsInRow)
  );
}

export const repeatOf = perReading((container: Element): Repeat | undefined => {
  if (hasRole(container, ...rolesOfKinds('table'))) return tableRepeat(container);
  const navigationAndWidgets =
    'nav, [role=navigation], [role=toolbar], [role=menu], [role=menubar], [role=tree], [role=tablist], [role=radiogroup], [role=listbox]';
  if (
    matchesCss(container, 'body, html, tbody, thead, tr, [role=row], [role=rowgroup]') ||
    container.childElementCount === 0 ||
    closest(container, navigationAndWidgets)
  )
    return undefined;
  if (hasRole(container, 'list')) {
    const rows = readRowSet(container, false, undefined).rows.flatMap(({ parts }) => parts);
    const isOutline = rows.some((row) => row.querySelector(':scope li a'));
    return !isOutline && holdData(rows, { isList: true })
      ? { container, isTable: false, rows }
      : undefined;
  }
  const shape = sharedShapeIn(markupChildrenOf(container));
  const rows = shape
    ? markupChildrenOf(container).filter((child) => matchesCss(child, shape) && isVisible(child))
    : [];
  if (
    rows.length < 2 ||
    rows.some(isTableRow) ||
    !areBuiltAlike(rows) ||
    !holdData(rows, { isList: false })
  )
    return undefined;
  const isEnough = shape?.includes('.') && container.querySelectorAll(shape).length === rows.length;
  return { container, isTable: false, rows, rowCss: isEnough ? shape : `:scope > ${shape}` };
});

/** This gives the innermost list or table inside `scope` that has the element in one of its rows. */
export function repeatAround(element: Element, scope: Element): Repeat | undefined {
  const line = ancestry(element);
  const inScope = line.slice(1, line.includes(scope) ? line.indexOf(scope) : undefined);
  for (const holder of inScope) {
    const repeat = repeatOf(holder);
    if (repeat?.rows.some((row) => line.includes(row))) return repeat;
  }
  return undefined;
}
