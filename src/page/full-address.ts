import { fileURLToPath, pathToFileURL } from 'node:url';
import { relativeTo } from '../base/paths.js';
import { translate } from '../base/reasons.js';

/** A path is appended to the base URL, and `file:data/a.html` is a file in the project. */
export function fullAddress(path: string, baseURL: string | undefined, root: string): string {
  if (/^(?:[a-z][\w+.-]*:\/\/|about:|data:)/i.test(path)) return path;
  if (path.startsWith('file:'))
    return new URL(path.slice('file:'.length), pathToFileURL(`${root}/`)).href;
  if (!baseURL)
    throw new Error(
      translate`"${path}" needs a base URL. Set "baseURL" in the config, or run with --base-url.`,
    );
  return /^[?#]|^$/.test(path)
    ? baseURL + path
    : `${baseURL.replace(/\/+$/, '')}/${path.replace(/^\/+/, '')}`;
}

/** The path is written as a page file has it: below the base URL, or in the project's folder. */
export function pathFor(address: string, baseURL: string | undefined, root: string): string {
  const base = baseURL?.replace(/\/+$/, '');
  const rest =
    base !== undefined && address.startsWith(base) ? address.slice(base.length) : undefined;
  if (rest !== undefined && /^(?:$|[/?#])/.test(rest))
    return rest.startsWith('/') ? rest : `/${rest}`;
  if (!address.startsWith('file:')) return address;
  const { search, hash } = new URL(address);
  return `file:${relativeTo(root, fileURLToPath(address))}${search}${hash}`;
}
