// This file learns from Chromium's own log which notifications show. Asking the page with `getNotifications()` would
// delete one that is not on display yet.
import type { BrowserContext, Page } from '@playwright/test';
import type { RunningScenario } from '../../catalog/context.js';

interface LoggedEvent {
  eventName: string;
  /** This is the notification's tag. */
  instanceId: string;
  eventMetadata: { key: string; value: string }[];
}

class NotificationLog {
  shown: { tag: string; texts: string[] }[] = [];
  /** One may have come before the log began, or the log cannot tell which of several without a tag has closed. */
  isIncomplete = false;

  add({ eventName, instanceId: tag, eventMetadata }: LoggedEvent): void {
    const isDisplayed = eventName === 'Notification displayed';
    if (!isDisplayed && eventName !== 'Notification closed') return;
    // A notification replaces the one with its tag.
    if (tag !== '' || !isDisplayed) {
      const others = this.shown.filter((each) => each.tag !== tag);
      this.isIncomplete ||= this.shown.length - others.length > 1;
      this.shown = others;
    }
    const texts = eventMetadata.filter(({ key }) => key === 'Title' || key === 'Body');
    if (isDisplayed) this.shown.push({ tag, texts: texts.map(({ value }) => value) });
  }
}

const logs = (): { isKept?: boolean; of: Map<BrowserContext, NotificationLog> } => ({
  of: new Map(),
});

async function keepLog(page: Page, log: NotificationLog): Promise<void> {
  log.isIncomplete = page.url() !== 'about:blank';
  page.once('close', () => (log.isIncomplete = true));
  const session = await page.context().newCDPSession(page);
  session.on('BackgroundService.backgroundServiceEventReceived', ({ backgroundServiceEvent }) =>
    log.add(backgroundServiceEvent),
  );
  const service = 'notifications';
  await session.send('BackgroundService.startObserving', { service });
  await session.send('BackgroundService.setRecording', { service, shouldRecord: true });
}

export async function logNotifications(scenario: RunningScenario): Promise<void> {
  const state = scenario.state(logs);
  if (state.isKept || scenario.browserName !== 'chromium') return;
  state.isKept = true;
  await scenario.eachContext(async (context) => {
    const log = new NotificationLog();
    state.of.set(context, log);
    const keep = (page: Page): Promise<unknown> =>
      keepLog(page, log).catch(() => (log.isIncomplete = true));
    const [page] = context.pages();
    if (page) await keep(page);
    else context.once('page', (first) => void keep(first));
  });
}

/** This gives the titles and bodies of the notifications that show. */
export async function notificationTexts(scenario: RunningScenario, page: Page): Promise<string[]> {
  const log = scenario.state(logs).of.get(page.context());
  const logged = log?.shown.flatMap(({ texts }) => texts) ?? [];
  const listed = log?.isIncomplete === false ? [] : await page.evaluate(listNotifications);
  return [...new Set([...logged, ...listed])].filter(Boolean);
}

async function listNotifications(): Promise<string[]> {
  const registration = await navigator.serviceWorker.getRegistration();
  const shown = (await registration?.getNotifications()) ?? [];
  return shown.flatMap(({ title, body }) => [title, body]);
}
