// Compares addresses as a person reads them: decoded.
import { domainToUnicode } from 'node:url';
import { decoded } from '../shared/addresses.js';

/** As it stands, and decoded: once, twice for an address inside an address, and with a form's `+` for a space. */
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
