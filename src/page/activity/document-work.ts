// This file keeps what one document has reported of its work, and what steps have made of that.
import type { WorkItem, WorkReport } from '../../shared/work.js';

/** Work that starts afresh this many times, over this many milliseconds and with no action, is a clock's. */
const roundsOfClock = 3;
const timeOfClock = 1_500;

export class DocumentWork {
  /** The chains up to this one began before the last action. */
  private lastEarlierChain = 0;
  private readonly ignoredChains = new Set<number>();
  private readonly ignoredItems = new Set<number>();
  /** The page cannot always tell that a timer or an animation comes from a clock. These signatures have proved to. */
  private readonly clocks = new Set<string>();
  private readonly rounds = new Map<string, { since: number; chains: Set<number> }>();

  constructor(private report: WorkReport) {}

  get id(): number {
    return this.report.document;
  }

  get items(): WorkItem[] {
    return this.report.items;
  }

  update(report: WorkReport): void {
    this.report = report;
    const now = performance.now();
    for (const { signature, chain } of report.items.filter(mayBeOfClock)) {
      const rounds = this.rounds.get(signature) ?? { since: now, chains: new Set() };
      this.rounds.set(signature, rounds);
      if (rounds.chains.has(chain)) continue;
      rounds.chains.add(chain);
      if (rounds.chains.size >= roundsOfClock && now - rounds.since > timeOfClock)
        this.clocks.add(signature);
    }
  }

  noteAction(): void {
    this.lastEarlierChain = this.report.lastId;
    this.rounds.clear();
  }

  isEarlier({ chain }: WorkItem): boolean {
    return chain <= this.lastEarlierChain;
  }

  isIgnored(item: WorkItem): boolean {
    if (item.isBackground || this.ignoredItems.has(item.id)) return true;
    if (this.ignoredChains.has(item.chain)) return true;
    return mayBeOfClock(item) && this.clocks.has(item.signature);
  }

  ignoreItem({ id }: WorkItem): void {
    this.ignoredItems.add(id);
  }

  /** What the end of a poll starts is a poll too. */
  ignoreChain({ chain }: WorkItem): void {
    this.ignoredChains.add(chain);
  }
}

function mayBeOfClock({ kind, isOfInput }: WorkItem): boolean {
  return !isOfInput && kind !== 'request' && kind !== 'stream' && kind !== 'socket';
}
