import { suggest } from '../base/names.js';
import type { StepContext } from '../catalog/context.js';
import { defineKeyword } from '../catalog/define.js';
import { checkDevice } from '../catalog/devices.js';
import { requireTouchScreen } from '../page/firefox.js';

const permissions = [
  'geolocation',
  'notifications',
  'camera',
  'microphone',
  'clipboard-read',
  'clipboard-write',
  'background-sync',
  'midi',
  'storage-access',
];

/** The host applies options when it makes the browser context. If it could not, the step must fail. */
function confirm({ scenario }: StepContext, option: string): void {
  const problem = scenario.unappliedOptions.get(option);
  if (problem) throw new Error(problem);
}

function isValid(make: () => unknown): boolean {
  try {
    return Boolean(make());
  } catch {
    return false;
  }
}

/** Granting one permission makes Chromium deny all others, even background sync, which sites have by default. */
function grant({ page, scenario }: StepContext, permission: string): Promise<void> {
  return page
    .context()
    .grantPermissions(
      scenario.browserName === 'chromium' ? [permission, 'background-sync'] : [permission],
    );
}

export const emulation = [
  defineKeyword({
    name: 'setViewport',
    phrase: 'the viewport is {width:number} by {height:number}',
    says: 'Sets the window to {width} by {height} pixels',
    example: 'the viewport is 390 by 844',
    check: ({ width = '1', height = '1' }) =>
      [width, height].every((size) => /^[1-9]\d{0,4}$/.test(size))
        ? undefined
        : 'A size is a whole number of pixels.',
    traits: { changesSurroundings: true },
    run: ({ page }, size) => page.setViewportSize(size),
  }),
  defineKeyword({
    name: 'useDevice',
    phrase: 'I use the device {name}',
    says: 'Uses the device {name}',
    description:
      "Name one of Playwright's devices. Like the steps for the locale and the time zone, this must come before the first page is opened.",
    example: 'I use the device "Pixel 7"',
    check: ({ name }) => checkDevice(name),
    use: ({ name }) => ({ device: name }),
    async run(context, { name }) {
      confirm(context, 'device');
      if (!name.startsWith('Desktop')) await requireTouchScreen(context.page);
    },
  }),
  defineKeyword({
    name: 'useLocale',
    phrase: 'the locale is {name}',
    says: 'Uses the locale {name}',
    example: 'the locale is "de-DE"',
    check: ({ name = 'en' }) =>
      isValid(() => new Intl.Locale(name))
        ? undefined
        : `"${name}" is not a locale. An example: "de-DE".`,
    use: ({ name }) => ({ locale: name }),
    run: (context) => confirm(context, 'locale'),
  }),
  defineKeyword({
    name: 'useTimeZone',
    phrase: 'the time zone is {name}',
    says: 'Uses the time zone {name}',
    example: 'the time zone is "Asia/Tokyo"',
    check: ({ name = 'UTC' }) =>
      isValid(() => new Intl.DateTimeFormat('en', { timeZone: name }))
        ? undefined
        : `"${name}" is not a time zone.${suggest(name, Intl.supportedValuesOf('timeZone'))}`,
    use: ({ name }) => ({ timezoneId: name }),
    run: (context) => confirm(context, 'timezoneId'),
  }),
  defineKeyword({
    name: 'setColorScheme',
    phrase: 'the colour/color scheme is {scheme}',
    says: 'Sets the colour scheme to {scheme}',
    example: 'the colour scheme is dark',
    choices: { scheme: ['light', 'dark'] },
    traits: { changesSurroundings: true },
    run: ({ page }, { scheme }) => page.emulateMedia({ colorScheme: scheme as 'light' | 'dark' }),
  }),
  defineKeyword({
    name: 'setLocation',
    phrase: 'my location is {latitude:number}, {longitude:number}',
    says: 'Sets the location to {latitude}, {longitude}',
    description: 'Also grants the geolocation permission.',
    example: 'my location is 35.68, 139.69',
    check: ({ latitude = '0', longitude = '0' }) =>
      Math.abs(+latitude) <= 90 && Math.abs(+longitude) <= 180
        ? undefined
        : 'Latitude is within ±90 and longitude within ±180.',
    traits: { changesSurroundings: true },
    async run(context, position) {
      await context.page.context().setGeolocation(position);
      await grant(context, 'geolocation');
    },
  }),
  defineKeyword({
    name: 'grantPermission',
    phrase: 'I grant the {permission} permission',
    says: 'Grants the {permission} permission',
    example: 'I grant the notifications permission',
    choices: { permission: permissions },
    traits: { changesSurroundings: true },
    run: (context, { permission }) => grant(context, permission),
  }),
  defineKeyword({
    name: 'revokePermissions',
    phrase: 'I revoke all permissions',
    says: 'Revokes all permissions',
    traits: { changesSurroundings: true },
    run: ({ page }) => page.context().clearPermissions(),
  }),
];
