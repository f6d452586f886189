// This file watches a Chromium browser while a person uses it.
//
// The listener runs in an isolated world, and the binding that it posts to exists only there. So a page can
// neither hear the recorder nor speak to it.
import type { CDPSession, Frame, Page } from '@playwright/test';
import {
  scriptedMark,
  type ActionMessage,
  type Gesture,
  type Message,
  type Picking,
  type Vocabulary,
} from '../../shared/authoring-protocol.js';
import { authoringCode, fromTop } from '../screen.js';
import { Navigations } from './navigations.js';
import type { RecordedEvent, TabEvent } from './recorded-events.js';

import { setTimeout as pause } from 'node:timers/promises';

const world = 'readthrough-recorder';
const binding = 'readthroughPost';

export interface WatchOptions {
  /** This address is opened first. Without one, the tab stays where it is. */
  start: string | undefined;
  /** Steps have brought the tab to where it is, so its address need not be recorded. */
  continues: boolean;
  /** Another program may stand in for the person. */
  mayBeDriven: boolean;
  emit(event: RecordedEvent): void;
}

export interface Watching {
  /** The bar shows these words. */
  tell(notice: string): Promise<void>;
  stop(): Promise<void>;
}

export async function watchBrowser(
  page: Page,
  vocabulary: Vocabulary,
  options: WatchOptions,
): Promise<Watching> {
  const context = page.context();
  const watcher = new Watcher(vocabulary, options);
  // With no listener, Playwright would dismiss every dialog.
  context.on('dialog', () => undefined);
  context.on('page', (opened) => void watcher.watchTab(opened, true).catch(() => undefined));
  context.browser()?.on('disconnected', () => watcher.report(0, { type: 'end' }));
  await watcher.watchTab(page, false);
  if (options.start !== undefined) await page.goto(options.start);
  else if (!options.continues && /^(?:https?|file):/.test(page.url()))
    watcher.report(0, { type: 'navigation', how: 'go', address: page.url() });
  return watcher;
}

class Watcher implements Watching {
  private readonly source: string;
  private readonly openTabs = new Set<Page>();
  /** The listener has one world in every frame. */
  private readonly worlds = new Set<{ session: CDPSession; contextId: number }>();
  private tabs = 0;
  /** Some events need an answer from the browser first, so the queue keeps them in order. */
  private queue: Promise<void> = Promise.resolve();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly options: WatchOptions,
  ) {
    this.source = `globalThis.recording ??= (${authoringCode()}).startRecording(${JSON.stringify(vocabulary)}, (json) => ${binding}(json));`;
  }

  report(tab: number, tabEvent: TabEvent | Promise<TabEvent | undefined>): void {
    const time = Date.now();
    this.queue = this.queue.then(async () => {
      const known = await tabEvent;
      if (known) this.options.emit({ ...known, tab, time });
    });
  }

  async watchTab(page: Page, isNew: boolean): Promise<void> {
    const tab = this.tabs++;
    this.openTabs.add(page);
    if (isNew)
      this.report(
        tab,
        page.opener().then((opener) => ({
          type: 'tabOpened',
          hasOpener: opener !== null || /^(?:https?|file|blob):/.test(page.url()),
        })),
      );
    page.on('download', (download) =>
      this.report(tab, { type: 'download', name: download.suggestedFilename() }),
    );
    page.on('close', () => {
      this.openTabs.delete(page);
      this.report(tab, { type: this.openTabs.size === 0 ? 'end' : 'tabClosed' });
    });

    const attached = new WeakSet<Frame>();
    // Only a frame in a process of its own has a session.
    const attachFrame = async (frame: Frame): Promise<void> => {
      if (attached.has(frame) || frame === page.mainFrame()) return;
      const session = await page.context().newCDPSession(frame);
      attached.add(frame);
      session.on('close', () => attached.delete(frame));
      await this.listen(session, page, tab, () => undefined);
    };
    page.on('framenavigated', (frame) => {
      if (frame === page.mainFrame()) this.report(tab, { type: 'arrival', address: frame.url() });
      else attachFrame(frame).catch(() => undefined);
    });

    const session = await page.context().newCDPSession(page);
    const navigations = new Navigations(session, (tabEvent) => this.report(tab, tabEvent));
    session.on('Page.javascriptDialogOpening', ({ type }) =>
      session.once('Page.javascriptDialogClosed', ({ result, userInput }) =>
        this.report(tab, {
          type: 'dialog',
          isAccepted: result,
          answer: type === 'prompt' && result ? userInput : undefined,
        }),
      ),
    );
    await this.listen(session, page, tab, () => navigations.noteOwnTraversal());
    await navigations.start();
    await Promise.allSettled(page.frames().map(attachFrame));
  }

  async tell(notice: string): Promise<void> {
    await this.inEveryFrame(`recording.tell(${JSON.stringify(notice)})`);
  }

  async stop(): Promise<void> {
    // A page with an open dialog does not answer.
    await Promise.race([this.inEveryFrame('recording.stop()'), pause(1_000)]);
    await this.queue;
  }

  private async listen(
    session: CDPSession,
    page: Page,
    tab: number,
    onTraversal: () => void,
  ): Promise<void> {
    const receive = (json: string): void => {
      const message = JSON.parse(json) as Message;
      if (message.type === 'traversal') onTraversal();
      else if (message.type === 'picking') void this.setPicking(message.picking);
      else if (message.type === 'finish') this.report(tab, { type: 'end' });
      else this.report(tab, message.type === 'action' ? this.seenFromTop(message, page) : message);
    };
    session.on('Runtime.executionContextCreated', ({ context }) => {
      if (context.name === world) this.worlds.add({ session, contextId: context.id });
    });
    session.on(
      'Runtime.bindingCalled',
      ({ name, payload }) => name === binding && receive(payload),
    );
    await Promise.all([
      this.options.mayBeDriven && hearDriver(session, receive),
      session.send('Runtime.enable'),
      session.send('Page.enable'),
      session.send('Runtime.addBinding', { name: binding, executionContextName: world }),
      session.send('Page.addScriptToEvaluateOnNewDocument', {
        source: this.source,
        worldName: world,
        runImmediately: true,
      }),
    ]);
  }

  private async seenFromTop(action: ActionMessage, page: Page): Promise<TabEvent> {
    if (action.frameName === undefined) return action;
    const address = page.url();
    const inner = page
      .frames()
      .filter((frame) => frame.parentFrame() && frame.url() === action.address);
    const frame = inner.find((each) => each.name() === action.frameName) ?? inner[0];
    const withFrame = async <Part extends Gesture>(gesture: Part): Promise<Part> => {
      const path =
        frame && gesture.on && fromTop(gesture.on, frame, this.vocabulary).catch(() => undefined);
      return {
        ...gesture,
        on: (await Promise.race([path, pause(2_000, undefined)])) ?? gesture.on,
      };
    };
    const { action: done } = action;
    const inFrame =
      done.type === 'select' && done.byHand
        ? { ...done, byHand: await Promise.all(done.byHand.map(withFrame)) }
        : done;
    return withFrame({ ...action, action: inFrame, address, screen: { title: '', layout: [] } });
  }

  private setPicking(picking: Picking): Promise<unknown> {
    return this.inEveryFrame(`recording.setPicking(${JSON.stringify(picking)})`);
  }

  private inEveryFrame(expression: string): Promise<unknown> {
    return Promise.all(
      [...this.worlds].map((each) =>
        each.session
          .send('Runtime.evaluate', { expression, contextId: each.contextId })
          .catch(() => this.worlds.delete(each)),
      ),
    );
  }
}

/**
 * A program such as Playwright sets a select or a file field by script. The browser's own stack trace
 * distinguishes that script from the page's, which runs in the main world.
 */
async function hearDriver(session: CDPSession, receive: (json: string) => void): Promise<void> {
  const [ours, drivers] = [new Set<string>(), new Set<string>()];
  const ourContexts = new Set<number>();
  session.on(
    'Runtime.executionContextCreated',
    ({ context }) => context.name === world && ourContexts.add(context.id),
  );
  session.on('Runtime.executionContextsCleared', () =>
    [ours, drivers, ourContexts].forEach((set) => set.clear()),
  );
  session.on(
    'Debugger.scriptParsed',
    ({ scriptId, executionContextId, executionContextAuxData }) => {
      if (ourContexts.has(executionContextId)) ours.add(scriptId);
      else if (executionContextAuxData?.type === 'isolated') drivers.add(scriptId);
    },
  );
  session.on(
    'Runtime.consoleAPICalled',
    ({ args: [mark, json], executionContextId, stackTrace }) => {
      if (mark?.value !== scriptedMark || !ourContexts.has(executionContextId)) return;
      const callers = stackTrace?.callFrames.filter(({ scriptId }) => !ours.has(scriptId)) ?? [];
      if (callers.length > 0 && callers.every(({ scriptId }) => drivers.has(scriptId)))
        receive(String(json?.value));
    },
  );
  await Promise.all([
    session.send('Runtime.enable'),
    session.send('Debugger.enable'),
    session.send('Debugger.setSkipAllPauses', { skip: true }),
  ]);
}
