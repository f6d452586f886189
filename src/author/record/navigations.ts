// Tells the navigations that a person starts in the browser's own bar from those that the page starts.
import type { CDPSession } from '@playwright/test';
import { setTimeout as pause } from 'node:timers/promises';
import type { Occurrence } from './happenings.js';

/** The page's word of its own navigation may come this much later than the browser's, in milliseconds. */
const reportingTime = 100;
const traversal = 'traversal';

export class Navigations {
  /** The addresses that the page itself has asked for. */
  private readonly own: { address: string; time: number }[] = [];
  private mainFrame: string | undefined;
  private history: { addresses: string[]; current: number } = { addresses: [], current: 0 };

  constructor(
    private readonly session: CDPSession,
    tell: (occurrence: Promise<Occurrence | undefined>) => void,
  ) {
    session.on(
      'Page.frameRequestedNavigation',
      ({ frameId, url }) => frameId === this.mainFrame && this.note(url),
    );
    session.on(
      'Page.frameStartedNavigating',
      ({ frameId, url, navigationType }) =>
        frameId === this.mainFrame && tell(this.byPerson(url, navigationType)),
    );
    session.on('Page.frameNavigated', () => void this.readHistory());
    session.on('Page.navigatedWithinDocument', () => void this.readHistory());
  }

  async start(): Promise<void> {
    this.mainFrame = (await this.session.send('Page.getFrameTree')).frameTree.frame.id;
    await this.readHistory();
  }

  noteOwnTraversal(): void {
    this.note(traversal);
  }

  private note(address: string): void {
    this.own.push({ address, time: Date.now() });
  }

  private async readHistory(): Promise<void> {
    const history = await this.session.send('Page.getNavigationHistory').catch(() => undefined);
    if (history)
      this.history = {
        addresses: history.entries.map(({ url }) => url),
        current: history.currentIndex,
      };
  }

  private async byPerson(address: string, type: string): Promise<Occurrence | undefined> {
    const { addresses, current } = this.history;
    const isTraversal = /^history|^restore/.test(type);
    const since = Date.now() - 2_000;
    await pause(reportingTime);
    const asked = this.own.findIndex(
      (each) => each.time > since && each.address === (isTraversal ? traversal : address),
    );
    if (asked >= 0) return void this.own.splice(asked, 1);
    if (!/^(?:https?|file):/.test(address)) return undefined;
    if (type.startsWith('reload')) return { type: 'navigation', how: 'reload', address };
    if (isTraversal && addresses[current - 1] === address)
      return { type: 'navigation', how: 'back', address };
    return {
      type: 'navigation',
      how: isTraversal && addresses[current + 1] === address ? 'forward' : 'go',
      address,
    };
  }
}
