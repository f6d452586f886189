import type { Page } from '@playwright/test';
import { translate } from '../base/reasons.js';
import { quoted } from '../base/text.js';
import { defineAssertion, defineKeyword } from '../catalog/define.js';
import { requireOpenPage } from '../page/ask.js';
import { decoded } from '../shared/addresses.js';
import { finding, quotedList, type Finding } from './support/assertion.js';

interface Entries {
  names: string[];
  /** These are the values of the entries with the step's name. Cookies of several sites may share a name. */
  values: string[];
}

function entriesOf(all: { name: string; value: string }[], wanted: string): Entries {
  const values = all.filter(({ name }) => name === wanted).map(({ value }) => value);
  return { names: all.map(({ name }) => name), values };
}

function judgeEntry(
  { names, values }: Entries,
  { name, value }: { name: string; value?: string },
): Finding {
  if (values.length === 0) {
    const twin = names.find((other) => other.toLowerCase() === name.toLowerCase());
    if (twin !== undefined)
      return { unknown: translate`It is not set, but ${quoted(twin)} is. Write that name.` };
    return value === undefined
      ? finding(false, translate`set`, translate`not set`)
      : { unknown: translate`It is not set.` };
  }
  if (value === undefined) return finding(true, translate`set`, translate`set`);
  const holds = values.some((found) => found === value || decoded(found) === value);
  return finding(holds, quoted(value), quotedList(values, ''));
}

function storageOf(page: Page, which: 'Local' | 'Session'): Page['localStorage'] {
  if (page.url() === 'about:blank')
    throw new Error(translate`${which} storage belongs to a site. Open a page first.`);
  return which === 'Local'
    ? requireOpenPage(page).localStorage
    : requireOpenPage(page).sessionStorage;
}

export const storage = [
  defineKeyword({
    name: 'setCookie',
    phrase: 'I set the cookie {name} to {value}',
    says: 'Sets the cookie {name} to {value}',
    example: 'I set the cookie "consent" to "yes"',
    traits: { changesSurroundings: true },
    run({ page, scenario }, { name, value }) {
      const { origin } = new URL(page.url() === 'about:blank' ? scenario.url('/') : page.url());
      return page.context().addCookies([{ name, value, url: origin }]);
    },
  }),
  defineKeyword({
    name: 'clearCookies',
    phrase: 'I clear the cookies',
    says: 'Clears the cookies',
    traits: { changesSurroundings: true },
    run: ({ page }) => page.context().clearCookies(),
  }),
  defineAssertion({
    name: 'expectCookie',
    phrase: ['the cookie {name} should be {value}', 'the cookie {name} should exist'],
    says: ['Expects the cookie {name} to be {value}', 'Expects the cookie {name} to exist'],
    saysNot: [
      'Expects the cookie {name} not to be {value}',
      'Expects the cookie {name} not to exist',
    ],
    example: 'the cookie "consent" should be "yes"',
    traits: { asks: { namedBy: 'name', expects: { value: 'whole' } } },
    observe: async ({ page }, { name }) => entriesOf(await page.context().cookies(), name),
    judge: judgeEntry,
  }),
  defineKeyword({
    name: 'setStorage',
    phrase: 'I set the local storage item {name} to {value}',
    says: 'Sets the local storage item {name} to {value}',
    example: 'I set the local storage item "theme" to "dark"',
    traits: { changesSurroundings: true },
    run: ({ page }, { name, value }) => storageOf(page, 'Local').setItem(name, value),
  }),
  defineKeyword({
    name: 'setSessionStorage',
    phrase: 'I set the session storage item {name} to {value}',
    says: 'Sets the session storage item {name} to {value}',
    example: 'I set the session storage item "step" to "2"',
    traits: { changesSurroundings: true },
    run: ({ page }, { name, value }) => storageOf(page, 'Session').setItem(name, value),
  }),
  defineAssertion({
    name: 'expectSessionStorage',
    phrase: [
      'the session storage item {name} should be {value}',
      'the session storage item {name} should exist',
    ],
    says: [
      'Expects the session storage item {name} to be {value}',
      'Expects the session storage item {name} to exist',
    ],
    saysNot: [
      'Expects the session storage item {name} not to be {value}',
      'Expects the session storage item {name} not to exist',
    ],
    example: 'the session storage item "step" should be "2"',
    traits: { asks: { namedBy: 'name', expects: { value: 'whole' } } },
    observe: async ({ page }, { name }) =>
      entriesOf(await storageOf(page, 'Session').items(), name),
    judge: judgeEntry,
  }),
  defineAssertion({
    name: 'expectStorage',
    phrase: [
      'the local storage item {name} should be {value}',
      'the local storage item {name} should exist',
    ],
    says: [
      'Expects the local storage item {name} to be {value}',
      'Expects the local storage item {name} to exist',
    ],
    saysNot: [
      'Expects the local storage item {name} not to be {value}',
      'Expects the local storage item {name} not to exist',
    ],
    example: 'the local storage item "theme" should be "dark"',
    traits: { asks: { namedBy: 'name', expects: { value: 'whole' } } },
    observe: async ({ page }, { name }) => entriesOf(await storageOf(page, 'Local').items(), name),
    judge: judgeEntry,
  }),
];
