import type { CDPSession, Page } from '@playwright/test';
import { translate } from '../base/reasons.js';
import { quoted } from '../base/text.js';
import type { StepContext } from '../catalog/context.js';
import { defineAssertion, defineKeyword } from '../catalog/define.js';
import { isObject } from '../compare/json.js';
import { requireOpenPage } from '../page/ask.js';
import { fullChromium } from '../page/devtools.js';
import { Unanswerable } from '../page/unknown.js';
import { waitFor } from '../page/waiting.js';
import { comparable } from '../shared/plain-text.js';
import { finding, quotedList, stateFinding } from './support/assertion.js';
import { parseJson } from './support/json.js';
import { checkPath, judgeField } from './support/json-fields.js';
import { logNotifications, notificationTexts } from './support/notifications.js';

type Manifest = { icons?: { src: string; sizes?: string }[] };
type Prompted = { __readthroughPrompted?: boolean };

async function manifestOf(page: Page): Promise<{ url: string; manifest: Manifest }> {
  const url = await requireOpenPage(page).evaluate(
    () => document.querySelector<HTMLLinkElement>('link[rel=manifest]')?.href,
  );
  if (!url) throw new Error(translate`The page links to no manifest.`);
  // The page's own fetch sees mocks and its service worker, but its policy may forbid it.
  const text = await page
    .evaluate(async (address) => (await fetch(address)).text(), url)
    .catch(async () => (await page.request.get(url)).text());
  const manifest = parseJson(text);
  if (!isObject(manifest)) throw new Error(translate`The manifest at ${url} is not JSON.`);
  return { url, manifest };
}

/** The image is loaded to find its real size, whatever the manifest claims. */
function sizeOf(page: Page, url: string): Promise<string> {
  return page.evaluate(async (address) => {
    const image = Object.assign(new Image(), { src: address });
    return image.decode().then(
      () => `${image.naturalWidth}x${image.naturalHeight}`,
      () => 'not an image',
    );
  }, url);
}

async function registrationOf(
  context: StepContext,
  session: CDPSession,
): Promise<{ origin: string; registrationId: string }> {
  const registrations: { registrationId: string; scopeURL: string; isDeleted: boolean }[] = [];
  session.on('ServiceWorker.workerRegistrationUpdated', (event) =>
    registrations.push(...event.registrations),
  );
  await session.send('ServiceWorker.disable');
  await session.send('ServiceWorker.enable');
  const found = await waitFor(
    context,
    translate`The page has no active service worker.`,
    async () => {
      const scope = await context.page.evaluate(async () => {
        const registration = await navigator.serviceWorker.getRegistration();
        return registration?.active ? registration.scope : undefined;
      });
      return registrations.findLast(({ scopeURL, isDeleted }) => scopeURL === scope && !isDeleted);
    },
  );
  return { origin: new URL(found.scopeURL).origin, registrationId: found.registrationId };
}

function syncTags(page: Page): Promise<string[]> {
  return page.evaluate(async () => {
    const registration = (await navigator.serviceWorker.getRegistration()) as
      { sync: { getTags(): Promise<string[]> } } | undefined;
    return registration?.sync.getTags() ?? [];
  });
}

export const webApp = [
  defineAssertion({
    name: 'expectManifest',
    phrase: 'the manifest field {path} should be {value}',
    says: 'Expects the manifest field {path} to be {value}',
    saysNot: 'Expects the manifest field {path} not to be {value}',
    example: 'the manifest field "display" should be "standalone"',
    traits: { asks: { namedBy: 'path', expects: { value: 'whole' } } },
    check: checkPath,
    observe: async ({ page }) => (await manifestOf(page)).manifest,
    judge: (manifest, { path, value }) => judgeField(manifest, path, value),
  }),
  defineAssertion({
    name: 'expectIcon',
    phrase: 'the manifest should have an icon of size {size}',
    says: 'Expects the manifest to have an icon of size {size}',
    saysNot: 'Expects the manifest not to have an icon of size {size}',
    description: 'The icon must load, and really have that size.',
    example: 'the manifest should have an icon of size "512x512"',
    check: ({ size = '1x1' }) =>
      /^\d+x\d+$/.test(size) ? undefined : 'Write the size as "512x512".',
    async observe({ page }) {
      const { url, manifest } = await manifestOf(page);
      const measured = (manifest.icons ?? []).map(async ({ src, sizes = '' }) => ({
        src,
        sizes,
        real: await sizeOf(page, new URL(src, url).href),
      }));
      return Promise.all(measured);
    },
    judge(icons, { size }) {
      const holds = icons.some(
        ({ sizes, real }) => sizes.split(' ').includes(size) && real === size,
      );
      const descriptions = icons.map(
        ({ src, sizes, real }) => translate`${src} (says ${sizes}, is ${real})`,
      );
      return stateFinding(
        holds,
        translate`an icon of ${size}`,
        descriptions.join(', ') || translate`no icons`,
      );
    },
  }),
  defineKeyword({
    name: 'offerInstall',
    phrase: 'the browser offers to install the app',
    says: 'Has the browser offer to install the app',
    description:
      "Dispatches `beforeinstallprompt` itself, as automated browsers rarely do. It tests the app's handling, not whether the app is installable.",
    run: ({ page }) =>
      page.evaluate(() => {
        const userChoice = Promise.resolve({ outcome: 'accepted', platform: 'web' });
        const prompt = (): typeof userChoice => (
          ((window as Prompted).__readthroughPrompted = true),
          userChoice
        );
        (window as Prompted).__readthroughPrompted = false;
        window.dispatchEvent(
          Object.assign(new Event('beforeinstallprompt', { cancelable: true }), {
            platforms: ['web'],
            userChoice,
            prompt,
          }),
        );
      }),
  }),
  defineAssertion({
    name: 'expectInstallPrompt',
    phrase: 'the install prompt should have been shown',
    says: 'Expects the install prompt to have been shown',
    saysNot: 'Expects the install prompt not to have been shown',
    timing: 'event',
    async observe({ page }) {
      const wasShown = await page.evaluate(() => (window as Prompted).__readthroughPrompted);
      if (wasShown === undefined) throw new Unanswerable(translate`There was no offer to install.`);
      return wasShown;
    },
    judge: (wasShown) =>
      finding(
        wasShown,
        translate`the prompt shown`,
        wasShown ? translate`shown` : translate`not shown`,
      ),
  }),
  defineKeyword({
    name: 'push',
    phrase: 'the push message {message} arrives',
    says: 'Delivers the push message {message}',
    description:
      'Needs `@browser:chromium-full`, and the notifications permission for what it shows.',
    example: 'the push message "Your order has shipped" arrives',
    traits: {
      onlyInChromium: () => ({ ability: 'receive push messages', browser: 'chromium-full' }),
    },
    setup: logNotifications,
    async run(context, { message }) {
      const session = await fullChromium(context, translate`receive push messages`);
      await session.send('ServiceWorker.deliverPushMessage', {
        ...(await registrationOf(context, session)),
        data: message,
      });
    },
  }),
  defineAssertion({
    name: 'expectNotification',
    phrase: 'the notification {value} should be shown',
    says: 'Expects the notification {value} to be shown',
    saysNot: 'Expects the notification {value} not to be shown',
    description: 'The text may be in its title or its body. Needs `@browser:chromium-full`.',
    example: 'the notification "Your order has shipped" should be shown',
    traits: {
      shownWords: { value: 'text' },
      onlyInChromium: () => ({ ability: 'show notifications', browser: 'chromium-full' }),
    },
    setup: logNotifications,
    timing: 'event',
    async observe(context) {
      await fullChromium(context, translate`show notifications`);
      const page = requireOpenPage(context.page);
      const permission = await page.evaluate(() => Notification.permission);
      if (permission !== 'granted')
        throw new Unanswerable(
          translate`The page has no permission. Add "I grant the notifications permission".`,
        );
      return notificationTexts(context.scenario, page);
    },
    judge: (texts, { value }) =>
      finding(
        texts.map(comparable).includes(comparable(value)),
        quoted(value),
        quotedList(texts, translate`no notification`),
      ),
  }),
  defineAssertion({
    name: 'expectSync',
    phrase: 'the background sync {tag} should be pending',
    says: 'Expects the background sync {tag} to be pending',
    saysNot: 'Expects the background sync {tag} not to be pending',
    description: 'Needs `@browser:chromium-full`.',
    example: 'the background sync "outbox" should be pending',
    traits: {
      onlyInChromium: () => ({ ability: 'register a background sync', browser: 'chromium-full' }),
    },
    async observe(context) {
      await fullChromium(context, translate`register a background sync`);
      return syncTags(requireOpenPage(context.page));
    },
    judge: (tags, { tag }) =>
      finding(
        tags.includes(tag),
        translate`${quoted(tag)} pending`,
        translate`${quotedList(tags, translate`nothing`)} pending`,
      ),
  }),
];
