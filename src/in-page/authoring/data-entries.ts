// This file makes the entry for an element whose words are data: by its label or its id, or else by words that the step gives.
import {
  anyButton,
  anyLink,
  type NewDefinition,
  type NewSegment,
} from '../../shared/authoring-protocol.js';
import type { LocatorDefinition } from '../../shared/definitions.js';
import { lettersOf } from '../../shared/plain-text.js';
import { literal } from '../../shared/selectors.js';
import { hasRole } from '../dom/roles.js';
import { closest, contains, only, selfAndAncestorsWithin } from '../dom/tree.js';
import { depths } from '../guesses.js';
import { spokenNamesOf } from '../naming/spoken-names.js';
import { phrasesOf } from '../text/phrases.js';
import { joined, showsWords } from '../text/spellings.js';
import { wordingOfData, type Definer, type Subject } from './define.js';
import { controlNamesOf } from './names/control-names.js';
import {
  countedBy,
  isDataLink,
  mainWordsOf,
  recordNameOf,
  shownWordsOf,
} from './names/data-links.js';
import { nameInAttributes, nameOfIcon } from './names/markup-names.js';
import { plainName } from './names/plain-name.js';

const anyOption = {
  name: 'Option',
  definition: { kind: 'button', role: 'option', name: '${for}' },
};

/** The result is undefined where the element's words are its name. */
export function defineData(subject: Subject, definer: Definer): NewSegment | undefined {
  const { element, kind } = subject;
  const { testIdAttribute } = definer.finder;
  if (hasRole(element, 'option')) return byGivenWords(anyOption, subject, definer);
  if (kind === 'text')
    return element.hasAttribute(testIdAttribute) ? undefined : asValue(subject, definer);
  // A calendar's day and a page's number are buttons whose words are data.
  const showsOnlyValue =
    kind === 'button' && showsWords(element) && controlNamesOf(element).length === 0;
  const isNamedInMarkup =
    element.hasAttribute(testIdAttribute) || nameOfIcon(element) !== undefined;
  if (showsOnlyValue && !isNamedInMarkup) return byGivenWords(anyButton, subject, definer);
  if (!isDataLink(element)) return undefined;

  const byMarkup = (name: string | undefined): NewSegment =>
    definer.byMarkup(subject, wordingOfData(name));
  // An anchor's name may only repeat its words.
  const inAttributes = nameInAttributes(element, testIdAttribute, false);
  const isOwnName = lettersOf(inAttributes ?? '') !== lettersOf(mainWordsOf(element));
  const name = (isOwnName ? inAttributes : undefined) ?? countedBy(element);
  return (
    asValue(subject, definer) ??
    (name ? byMarkup(name) : asAnyLink(subject, definer)) ?? {
      ...byMarkup(recordNameOf(element)),
      isNameless: true,
    }
  );
}

export function asAnyLink(subject: Subject, definer: Definer): NewSegment | undefined {
  return subject.kind === 'link' ? byGivenWords(anyLink, subject, definer) : undefined;
}

/** One such entry serves the whole site. */
function byGivenWords(
  entry: { name: string; definition: NewDefinition },
  subject: Subject,
  definer: Definer,
): NewSegment | undefined {
  const { element, scope } = subject;
  const { role } = entry.definition;
  const locatorOf = (words: string): LocatorDefinition => ({
    ...(role && { role }),
    name: literal(words),
  });
  const words = [mainWordsOf(element), shownWordsOf(element), ...spokenNamesOf(element)].find(
    (each) => each !== '' && definer.finds(subject, locatorOf(each)),
  );
  const isSiteWide = scope === document.documentElement && window === top;
  return words === undefined ? undefined : { type: 'new', ...entry, for: words, isSiteWide };
}

function asValue({ element, scope }: Subject, { finder }: Definer): NewSegment | undefined {
  const name = labelBefore(element);
  if (name === undefined) return undefined;
  const locator = { name: literal(name) };
  const value = only(finder.all({ kind: 'value', locator }, scope));
  const isIt = value && contains(value, element) && shownWordsOf(value) === shownWordsOf(element);
  return isIt ? { type: 'new', name, definition: { kind: 'value', ...locator } } : undefined;
}

/** In "Assignee: Ada", the link "Ada" has the label "Assignee". */
function labelBefore(link: Element): string | undefined {
  for (const holder of selfAndAncestorsWithin(link, depths.nearbyLabel)) {
    const phrases = phrasesOf(holder);
    const before = phrases[phrases.findIndex((phrase) => contains(link, phrase.holder)) - 1];
    if (!before) continue;
    const words = joined(before.pieces, 'written');
    const isLabel = /[:：]$/.test(words) || closest(before.holder, 'dt, th') !== undefined;
    return isLabel ? plainName(words) : undefined;
  }
  return undefined;
}
