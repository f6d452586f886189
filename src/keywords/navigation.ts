import { escapeRegExp, quoted, tidy } from '../base/text.js';
import { defineKeyword } from '../catalog/define.js';
import { eventually } from '../page/waiting.js';
import { refuseEmpty, requireText } from './support/assertion.js';

/** The same origin and whole path, apart from a trailing slash. Query and fragment count only where `expected` has them. */
export function isAddress(actual: string, expected: string): boolean {
  const hole = 'readthroughparameter';
  const [found, wanted] = [new URL(actual), new URL(expected.replace(/\{[^{}]+\}/g, hole))];
  const fits = (text: string, pattern: string): boolean => {
    const [a, b] = [text, pattern].map((part) => decodeSafely(part).replace(/\/$/, ''));
    return new RegExp(`^${escapeRegExp(b ?? '').replaceAll(hole, '[^/]+')}$`).test(a ?? '');
  };
  return (
    found.origin === wanted.origin &&
    fits(found.pathname, wanted.pathname) &&
    [...wanted.searchParams].every(([name, value]) =>
      found.searchParams.getAll(name).some((given) => fits(given, value)),
    ) &&
    (!wanted.hash ||
      fits(wanted.hash.includes('?') ? found.hash : found.hash.replace(/\?.*/, ''), wanted.hash))
  );
}

/** An encoded slash stays encoded, so that it does not split a segment. */
function decodeSafely(text: string): string {
  try {
    return decodeURIComponent(text.replace(/%2f/gi, '%252F'));
  } catch {
    return text;
  }
}

export const navigation = [
  defineKeyword({
    name: 'open',
    phrase: ['I open the {page} page', 'I open the {page} page for {for}'],
    says: 'Navigates to {path}',
    description: 'Path parameters come from `for`, or from a table of names and values.',
    example: 'I open the "Login" page',
    table: 'optional',
    leadsTo: '{page}',
    run: ({ page }, args) => page.goto(args.page.url ?? ''),
  }),
  defineKeyword({
    name: 'goTo',
    phrase: 'I go to {url:url}',
    says: 'Navigates to {url}',
    example: 'I go to "/search?q=tea"',
    run: ({ page, scenario }, { url }) => page.goto(scenario.url(url)),
  }),
  defineKeyword({
    name: 'goBack',
    phrase: 'I go back',
    says: 'Goes back',
    run: ({ page }) => page.goBack(),
  }),
  defineKeyword({
    name: 'goForward',
    phrase: 'I go forward',
    says: 'Goes forward',
    run: ({ page }) => page.goForward(),
  }),
  defineKeyword({
    name: 'reload',
    phrase: 'I reload the page',
    says: 'Reloads the page',
    run: ({ page }) => page.reload(),
  }),
  defineKeyword({
    name: 'expectPage',
    phrase: ['I should be on the {page} page', 'I should be on the {page} page for {for}'],
    says: ['Expects to be on the {page} page for {for}', 'Expects to be on the {page} page'],
    saysNot: [
      'Expects not to be on the {page} page for {for}',
      'Expects not to be on the {page} page',
    ],
    assertion: true,
    example: 'I should be on the "Login" page',
    table: 'optional',
    leadsTo: '{page}',
    async run(context, { page: { url, ready, name } }) {
      await eventually(context, url ?? `the ${name} page`, async () => {
        const actual = context.page.url();
        if (url !== undefined && !isAddress(actual, url))
          return { holds: false, actual, missing: actual === 'about:blank' };
        // At the page's address, a `should not` fails whether or not the page is ready.
        const isReady =
          (context.not && url !== undefined) || ((await ready?.first().isVisible()) ?? true);
        return {
          holds: isReady,
          actual: isReady ? actual : `${actual}, without the page's ready element`,
        };
      });
    },
  }),
  defineKeyword({
    name: 'expectUrl',
    phrase: 'the URL should be {url:url}',
    says: 'Expects the address to be {url}',
    saysNot: 'Expects the address not to be {url}',
    assertion: true,
    example: 'the URL should be "/search?q=tea"',
    async run(context, { url }) {
      const expected = new URL(context.scenario.url(url)).href;
      await eventually(context, expected, () => {
        const actual = context.page.url();
        return { holds: isAddress(actual, expected) && isAddress(expected, actual), actual };
      });
    },
  }),
  defineKeyword({
    name: 'expectUrlContains',
    phrase: 'the URL should contain {value}',
    says: 'Expects the address to contain {value}',
    saysNot: 'Expects the address not to contain {value}',
    assertion: true,
    example: 'the URL should contain "q=tea"',
    check: ({ value }) => refuseEmpty(value),
    run: (context, { value }) =>
      eventually(context, `containing ${quoted(requireText(value))}`, () => {
        const actual = context.page.url();
        return { holds: actual.includes(value) || decodeSafely(actual).includes(value), actual };
      }),
  }),
  defineKeyword({
    name: 'expectTitle',
    phrase: 'the page title should be {value}',
    says: 'Expects the page title to be {value}',
    saysNot: 'Expects the page title not to be {value}',
    assertion: true,
    example: 'the page title should be "Sign in"',
    run: (context, { value }) =>
      eventually(context, quoted(value), async () => {
        const title = await context.page.title();
        return { holds: tidy(title) === tidy(value), actual: quoted(title) };
      }),
  }),
];
