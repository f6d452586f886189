// Addresses are compared decoded, as a person reads them.
import { domainToUnicode } from 'node:url';
import { decoded } from '../shared/addresses.js';

/**
 * The address is searched as it stands, decoded once, and decoded twice for an address inside an
 * address. A `+` in its query may stand for a space, as forms send it.
 */
export function addressContains(address: string, text: string): boolean {
  const withSpaces = address.replace(/\?.*/, (query) => query.replaceAll('+', ' '));
  const forms = [address, withSpaces].flatMap((form) => [
    form,
    decoded(form),
    decoded(decoded(form)),
  ]);
  const { hostname } = new URL(address);
  forms.push(decoded(address.replace(hostname, () => domainToUnicode(hostname))));
  return forms.some((form) => form.includes(text) || form.includes(decoded(text)));
}

/** The pattern may be written for the address as it stands, or as a person reads it. */
export function addressMatches(address: string, pattern: RegExp): boolean {
  return pattern.test(address) || pattern.test(decoded(address));
}

/** A route is an address's path, and its fragment where that is a path too. */
export function routeOf(address: string): string {
  const { pathname, hash } = new URL(address);
  return decoded(pathname + (/^#!?\//.exec(hash) ? hash.replace(/\?.*/, '') : ''));
}

/** `/en/shop/` will do for `/shop`, and so will `/shop` for `/shop.html`. */
export function endsWithPathOf(actual: string, own: string): boolean {
  const bare = (route: string): string =>
    route
      .toLowerCase()
      .replace(/(?:\/index)?\.(?:html?|php|aspx?)(?=#|$)/, '')
      .replace(/\/(?=#|$)/g, '');
  const hasRoutes = routeOf(own).includes('#');
  const [found, wanted] = [
    hasRoutes ? routeOf(actual) : decoded(new URL(actual).pathname),
    routeOf(own),
  ];
  if (bare(wanted) !== '') return bare(found).endsWith(bare(wanted));
  // Every path ends with that of a home page, so that takes only a folder or a language.
  return found.endsWith('/') || /^(?:|.*\/[a-z]{2}(?:[-_][a-z]{2})?)$/.test(bare(found));
}
