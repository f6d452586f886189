// This file puts the watchers of in-page/watchers/ into every document of a browser context.
import type { BrowserContext } from '@playwright/test';
import { watchAnimations } from '../../in-page/watchers/animations.js';
import { watchBubble } from '../../in-page/watchers/bubble.js';
import { watchChanges } from '../../in-page/watchers/changes.js';
import { createLedger } from '../../in-page/watchers/ledger.js';
import { watchRequests } from '../../in-page/watchers/requests.js';
import { readSocketMessage } from '../../in-page/watchers/socket-messages.js';
import { watchSockets } from '../../in-page/watchers/sockets.js';
import { watchTasks } from '../../in-page/watchers/tasks.js';
import { watchTimers } from '../../in-page/watchers/timers.js';
import { createTools, type WatcherSettings } from '../../in-page/watchers/tools.js';
import { bounds, watcherEvents } from '../../shared/work.js';

const watchers = [
  watchTimers,
  watchRequests,
  watchAnimations,
  watchTasks,
  watchChanges,
  watchBubble,
];
const settings: WatcherSettings = { bounds, events: watcherEvents };

const script = `(() => {
  const tools = (${String(createTools)})(${JSON.stringify(settings)});
  if (!tools) return;
  const ledger = (${String(createLedger)})(tools);
  for (const watch of [${watchers.join()}]) watch(ledger);
  (${String(watchSockets)})(ledger, ${String(readSocketMessage)});
})()`;

/** A team's hooks may hand the same context to one scenario after another. */
const watched = new WeakSet<BrowserContext>();

export async function installWatchers(context: BrowserContext): Promise<void> {
  if (watched.has(context)) return;
  watched.add(context);
  await context.addInitScript(script);

  // A team's own code may have opened a page already.
  const frames = context.pages().flatMap((page) => page.frames());
  const open = frames.filter((frame) => frame.url() !== '' && frame.url() !== 'about:blank');
  await Promise.allSettled(open.map((frame) => frame.evaluate(script)));
}
