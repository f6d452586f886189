// This file joins what a tab's documents report of their work with the requests that Node sees.
import type { Frame, Page } from '@playwright/test';
import { longPollAddress } from '../../in-page/guesses.js';
import { bounds, type WorkItem, type WorkQuestion, type WorkReport } from '../../shared/work.js';
import { answerOf } from '../ask.js';
import { together } from '../calls.js';
import { leadsElsewhere } from '../requests.js';
import { NoAnswer } from '../unknown.js';
import { DocumentWork } from './document-work.js';
import { isNeeded, type Need, type Pending } from './pending.js';
import { Traffic, type OpenRequest } from './traffic.js';

/** A page gets this many milliseconds to act on what no watcher sees, such as a script that has just loaded. */
const graceTime = 50;

export interface Reading<Value> {
  value: Value;
  /** The page had this work pending when it was read. */
  pending(need: Need): Pending[];
}

export interface ReadOptions extends Partial<WorkQuestion> {
  /** `read` starts with a question to the page, so one call can carry both. Otherwise the work is asked for first. */
  sharesCall?: boolean;
}

export class TabActivity {
  readonly traffic: Traffic;
  private readonly documents = new Map<Frame, DocumentWork>();
  /** These frames did not answer the last question, and a step has given up on those of the second set. */
  private readonly unanswering = new Set<Frame>();
  private readonly abandoned = new WeakSet<Frame>();
  private lastActionEndAt = 0;

  constructor(readonly page: Page) {
    this.traffic = new Traffic(page);
    page.on('load', () => this.traffic.noteLoad());
  }

  /** All work that has been reported so far ran before this action. */
  noteAction(): void {
    this.traffic.noteAction();
    for (const document of this.documents.values()) document.noteAction();
  }

  noteActionEnd(): void {
    this.lastActionEndAt = performance.now();
  }

  /** This calls `read`, and learns what the page had pending at that very moment. */
  async read<Value>(
    read: () => Promise<Value>,
    { sharesCall = false, animations = true, beforeAction = false }: ReadOptions = {},
  ): Promise<Reading<Value>> {
    const { page } = this;
    const ask = (frame: Frame): Promise<void> => this.askFrame(frame, { animations, beforeAction });
    const startedAt = performance.now();
    const graceEnds = {
      any: this.graceEndsAt(),
      unwatched: this.traffic.lastUnwatchedEndAt + graceTime,
    };
    const openBefore = this.traffic.open();

    // A frame that has ended its work may have told the page, so the frames are asked first.
    const frames = page.frames().filter((frame) => frame.parentFrame());
    await Promise.all(frames.map(ask));
    const askPage = (): Promise<void> => ask(page.mainFrame());
    const value = sharesCall
      ? await together(page, () => Promise.all([askPage(), read()])).then(([, each]) => each)
      : await askPage().then(read);

    // A request that ended during the reading may have been too late for it.
    const all = this.pendingWork([...new Set([...openBefore, ...this.traffic.open()])]);
    const isWatched = this.documents.has(page.mainFrame());
    return {
      value,
      pending: (need) => {
        const needed = all.filter((each) => isNeeded(each, need) && !each.isGivenUp());
        // Whatever the watchers cannot see is left to the grace, which an absence always gets.
        const isWary = need.of === 'absence' || !isWatched;
        const hasGrace = startedAt < (isWary ? graceEnds.any : graceEnds.unwatched);
        return hasGrace && need.of !== 'writes' ? [...needed, grace()] : needed;
      },
    };
  }

  async pending(need: Need): Promise<Pending[]> {
    return (await this.read(async () => undefined)).pending(need);
  }

  /** From this time on no grace is left, if nothing happens before it. */
  graceEndsAt(): number {
    return Math.max(this.lastActionEndAt, this.traffic.lastEndAt) + graceTime;
  }

  private async askFrame(frame: Frame, question: WorkQuestion): Promise<void> {
    const { page } = this;
    const isMain = frame === page.mainFrame();
    // A frame that has not loaded has no document to ask yet.
    const isEmpty = frame.url() === '' || (isMain && frame.url() === 'about:blank');
    let report: WorkReport | undefined;
    this.unanswering.delete(frame);
    try {
      if (!isEmpty && !this.abandoned.has(frame))
        report = (await answerOf(isMain ? page : frame, [], 'work', question)).value;
    } catch (error) {
      if (error instanceof NoAnswer && !frame.isDetached()) this.unanswering.add(frame);
    }

    const known = this.documents.get(frame);
    if (!report) return void this.documents.delete(frame);
    const document = known?.id === report.document ? known : new DocumentWork(report);
    document.update(report);
    this.documents.set(frame, document);
  }

  private pendingWork(requests: OpenRequest[]): Pending[] {
    if (this.page.isClosed()) return [];
    for (const frame of this.documents.keys()) if (frame.isDetached()) this.documents.delete(frame);

    const reported = [...this.documents].flatMap(([frame, document]) => {
      const ofFrame = requests.filter(({ request }) => request.frame() === frame);
      return document.items.flatMap((item) => this.fromPage(item, document, ofFrame) ?? []);
    });
    const unreported = requests.filter((open) => !this.isLeftToPage(open));
    const all = [
      ...unreported.map((open) => this.fromTraffic(open)),
      ...reported,
      ...[...this.unanswering].map((frame) => this.silenceOf(frame)),
    ];
    return all.filter(({ label }) => !longPollAddress.test(label));
  }

  private fromPage(
    item: WorkItem,
    document: DocumentWork,
    requests: OpenRequest[],
  ): Pending | undefined {
    const { kind, label, age, isOfInput } = item;
    const same = requests.filter((open) => open.label === label);
    const isAnyAwaited = document.items.some(
      (other) => other.label === label && !document.isIgnored(other),
    );
    if (!isAnyAwaited) for (const open of same) open.isIgnored = true;

    const stream = same.findLast(({ isIgnored }) => !isIgnored);
    if (kind === 'stream' && !(stream && this.isLatestStream(item, document))) return undefined;
    const isOpeningStream = kind === 'stream' && stream?.isStream && !isOfInput;
    const isOfSocket = kind === 'socket' || kind === 'listening';
    const ownBound = isOfSocket ? bounds.socketReply : isOpeningStream && bounds.openingStream;
    return {
      kind,
      label,
      isEarlier: document.isEarlier(item),
      isDelayed: same.some(({ isDelayed }) => isDelayed),
      isOverdue: typeof ownBound === 'number' && age > ownBound,
      giveUp: () => (ownBound ? document.ignoreItem(item) : document.ignoreChain(item)),
      isGivenUp: () => document.isIgnored(item),
    };
  }

  /** The page also lists the streams to this address that have ended. */
  private isLatestStream(item: WorkItem, { items }: DocumentWork): boolean {
    return items.findLast(({ kind, label }) => kind === 'stream' && label === item.label) === item;
  }

  /** A page knows better which of its requests it waits for. One of a worker is known only here. */
  private isLeftToPage({ request, label, isAnswered, isStream }: OpenRequest): boolean {
    if (['document', 'script'].includes(request.resourceType())) return false;
    const document = this.documents.get(request.frame());
    if (!document) return isStream ?? false;
    return isAnswered === true || document.items.some((item) => item.label === label);
  }

  private fromTraffic(open: OpenRequest): Pending {
    const { request, label, isEarlier, isDelayed } = open;
    const isNavigation = request.isNavigationRequest();
    return {
      kind: isNavigation ? 'navigation' : 'request',
      label: isNavigation ? request.url() : label,
      isEarlier,
      isDelayed,
      isLeaving: leadsElsewhere(request, this.page),
      giveUp: () => void (open.isIgnored = true),
      isGivenUp: () => open.isIgnored === true,
    };
  }

  private silenceOf(frame: Frame): Pending {
    return {
      kind: 'silence',
      label: frame.url(),
      isOverdue: true,
      // The page itself is asked again, since every step needs it.
      giveUp: () => void (frame.parentFrame() && this.abandoned.add(frame)),
      isGivenUp: () => this.abandoned.has(frame),
    };
  }
}

function grace(): Pending {
  return { kind: 'task', label: '', giveUp() {}, isGivenUp: () => false };
}
