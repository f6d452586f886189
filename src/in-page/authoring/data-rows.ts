// This file says whether boxes that are built alike hold data, or are parts of a form or a layout.
import { isCountOrKey } from '../../shared/name-forms.js';
import { cleaned, lettersOf } from '../../shared/plain-text.js';
import { areStacked, boxOf } from '../dom/boxes.js';
import { idOf, markupChildrenOf, matchesCss } from '../dom/properties.js';
import { hasRole, isField } from '../dom/roles.js';
import { ancestry, closest, contains, descendants, isTag, parentOf } from '../dom/tree.js';
import { counts } from '../guesses.js';
import { headingInside } from '../naming/headings.js';
import { labelsOf } from '../naming/labels.js';
import { isTableRow } from '../rows/table.js';
import { isInSentence, phrasesOf } from '../text/phrases.js';
import { piecesOf } from '../text/pieces.js';
import { sourceTextOf } from '../text/source-text.js';
import { joined, wordPieces } from '../text/spellings.js';
import { isVisible } from '../visibility/visibility.js';
import { isPressable } from '../widgets/pressables.js';
import { controlsIn } from './control-parts.js';
import { isDataLink } from './names/data-links.js';

/** At most this many rows are compared. */
export const sampleSize = 8;
/** A row may have this many buttons or fields that the other rows lack. */
const maxOwnControls = 2;
/** Fewer boxes that share no control may be alike by chance. */
const minRecords = 3;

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
  const phrases = phrasesOf(item);
  const text = joined(piecesOf(item));
  const isProse = /[.!?]$/.test(text) || text.length > counts.maxLabelLength;
  if (isProse || phrases.some((phrase) => isInSentence(phrase, phrases))) return false;
  const isInNamedList = isTag(item, 'li') && idOf(parentOf(item) ?? item) !== '';
  return others.length > 0 || (first !== undefined && isInNamedList);
}

/** Words on one line are a sentence or a bar, unless each is a card. */
function areRecords(items: Element[]): boolean {
  const isCard = (item: Element): boolean => phrasesOf(item).some(({ startsLine }) => startsLine);
  return (areStacked(items.map(boxOf)) || items.every(isCard)) && items.every(isRecord);
}

export function holdData(items: Element[], { isList }: { isList: boolean }): boolean {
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
