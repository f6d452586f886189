// This file separates the navigations that a person starts in the browser's toolbar from those that the page starts.
import type { CDPSession } from '@playwright/test';
import { setTimeout as pause } from 'node:timers/promises';
import type { TabEvent } from './recorded-events.js';
import { TabHistory } from './tab-history.js';

/** The page may report its own navigation this many milliseconds later than the browser does. */
const reportingTime = 100;
const traversal = 'traversal';

export class Navigations {
  /** The page itself has asked for these addresses. */
  private readonly own: { address: string; time: number }[] = [];
  private mainFrame: string | undefined;
  private readonly history: TabHistory;

  constructor(
    private readonly session: CDPSession,
    report: (tabEvent: Promise<TabEvent | undefined>) => void,
  ) {
    this.history = new TabHistory(session);
    session.on(
      'Page.frameRequestedNavigation',
      ({ frameId, url }) => frameId === this.mainFrame && this.note(url),
    );
    session.on(
      'Page.frameStartedNavigating',
      ({ frameId, url, navigationType }) =>
        frameId === this.mainFrame && report(this.byPerson(url, navigationType)),
    );
    session.on(
      'Page.frameNavigated',
      ({ frame }) => void this.noteArrival(frame.id, addressOf(frame)),
    );
    session.on(
      'Page.navigatedWithinDocument',
      ({ frameId, url }) => void this.noteArrival(frameId, url),
    );
  }

  async start(): Promise<void> {
    const { frame } = (await this.session.send('Page.getFrameTree')).frameTree;
    this.mainFrame = frame.id;
    await this.history.noteArrival(addressOf(frame));
  }

  noteOwnTraversal(): void {
    this.note(traversal);
  }

  private note(address: string): void {
    this.own.push({ address, time: Date.now() });
  }

  private noteArrival(frameId: string, address: string): Promise<void> {
    return this.history.noteArrival(frameId === this.mainFrame ? address : undefined);
  }

  private async byPerson(address: string, type: string): Promise<TabEvent | undefined> {
    const isTraversal = /^history|^restore/.test(type);
    const way = isTraversal ? this.history.wayTo(address) : undefined;
    const since = Date.now() - 2_000;
    await pause(reportingTime);
    const asked = this.own.findIndex(
      (each) => each.time > since && each.address === (isTraversal ? traversal : address),
    );
    if (asked >= 0) return void this.own.splice(asked, 1);
    if (!/^(?:https?|file):/.test(address)) return undefined;
    if (type.startsWith('reload')) return { type: 'navigation', how: 'reload', address };
    return { type: 'navigation', how: (await way) ?? 'go', address };
  }
}

function addressOf({ url, urlFragment = '' }: { url: string; urlFragment?: string }): string {
  return url + urlFragment;
}
