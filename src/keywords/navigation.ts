import type { Locator } from '@playwright/test';
import { translate } from '../base/reasons.js';
import { quoted } from '../base/text.js';
import type { StepContext } from '../catalog/context.js';
import { defineAssertion, defineKeyword, type ObserveContext } from '../catalog/define.js';
import { addressContains, addressMatches } from '../compare/addresses.js';
import { arrivals } from '../page/arrivals.js';
import { answerOf, requireOpenPage } from '../page/ask.js';
import { navigate } from '../page/navigate.js';
import { targetOf } from '../page/target.js';
import { isAddress, isSameAddress } from '../shared/addresses.js';
import { includesText, spells } from '../shared/plain-text.js';
import { checkPattern, finding, refuseEmpty, requireText } from './support/assertion.js';

function addressIn({ page }: ObserveContext): string {
  return requireOpenPage(page).url();
}

async function shows(ready: Locator): Promise<boolean> {
  const { visible, rendered } = await targetOf(ready).presence({ takesHidden: true });
  return visible + rendered > 0;
}

/** An app may put a language between its base URL and a page's path. */
function belowBase(url: string, { scenario }: StepContext): string {
  if (!/^https?:/.test(url)) return url;
  try {
    const base = scenario.url('/');
    return url.startsWith(base) && url !== base
      ? new URL(`/${url.slice(base.length)}`, base).href
      : url;
  } catch {
    // The project has no base URL.
    return url;
  }
}

export const navigation = [
  defineKeyword({
    name: 'open',
    phrase: ['I open the {page} page', 'I open the {page} page for {for}'],
    says: 'Navigates to {path}',
    description:
      'For a path such as `/users/{id}`, give the value after `for`. For several values, put a table of names and values below the step.',
    example: 'I open the "Login" page',
    table: 'optional',
    leadsTo: '{page}',
    traits: { opensPage: true, usesPage: 'opens' },
    async run(context, { page: { name, url = '' } }) {
      const hasArrived = await navigate(context, (tab) => tab.goto(url));
      if (hasArrived)
        context.scenario.state(arrivals).noteOpening(context.page, name, belowBase(url, context));
    },
  }),
  defineKeyword({
    name: 'goTo',
    phrase: 'I go to {url:url}',
    says: 'Navigates to {url}',
    example: 'I go to "/search?q=tea"',
    traits: { opensPage: true },
    run: (context, { url }) => navigate(context, (tab) => tab.goto(context.scenario.url(url))),
  }),
  defineKeyword({
    name: 'goBack',
    phrase: 'I go back',
    says: 'Goes back',
    traits: { opensPage: true },
    run: (context) => navigate(context, (tab) => tab.goBack()),
  }),
  defineKeyword({
    name: 'goForward',
    phrase: 'I go forward',
    says: 'Goes forward',
    traits: { opensPage: true },
    run: (context) => navigate(context, (tab) => tab.goForward()),
  }),
  defineKeyword({
    name: 'reload',
    phrase: 'I reload the page',
    says: 'Reloads the page',
    traits: { opensPage: true },
    run: (context) => navigate(context, (tab) => tab.reload()),
  }),
  defineAssertion({
    name: 'expectPage',
    phrase: ['I should be on the {page} page', 'I should be on the {page} page for {for}'],
    says: ['Expects to be on the {page} page for {for}', 'Expects to be on the {page} page'],
    saysNot: [
      'Expects not to be on the {page} page for {for}',
      'Expects not to be on the {page} page',
    ],
    example: 'I should be on the "Login" page',
    table: 'optional',
    leadsTo: '{page}',
    traits: {
      readsAddress: true,
      usesPage: 'recognises',
      asks: { reads: 'address', expects: { page: 'whole' } },
    },
    async observe(context, { page: { url, ready } }) {
      const address = addressIn(context);
      const isAtAddress = url === undefined || isAddress(address, url);
      return { address, isAtAddress, isReady: isAtAddress && (!ready || (await shows(ready))) };
    },
    judge({ address, isAtAddress, isReady }, { page: { url, name } }) {
      if (isAtAddress && !isReady && url !== undefined)
        return {
          unknown: translate`The browser is at ${address}, without the page's ready element.`,
        };
      const actual =
        isAtAddress && !isReady ? translate`${address}, without the page's ready element` : address;
      return finding(isReady, url ?? translate`the ${name} page`, actual);
    },
  }),
  defineAssertion({
    name: 'expectUrl',
    phrase: 'the URL should be {url:url}',
    says: 'Expects the address to be {url}',
    saysNot: 'Expects the address not to be {url}',
    example: 'the URL should be "/search?q=tea"',
    traits: { readsAddress: true, asks: { reads: 'address', expects: { url: 'whole' } } },
    observe: (context, { url }) => ({
      actual: addressIn(context),
      expected: new URL(context.scenario.url(url)).href,
    }),
    judge: ({ actual, expected }) => finding(isSameAddress(actual, expected), expected, actual),
  }),
  defineAssertion({
    name: 'expectUrlContains',
    phrase: 'the URL should contain {value}',
    says: 'Expects the address to contain {value}',
    saysNot: 'Expects the address not to contain {value}',
    example: 'the URL should contain "q=tea"',
    traits: { readsAddress: true, asks: { reads: 'address', expects: { value: 'part' } } },
    check: ({ value }) => refuseEmpty(value),
    observe: addressIn,
    judge: (address, { value }) =>
      finding(
        addressContains(address, requireText(value)),
        translate`containing ${quoted(value)}`,
        address,
      ),
  }),
  defineAssertion({
    name: 'expectUrlMatches',
    phrase: 'the URL should match the pattern {pattern}',
    says: 'Expects the address to match the pattern {pattern}',
    saysNot: 'Expects the address not to match the pattern {pattern}',
    description:
      'The pattern is a JavaScript regular expression. It is looked for in the whole address, from `http` on.',
    example: 'the URL should match the pattern "/orders/\\d+$"',
    traits: { readsAddress: true, asks: { reads: 'address', expects: { pattern: 'pattern' } } },
    check: ({ pattern }) => checkPattern(pattern),
    observe: addressIn,
    judge: (address, { pattern }) =>
      finding(
        addressMatches(address, new RegExp(requireText(pattern))),
        translate`matching /${pattern}/`,
        address,
      ),
  }),
  defineAssertion({
    name: 'expectTitle',
    phrase: 'the page title should be {value}',
    says: 'Expects the page title to be {value}',
    saysNot: 'Expects the page title not to be {value}',
    example: 'the page title should be "Sign in"',
    traits: {
      shownWords: { value: 'text' },
      readsWholePage: true,
      asks: { reads: 'title', expects: { value: 'whole' } },
    },
    observe: async ({ page }) => (await answerOf(page, [], 'title')).value,
    judge: (title, { value }) => finding(spells([title], value), quoted(value), quoted(title)),
  }),
  defineAssertion({
    name: 'expectTitleContains',
    phrase: 'the page title should contain {value}',
    says: 'Expects the page title to contain {value}',
    saysNot: 'Expects the page title not to contain {value}',
    example: 'the page title should contain "Shop"',
    traits: {
      shownWords: { value: 'text' },
      readsWholePage: true,
      asks: { reads: 'title', expects: { value: 'part' } },
    },
    check: ({ value }) => refuseEmpty(value),
    observe: async ({ page }) => (await answerOf(page, [], 'title')).value,
    judge: (title, { value }) =>
      finding(
        includesText([title], requireText(value)),
        translate`containing ${quoted(value)}`,
        quoted(title),
      ),
  }),
];
