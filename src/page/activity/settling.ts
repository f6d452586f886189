// A settling is one step's wait for a page. It keeps the bound, and says what it gives up on.
import { translate } from '../../base/reasons.js';
import { bounds } from '../../shared/work.js';
import { Pacer } from '../waiting.js';
import { describePending, type Need, type Pending } from './pending.js';
import type { Reading, ReadOptions, TabActivity } from './tab-activity.js';

export class Settling {
  private readonly pacer: Pacer;
  private readonly limit: number;
  private startedAt: number | undefined;

  /** `timeout` is the step's own limit. `onGiveUp` is told a sentence. */
  constructor(
    readonly tab: TabActivity,
    timeout: number,
    private readonly onGiveUp: (note: string) => void,
  ) {
    this.pacer = new Pacer(tab.page);
    this.limit = Math.max(bounds.settling, timeout);
  }

  /** The time that the scenario delays a request for does not count against the server. */
  private get endsAt(): number {
    this.startedAt ??= performance.now();
    return Math.max(this.startedAt, this.tab.traffic.lastReleaseAt) + this.limit;
  }

  get isOver(): boolean {
    return this.startedAt !== undefined && performance.now() >= this.endsAt;
  }

  /**
   * This gives what the step must still wait for, and gives up on what has outlasted its bound. Once the time is over,
   * only a navigation and a delayed request are left, since neither can be a poll.
   */
  stillAwaited(reading: Reading<unknown>, need: Need): Pending[] {
    const pending = reading.pending(need);
    if (pending.length === 0) return [];
    const isOver = performance.now() >= this.endsAt;
    const isDropped = ({ isOverdue, isLeaving, isDelayed }: Pending): boolean =>
      !isLeaving && !isDelayed && (isOver || isOverdue === true);

    const dropped = pending.filter(isDropped);
    for (const each of dropped) each.giveUp();
    // That nothing more came on a socket is no news.
    const missed = dropped.filter(({ kind }) => kind !== 'listening');
    if (missed.length > 0) this.noteGivingUp(missed);
    return pending.filter((each) => !isDropped(each));
  }

  noteGivingUp(pending: Pending[]): void {
    this.onGiveUp(translate`Gave up waiting for ${describePending(pending)}.`);
  }

  /** The pause lasts until the page changes or some of its work ends, and at most until `deadline`. */
  pause(deadline = Infinity): Promise<void> {
    const ends = [this.tab.graceEndsAt() + 1, this.startedAt ? this.endsAt : Infinity];
    const now = performance.now();
    return this.pacer.pause(Math.min(deadline, ...ends.filter((end) => end > now)));
  }

  /** This gives what `read` gives on a settled page. */
  async read<Value>(read: () => Promise<Value>, need: Need, options?: ReadOptions): Promise<Value> {
    const asked = { ...options, animations: need.of === 'check' || need.of === 'absence' };
    const isSettled = (reading: Reading<unknown>): boolean => {
      const awaited = this.stillAwaited(reading, need);
      if (awaited.length > 0 && this.isOver) this.noteGivingUp(awaited);
      return awaited.length === 0 || this.isOver;
    };

    for (;;) {
      const reading = await this.tab.read(read, asked);
      if (isSettled(reading)) return reading.value;
      await this.pause();
    }
  }

  async wait(need: Need): Promise<void> {
    await this.read(async () => undefined, need);
  }
}
