// Evidence is masked before it is cut or taken apart, since a part of a secret would no longer be known for one.
import { shortened, tidy } from '../../base/text.js';
import { decoded } from '../../shared/addresses.js';

export type Mask = (text: string) => string;

export interface MaskedAddress {
  /** The origin is empty where it is part of a secret. */
  origin: string;
  path: string;
  query: URLSearchParams;
  fragment: string;
}

const parts = /^(?:(https?:\/\/)(?:[^/?#]*@)?([^/?#]*))?([^?#]*)(?:\?([^#]*))?(.*)/s;

export function maskedAddress(address: string, mask: Mask): MaskedAddress {
  const [, scheme = '', host = '', path = '', query, fragment = ''] =
    parts.exec(mask(address)) ?? [];
  return { origin: scheme + host, path, query: new URLSearchParams(query), fragment };
}

/** This is `routeOf` for a report: the path, and the fragment where that is a path too. */
export function maskedRoute(address: string, mask: Mask): string {
  const { path, fragment } = maskedAddress(address, mask);
  return decoded(path + (/^#!?\//.test(fragment) ? fragment.replace(/\?.*/, '') : ''));
}

export function shortWords(words: string, mask: Mask): string {
  const maxLength = 160;
  return shortened(tidy(mask(words)), maxLength);
}
