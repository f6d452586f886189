// This file finds where a name's words stand on the screen as a piece of their own.
import { shortestForms } from '../../shared/name-forms.js';
import { lettersOf } from '../../shared/plain-text.js';
import { hasRole } from '../dom/roles.js';
import {
  ancestry,
  childNodesOf,
  closest,
  descendants,
  isTag,
  isTextNode,
  parentOf,
  styleOf,
} from '../dom/tree.js';
import { tooltipAttributes } from '../guesses.js';
import { isInSentence, phrasesOf, type Phrase } from '../text/phrases.js';
import { blockAround, spellingsOf } from '../text/spellings.js';
import { isControlVisible } from '../visibility/control-visibility.js';
import { isErased } from '../visibility/visibility.js';
import { isPressable } from '../widgets/pressables.js';

export interface ShownWords {
  /** The words stand directly in this element, or are one of its attributes. */
  holder: Element;
  /** A prompt, a tooltip and a button's value are in no phrase. */
  phrase?: Phrase;
}

/** A name may stand in every row of a long table, and the first few tell as much as all. */
const maxPlaces = 30;

const namingAttributes = [...tooltipAttributes, 'aria-label', 'placeholder', 'alt'];

function unwrittenNamesOf(element: Element): string[] {
  const attributes = namingAttributes.flatMap((name) => element.getAttribute(name) ?? []);
  if (isTag(element, 'select'))
    return [...attributes, ...[...element.selectedOptions].slice(0, 1).map(({ label }) => label)];
  return isTag(element, 'input') && hasRole(element, 'button')
    ? [...attributes, element.value]
    : attributes;
}

/** Boxes that a flexible row sets side by side are read with their neighbours. */
function contextOf(holder: Element): Element {
  const block = blockAround(holder);
  const parent = parentOf(block);
  const isInLine =
    parent &&
    (/flex|grid/.test(styleOf(parent).display) || styleOf(block).display.startsWith('inline'));
  return isInLine ? blockAround(parent) : block;
}

export function placesOfWords(scopes: Element[], name: string): ShownWords[] {
  const letters = lettersOf(name);
  if (letters === '') return [];
  const hasLetters = (text: string): boolean => lettersOf(text).includes(letters);
  const isName = (text: string): boolean =>
    hasLetters(text) && shortestForms(text).some((form) => lettersOf(form) === letters);
  // Reading what shows is slow, so only elements whose markup has the words, or their start, are read.
  const mayStartName = (node: Node): boolean => {
    const own = isTextNode(node) ? lettersOf(node.data) : '';
    return own !== '' && (own.includes(letters) || letters.startsWith(own));
  };

  const places: ShownWords[] = [];
  for (const holder of scopes.flatMap((scope) => descendants(scope, () => true))) {
    if (places.length >= maxPlaces) break;
    if (unwrittenNamesOf(holder).some(isName) && isControlVisible(holder)) places.push({ holder });
    if (!childNodesOf(holder).some(mayStartName) || isErased(holder)) continue;
    const phrases = phrasesOf(contextOf(holder));
    // A figure after a link's words may be a count, where after a label it is part of the name.
    const mayCount = ancestry(holder).some(isPressable);
    const mayRemark = mayCount || closest(holder, 'label') !== undefined;
    const namesIt = (text: string): boolean =>
      isName(text) ||
      (mayCount && isName(text.replace(/ \d+$/, ''))) ||
      (mayRemark && isName(text.replace(/ [-–—·•|] .*$/, '')));
    const own = phrases.filter(
      (phrase) => phrase.holder === holder && spellingsOf(phrase.pieces).some(namesIt),
    );
    for (const phrase of own) if (!isInSentence(phrase, phrases)) places.push({ holder, phrase });
  }
  return places;
}
