import type { CDPSession, Page } from '@playwright/test';
import { quoted } from '../base/text.js';
import type { StepContext } from '../catalog/context.js';
import { defineKeyword } from '../catalog/define.js';
import { fullChromium } from '../page/devtools.js';
import { readElement } from '../page/reading.js';
import { eventually, happens, now, waitFor } from '../page/waiting.js';
import { equalsText, isObject, parseJson, readField } from './support/json.js';

type Manifest = { icons?: { src: string; sizes?: string }[] };
type Prompted = { __readthroughPrompted?: boolean };

async function manifestOf({
  page,
  timeout,
}: StepContext): Promise<{ url: string; manifest: Manifest }> {
  const link = page.locator('link[rel=manifest]').first();
  const url = await readElement(link, (it: HTMLLinkElement) => it.href, timeout).catch(
    () => undefined,
  );
  if (!url) throw new Error('The page links to no manifest.');
  const manifest = parseJson(
    await page.evaluate(async (address) => (await fetch(address)).text(), url),
  );
  if (!isObject(manifest)) throw new Error(`The manifest at ${url} is not JSON.`);
  return { url, manifest };
}

/** An image's real size, whatever the manifest claims. */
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
  const found = await waitFor(context, 'The page has no active service worker.', async () => {
    const scope = await context.page.evaluate(async () => {
      const registration = await navigator.serviceWorker.getRegistration();
      return registration?.active ? registration.scope : undefined;
    });
    return registrations.findLast(({ scopeURL, isDeleted }) => scopeURL === scope && !isDeleted);
  });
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
  defineKeyword({
    name: 'expectManifest',
    phrase: 'the manifest field {path} should be {value}',
    says: 'Expects the manifest field {path} to be {value}',
    saysNot: 'Expects the manifest field {path} not to be {value}',
    assertion: true,
    example: 'the manifest field "display" should be "standalone"',
    run: async (context, { path, value }) =>
      now(
        context,
        quoted(value),
        readField((await manifestOf(context)).manifest, path, (found) => equalsText(found, value)),
      ),
  }),
  defineKeyword({
    name: 'expectIcon',
    phrase: 'the manifest should have an icon of size {size}',
    says: 'Expects the manifest to have an icon of size {size}',
    saysNot: 'Expects the manifest not to have an icon of size {size}',
    assertion: true,
    description: 'The icon must load, and really have that size.',
    example: 'the manifest should have an icon of size "512x512"',
    check: ({ size = '1x1' }) =>
      /^\d+x\d+$/.test(size) ? undefined : 'Write the size as "512x512".',
    async run(context, { size }) {
      const { url, manifest } = await manifestOf(context);
      const icons = await Promise.all(
        (manifest.icons ?? []).map(async ({ src, sizes = '' }) => ({
          src,
          sizes,
          real: await sizeOf(context.page, new URL(src, url).href),
        })),
      );
      const holds = icons.some(
        ({ sizes, real }) => sizes.split(' ').includes(size) && real === size,
      );
      await now(context, `an icon of ${size}`, {
        holds,
        actual:
          icons.map(({ src, sizes, real }) => `${src} (says ${sizes}, is ${real})`).join(', ') ||
          'no icons',
      });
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
  defineKeyword({
    name: 'expectInstallPrompt',
    phrase: 'the install prompt should have been shown',
    says: 'Expects the install prompt to have been shown',
    saysNot: 'Expects the install prompt not to have been shown',
    assertion: true,
    run: (context) =>
      happens(context, 'the prompt shown', async () => {
        const shown = await context.page.evaluate(() => (window as Prompted).__readthroughPrompted);
        return {
          holds: shown === true,
          missing: shown === undefined,
          actual:
            shown === undefined ? 'no offer to install was made' : shown ? 'shown' : 'not shown',
        };
      }),
  }),
  defineKeyword({
    name: 'push',
    phrase: 'the push message {message} arrives',
    says: 'Delivers the push message {message}',
    description:
      'Needs `@browser:chromium-full`, and the notifications permission for what it shows.',
    example: 'the push message "Your order has shipped" arrives',
    async run(context, { message }) {
      const session = await fullChromium(context, 'receive push messages');
      await session.send('ServiceWorker.deliverPushMessage', {
        ...(await registrationOf(context, session)),
        data: message,
      });
    },
  }),
  defineKeyword({
    name: 'expectNotification',
    phrase: 'the notification {value} should be shown',
    says: 'Expects the notification {value} to be shown',
    saysNot: 'Expects the notification {value} not to be shown',
    assertion: true,
    description: 'Its title or its body. Needs `@browser:chromium-full`.',
    example: 'the notification "Your order has shipped" should be shown',
    async run(context, { value }) {
      await fullChromium(context, 'show notifications');
      await happens(context, quoted(value), async () => {
        const { texts, permission } = await context.page.evaluate(async () => {
          const shown =
            (await (await navigator.serviceWorker.getRegistration())?.getNotifications()) ?? [];
          return {
            texts: shown.flatMap(({ title, body }) => [title, body]).filter(Boolean),
            permission: Notification.permission,
          };
        });
        if (permission !== 'granted')
          return {
            holds: false,
            missing: true,
            actual: 'no permission. Add "I grant the notifications permission".',
          };
        return {
          holds: texts.includes(value),
          actual: texts.map(quoted).join(', ') || 'no notification',
        };
      });
    },
  }),
  defineKeyword({
    name: 'expectSync',
    phrase: 'the background sync {tag} should be pending',
    says: 'Expects the background sync {tag} to be pending',
    saysNot: 'Expects the background sync {tag} not to be pending',
    assertion: true,
    description: 'Needs `@browser:chromium-full`.',
    example: 'the background sync "outbox" should be pending',
    async run(context, { tag }) {
      await fullChromium(context, 'register a background sync');
      await eventually(context, `${quoted(tag)} pending`, async () => {
        const tags = await syncTags(context.page);
        return {
          holds: tags.includes(tag),
          actual: `${tags.map(quoted).join(', ') || 'nothing'} pending`,
        };
      });
    },
  }),
];
