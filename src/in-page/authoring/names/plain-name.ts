// A name in a page file holds no data, count, time or hint. This file takes those out of the words that a page shows.
import { shortForms } from '../../../shared/name-forms.js';
import { capitalised, cleaned } from '../../../shared/plain-text.js';
import { wordings } from '../../guesses.js';
import { actionWords, placeWords, texts } from './word-lists.js';

const maxNameLength = 80;

const quotedData = /(?<=\p{L}) (?:(?:from|to|of|for|by|in|on|as) )?["'“‘„«].*["'”’“»]$/u;
const remarkInBrackets = /(?<=\p{L}) ?(?:\([^()]*\)|\[[^[\]]*\])$/u;
const stateAfterColon = /(?<=\p{L})[:：] .*$/u;

export function holdsValue(text: string): boolean {
  return texts.value.test(text) || texts.month.test(text) || wordings.age.test(text);
}

function shortest(forms: string[]): string {
  return forms.reduce((one, other) => (other.length < one.length ? other : one), forms[0] ?? '');
}

/** A long text is cut at the end of its first clause, or else at a word. */
function cutShort(text: string): string {
  if (text.length <= maxNameLength) return text;
  const start = text.slice(0, maxNameLength);
  return /^.{12,}?(?=[.,;:!?] | [-–—(])/.exec(start)?.[0] ?? start.replace(/\s+\S*$/, '');
}

/** "50 changes, 7 days" starts with a count, and so its other figures are counts too. */
function withoutCounts(text: string): string {
  if (texts.unit.test(text)) return cleaned(text);
  const bare = shortest(shortForms(text));
  return /^\d+ /.test(text) ? bare.replace(/,? \d.*$/, '') : bare;
}

/** "Click here to sort" gives "Sort". */
function withoutClick(text: string): string {
  const purpose = /^(?:.* or )?click\b.*? to (.+?)\.?$/i.exec(text)?.[1];
  return purpose ? capitalised(purpose) : text;
}

/** This is the text without its counts, remarks and quoted data. */
export function bareWords(text: string): string {
  const withoutRemarks = withoutCounts(withoutClick(text))
    .replace(quotedData, '')
    .replace(remarkInBrackets, '');
  const words = withoutCounts(withoutRemarks.replace(stateAfterColon, ''));
  // A name must serve as a key of a page file, and stand in a step's quotes.
  return cutShort(words.replaceAll('${', '{'));
}

/** "Published (7)" gives "Published". A text that is only a value or a hint gives undefined. */
export function plainName(text: string): string | undefined {
  if (texts.hint.test(text) || wordings.age.test(text)) return undefined;
  const name = bareWords(text);
  return /\p{L}/u.test(name) && !holdsValue(name) ? name : undefined;
}

export function figuresIn(text: string): string {
  return text.replace(/\D/g, '');
}

/** A locator may hold a hint, but nothing that will read otherwise tomorrow or on another server. */
export function isLasting(text: string): boolean {
  const hasCount = figuresIn(text) !== figuresIn(plainName(text) ?? '');
  return !hasCount && !holdsValue(text) && !quotedData.test(text) && !stateAfterColon.test(text);
}

export function startsWithAction(text: string): boolean {
  return actionWords.has(/\p{L}+/u.exec(text)?.[0].toLowerCase() ?? '');
}

/** Such words are the app's own, and no user has typed them. */
export function isAppWording(text: string): boolean {
  return startsWithAction(text) || placeWords.has(text.toLowerCase());
}
