// This file distinguishes rows of data from layout tables, toolbars and menus, whose controls have names of their own.
import { rolesOfKinds } from '../../shared/kinds.js';
import { isCountOrKey } from '../../shared/name-forms.js';
import { cleaned, lettersOf } from '../../shared/plain-text.js';
import { areaOf, areStacked, boxOf, overlapOf } from '../dom/boxes.js';
import { perReading } from '../dom/memo.js';
import { idOf, markupChildrenOf, matchesCss } from '../dom/properties.js';
import { hasRole, isField, isTickBox } from '../dom/roles.js';
import { ancestry, closest, contains, descendants, isTag, only, parentOf } from '../dom/tree.js';
import { counts } from '../guesses.js';
import { headingInside } from '../naming/headings.js';
import { controlKindOf } from '../naming/kind-of.js';
import { labelsOf } from '../naming/labels.js';
import { isStable } from '../naming/spoken-names.js';
import { readRowSet } from '../rows/rows.js';
import { columnsOf, isHeaderOnly, isTableRow } from '../rows/table.js';
import { phrasesOf } from '../text/phrases.js';
import { piecesOf } from '../text/pieces.js';
import { sourceTextOf } from '../text/source-text.js';
import { joined, showsWords, wordPieces } from '../text/spellings.js';
import { isVisible } from '../visibility/visibility.js';
import { isPressable, mayBeClickable } from '../widgets/pressables.js';
import { isDataLink } from './names/data-links.js';
import { meaningfulClassesOf } from './names/markup-names.js';

export interface Repeat {
  container: Element;
  isTable: boolean;
  /** This is given where the rows are neither `li`s nor a table's. */
  rowCss?: string;
  rows: Element[];
}

/** At most this many rows are compared. */
const sampleSize = 8;
/** A row may have this many buttons or fields that the other rows lack. */
const maxOwnControls = 2;
/** Fewer boxes that share no control may be alike by chance. */
const minRecords = 3;

/** A library may paint a tick box with an element that shows a pointing hand. That is no control of its own. */
export function isPaintedBox(element: Element): boolean {
  if (!mayBeClickable(element) || showsWords(element)) return false;
  const boxes = descendants(parentOf(element) ?? element, isTickBox);
  return boxes.some((box) => areaOf(overlapOf(boxOf(box), boxOf(element))) > 0);
}

export const controlsIn = perReading((item: Element) =>
  descendants(item, (each) => controlKindOf(each) !== undefined && !isPaintedBox(each), {
    outermost: true,
  }),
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

/** These marks are on a control of most of the items. */
function sharedMarksOf(items: Element[]): Set<string> {
  const marks = items.map((item) => new Set(controlsIn(item).flatMap(marksOf)));
  const isShared = (mark: string): boolean =>
    marks.filter((own) => own.has(mark)).length > Math.max(1, marks.length / 2);
  return new Set(marks.flatMap((own) => [...own].filter(isShared)));
}

/** An item's own words are no part of a control, nor tied to one as its label. */
function hasOwnWords(item: Element): boolean {
  const isFree = (each: Element): boolean =>
    !controlsIn(item).includes(each) && !(isTag(each, 'label') && each.control);
  return wordPieces(piecesOf(item)).some(
    ({ holder, shown }) => holder && lettersOf(shown) !== '' && ancestry(holder).every(isFree),
  );
}

function startsWithLabel(item: Element): boolean {
  const [first] = phrasesOf(item);
  return (
    first !== undefined &&
    (/[:：]$/.test(joined(first.pieces)) || closest(first.holder, 'dt') !== undefined)
  );
}

/** A table may lay out a form, with a label in each row's first cell and its field in the next. */
function isRowOfForm(item: Element): boolean {
  const [cell] = isTableRow(item) ? markupChildrenOf(item) : [];
  const field = cell?.querySelector('label')?.control;
  return Boolean(cell && field && !contains(cell, field) && contains(item, field));
}

/** A part of a layout holds a form, a choice, rows of its own, or several buttons that no other part has. */
function isSection(item: Element, shared: Set<string>): boolean {
  const controls = controlsIn(item);
  const fields = controls.filter((each) => hasRole(each, 'textbox', 'combobox'));
  const isTitled = matchesCss(item, 'fieldset, section, form') || headingInside(item).length > 0;
  const isForm =
    (fields.length > 1 && isTitled) ||
    (fields.length > 0 && startsWithLabel(item)) ||
    isRowOfForm(item);
  const isOwn = (control: Element): boolean =>
    !hasRole(control, 'link') &&
    marksOf(control).length > 0 &&
    !marksOf(control).some((mark) => shared.has(mark));
  const holdsRows = (each: Element): boolean =>
    isVisible(each) &&
    (hasRole(each, 'table') ||
      (hasRole(each, 'list') &&
        each.childElementCount > 2 &&
        areStacked(markupChildrenOf(each).map(boxOf))));
  return (
    isForm ||
    (shared.size > 0 && controls.filter(isOwn).length > maxOwnControls) ||
    (!isTableRow(item) && descendants(item, holdsRows).length > 0) ||
    (!isTableRow(item) && controls.some((each) => hasRole(each, 'radio')))
  );
}

/** A record may have no control at all, or only a link to itself. Unlike a label with its value, it starts with data. */
function isRecord(item: Element): boolean {
  const controls = controlsIn(item);
  if (controls.some(isField) || startsWithLabel(item)) return false;
  const [first, ...others] = phrasesOf(item).map(({ pieces }) => joined(pieces));
  const hasValue = others.some((words) => /\d/.test(words) && !isCountOrKey(words));
  if (controls.length > 0) return controls.some(isDataLink) || (hasValue && controls.length === 1);
  if (isPressable(item)) return hasValue || (isDataLink(item) && others.length > 0);
  const isInNamedList = isTag(item, 'li') && idOf(parentOf(item) ?? item) !== '';
  return others.length > 0 || (first !== undefined && isInNamedList);
}

/** Words on one line are a sentence or a bar, unless each is a card. */
function areRecords(items: Element[]): boolean {
  const isCard = (item: Element): boolean => phrasesOf(item).some(({ startsLine }) => startsLine);
  return (areStacked(items.map(boxOf)) || items.every(isCard)) && items.every(isRecord);
}

function holdData(items: Element[], { isList }: { isList: boolean }): boolean {
  const sample = items.slice(0, sampleSize);
  const shared = sharedMarksOf(sample);
  if (sample.some((item) => isSection(item, shared))) return false;
  if (items.length < 2)
    return (
      isList &&
      items.length === 1 &&
      items.every(
        (item) =>
          controlsIn(item).length > 1 &&
          controlsIn(item).some((each) => !isField(each)) &&
          hasOwnWords(item),
      )
    );

  if (new Set(sample.map((item) => joined(piecesOf(item)))).size < 2) return false;
  // A tick box and the words beside it are one control, and no row.
  const isMore = (item: Element): boolean =>
    controlsIn(item).filter((each) => isField(each) || !closest(each, 'label')).length > 1 ||
    (hasOwnWords(item) && !controlsIn(item).some(isField));
  const mayBeRecords = isList || (items.length >= minRecords && !items.some(isTableRow));
  return (shared.size > 0 && items.some(isMore)) || (mayBeRecords && areRecords(sample));
}

function tableRepeat(table: Element): Repeat | undefined {
  if (isHeaderOnly(table)) return undefined;
  const rows = readRowSet(table, true, undefined).rows.flatMap(({ parts }) => parts);
  const columns = columnsOf(table);
  const hasHeaders = columns.length > 1 && new Set(columns.map(({ name }) => name)).size > 1;
  return hasHeaders || holdData(rows, { isList: false })
    ? { container: table, isTable: true, rows }
    : undefined;
}

/** This gives a CSS selector for the shape that most of an element's children have. */
function sharedShapeIn(children: Element[]): string | undefined {
  const [first] = children;
  const middle = children[Math.floor(children.length / 2)];
  if (!first || !middle || children.length < 2) return undefined;
  const classes = [...meaningfulClassesOf(middle), ...[...middle.classList].filter(isStable)].map(
    (name) => `${middle.localName}.${CSS.escape(name)}`,
  );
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

/** One box alone shows no pattern, so only its holder's class can say that it is a row. */
function loneRowIn(container: Element): Repeat | undefined {
  const row = only(markupChildrenOf(container).filter(isVisible));
  const saysList = [...container.classList].some((name) => /[-_]list$/.test(name));
  const isRow =
    row &&
    saysList &&
    !hasRole(row, 'list', 'table') &&
    controlsIn(row).some(isDataLink) &&
    !repeatOf(row) &&
    holdData([row], { isList: true });
  return isRow
    ? { container, isTable: false, rows: [row], rowCss: `:scope > ${row.localName}` }
    : undefined;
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
  const lone = loneRowIn(container);
  if (lone) return lone;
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

/** This gives the table inside `scope` that has the element anywhere in it, as in its header. */
export function tableAround(element: Element, scope: Element): Repeat | undefined {
  const tables = ancestry(element)
    .slice(1)
    .filter((each) => each !== scope && contains(scope, each));
  return tables.map(repeatOf).find((repeat) => repeat?.isTable);
}
