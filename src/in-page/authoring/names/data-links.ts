// The words of a link to a record, such as a person or a project, are data. They belong in a step, and in no page file.
import { decoded } from '../../../shared/addresses.js';
import { capitalised, lettersOf } from '../../../shared/plain-text.js';
import { perReading } from '../../dom/memo.js';
import { matchesCss } from '../../dom/properties.js';
import { hasRole } from '../../dom/roles.js';
import { childrenOf, only, parentOf } from '../../dom/tree.js';
import { isDrawnAsButton } from '../../naming/candidates.js';
import { changesByItself } from '../../naming/spoken-names.js';
import { mainPhraseAmong, phrasesOf } from '../../text/phrases.js';
import { piecesOf } from '../../text/pieces.js';
import { joined, wordPieces } from '../../text/spellings.js';
import { addressOf } from '../../widgets/pressables.js';
import { isAmongTabs, isSiteWide } from '../regions.js';
import { fieldInClasses } from './markup-names.js';
import { isAppWording, plainName } from './plain-name.js';
import { personWord, recordWord, texts } from './word-lists.js';

const recordId = /^(?:\d+|(?=[a-f-]*\d)[\da-f-]{7,})$/i;

export function shownWordsOf(element: Element): string {
  return joined(wordPieces(piecesOf(element)), 'written');
}

/** These are the words without a badge or a second line. */
export function mainWordsOf(element: Element): string {
  return joined(mainPhraseAmong(phrasesOf(element))?.pieces ?? [], 'written');
}

/** `/wiki?title=User:Ada` has the parts "/wiki", "?title", "=User" and ":Ada". */
function partsOf(address: string): string[] {
  const { pathname, search, hash } = new URL(address);
  return decoded(pathname + search + hash).match(/[/?&=:#][^/?&=:#]+/g) ?? [];
}

/** This gives the word before the record in an address, as "users" in `/users/7`. `/user/settings` has none. */
function recordTypeIn(address: string, words: string): string | undefined {
  const parts = partsOf(address);
  const types = parts.slice(1).flatMap((part, index) => {
    const type = parts[index]?.slice(1) ?? '';
    const isId = part.startsWith('/') && recordId.test(part.slice(1)) && part === parts.at(-1);
    const isNamed =
      lettersOf(part) === lettersOf(words) && (type.endsWith('s') || !part.startsWith('/'));
    return recordWord.test(type) && (isId || isNamed) ? type : [];
  });
  return types.at(-1);
}

/** An app capitalises its own words, so words in an address that show just as they are written there are a user's. */
export function standsInAddress(words: string, address: string): boolean {
  if (!URL.canParse(address) || isAppWording(words)) return false;
  const isSpeltOut =
    words === words.toLowerCase() &&
    words
      .split('/')
      .every((word) => partsOf(address).some((part) => part.slice(1) === word.trim()));
  const endsInId = recordId.test(new URL(address).pathname.split('/').findLast(Boolean) ?? '');
  return isSpeltOut || endsInId || recordTypeIn(address, words) !== undefined;
}

function pictureWordsOf(link: Element): string {
  const picture = link.querySelector('img');
  return picture?.getAttribute('title') ?? picture?.getAttribute('alt') ?? '';
}

/** A few words in the middle of a sentence are no name. */
function isFragment(link: Element, words: string): boolean {
  return /^\p{Ll}/u.test(words) && /\p{L} $/u.test(link.previousSibling?.nodeValue ?? '');
}

/** The page at `/move/Harbour` is about the record at `/Harbour`. */
function leadsToSubject(address: string, words: string): boolean {
  const [there, here] = [partsOf(address), partsOf(location.href)];
  return (
    there.length < here.length && [there, here].every((parts) => parts.at(-1)?.slice(1) === words)
  );
}

const leadsToRecord = perReading((link: Element): boolean => {
  if (!hasRole(link, 'link') && !matchesCss(link, 'a')) return false;
  const words = mainWordsOf(link) || shownWordsOf(link) || pictureWordsOf(link);
  if (lettersOf(words) === '') return false;
  const name = plainName(words);
  if (name === undefined || countedBy(link) !== undefined) return true;
  const field = fieldAround(link);
  if (field === 'User' && name === name.toLowerCase()) return true;
  if (isAppWording(name)) return false;
  const tellsAge = changesByItself(link, words) && !/[:：] /.test(words);
  if (tellsAge || matchesCss(link, '[rel~=author], [rel~=tag]') || /#\d/.test(words)) return true;

  const address = addressOf(link);
  if (address === undefined || !URL.canParse(address)) return false;
  if (address.startsWith('mailto:')) return !texts.offersMail.test(name);
  const type = recordTypeIn(address, name);
  const isInQuery = type !== undefined && new URL(address).searchParams.has(type);
  if (personWord.test(type ?? '') || isInQuery) return true;
  if (isSiteWide(link)) return false;
  if (isFragment(link, name) || leadsToSubject(address, name)) return true;
  if (field === 'Label' || field === 'Tag') return true;
  const isPartOfPage = /^[#?]/.test(link.getAttribute('href') ?? '');
  const isControl = isPartOfPage || isAmongTabs(link) || isDrawnAsButton(link);
  return !isControl && standsInAddress(name, address);
});

/** These are the words of the page's links to records. */
export const recordNamesIn = perReading((page: Document): string[] => {
  const names = [...page.querySelectorAll('a')].filter(leadsToRecord).map(mainWordsOf);
  return [...new Set(names)].filter((name) => name.length > 2 && !isAppWording(name));
});

/** A list of contents may name a record too, though it only jumps within the page. */
export function isDataLink(link: Element): boolean {
  const jumps = link.getAttribute('href')?.startsWith('#') ?? false;
  return leadsToRecord(link) || (jumps && recordNamesIn(document).includes(mainWordsOf(link)));
}

/** The class that says what a link stands for may be on a wrapper, or on all that is inside it. */
function fieldAround(link: Element): string | undefined {
  const others = [parentOf(link), only(childrenOf(link))].filter((each) => each !== undefined);
  const alike = others.filter((each) => shownWordsOf(each) === shownWordsOf(link));
  return [link, ...alike].map(fieldInClasses).find(Boolean);
}

/** A count may link to what it counts, as "12" does to `/stars`. So does "1 Tag", whose word changes with its count. */
export function countedBy(link: Element): string | undefined {
  const address = addressOf(link);
  const parts = address && URL.canParse(address) ? partsOf(address) : [];
  const words = shownWordsOf(link);
  const singular = /^1 (\p{L}+)$/u.exec(words)?.[1]?.toLowerCase();
  const plural = singular
    ? parts.find((part) => part === `/${singular}s` || part === `/${singular}es`)
    : parts.at(-1)?.match(/^\/[a-z]+s$/)?.[0];
  const isCount = singular !== undefined || /^\d[\d,.]*k?$/.test(words);
  return isCount && plural ? capitalised(plural.slice(1)) : undefined;
}

/** This says what a link to a record stands for, such as "User" or "Milestone". */
export function recordNameOf(link: Element): string | undefined {
  return (
    countedBy(link) ?? recordNameIn(addressOf(link) ?? '', mainWordsOf(link)) ?? fieldAround(link)
  );
}

/** In `/projects/harbour`, "Harbour" is a "Project". */
export function recordNameIn(address: string, words: string): string | undefined {
  const type = URL.canParse(address) ? recordTypeIn(address, words) : undefined;
  return (
    type &&
    capitalised(
      type
        .toLowerCase()
        .replace(/ies$/, 'y')
        .replace(/(?<=ch)es$|s$/, ''),
    )
  );
}
