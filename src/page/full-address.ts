import { pathToFileURL } from 'node:url';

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
