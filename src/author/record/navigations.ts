// Tells the navigations that a person starts in the browser's own bar from those that the page starts.
import type { CDPSession } from '@playwright/test';
import { setTimeout as pause } from 'node:timers/promises';
import type { Occurrence } from './happenings.js';

/** The page's word of its own navigation may come this much later than the browser's, in milliseconds. */
const reportingTime = 100;
const traversal = 'traversal';

interface History {
  addresses: string[];
  current: number;
}

export class Navigations {
  /** The addresses that the page itself has asked for. */
  private readonly own: { address: string; time: number }[] = [];
  private mainFrame: string | undefined;
  private history: Promise<History> = Promise.resolve({ addresses: [], current: 0 });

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
    session.on('Page.frameNavigated', () => this.noteHistory());
    session.on('Page.navigatedWithinDocument', () => this.noteHistory());
  }

  async start(): Promise<void> {
    this.mainFrame = (await this.session.send('Page.getFrameTree')).frameTree.frame.id;
    this.noteHistory();
    await this.history;
  }

  noteOwnTraversal(): void {
    this.note(traversal);
  }

  private note(address: string): void {
    this.own.push({ address, time: Date.now() });
  }

  private noteHistory(): void {
    const known = this.history;
    this.history = this.session.send('Page.getNavigationHistory').then(
      ({ entries, currentIndex }) => ({
        addresses: entries.map(({ url }) => url),
        current: currentIndex,
      }),
      () => known,
    );
  }

  private async byPerson(address: string, type: string): Promise<Occurrence | undefined> {
    const historyBefore = this.history;
    const isTraversal = /^history|^restore/.test(type);
    const since = Date.now() - 2_000;
    await pause(reportingTime);
    const asked = this.own.findIndex(
      (each) => each.time > since && each.address === (isTraversal ? traversal : address),
    );
    if (asked >= 0) return void this.own.splice(asked, 1);
    if (!/^(?:https?|file):/.test(address)) return undefined;
    if (type.startsWith('reload')) return { type: 'navigation', how: 'reload', address };
    const { addresses, current } = await historyBefore;
    if (isTraversal && addresses[current - 1] === address)
      return { type: 'navigation', how: 'back', address };
    return {
      type: 'navigation',
      how: isTraversal && addresses[current + 1] === address ? 'forward' : 'go',
      address,
    };
  }
}
