// This file reads the words that a control shows or carries.
import { lettersOf } from '../../../shared/plain-text.js';
import { descendants } from '../../dom/tree.js';
import { ratios, tooltipAttributes } from '../../guesses.js';
import { mainPhraseAmong, phrasesIn, roomBetween } from '../../text/phrases.js';
import type { Piece } from '../../text/pieces.js';
import { sourceTextOf } from '../../text/source-text.js';
import { joined, wordPieces } from '../../text/spellings.js';
import { fontSizeOf } from '../../visibility/looks.js';
import { isPainted } from '../../visibility/visibility.js';
import { facePiecesOf, holdsOwnList, mayDropDown } from '../../widgets/drop-downs.js';
import { selectWidgetOf } from '../../widgets/select-widget.js';
import { standsInAddress } from './data-links.js';

const written = (pieces: Piece[]): string => joined(wordPieces(pieces), 'written');

const isText = ({ source, shown }: Piece): boolean => source === 'text' && shown.trim() !== '';

/** Words that follow on the same line, such as a link in a label, are part of the name. A badge or a second line is not. */
export function mainWordsIn(pieces: Piece[]): string {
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

export function attributesOf(element: Element, names: string[]): string[] {
  return names.flatMap((name) => element.getAttribute(name) ?? []);
}

/** These are the element's own words for people who cannot see it, or who point at it. */
export function unseenNamesOf(element: Element): string[] {
  return attributesOf(element, ['aria-label', ...tooltipAttributes]);
}

/** A drop-down may show one of its choices, which is data. */
export function showsChoice(control: Element): boolean {
  const trigger = selectWidgetOf(control)?.trigger ?? control;
  const face = mainWordsIn(facePiecesOf(trigger));
  const letters = lettersOf(face);
  if (letters === '' || !(mayDropDown(trigger) || holdsOwnList(trigger))) return false;
  if (standsInAddress(face, location.href) && lettersOf(location.href).includes(letters))
    return true;

  const isHiddenChoice = (each: Element): boolean =>
    !isPainted(each) && lettersOf(sourceTextOf(each)) === letters;
  const lists = [trigger, trigger.nextElementSibling];
  return lists.some((list) => list && descendants(list, isHiddenChoice).length > 0);
}
