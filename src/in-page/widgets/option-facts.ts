// This file reads one option: what it is called, and whether it is chosen.
import type { OptionFacts } from '../../shared/facts.js';
import { nameForms, shortForms } from '../../shared/name-forms.js';
import { cleaned, type Spellings } from '../../shared/plain-text.js';
import { hasClass } from '../dom/classes.js';
import { matchesCss } from '../dom/properties.js';
import { givenRoleOf, hasRole } from '../dom/roles.js';
import { closest, descendants, isTag, only, parentOf, styleOf } from '../dom/tree.js';
import { wordings } from '../guesses.js';
import { namesInPieces } from '../naming/labels.js';
import { labelNamesOf, namesOf } from '../naming/names.js';
import { mainPhraseAmong, phrasesOf } from '../text/phrases.js';
import { piecesOf } from '../text/pieces.js';
import { sourceTextOf } from '../text/source-text.js';
import { groupsOf, joined, showsWords, spellingsOf, wordPieces } from '../text/spellings.js';
import { pressableIn } from './drop-downs.js';
import { isCurrentStep, isStep, wordsOfStep } from './steppers.js';

export function labelsOfOption(option: Element): Spellings {
  // A suggestion is offered by its value, which is what the field then holds.
  if (isTag(option, 'option'))
    return [cleaned(closest(option, 'datalist') ? option.value : option.label)];
  const pieces = piecesOf(option);
  // An option may have a description, a count or a shortcut after its label.
  const [firstGroup = []] = groupsOf(wordPieces(pieces));
  const mainPhrase = mainPhraseAmong(phrasesOf(option))?.pieces ?? [];
  const names = [
    ...(isStep(option) ? spellingsOf(wordsOfStep(option)) : []),
    ...labelNamesOf(option),
    ...spellingsOf(pieces),
    ...namesInPieces(pieces).flatMap(nameForms),
    ...spellingsOf(firstGroup),
    // A style sheet may add a hint to the option under the pointer.
    ...spellingsOf(pieces.filter(({ node, source }) => node ?? source === 'gap')),
    ...spellingsOf(mainPhrase).flatMap(shortForms),
    ...(showsWords(option) ? [] : namesOf(option)),
  ]
    .map(cleaned)
    .filter(Boolean);
  const [first = cleaned(sourceTextOf(option)), ...others] = new Set(names);
  return [first, ...others];
}

/** The answer is undefined where nothing on the option says. In a list that is `inPlace`, a class may mark the open tab. */
function isChosen(option: Element, inPlace: boolean): boolean | undefined {
  if (
    matchesCss(option, ':checked, [aria-selected=true], [aria-checked=true], [aria-pressed=true]')
  )
    return true;
  const tickBox = only(
    descendants(option, (each) => matchesCss(each, '[type=checkbox], [type=radio]')),
  );
  if (tickBox) return matchesCss(tickBox, ':checked');
  if (matchesCss(option, 'option, input, [aria-selected], [aria-checked], [aria-pressed]'))
    return false;
  if (matchesCss(option, '[aria-current]:not([aria-current=false])')) return true;

  if (inPlace && isStep(option)) return isCurrentStep(option) || undefined;

  const line = parentOf(option);
  const marked = line && isTag(line, 'li') ? [option, line] : [option];
  const hasMark = (each: Element): boolean =>
    hasClass(each, 'selectedOption') || (inPlace && hasClass(each, 'currentTab'));
  return (!hasRole(option, 'option') && marked.some(hasMark)) || undefined;
}

/** A notice or a group's heading only looks like an option. */
function isNotice(option: Element, isAlone: boolean): boolean {
  if (isTag(option, 'option')) return false;
  if (!givenRoleOf(option) && hasClass(option, 'groupHeading')) return true;
  const text = joined(piecesOf(option));
  return isAlone && (wordings.emptyNotice.test(text) || wordings.searchNotice.test(text));
}

function isSwitchedOff(element: Element): boolean {
  const isOffByStyle = hasClass(element, 'disabled') && styleOf(element).pointerEvents === 'none';
  return isOffByStyle || matchesCss(element, ':disabled, [aria-disabled=true]');
}

export function optionFactsOf(
  option: Element,
  { isAlone = false, inPlace = false } = {},
): OptionFacts {
  return {
    labels: labelsOfOption(option),
    value: isTag(option, 'option') ? option.value : undefined,
    isSelected: isChosen(option, inPlace),
    isDisabled: [option, pressableIn(option)].some(isSwitchedOff),
    isNotice: isNotice(option, isAlone),
  };
}
