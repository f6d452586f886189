// Given words on the screen, this file finds a control at or beside them that a person could call by them.
import { rolesOfKinds } from '../../shared/kinds.js';
import { areOnOneLine, boxOf } from '../dom/boxes.js';
import { hasClass } from '../dom/classes.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, isEditingHost, isField, isTickBox, roleOf } from '../dom/roles.js';
import {
  ancestry,
  closest,
  contains,
  descendants,
  isTag,
  only,
  parentOf,
  selfAndAncestorsWithin,
  styleOf,
  type Test,
} from '../dom/tree.js';
import { depths, pixels, ratios } from '../guesses.js';
import { isLabelAsButton } from '../naming/candidates.js';
import { isSection } from '../naming/headings.js';
import { labelsOf } from '../naming/labels.js';
import { boxOfField, hasShownLabel, namesOf } from '../naming/names.js';
import { labelsBeside } from '../naming/nearby-labels.js';
import { boxOfWords, mainPhraseAmong, phrasesIn, phrasesOf } from '../text/phrases.js';
import { showsWords } from '../text/spellings.js';
import { isControlVisible, paintedPartOf } from '../visibility/control-visibility.js';
import { isFilled, isFramed } from '../visibility/looks.js';
import { isPainted } from '../visibility/visibility.js';
import { isSegmented } from '../widgets/date-segments.js';
import { facePiecesOf, mayDropDown } from '../widgets/drop-downs.js';
import { declaresPopUp, isPressable, leadsAway, mayBeClickable } from '../widgets/pressables.js';
import { listenerAt } from './click-listeners.js';
import type { ShownWords } from './shown-words.js';

/** The words are what the element starts with, and not a badge or a later line of it. */
export function leadsWordsOf(element: Element, { holder, phrase }: ShownWords): boolean {
  if (!phrase) return holder === element || !showsWords(element);
  const phrases = phrasesIn(facePiecesOf(element));
  return [phrases[0], mainPhraseAmong(phrases)].some((each) => each?.holder === holder);
}

/** A script may listen on any element, and often only the pointer's shape tells. */
function mayBePressed(element: Element): boolean {
  if (isTag(element, 'label')) return isLabelAsButton(element);
  if (hasRole(element, 'row') || isTickBox(element)) return false;
  const parent = parentOf(element);
  const startsHand =
    styleOf(element).cursor === 'pointer' && parent && styleOf(parent).cursor !== 'pointer';
  const isTabStop =
    Number(element.getAttribute('tabindex') ?? -1) >= 0 &&
    !roleOf(element) &&
    !isEditingHost(element);
  const isPlainField =
    matchesCss(element, 'input, select, textarea') && !hasRole(element, 'button');
  const looksLikeButton = hasClass(element, 'button') && (isFilled(element) || isFramed(element));
  return (
    isPressable(element) ||
    (!isPlainField && Boolean(startsHand || isTabStop || looksLikeButton || declaresPopUp(element)))
  );
}

export function pressableAt(words: ShownWords): Element | undefined {
  const pressable = ancestry(words.holder).find(mayBePressed);
  return pressable && leadsWordsOf(pressable, words) ? pressable : listenerAt(words);
}

/** The words are the field's own, or stand in the label that markup ties to it. */
function fieldAt({ holder }: ShownWords): Element | undefined {
  const label = closest(holder, 'label') as HTMLLabelElement | undefined;
  const field = ancestry(holder).find(isField) ?? label?.control;
  return field && isControlVisible(field) ? field : undefined;
}

function standsBeside(element: Element, { holder, phrase }: ShownWords): boolean {
  const [own, words] = [
    boxOf(paintedPartOf(element) ?? element),
    boxOfWords(phrase?.pieces ?? []) ?? boxOf(holder),
  ];
  // A switch is centred on its label and the hint under that.
  const lines = ancestry(holder).findLast((each) => !contains(each, element));
  const isBesideLines =
    lines &&
    phrasesOf(lines)[0]?.holder === holder &&
    own.left >= boxOf(lines).right &&
    areOnOneLine(own, boxOf(lines));
  if (isBesideLines) return true;
  if (areOnOneLine(own, words)) return own.right > words.left - pixels.maxLabelGap;
  const isUnder = own.top >= words.top && own.top - words.bottom <= pixels.maxLabelGap;
  return isUnder && own.left < words.right + pixels.maxLabelGap && own.right > words.left;
}

/** A control with a label of its own is plainly another thing. */
function hasOtherLabel(element: Element, { holder }: ShownWords): boolean {
  if (hasShownLabel(element)) return !labelsOf(element).some((label) => contains(label, holder));
  const labels = labelsBeside(element, boxOfField(element));
  return labels.length > 0 && !labels.flat().some((piece) => piece.holder === holder);
}

function besideWords(words: ShownWords, fits: Test): Element | undefined {
  const levels = selfAndAncestorsWithin(words.holder, depths.nearbyLabel);
  const around = levels.find(isSection) ?? levels.at(-1) ?? words.holder;
  const near = descendants(
    around,
    (each) => fits(each) && isControlVisible(each) && standsBeside(each, words),
  );
  return near.find((each) => !contains(each, words.holder) && !hasOtherLabel(each, words));
}

/** Buttons, links and menu items are drawn in so many ways that a person may take one for another. */
export function pressableNear(words: ShownWords): Element | undefined {
  const field = fieldAt(words);
  const pressable = pressableAt(words);
  if (pressable || field || !words.phrase) return pressable;
  const icon = bareIconBeside(words);
  const end = boxOfWords(words.phrase.pieces)?.right ?? 0;
  return icon && boxOf(icon).left - end <= pixels.maxLabelGap ? icon : undefined;
}

const isBare: Test = (element) => isPressable(element) && namesOf(element).length === 0;

function bareIconBeside({ holder }: ShownWords): Element | undefined {
  const line = selfAndAncestorsWithin(holder, 1).find(
    (each) => descendants(each, isBare).length > 0,
  );
  if (!line || phrasesOf(line).length > 1 || closest(holder, 'a, button')) return undefined;
  return only(descendants(line, (each) => isBare(each) && isPainted(each)));
}

/** A header with an icon may open its section wherever it is clicked. The icon itself may do something else. */
export function disclosureNear(words: ShownWords): Element | undefined {
  return pressableAt(words) ?? (words.phrase && bareIconBeside(words) && words.holder);
}

const isTextField: Test = (element) =>
  hasRole(element, ...rolesOfKinds('textbox')) ||
  isSegmented(element) ||
  isEditingHost(element) ||
  (isTag(element, 'input') && hasRole(element, 'combobox'));

const maySuggest: Test = (element) =>
  matchesCss(
    element,
    'input:is([list], [readonly], [autocomplete=off], [aria-autocomplete], [aria-controls])',
  );

const mayBeSelect: Test = (element) =>
  hasRole(element, ...rolesOfKinds('select')) ||
  (isTextField(element) && maySuggest(element)) ||
  mayDropDown(element) ||
  (mayBeClickable(element) && !isTag(element, 'a') && showsWords(element));

const mayBeTickBox: Test = (element) =>
  isTickBox(element) ||
  hasRole(element, 'menuitemcheckbox', 'menuitemradio') ||
  element.hasAttribute('aria-pressed') ||
  (mayBeClickable(element) && !isTag(element, 'a')) ||
  (isBare(element) && boxOf(element).width >= ratios.minSwitchWidth * boxOf(element).height);

/** Each test says what a person could take for a field of that family. */
const fieldFamilies = {
  text: (element) => isTextField(element) || isTag(element, 'iframe'),
  select: mayBeSelect,
  tickBox: mayBeTickBox,
  slider: (element) =>
    hasRole(element, 'slider') || (mayBeClickable(element) && !showsWords(element)),
  file: (element) => matchesCss(element, 'input[type=file]'),
  any: isField,
} satisfies Record<string, Test>;

export function fieldNear(
  words: ShownWords,
  family: keyof typeof fieldFamilies,
): Element | undefined {
  const fits = fieldFamilies[family];
  const field = fieldAt(words);
  // A select with a label of its own only shows these words as its choice.
  const isChoice =
    field &&
    !isTickBox(field) &&
    contains(field, words.holder) &&
    hasShownLabel(field) &&
    !matchesCss(field, 'input, textarea');
  if (field) return fits(field) && !isChoice ? field : undefined;

  const pressable = pressableAt(words);
  // A button may open a list or the file chooser by a script alone.
  const mayOpen =
    (family === 'select' || family === 'file') &&
    pressable &&
    !leadsAway(pressable) &&
    !isTag(pressable, 'th');
  if (pressable && (fits(pressable) || mayOpen)) return pressable;
  if (!words.phrase) return undefined;
  // The words of a button or a link are its own, unless the field beside it has none.
  const isBorrowed = ancestry(words.holder).some(isPressable);
  return besideWords(words, (each) => fits(each) && (!isBorrowed || namesOf(each).length === 0));
}
