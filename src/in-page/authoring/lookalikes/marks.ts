// An element's markup often keeps the words that a person no longer sees, as `id="save"` does on a button that says "Store".
import type { LostElement } from '../../../shared/lookalikes.js';
import { idOf, matchesCss } from '../../dom/properties.js';
import { closest, contains, parentOf } from '../../dom/tree.js';
import { controlKindOf } from '../../naming/kind-of.js';
import { phrasesOf } from '../../text/phrases.js';
import { joined } from '../../text/spellings.js';
import { meaningfulClassesOf, nameOfIcon, wordsOfIdentifier } from '../names/markup-names.js';
import { markupWords } from '../names/word-lists.js';

const tellingAttributes = [
  'name',
  'title',
  'aria-label',
  'placeholder',
  'autocomplete',
  'onclick',
  'formaction',
  'data-action',
  'data-method',
  'data-url',
];
const dangerClass = /(?:^|[-_])(?:danger|destructive|negative|red)(?:$|[-_])/i;
const maxLabelLength = 40;

function identifiersOf(element: Element, testIdAttribute: string): string[] {
  return [
    idOf(element),
    element.getAttribute(testIdAttribute) ?? '',
    ...meaningfulClassesOf(element),
  ];
}

export function hasOwnMarks(element: Element): boolean {
  return identifiersOf(element, 'data-testid').some(Boolean) || element.hasAttribute('role');
}

export function sharesMark(
  element: Element,
  { locator, name }: LostElement,
  testIdAttribute: string,
): boolean {
  const wordsIn = (texts: string[]): string[] =>
    texts.flatMap((text) => text.split(/[^\p{L}\p{N}_-]+/u)).flatMap(wordsOfIdentifier);
  const selectors = locator.css?.match(/[#.][\w-]+/g) ?? [];
  const wanted = wordsIn([name, locator.testId ?? '', ...selectors]);
  const isTelling = (word: string): boolean => word.length > 2 && !markupWords.has(word);
  return wordsIn(identifiersOf(element, testIdAttribute)).some(
    (word) => isTelling(word) && wanted.includes(word),
  );
}

/** These words stand right before the element, as "Total:" does before an amount. */
export function wordsBefore(element: Element): string | undefined {
  const phrases = phrasesOf(parentOf(element) ?? element);
  const pieces = phrases.flatMap((phrase) => phrase.pieces);
  const start = pieces.findIndex(({ holder }) => holder && contains(element, holder));
  const last = pieces.slice(0, Math.max(0, start)).findLast(({ shown }) => shown.trim() !== '');
  const words = last && joined([last]).replace(/\s*[:：]$/, '');
  return words && words.length <= maxLabelLength ? words : undefined;
}

export function marksOf(element: Element, testIdAttribute: string): string {
  const isControl = controlKindOf(element) !== undefined;
  const submitsTo = matchesCss(element, 'button:not([type]), [type=submit]')
    ? closest(element, 'form')?.getAttribute('action')
    : undefined;
  const lastPartOf = (address: string | null | undefined): string | undefined =>
    address?.replace(/^.*\/(?=[^/]+\/?$)/, '');
  return [
    ...identifiersOf(element, testIdAttribute),
    ...tellingAttributes.map((name) => element.getAttribute(name)),
    lastPartOf(element.getAttribute('href')),
    lastPartOf(submitsTo),
    isControl ? nameOfIcon(element) : wordsBefore(element),
  ]
    .filter(Boolean)
    .join(' ');
}

export function looksDangerous(element: Element): boolean {
  const asksFirst = matchesCss(
    element,
    '[data-confirm], [data-turbo-confirm], [hx-confirm], [onclick*="confirm("]',
  );
  return asksFirst || [...element.classList].some((name) => dangerClass.test(name));
}
