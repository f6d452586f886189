// Each attempt takes notes for `run --audit`. reports/audit.ts turns the notes of a run into warnings.
import type { BrowserContext, Request } from '@playwright/test';
import { place, type Position } from '../base/range.js';
import { identityOf, type ElementSpec } from '../catalog/catalog.js';
import { isWrite } from '../page/requests.js';
import type { PlanStep } from '../plan/plan.js';

export interface AuditNotes {
  /** Each entry is the first check after an action whose checks were all true before it. */
  alreadyTrue: { at: Position; action: string }[];
  /** Elements are identified by the positions of their definitions, or by their names if they have none. */
  seen: string[];
  absent: { element: string; name: string; at: Position }[];
  mocks: { at: Position; isUsed: boolean }[];
  /** A run of an earlier release has neither of these two. */
  partsOfWords?: { at: Position; word: string }[];
  /** In a run with labels, these checks passed on the absence of words that have no label. */
  withoutLabels?: { at: Position; words: string }[];
  /** `at` is the last action before the request. */
  failedWrites?: { at: Position; request: string; status: number }[];
}

function definitionOf(spec: ElementSpec): string {
  return spec.isUnlisted ? `unlisted: ${identityOf(spec)}` : place(spec.at);
}

export class AuditLog {
  private readonly alreadyTrue: AuditNotes['alreadyTrue'] = [];
  private readonly seen = new Set<string>();
  private readonly absent: AuditNotes['absent'] = [];
  private readonly mocks: { at: Position; uses: { isUsed: boolean }[] }[] = [];
  private readonly partsOfWords: NonNullable<AuditNotes['partsOfWords']> = [];
  private readonly failedWrites: NonNullable<AuditNotes['failedWrites']> = [];
  private readonly withoutLabels: NonNullable<AuditNotes['withoutLabels']> = [];
  private lastAction: Position | undefined;

  /** An error that the scenario has mocked is what it tests. */
  watch(context: BrowserContext, isMocked: (request: Request) => boolean): void {
    const causes = new WeakMap<Request, Position | undefined>();
    context.on('request', (request) => causes.set(request, this.lastAction));
    context.on('response', (response) => {
      const [request, status] = [response.request(), response.status()];
      const at = causes.get(request);
      const label = `${request.method()} ${new URL(request.url()).pathname}`;
      if (at && status >= 500 && isWrite(label) && !isMocked(request))
        this.failedWrites.push({ at, request: label, status });
    });
  }

  acted(at: Position): void {
    this.lastAction = at;
  }

  foundInside(word: string | undefined, at: Position): void {
    if (word !== undefined) this.partsOfWords.push({ at, word });
  }

  saw(spec: ElementSpec): void {
    this.seen.add(definitionOf(spec));
  }

  wereTrueBefore(firstCheck: Position, action: string): void {
    this.alreadyTrue.push({ at: firstCheck, action });
  }

  /** A row is named by the step, so only an element of a page file can be stale. */
  passedOnAbsence({ args: { element } }: PlanStep, at: Position): void {
    const last = element?.type === 'element' ? element.segments.at(-1) : undefined;
    // A name that is only known in the run may well be meant never to show.
    if (last?.type === 'element' && !(last.spec.isUnlisted && last.for))
      this.absent.push({ element: definitionOf(last.spec), name: last.spec.name, at });
  }

  missedWithoutLabel(words: string, at: Position): void {
    this.withoutLabels.push({ at, words });
  }

  /** `uses` are updated later, as requests arrive. */
  mocked(at: Position, uses: { isUsed: boolean }[]): void {
    if (uses.length > 0) this.mocks.push({ at, uses });
  }

  notes(): AuditNotes {
    const mocks = this.mocks.map(({ at, uses }) => ({
      at,
      isUsed: uses.some(({ isUsed }) => isUsed),
    }));
    const { alreadyTrue, absent, partsOfWords, failedWrites, withoutLabels } = this;
    return {
      alreadyTrue,
      seen: [...this.seen],
      absent,
      mocks,
      partsOfWords,
      failedWrites,
      withoutLabels,
    };
  }
}
