// This file says whether an address is a page's.
import { escapeRegExp } from './regexp.js';

/** This stands for a page's path parameter while its address is parsed. */
const hole = 'readthroughparameter';

/** The origin and the whole path must be the same, apart from a trailing slash. Query and fragment count only where `expected` has them. */
export function isAddress(actual: string, expected: string): boolean {
  const found = new URL(actual);
  const wanted = new URL(expected.replace(/\{[^{}]+\}/g, hole));
  const hasParameters = [...wanted.searchParams].every(([name, value]) =>
    found.searchParams.getAll(name).some((given) => fits(given, value)),
  );
  // A route in the fragment may have a query of its own.
  const fragment = wanted.hash.includes('?') ? found.hash : found.hash.replace(/\?.*/, '');
  return (
    found.origin === wanted.origin &&
    fits(found.pathname, wanted.pathname) &&
    hasParameters &&
    (!wanted.hash || fits(fragment, wanted.hash))
  );
}

/** Braces are text here, and stand for no parameter. */
export function isSameAddress(one: string, other: string): boolean {
  const asText = (address: string): string => address.replace(/[{}]/g, encodeURIComponent);
  return isAddress(one, asText(other)) && isAddress(other, asText(one));
}

function fits(text: string, pattern: string): boolean {
  // An encoded slash stays encoded, so that it does not split a segment.
  const plain = (part: string): string =>
    decoded(part.replace(/%2f/gi, '%252F')).replace(/\/$/, '');
  return new RegExp(`^${escapeRegExp(plain(pattern)).replaceAll(hole, '[^/]+')}$`).test(
    plain(text),
  );
}

/** A stray percent sign does not keep the rest from being decoded. */
export function decoded(text: string): string {
  const plain = text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
  return plain.normalize();
}

/** Chromium and Firefox show a page of their own, at such an address, in place of one that they could not load. */
export function isErrorPage(address: string): boolean {
  return /^(?:chrome-error:|about:(?:\w+error|blocked))/.test(address);
}
