// This file makes a new page's path and name from an address that the browser was at.
import { decoded } from '../shared/addresses.js';
import { capitalised, lettersOf } from '../shared/plain-text.js';

/** An id is a number, or a longer word with digits in it, such as A-1f3c. Neither v2 nor a file's name is one. */
const looksLikeId = /^(?:\d+|(?=[\w-]*\d)[\w-]{6,})$/;
/** A file that is not one of the site's own pages is a user's. */
const usersFile = /^[^?#:]+\.(?!(?:x?html?|php|aspx?|jsp|cgi|do)$)[a-z]\w{0,4}$/i;
/** Apps with one script choose their page by these parts of the query. */
const routingKey = /^_?(?:route|action|task|controller|module|do|r)$/;
/** A wiki names its own pages so, as in `Special:UserLogin`. */
const namespacedPage = /^[A-Z][a-z]+:[A-Z][A-Za-z]+$/;
/** A path that ends in one of these does something to what comes before. */
const verb = /^(?:new|add|create|edit|change|delete|show|view)$/i;
const maxTitleLength = 40;

const isParameter = (segment: string): boolean => segment.startsWith('{');

/** This drops the parts of an address that say how a page is sorted, filtered or scrolled. */
export function withoutState(address: string): string {
  const url = new URL(address);
  const routing = [...url.searchParams].filter(
    ([key, value]) =>
      (routingKey.test(key) && /^[\w/.-]+$/.test(value)) || namespacedPage.test(value),
  );
  url.username = url.password = '';
  url.search = routing.map((pair) => pair.join('=')).join('&');
  // A fragment makes another page only if it holds a route.
  url.hash = /^#!?\/[^?]/.test(url.hash) ? url.hash.replace(/\?.*/, '') : '';
  return url.href;
}

export function routingKeysOf(path: string): string[] {
  return [...new URLSearchParams(/^[^#]*?\?([^#]*)/.exec(path)?.[1]).keys()];
}

/** `/a/b?c#/d` has the segments "", "a", "b?c#" and "d". An origin stays whole. */
function segmentsOf(path: string): string[] {
  const [, start = '', query = '', fragment = ''] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(path) ?? [];
  const [beforeRoute = '', ...route] = fragment.split('/');
  const segments = start.split(/(?<!:|:\/)\//);
  return [...segments.slice(0, -1), `${segments.at(-1)}${query}${beforeRoute}`, ...route];
}

function numberParameters(segments: string[]): string {
  let count = 0;
  const numbered = (): string => `{id${++count > 1 ? count : ''}}`;
  return segments.map((segment) => (isParameter(segment) ? numbered() : segment)).join('/');
}

/** An id becomes a parameter, and so does what a person has typed or chosen, unless the path starts with that. */
export function withParameters(path: string, data: string[]): string {
  const known = new Set(data.map(lettersOf).filter(Boolean));
  const isData = (segment: string, index: number): boolean =>
    looksLikeId.test(segment) ||
    (index > 1 && usersFile.test(segment)) ||
    (index > 1 &&
      !/[?#]/.test(segment) &&
      !verb.test(segment) &&
      known.has(lettersOf(decoded(segment))));
  return numberParameters(
    segmentsOf(path).map((each, index) => (index > 0 && isData(each, index) ? '{}' : each)),
  );
}

/** `/files/may` and `/files/june` give `/files/{id}`. Paths that differ in their start, length or verb give undefined. */
export function commonPath(one: string, other: string): string | undefined {
  const [first, second] = [segmentsOf(one), segmentsOf(other)];
  const differs = (index: number): boolean => first[index] !== second[index];
  const isFixed = (segment: string, index: number): boolean =>
    index <= 1 ||
    [segment, second[index] ?? ''].some((each) => verb.test(each) || /[?#]|^$/.test(each));
  if (
    first.length !== second.length ||
    first.some((each, index) => differs(index) && isFixed(each, index))
  )
    return undefined;
  return numberParameters(first.map((segment, index) => (differs(index) ? '{}' : segment)));
}

/** `/files/{id}` and `/files/{id}/{id2}` differ only in how deep a folder lies. */
export function differInDepth(one: string, other: string): boolean {
  const stemOf = (path: string): string => path.replace(/(?:\/\{\w+\})+$/, '/{}');
  return stemOf(one) === stemOf(other);
}

/** One path goes on where the other ends, as that of a folder inside another does. */
export function isInsideOrAround(one: string, other: string): boolean {
  const [shorter = [], longer = []] = [one, other]
    .map((path) => segmentsOf(path.replace(/\/$/, '')))
    .sort((a, b) => a.length - b.length);
  const startsAlike = shorter.every(
    (segment, index) =>
      segment === longer[index] ||
      (index > 1 && index === shorter.length - 1) ||
      isParameter(segment),
  );
  return (
    startsAlike &&
    shorter.length < longer.length &&
    !longer.some((each) => verb.test(each) && !shorter.includes(each))
  );
}

/** `/issues/{id}/edit` is called "Edit issue". */
function nameInPath(path: string): string {
  const parts = path
    .replace(/^\w+:\/\/[^/]*/, '')
    .split(/[/#]|[?&][^=]*=/)
    .filter(Boolean);
  const isWord = (part: string): boolean =>
    /^\p{L}[\p{L}\d._-]*$/u.test(part) && !/^index\./.test(part);
  const index = parts.findLastIndex(isWord);
  const [before, last = 'Home'] = [parts.slice(0, index).findLast(isWord), parts[index]];
  const singular = (word: string): string => word.replace(/ies$/, 'y').replace(/(?<![su])s$/, '');
  if (verb.test(last) && before) return `${last} ${singular(before)}`;
  return isParameter(parts[index + 1] ?? '') ? singular(last) : last.replace(/\.\w+$/, '');
}

/** The best name comes first. The heading of a page with parameters is likely to be data. */
export function pageNamesFor(path: string, title: string): [string, ...string[]] {
  const asName = (words: string): string =>
    capitalised(words.replace(/[^\p{L}\p{N}]+/gu, ' ').trim() || 'Home');
  const isTitleFit = title !== '' && title.length <= maxTitleLength && !path.includes('{');
  const byPath = asName(nameInPath(path));
  return isTitleFit ? [asName(title), byPath] : [byPath];
}
