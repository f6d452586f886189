// This file tracks a tab's place in its history, to distinguish "back" from "forward".
import type { CDPSession } from '@playwright/test';
import { setTimeout as pause } from 'node:timers/promises';
import { isBetweenDocuments } from '../../page/playwright-errors.js';

const retries = { most: 200, millisecondsApart: 10 };

interface History {
  addresses: string[];
  current: number;
}

export class TabHistory {
  private address = '';
  private history: Promise<History | undefined> = Promise.resolve(undefined);

  constructor(private readonly session: CDPSession) {}

  /** No address means that a frame has navigated, which adds to the history too. */
  async noteArrival(address: string = this.address): Promise<void> {
    this.address = address;
    this.history = this.historyAt(address);
    await this.history;
  }

  /** This must be called as the navigation starts. It gives undefined unless the address is one entry away. */
  async wayTo(address: string): Promise<'back' | 'forward' | undefined> {
    const [before, after] = await Promise.all([this.history, this.historyAt(address)]);
    if (!before) return undefined;

    const isBehind = before.addresses[before.current - 1] === address;
    const isAhead = before.addresses[before.current + 1] === address;
    if (isBehind && isAhead) return after && after.current > before.current ? 'forward' : 'back';
    if (isBehind) return 'back';
    return isAhead ? 'forward' : undefined;
  }

  /** The tab may have moved on before the browser answers, so its place is found by the address. */
  private async historyAt(address: string): Promise<History | undefined> {
    const answer = await this.askBrowser();
    if (!answer) return undefined;

    const visits = answer.addresses.flatMap((each, index) => (each === address ? [index] : []));
    const distance = (index: number): number => Math.abs(index - answer.current);
    const [nearest = answer.current] = visits.sort((one, other) => distance(one) - distance(other));
    return { addresses: answer.addresses, current: nearest };
  }

  private async askBrowser(): Promise<History | undefined> {
    for (let attempt = 0; attempt < retries.most; attempt++) {
      try {
        const { entries, currentIndex } = await this.session.send('Page.getNavigationHistory');
        return { addresses: entries.map(({ url }) => url), current: currentIndex };
      } catch (error) {
        if (!isBetweenDocuments(error)) break;
        await pause(retries.millisecondsApart);
      }
    }
    return undefined;
  }
}
