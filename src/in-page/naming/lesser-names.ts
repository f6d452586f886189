// A person may call an element by less than its whole name, or by words that only stand near it.
// These names are tried only where nothing has the whole one.
import { rolesOfKinds } from '../../shared/kinds.js';
import { shortestForms, shortForms } from '../../shared/name-forms.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, isDropDown, isField, isTickBox, roleOf } from '../dom/roles.js';
import {
  ancestorsWithin,
  ancestry,
  childrenOf,
  closest,
  contains,
  isTag,
  parentOf,
} from '../dom/tree.js';
import { depths, tooltipAttributes, wordings } from '../guesses.js';
import { holdsRepeatedBoxes, isLayout } from '../rows/layouts.js';
import { columnsOf, isHeaderOnly, slotsOf } from '../rows/table.js';
import {
  mainPhraseAmong,
  phrasesIn,
  phrasesOf,
  topLineAmong,
  type Phrase,
} from '../text/phrases.js';
import { piecesOf, type Piece } from '../text/pieces.js';
import { sourceTextOf } from '../text/source-text.js';
import { joined, wordPieces } from '../text/spellings.js';
import { isDrawnAsDialog } from '../visibility/layers.js';
import { isBolderThan } from '../visibility/looks.js';
import { isPainted } from '../visibility/visibility.js';
import { isSegmented } from '../widgets/date-segments.js';
import { facePiecesOf } from '../widgets/drop-downs.js';
import { isDrawnAsMenu, isMenu, isOwnOpener, namesOfMenu } from '../widgets/menus.js';
import { isPressable } from '../widgets/pressables.js';
import { selectWidgetOf } from '../widgets/select-widget.js';
import { isStep, wordsOfStep } from '../widgets/steppers.js';
import { isDrawer, isDrawnAsTabs } from './candidates.js';
import { labelFurtherBefore } from './far-labels.js';
import {
  headingInside,
  headingsBefore,
  isHeading,
  isSection,
  sectionHeadingOf,
} from './headings.js';
import { labelsOf, namesInPieces } from './labels.js';
import {
  boxOfField,
  hasShownLabel,
  namesOf,
  namesOfPictures,
  panelRoles,
  piecesOfLabel,
} from './names.js';
import { labelsBeside } from './nearby-labels.js';
import { thumbNamesOf } from './thumbs.js';

/** The rest must be set apart from the main phrase. A second line like the first is part of a longer name. */
function mainNamesAmong(phrases: Phrase[]): string[] {
  const main = mainPhraseAmong(phrases);
  if (!main || phrases.length < 2) return [];
  const next = phrases[phrases.indexOf(main) + 1];
  if (!next?.startsLine) return namesInPieces(main.pieces);
  const isOtherControl = ancestry(next.holder).some(
    (each) => isPressable(each) && !contains(each, main.holder),
  );
  const isSetApart = next.isAside || isOtherControl || isBolderThan(main.holder, next.holder);
  return isSetApart ? namesInPieces(main.pieces) : [];
}

/** A title may share its line with a price or a code, above a description. */
function topLineNamesAmong(phrases: Phrase[]): string[] {
  if (phrases.length < 3) return [];
  const topLine = topLineAmong(phrases);
  const isPart = topLine.length > 1 && topLine.length < phrases.length;
  return isPart ? [topLine.map((phrase) => joined(phrase.pieces)).join(' ')] : [];
}

export function wholeAndMainNames(pieces: Piece[]): string[] {
  const phrases = phrasesIn(pieces);
  return [...namesInPieces(pieces), ...mainNamesAmong(phrases), ...topLineNamesAmong(phrases)];
}

/** A select may have its name as its first option, which stands for no choice. */
export function promptOf(field: Element): string[] {
  const first = isTag(field, 'select') && isDropDown(field) ? field.options[0] : undefined;
  const isPrompt =
    first && (first.value === '' || first.disabled || /[:…]$|^[-–—]/.test(first.label.trim()));
  return isPrompt ? [first.label] : [];
}

/** A field in a table's cell is known by its column. */
function columnNameOf(field: Element): string[] {
  const cell = closest(field, 'td');
  const [row, table] = [cell && parentOf(cell), cell && closest(cell, 'table')];
  if (!row || !table) return [];
  const column = slotsOf({ parts: [row] }).findIndex((slot) => slot?.cell === cell);
  return columnsOf(table)
    .slice(column, column + 1)
    .map(({ name }) => name);
}

/** A box of several lines may be a thing of its own, such as a label over a value that cannot be edited. */
function mayLendFirstLine(pieces: Piece[], field: Element): boolean {
  const phrases = phrasesIn(pieces);
  const [first] = phrases;
  const section = first && ancestry(first.holder).find(isSection);
  if (!first || (section && !contains(section, field))) return false;
  const next = phrases.find(({ startsLine }) => startsLine);
  if (!next) return true;
  const hasOwnWords = matchesCss(field, '[placeholder]:not([placeholder=""]), [aria-label]');
  const isLabelOverHint = next.isAside && !ancestry(first.holder).some(isHeading);
  return isLabelOverHint || !hasOwnWords;
}

function namesOfField(field: Element): string[] {
  const box = boxOfField(field);
  const tied = labelsOf(field).map((label) => piecesOfLabel(label, field));
  // One label may serve several fields, each with words of its own before it, as "Date:" and "Time:".
  const beside = labelsBeside(field, box);
  const near = hasShownLabel(field)
    ? beside.filter((pieces) => joined(pieces).endsWith(':'))
    : [...beside, ...labelFurtherBefore(field, box)];
  const labels = [...tied, ...near.filter((pieces) => mayLendFirstLine(pieces, field))].flatMap(
    wholeAndMainNames,
  );
  // Ionic reads a select's choice out after its name.
  const beforeChoice = selectWidgetOf(field)
    ? (field.getAttribute('aria-label')?.split(', ', 1) ?? [])
    : [];
  const showsFace =
    !isTickBox(field) &&
    !matchesCss(field, 'input, textarea, select, [contenteditable], [role=listbox]');
  const face = showsFace && !hasShownLabel(field) ? wholeAndMainNames(facePiecesOf(box)) : [];
  const own = isTickBox(field) ? mainNamesAmong(phrasesOf(field)) : [];
  const column = hasShownLabel(field) ? [] : columnNameOf(field);
  return [
    ...[...labels, ...face].flatMap(shortestForms),
    ...beforeChoice,
    ...promptOf(field),
    ...own,
    ...column,
  ];
}

function namesOfRows(container: Element): string[] {
  const caption = childrenOf(container).find(
    (child) => isTag(child, 'caption') && isPainted(child),
  );
  if (caption) return wholeAndMainNames(piecesOf(caption));
  const isRival = (other: Element): boolean =>
    roleOf(other) === roleOf(container) &&
    !isLayout(other) &&
    !isHeaderOnly(other) &&
    !closest(other, 'nav');
  const heading = sectionHeadingOf(container, isRival);
  const titles = [...(heading ? [piecesOf(heading)] : []), ...headingsBefore(container, isRival)];
  return titles.flatMap(wholeAndMainNames);
}

/** Boxes that are built alike are a list only right under a heading. */
function namesOfBoxes(container: Element): string[] {
  const endsSearch = (other: Element): boolean =>
    hasRole(other, ...rolesOfKinds('table', 'list')) ? !isLayout(other) : holdsRepeatedBoxes(other);
  const heading = sectionHeadingOf(container, endsSearch);
  const isNear =
    heading &&
    ancestorsWithin(container, depths.listOfBoxes).some((each) => contains(each, heading));
  return isNear ? wholeAndMainNames(piecesOf(heading)) : [];
}

function titleOfDialog(dialog: Element): string[] {
  const phrases = phrasesOf(dialog).filter(
    ({ holder }) => !ancestry(holder).some((each) => contains(dialog, each) && isPressable(each)),
  );
  const titles = [phrases[0]?.pieces ?? [], ...headingInside(dialog)];
  return titles.flatMap(wholeAndMainNames);
}

/** A tooltip may be on a wrapper that holds nothing else. */
function tooltipsAround(element: Element): string[] {
  const parent = parentOf(element);
  const holders = parent && childrenOf(parent).filter(isPainted).length === 1 ? [parent] : [];
  return holders.flatMap((each) =>
    tooltipAttributes.flatMap((name) => each.getAttribute(name) ?? []),
  );
}

const rolesWithRows = rolesOfKinds('table', 'list', 'tree');
const dialogRoles = rolesOfKinds('dialog');

function ownNamesOf(element: Element): string[] {
  if (isField(element) || isSegmented(element) || selectWidgetOf(element))
    return namesOfField(element);
  if (hasRole(element, ...rolesWithRows) && !isDrawnAsTabs(element) && !isDrawnAsMenu(element))
    return namesOfRows(element);
  if (hasRole(element, ...dialogRoles) || isDrawnAsDialog(element) || isDrawer(element))
    return titleOfDialog(element);
  if (isMenu(element) && isOwnOpener(element))
    return wholeAndMainNames(facePiecesOf(element)).flatMap(shortestForms);
  if (isMenu(element) || isDrawnAsMenu(element)) return namesOfMenu(element);
  if (hasRole(element, ...panelRoles))
    return headingInside(element).map(phrasesIn).flatMap(mainNamesAmong);
  // What a group holds has names of its own, which are not the group's.
  if (hasRole(element, 'radiogroup', 'tablist') || isDrawnAsTabs(element)) return [];

  // Words that only a screen reader is told name an icon.
  const showsLetters = /\p{L}/u.test(joined(wordPieces(piecesOf(element))));
  const unseen = showsLetters ? [] : [element, ...childrenOf(element)].map(sourceTextOf);
  const shown = wholeAndMainNames(facePiecesOf(element));
  // A button may show its state after its name, as "Sort by: Newest" does.
  const beforeState = hasRole(element, 'button')
    ? shown.map((name) => name.replace(/[:：] .*$/, ''))
    : [];
  return [
    ...shown,
    ...beforeState,
    ...(isStep(element) ? namesInPieces(wordsOfStep(element)) : []),
    ...unseen,
    ...namesOfPictures(element),
    ...tooltipsAround(element),
  ];
}

/** What a person takes for a select, a radio group, tabs or a drop zone is labelled as a field is, whatever its markup. */
function labelsAsKind(element: Element, kinds: string[]): string[] {
  const isLabelled = ['select', 'radiogroup', 'tabs', 'file'].some((kind) => kinds.includes(kind));
  if (!isLabelled || isField(element)) return [];
  const labels = [
    ...labelsBeside(element, element).slice(0, 1),
    ...labelFurtherBefore(element, element),
  ];
  return [...labels, ...(kinds.includes('select') ? [facePiecesOf(element)] : [])]
    .flatMap(wholeAndMainNames)
    .flatMap(shortestForms);
}

/** "Drop files here" also names a zone that goes on with "or browse". */
function linesOfDropZone(element: Element, kinds: string[]): string[] {
  if (!kinds.includes('file') || isField(element)) return [];
  const lines = phrasesOf(element).flatMap(({ pieces }) => namesInPieces(pieces));
  return lines.flatMap((line) => [line, line.replace(wordings.otherWayToUpload, '')]);
}

export function lesserNamesOf(element: Element, kinds: string[]): string[] {
  const isListOfBoxes = kinds.includes('list') && !roleOf(element);
  const names = isListOfBoxes
    ? namesOfBoxes(element)
    : [
        ...namesOf(element),
        ...ownNamesOf(element),
        ...labelsAsKind(element, kinds),
        ...linesOfDropZone(element, kinds),
        ...thumbNamesOf(element),
      ];
  return names.flatMap(shortForms);
}
