import type { Page, Route } from '@playwright/test';
import { translate } from '../base/reasons.js';
import { defineAssertion, defineKeyword } from '../catalog/define.js';
import { requireOpenPage } from '../page/ask.js';
import { Unanswerable } from '../page/unknown.js';
import { waitFor } from '../page/waiting.js';
import { finding, quotedList } from './support/assertion.js';

/** Playwright's `setOffline` leaves a service worker that starts later online, so its requests are aborted too. */
const cutOff = (route: Route): Promise<void> =>
  route.request().serviceWorker() ? route.abort('internetdisconnected') : route.fallback();

const update = (): { found?: boolean } => ({});

interface Workers {
  registered: boolean;
  active: boolean;
  waiting: boolean;
  installing: boolean;
  controls: boolean;
}

async function workers(page: Page): Promise<Workers> {
  const found = await page.evaluate(async () => {
    if (!navigator.serviceWorker) return undefined;
    const registration = await navigator.serviceWorker.getRegistration();
    const { active, waiting, installing } = registration ?? {};
    const controls =
      navigator.serviceWorker.controller !== null && navigator.serviceWorker.controller === active;
    return {
      registered: Boolean(registration),
      active: active?.state === 'activated',
      waiting: Boolean(waiting),
      installing: Boolean(installing),
      controls,
    };
  });
  if (found) return found;
  throw new Error(
    translate`This page cannot have a service worker. Open one over HTTPS or on localhost.`,
  );
}

function describeWorkers({ registered, active, controls, waiting }: Workers): string {
  const facts = [
    active ? translate`active` : translate`registered but not active`,
    controls ? translate`in control` : translate`not in control`,
    waiting ? translate`an update is waiting` : translate`no update is waiting`,
  ];
  return registered ? facts.join(', ') : translate`no service worker`;
}

export const offline = [
  defineKeyword({
    name: 'goOffline',
    phrase: 'I go offline',
    says: 'Goes offline',
    description: "This also cuts off the service worker's own requests. API steps stay online.",
    traits: {
      interrupts: true,
      changesSurroundings: true,
      onlyInChromium: ({ hasServiceWorker }) =>
        hasServiceWorker ? { ability: 'take a service worker offline' } : undefined,
    },
    async run({ page, scenario }) {
      if (
        scenario.browserName !== 'chromium' &&
        (await page.evaluate(() => Boolean(navigator.serviceWorker?.controller)))
      ) {
        throw new Error(
          translate`${scenario.browserName} cannot take a service worker offline. Tag the scenario @browser:chromium.`,
        );
      }
      await page.context().route('**/*', cutOff);
      await page.context().setOffline(true);
    },
  }),
  defineKeyword({
    name: 'goOnline',
    phrase: 'I go online',
    says: 'Goes online',
    traits: { interrupts: true, changesSurroundings: true },
    async run({ page }) {
      await page.context().unroute('**/*', cutOff);
      await page.context().setOffline(false);
    },
  }),
  defineAssertion({
    name: 'expectWorker',
    phrase: 'the service worker should be {state}',
    says: 'Expects the service worker to be {state}',
    saysNot: 'Expects the service worker not to be {state}',
    example: 'the service worker should be in control',
    choices: { state: ['registered', 'active', 'in control'] },
    traits: { usesServiceWorker: true },
    observe: ({ page }) => workers(page),
    judge(seen, { state }) {
      const holdsFor: Record<string, boolean> = {
        registered: seen.registered,
        active: seen.active,
        'in control': seen.active && seen.controls,
      };
      return finding(holdsFor[state] === true, state, describeWorkers(seen));
    },
  }),
  defineKeyword({
    name: 'updateWorker',
    phrase: 'I check for a service worker update',
    says: 'Checks for a service worker update',
    async run(context) {
      await waitFor(
        context,
        translate`There is no service worker to update.`,
        async () => (await workers(context.page)).active || undefined,
      );
      context.scenario.state(update).found = await context.page.evaluate(async () => {
        const registration = (await navigator.serviceWorker.getRegistration())!;
        await registration.update();
        const next = registration.installing ?? registration.waiting;
        while (next?.state === 'installing')
          await new Promise((resolve) =>
            next.addEventListener('statechange', resolve, { once: true }),
          );
        return next !== null && next.state !== 'redundant';
      });
    },
  }),
  defineAssertion({
    name: 'expectUpdateWaiting',
    phrase: 'a service worker update should be waiting',
    says: 'Expects a service worker update to be waiting',
    saysNot: 'Expects a service worker update not to be waiting',
    observe: ({ page }) => workers(page),
    judge: (seen) => finding(seen.waiting, translate`an update waiting`, describeWorkers(seen)),
  }),
  defineAssertion({
    name: 'expectUpdateActive',
    phrase: 'the service worker update should have taken over',
    says: 'Expects the service worker update to have taken over',
    saysNot: 'Expects the service worker update not to have taken over',
    description: 'Refers to the update that `I check for a service worker update` found.',
    observe({ page, scenario }) {
      if (!scenario.state(update).found)
        throw new Unanswerable(
          translate`No update was found. Put "I check for a service worker update" before this step, once the worker has changed.`,
        );
      return workers(page);
    },
    judge(seen) {
      const hasTakenOver = !seen.waiting && !seen.installing && seen.active && seen.controls;
      return finding(hasTakenOver, translate`the update in control`, describeWorkers(seen));
    },
  }),
  defineAssertion({
    name: 'expectCached',
    phrase: 'the cache {name} should hold {url:url}',
    says: 'Expects the cache {name} to hold {url}',
    saysNot: 'Expects the cache {name} not to hold {url}',
    example: 'the cache "shop-v1" should hold "/app.js"',
    async observe({ page, scenario }, { name, url }) {
      const found = await requireOpenPage(page).evaluate(async (wanted) => {
        const names = await caches.keys();
        const requests = names.includes(wanted)
          ? await (await caches.open(wanted)).keys()
          : undefined;
        return { names, held: requests?.map((request) => request.url) };
      }, name);
      return { ...found, address: new URL(scenario.url(url)).href };
    },
    judge({ names, held, address }) {
      if (!held)
        return finding(
          false,
          address,
          translate`no such cache; there are: ${quotedList(names, translate`none`)}`,
        );
      return finding(held.includes(address), address, held.join(', ') || translate`an empty cache`);
    },
  }),
  defineKeyword({
    name: 'clearCache',
    phrase: ['I clear the cache {name}', 'I clear all caches'],
    says: ['Clears the cache {name}', 'Clears all caches'],
    example: 'I clear the cache "shop-v1"',
    traits: { changesSurroundings: true },
    async run({ page }, { name }) {
      const clear = async (wanted?: string): Promise<boolean[]> =>
        Promise.all(
          (wanted === undefined ? await caches.keys() : [wanted]).map((each) =>
            caches.delete(each),
          ),
        );
      if ((await page.evaluate(clear, name)).includes(false))
        throw new Error(translate`There is no cache "${name}".`);
    },
  }),
];
