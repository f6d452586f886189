import { quoted } from '../base/text.js';
import type { StepContext } from '../catalog/context.js';
import { defineKeyword } from '../catalog/define.js';
import { eventually } from '../page/waiting.js';

function expectEntry(
  context: StepContext,
  value: string | undefined,
  read: () => Promise<string | undefined>,
): Promise<unknown> {
  return eventually(context, value === undefined ? 'set' : quoted(value), async () => {
    const found = await read();
    if (found === undefined)
      return { holds: false, missing: value !== undefined, actual: 'not set' };
    return value === undefined
      ? { holds: true, actual: 'set' }
      : { holds: found === value, actual: quoted(found) };
  });
}

function requireOpenPage({ page }: StepContext): void {
  if (page.url() === 'about:blank')
    throw new Error('Local storage belongs to a site. Open a page first.');
}

export const storage = [
  defineKeyword({
    name: 'setCookie',
    phrase: 'I set the cookie {name} to {value}',
    says: 'Sets the cookie {name} to {value}',
    example: 'I set the cookie "consent" to "yes"',
    run({ page, scenario }, { name, value }) {
      const { origin } = new URL(page.url() === 'about:blank' ? scenario.url('/') : page.url());
      return page.context().addCookies([{ name, value, url: origin }]);
    },
  }),
  defineKeyword({
    name: 'clearCookies',
    phrase: 'I clear the cookies',
    says: 'Clears the cookies',
    run: ({ page }) => page.context().clearCookies(),
  }),
  defineKeyword({
    name: 'expectCookie',
    phrase: ['the cookie {name} should be {value}', 'the cookie {name} should exist'],
    says: ['Expects the cookie {name} to be {value}', 'Expects the cookie {name} to exist'],
    saysNot: [
      'Expects the cookie {name} not to be {value}',
      'Expects the cookie {name} not to exist',
    ],
    assertion: true,
    example: 'the cookie "consent" should be "yes"',
    run: (context, { name, value }) =>
      expectEntry(
        context,
        value,
        async () =>
          (await context.page.context().cookies()).find((cookie) => cookie.name === name)?.value,
      ),
  }),
  defineKeyword({
    name: 'setStorage',
    phrase: 'I set the local storage item {name} to {value}',
    says: 'Sets the local storage item {name} to {value}',
    example: 'I set the local storage item "theme" to "dark"',
    run(context, { name, value }) {
      requireOpenPage(context);
      return context.page.localStorage.setItem(name, value);
    },
  }),
  defineKeyword({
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
    assertion: true,
    example: 'the local storage item "theme" should be "dark"',
    run(context, { name, value }) {
      requireOpenPage(context);
      return expectEntry(
        context,
        value,
        async () => (await context.page.localStorage.getItem(name)) ?? undefined,
      );
    },
  }),
];
