// This file decides which page an address belongs to: one of the project's, or a new one.
import { nameKey } from '../base/names.js';
import type { Catalog } from '../catalog/catalog.js';
import { fullAddress, pathFor } from '../page/full-address.js';
import { decoded, isAddress } from '../shared/addresses.js';
import { escapeRegExp } from '../shared/regexp.js';
import { quote } from '../source/tokens.js';
import { freeName } from './additions.js';
import { addressOfPage, mostSpecificFirst } from './vocabulary.js';
import type { WrittenStep } from './written-steps.js';

export interface Place {
  name: string;
  path: string;
  /** The address is the path as a full URL, with its `{parameters}`. */
  address: string;
  isNew: boolean;
}

/** An id is a number, or a longer word with digits in it, such as A-1f3c. Neither v2 nor a file's name is one. */
const looksLikeId = /^(?:\d+|(?=[\w-]*\d)[\w-]{6,})$/;

export class Places {
  readonly all: Place[];

  constructor(
    private readonly catalog: Catalog,
    readonly baseURL: string | undefined,
  ) {
    this.all = mostSpecificFirst(catalog).flatMap((page) => {
      const address = addressOfPage(page, (path) => fullAddress(path, baseURL, catalog.root));
      return address === undefined
        ? []
        : { name: page.name, path: page.path ?? '', address, isNew: false };
    });
  }

  at(address: string): Place | undefined {
    return this.all.find((place) => isAddress(address, place.address));
  }

  pathOf(address: string): string {
    return pathFor(address, this.baseURL, this.catalog.root);
  }

  /** `title` is the page's heading, or the title of its tab. */
  add(address: string, title: string): Place {
    const url = new URL(address);
    url.search = url.username = url.password = '';
    // A fragment makes another page only if it holds a route.
    if (!/^#!?\/[^?]/.test(url.hash)) url.hash = '';
    const written = this.pathOf(url.href.replace(/(#.*)\?.*/, '$1'));
    let parameters = 0;
    const withParameter = (segment: string): string =>
      looksLikeId.test(segment) ? `{id${++parameters > 1 ? parameters : ''}}` : segment;
    const path = written.replace(/(?<=[^/]\/|^\/)[^/#]+/g, withParameter);
    const lastWord = path
      .split(/[/#]/)
      .findLast((segment) => /^[\p{L}][\p{L}\d._-]*$/u.test(segment));
    // The heading of a page with parameters is likely to be data.
    const words =
      parameters === 0 && title !== '' && title.length <= 40
        ? title
        : (lastWord?.replace(/\.\w+$/, '') ?? 'Home');
    const plain = words.replace(/[^\p{L}\p{N}]+/gu, ' ').trim() || 'Home';
    const taken = new Set([
      ...this.catalog.pages.keys(),
      ...this.all.map(({ name }) => nameKey(name)),
    ]);
    const name = freeName(plain.charAt(0).toUpperCase() + plain.slice(1), 'page', taken);
    const place = {
      name,
      path,
      address: fullAddress(path, this.baseURL, this.catalog.root),
      isNew: true,
    };
    this.all.push(place);
    return place;
  }

  /** The step names the page if opening that leads to exactly this address. `value` spells text for a step. */
  stepToOpen(address: string, value: (text: string) => string = quote): WrittenStep {
    const place = this.at(address);
    const tidied = (text: string): string =>
      decoded(new URL(text).href).replace(/#\/?$/, '').replace(/\/$/, '');
    const [before = '', after, ...more] = place?.address.split(/\{[^{}]+\}/) ?? [];
    if (place && after === undefined && tidied(before) === tidied(address))
      return { text: `I open the ${quote(place.name)} page` };
    const given =
      after !== undefined && more.length === 0
        ? new RegExp(`^${escapeRegExp(before)}([^/?#]+)${escapeRegExp(after)}$`).exec(address)?.[1]
        : undefined;
    if (place && given !== undefined)
      return { text: `I open the ${quote(place.name)} page for ${value(decoded(given))}` };
    return { text: `I go to ${value(this.pathOf(address))}` };
  }
}
