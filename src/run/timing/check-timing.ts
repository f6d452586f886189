// This file decides when a check's reading of the page counts. docs/verdicts.md has the rules.
import { translate } from '../../base/reasons.js';
import type { Pending } from '../../page/activity/pending.js';
import type { Settling } from '../../page/activity/settling.js';
import type { Reading } from '../../page/activity/tab-activity.js';
import { Undetermined } from '../../page/unknown.js';
import { withAdvice } from '../advice.js';
import type { CheckHistory } from './check-history.js';

export interface TimingOptions {
  /** The check begins with a question to the page reader. */
  sharesCall: boolean;
  isRepeatable: boolean;
  /** No other check of the page comes before the next action, or before the end. */
  isLast: boolean;
}

export class CheckTiming {
  private hasBeenFalse = false;
  /** The check has been true on a busy page, and is waiting for that to settle. */
  private isSettling = false;
  private isUnexpectedMessage: boolean | undefined;
  /** What the check refuses showed while this work was pending. */
  private readonly sightings: { pending: Pending[]; failure(): Error }[] = [];

  constructor(
    readonly settling: Settling,
    private readonly history: CheckHistory,
    private readonly options: TimingOptions,
  ) {}

  read<Value>(observe: () => Promise<Value>): Promise<Reading<Value>> {
    return this.settling.tab.read(observe, { sharesCall: this.options.sharesCall });
  }

  /** A check that cannot be read twice waits beforehand, unless the last action has changed what it is about. */
  async beforeOnlyReading(): Promise<void> {
    if (!(await this.history.hasBecomeTrue(false)))
      await this.settling.wait(this.history.need(false));
  }

  /** A project's `run` has passed by its own judgement, which may have been of a loading state. */
  async afterOwnVerdict(): Promise<void> {
    if (this.options.isLast) await this.settling.wait({ of: 'writes' });
    this.history.notePass('at once', false);
  }

  /** The reading is not what the step wants. The result says whether to read again. */
  async waitsOn(reading: Reading<object>, isLate: boolean, failure: () => Error): Promise<boolean> {
    const { settling, history } = this;
    this.hasBeenFalse = true;
    if ('holds' in reading.value && history.refusesMessages)
      await this.refuseMessage(reading, failure);
    if (!isLate) return true;

    // What was true may only be out of sight while the page draws it afresh.
    const need = history.need(false);
    if (this.isSettling && !settling.isOver) return settling.stillAwaited(reading, need).length > 0;
    const unfinished = reading.pending(need).filter(({ kind }) => outsideWork.includes(kind));
    if (unfinished.length > 0) settling.noteGivingUp(unfinished);
    return false;
  }

  /** The reading is what the step wants. The result says whether the step may pass on it. */
  async accepts(reading: Reading<unknown>, restsOnAbsence: boolean): Promise<boolean> {
    const { history, options } = this;
    if (!restsOnAbsence && !options.isRepeatable) {
      await this.awaitWrites(reading);
      history.notePass('unread', false);
      return true;
    }

    const isBusy = reading.pending(history.need(restsOnAbsence)).length > 0;
    const isChange =
      isBusy &&
      !restsOnAbsence &&
      !this.isSettling &&
      (await history.hasBecomeTrue(this.hasBeenFalse));
    // A write that fails may take back what the check has seen.
    if (isChange && (await this.awaitWrites(reading))) {
      history.notePass('at once', false);
      return true;
    }

    this.isSettling ||= isBusy;
    if (!this.isSettled(reading, restsOnAbsence)) return false;
    history.notePass('settled', restsOnAbsence);
    return true;
  }

  /** The result is false if a write has failed since the last action. */
  private async awaitWrites(reading: Reading<unknown>): Promise<boolean> {
    const { settling } = this;
    // "Uploading…" is about the write that is still open, which the next step may cancel.
    if (!this.options.isLast || this.history.namesPassingState) return true;
    if (reading.pending({ of: 'writes' }).length > 0) await settling.wait({ of: 'writes' });
    return !settling.tab.traffic.hasFailedWrite;
  }

  private isSettled(reading: Reading<unknown>, restsOnAbsence: boolean): boolean {
    const { settling } = this;
    const awaited = settling.stillAwaited(reading, this.history.need(restsOnAbsence));
    if (awaited.length > 0 && !settling.isOver) return false;

    const leaving = awaited.find(({ isLeaving }) => isLeaving);
    if (leaving)
      throw new Undetermined(translate`The page is still on its way to ${leaving.label}.`);
    const [delayed] = awaited;
    if (delayed && restsOnAbsence)
      throw new Undetermined(
        translate`The request ${delayed.label} is still being delayed. To test a loading state, first check something that shows.`,
      );
    if (delayed) settling.noteGivingUp(awaited);

    // A message that showed while only a poll was pending did show on a settled page.
    const sighting = this.sightings.find(({ pending }) =>
      pending.every((each) => each.isGivenUp()),
    );
    if (sighting) throw withWaysOut(sighting.failure());
    return true;
  }

  /** A step that has seen what it wants and then fails would puzzle without this. */
  withHistory(failure: Error): Error {
    if (!this.isSettling) return failure;
    const advice = this.settling.tab.traffic.hasFailedWrite
      ? translate`It was so at first, until a write to the server failed.`
      : translate`It was so while the page was still busy, and is not any more.`;
    return withAdvice(failure, advice);
  }

  private async refuseMessage(reading: Reading<unknown>, failure: () => Error): Promise<void> {
    this.isUnexpectedMessage ??= await this.history.isUnexpectedMessage();
    if (!this.isUnexpectedMessage) return;
    const pending = reading.pending(this.history.need(true));
    if (pending.length === 0) throw withWaysOut(failure());
    this.sightings.push({ pending, failure });
  }
}

/** A check that runs out of time names only the work that someone else has to answer. */
const outsideWork: Pending['kind'][] = ['navigation', 'request', 'stream', 'socket'];

function withWaysOut(failure: Error): Error {
  const waysOut = translate`It came after the last action, so the step does not wait for it to go. If it is meant to come and go, first expect it to show, or add "within 5 seconds", or use "should disappear".`;
  return withAdvice(failure, waysOut);
}
