// A control that shows no words is named by its picture, or by the words in its id. A class counts only if it is a plain word.
import { capitalised } from '../../../shared/plain-text.js';
import { idOf } from '../../dom/properties.js';
import { selfAndDescendants } from '../../dom/tree.js';
import { isStable } from '../../naming/spoken-names.js';
import { sourceTextOf } from '../../text/source-text.js';
import {
  actionWords,
  fieldWords,
  iconMeanings,
  iconName,
  markupWords,
  placeWords,
  utilityClass,
} from './word-lists.js';

const maxWords = 4;
const maxWordLength = 13;

/** `orderTotal`, `order-total` and `user[order_total]` give "order" and "total". So does `row-3-order-total`. */
export function wordsOfIdentifier(identifier: string): string[] {
  const lastPart = identifier.replace(/^.*(?:\[(?=\p{L})|[-_]\d+[-_](?=\p{L}))/u, '');
  const spaced = lastPart.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();
  return spaced.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** A prefix such as `jp` or `mw` has no vowel. */
function isWord(word: string): boolean {
  return /[aeiouy]|\P{ASCII}/u.test(word) && word.length > 1 && !markupWords.has(word);
}

export function nameInIdentifier(identifier: string | null): string | undefined {
  if (!identifier || !isStable(identifier)) return undefined;
  const words = wordsOfIdentifier(identifier).filter(isWord);
  const isReadable =
    words.length <= maxWords &&
    words.join('').length > 2 &&
    words.every((word) => word.length <= maxWordLength && !/\d/.test(word));
  return isReadable ? capitalised(words.join(' ')) : undefined;
}

/** These classes may say what an element is, since they are neither made up nor there for its looks. */
export function meaningfulClassesOf(element: Element): string[] {
  return [...element.classList].filter(
    (name) => isStable(name) && !utilityClass.test(name) && wordsOfIdentifier(name).some(isWord),
  );
}

function meaningOf(picture: string): string | undefined {
  return iconMeanings.find(([pattern]) => pattern.test(picture))?.[1];
}

const isKnownWord = (word: string): boolean =>
  actionWords.has(word) || placeWords.has(word) || fieldWords.has(word);

export function nameInClasses(element: Element): string | undefined {
  const words = meaningfulClassesOf(element)
    .map((name) => wordsOfIdentifier(name).filter(isWord))
    .find((each) => each.every(isKnownWord))
    ?.join(' ');
  return words && (meaningOf(words) ?? capitalised(words));
}

/** The class `product-price` says that a text is a price. */
export function fieldInClasses(element: Element): string | undefined {
  const lastWords = meaningfulClassesOf(element).map((name) => wordsOfIdentifier(name).at(-1));
  const word = lastWords.find((each) => fieldWords.has(each ?? ''));
  return word && capitalised(word);
}

function picturesIn(control: Element): string[] {
  return selfAndDescendants(control, () => true).flatMap((each) => {
    const symbol = each.localName === 'use' ? each.getAttribute('href')?.split('#')[1] : undefined;
    const marks = [...each.classList, each.getAttribute('data-testid') ?? '', symbol ?? ''];
    const named = marks.flatMap((mark) => iconName.exec(mark)?.slice(1).find(Boolean) ?? []);
    const given = each.getAttribute('data-icon')?.split(':').at(-1);
    return [...named, ...(given ? [given] : [])].map((name) => wordsOfIdentifier(name).join(' '));
  });
}

export function nameOfIcon(control: Element): string | undefined {
  const sign = sourceTextOf(control).trim();
  const pictures = [...picturesIn(control), ...(sign.length === 1 ? [sign] : [])];
  const plain = pictures.find((picture) => picture.split(' ').every(isKnownWord));
  return pictures.map(meaningOf).find(Boolean) ?? (plain && capitalised(plain));
}

/** An id belongs to one row only, so it does not name an element of each. */
export function nameInAttributes(
  element: Element,
  testIdAttribute: string,
  isInRow: boolean,
): string | undefined {
  const identifiers = [
    element.getAttribute(testIdAttribute),
    element.getAttribute('name'),
    isInRow ? null : idOf(element),
  ];
  return identifiers.map(nameInIdentifier).find(Boolean);
}
