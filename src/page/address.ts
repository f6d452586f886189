// Compares addresses as a person reads them: decoded.
import { domainToUnicode, pathToFileURL } from 'node:url';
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

/** A path is appended to the base URL, and `file:data/a.html` is a file in the project. */
export function fullAddress(path: string, baseURL: string | undefined, root: string): string {
  if (/^(?:[a-z][\w+.-]*:\/\/|about:|data:)/i.test(path)) return path;
  if (path.startsWith('file:'))
    return new URL(path.slice('file:'.length), pathToFileURL(`${root}/`)).href;
  if (!baseURL)
    throw new Error(
      `"${path}" needs a base URL. Set "baseURL" in the config, or run with --base-url.`,
    );
  return /^[?#]|^$/.test(path)
    ? baseURL + path
    : `${baseURL.replace(/\/+$/, '')}/${path.replace(/^\/+/, '')}`;
}
