// This file lists what a person would call a control, the likeliest name first.
import { comparable, lettersOf } from '../../../shared/plain-text.js';
import { perReading } from '../../dom/memo.js';
import { idOf, matchesCss } from '../../dom/properties.js';
import { hasRole, isField, isTickBox } from '../../dom/roles.js';
import { childrenOf, closest, descendants, selfAndAncestorsWithin } from '../../dom/tree.js';
import { counts, ratios, tooltipAttributes } from '../../guesses.js';
import { labelFurtherBefore } from '../../naming/far-labels.js';
import { labelsOf } from '../../naming/labels.js';
import { promptOf } from '../../naming/lesser-names.js';
import { boxOfField, hasShownLabel, namesOfPictures, piecesOfLabel } from '../../naming/names.js';
import { labelsBeside } from '../../naming/nearby-labels.js';
import { spokenNamesOf } from '../../naming/spoken-names.js';
import { isHeaderRow, isTableRow } from '../../rows/table.js';
import { mainPhraseAmong, phrasesIn, roomBetween } from '../../text/phrases.js';
import { piecesOf, type Piece } from '../../text/pieces.js';
import { sourceTextOf } from '../../text/source-text.js';
import { joined, wordPieces } from '../../text/spellings.js';
import { fontSizeOf } from '../../visibility/looks.js';
import { isPainted } from '../../visibility/visibility.js';
import { isSegmented } from '../../widgets/date-segments.js';
import { facePiecesOf, holdsOwnList, mayDropDown } from '../../widgets/drop-downs.js';
import { isMenu } from '../../widgets/menus.js';
import { selectWidgetOf } from '../../widgets/select-widget.js';
import { mainWordsOf, recordNameIn, standsInAddress } from './data-links.js';
import { nameInClasses, nameInIdentifier, nameOfIcon, wordsOfIdentifier } from './markup-names.js';
import {
  bareWords,
  figuresIn,
  isAppWording,
  isLasting,
  plainName,
  startsWithAction,
} from './plain-name.js';
import { texts } from './word-lists.js';

const maxTooltipWords = 5;
const pageHeadings = 'h1, h2';

const written = (pieces: Piece[]): string => joined(wordPieces(pieces), 'written');

const isText = ({ source, shown }: Piece): boolean => source === 'text' && shown.trim() !== '';

/** Words that follow on the same line, such as a link in a label, are part of the name. A badge or a second line is not. */
function mainWordsIn(pieces: Piece[]): string {
  const phrases = phrasesIn(pieces);
  const main = mainPhraseAmong(phrases);
  if (!main) return '';
  const next = phrases[phrases.indexOf(main) + 1];
  const [end, start] = [main.pieces.findLast(isText), next?.pieces.find(isText)];
  const room = end && start && roomBetween(end, start);
  const isNextToIt = room !== undefined && room <= ratios.minPhraseGap * fontSizeOf(main.holder);
  const goesOn = isNextToIt && !next?.isAside && phrases[0] === main;
  return written(goesOn ? pieces : main.pieces);
}

function attributesOf(element: Element, names: string[]): string[] {
  return names.flatMap((name) => element.getAttribute(name) ?? []);
}

/** A drop-down may show one of its choices, which is data. */
function showsChoice(control: Element): boolean {
  const trigger = selectWidgetOf(control)?.trigger ?? control;
  const face = lettersOf(mainWordsIn(facePiecesOf(trigger)));
  const lists =
    mayDropDown(trigger) || holdsOwnList(trigger) ? [trigger, trigger.nextElementSibling] : [];
  const isHiddenChoice = (each: Element): boolean =>
    !isPainted(each) && lettersOf(sourceTextOf(each)) === face;
  const isRecord =
    lists.length > 0 &&
    standsInAddress(mainWordsIn(facePiecesOf(trigger)), location.href) &&
    lettersOf(location.href).includes(face);
  return (
    face !== '' &&
    (isRecord || lists.some((list) => list && descendants(list, isHiddenChoice).length > 0))
  );
}

/** A drop-down that holds its own list may show its name where a select would show its choice. */
function ownFaceOf(field: Element): string[] {
  const trigger = selectWidgetOf(field)?.trigger;
  if (!trigger || !holdsOwnList(trigger) || showsChoice(field)) return [];
  return [mainWordsIn(facePiecesOf(trigger))].filter((face) => !texts.emptyChoice.test(face));
}

/** A form may be a table whose rows start with a label. */
function rowHeaderOf(field: Element): string[] {
  const row = closest(field, 'tr');
  const [first] = row ? childrenOf(row) : [];
  const isLabel = matchesCss(first, 'th') && first && descendants(first, isField).length === 0;
  return isLabel ? [mainWordsIn(piecesOf(first))] : [];
}

function tiedLabelsOf(field: Element): string[] {
  const labels = hasShownLabel(field) ? labelsOf(field) : [];
  return labels.map((label) => mainWordsIn(piecesOfLabel(label, field)));
}

/** These are the element's own words for people who cannot see it, or who point at it. */
function unseenNamesOf(element: Element): string[] {
  return attributesOf(element, ['aria-label', ...tooltipAttributes]);
}

/** Words that merely stand near a field may be a hint or the page's heading, so they come late. */
function fieldNamesOf(field: Element): string[] {
  const box = boxOfField(field);
  const asLabels = (runs: Piece[][]): string[] =>
    runs
      .filter((pieces) => !pieces.some(({ holder }) => holder && closest(holder, pageHeadings)))
      .map(mainWordsIn)
      .filter((words) => words.length <= counts.maxPlainLabelLength && !/^\d+ \S+$/.test(words));
  const beside = asLabels(labelsBeside(field, box));
  const prompt = promptOf(field);
  const hasColon = (words: string): boolean => /[:：]\W*$/.test(words);
  const ofTickBox = [mainWordsIn(piecesOf(field)), ...unseenNamesOf(field)];
  return [
    ...tiedLabelsOf(field),
    ...[...beside, ...prompt].filter(hasColon),
    ...ownFaceOf(field),
    ...attributesOf(field, ['aria-label']),
    ...(isTickBox(field) ? ofTickBox : rowHeaderOf(field)),
    ...(selectWidgetOf(field) ? [] : attributesOf(field, ['placeholder'])),
    ...labelsOf(field).flatMap(namesOfPictures),
    ...beside.filter((words) => !words.endsWith('.')),
    ...(matchesCss(field, '[type=search]') ? ['Search'] : []),
    ...asLabels(labelFurtherBefore(field, box)),
    ...prompt,
  ];
}

/** A tick box in a table's header ticks those of all rows. */
function selectAllNameOf(element: Element): string | undefined {
  const row = closest(element, 'tr, [role=row]');
  if (!row || !isTableRow(row) || !isHeaderRow(row) || !hasRole(element, 'checkbox'))
    return undefined;
  const [label] = tiedLabelsOf(element);
  if (!label) return 'Select all';
  return startsWithAction(label) || /\ball\b/i.test(label)
    ? undefined
    : `All ${label.toLowerCase()}`;
}

/** A picture may hide a word of its own, which is a better name than a whole sentence in its tooltip. */
function namesOfWordless(control: Element): string[] {
  const hidden = isMenu(control) ? [] : [...childrenOf(control), control].map(sourceTextOf);
  const isShort = (words: string): boolean => words.trim().split(/\s+/).length <= maxTooltipWords;
  const unseen = unseenNamesOf(control);
  return [...unseen.filter(isShort), ...hidden.filter(isShort), ...unseen];
}

function isLogo(control: Element): boolean {
  return [idOf(control), ...control.classList].flatMap(wordsOfIdentifier).includes('logo');
}

/** "Search Coast" names the site, as the end of each page's title does. */
function withoutSiteName(words: string): string {
  const site = document.title
    .split(/ [-–—|·] /)
    .at(-1)
    ?.trim();
  const rest = site && words.endsWith(` ${site}`) ? words.slice(0, -site.length - 1) : words;
  return isAppWording(rest) && !rest.includes(' ') ? rest : words;
}

function shownNamesOf(control: Element): string[] {
  if (isField(control) || isSegmented(control) || selectWidgetOf(control))
    return fieldNamesOf(control).flatMap((each) =>
      matchesCss(control, '[type=search]') ? [withoutSiteName(each), each] : each,
    );
  const withoutKeys = facePiecesOf(control).filter(
    ({ holder }) => !holder || !closest(holder, 'kbd'),
  );
  const face = mainWordsIn(withoutKeys);
  if (face === '' && isLogo(control)) return ['Logo'];
  if (face === '') return namesOfWordless(control);
  // A button that says "No date selected" is used as a field is.
  if (texts.hint.test(face)) return [...unseenNamesOf(control), ...fieldNamesOf(control)];
  // The buttons "1" and "2" may both be called "Add heading".
  const isNumbered = /^\d$/.test(face) && hasRole(control, 'button');
  if (isNumbered) return unseenNamesOf(control).map((name) => `${name} ${face}`);
  if (!showsChoice(control)) return [withoutSiteName(face), ...unseenNamesOf(control)];
  const icon = nameOfIcon(control)?.replace(/^Expand$/, '');
  const byId = selfAndAncestorsWithin(control, 1).map(idOf).map(nameInIdentifier).find(Boolean);
  const inMarkup = icon || (recordNameIn(location.href, face) ?? byId ?? nameInClasses(control));
  return [...unseenNamesOf(control), inMarkup ?? face];
}

/** A heading such as "Editing Ada" may stand beside the field that holds "Ada". */
function showsItsValue(control: Element, name: string): boolean {
  const value =
    matchesCss(control, 'input') && hasRole(control, 'textbox')
      ? (control as HTMLInputElement).value.trim()
      : '';
  return value.length > 2 && !hasShownLabel(control) && name.includes(value);
}

function usableOf(control: Element, texts: string[]): string[] {
  const usable = texts.map(comparable).filter((each) => each && !showsItsValue(control, each));
  return [...new Set(usable)];
}

export const controlNamesOf = perReading((control: Element): string[] => {
  const selectAll = selectAllNameOf(control);
  if (selectAll) return [selectAll];
  const shown = usableOf(control, shownNamesOf(control));
  const spoken = spokenNamesOf(control).filter(
    (each) => !isPageHeading(each) && !/^\d+ \S+$/.test(each),
  );
  // A field's own label is its name even with figures in it, as "Address line 1 of 2" is.
  const labelled = isField(control)
    ? tiedLabelsOf(control)
        .map(bareWords)
        .filter((each) => /\p{L}/u.test(each))
    : [];
  const names = [...shown, ...spoken].flatMap((each) => plainName(each) ?? []);
  // A single letter stands for a picture, as "B" does for bold.
  const isWord = (name: string): boolean => !/^[a-z]$/i.test(name);
  return [...new Set([...labelled, ...names.filter(isWord), ...names])];
});

function isPageHeading(words: string): boolean {
  return [...document.querySelectorAll(pageHeadings)].some((each) => mainWordsOf(each) === words);
}

/**
 * These may find the control, though some are not fit to be its name. Other words that only stand near it may find
 * it too, and would find something else after a small change.
 */
export function lastingSpellingsOf(control: Element): string[] {
  const [best = ''] = controlNamesOf(control);
  const own = [
    ...unseenNamesOf(control),
    ...attributesOf(control, ['placeholder', 'alt']),
    ...(isField(control)
      ? tiedLabelsOf(control)
      : [written(piecesOf(control)), ...namesOfPictures(control)]),
  ];
  const fuller = [...shownNamesOf(control), ...spokenNamesOf(control)].filter(
    (each) => best !== '' && each.startsWith(best),
  );
  const choice = !isField(control) && showsChoice(control) ? mainWordsOf(control) : undefined;
  const isFit = (text: string): boolean =>
    isLasting(text) && figuresIn(text) === figuresIn(best) && text !== choice;
  const others = usableOf(control, [...fuller, ...own]).filter(isFit);
  return [...new Set([best, ...others])].filter(Boolean);
}
