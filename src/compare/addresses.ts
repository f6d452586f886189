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
