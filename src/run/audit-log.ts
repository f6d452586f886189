// Each attempt takes notes for `run --audit`. reports/audit.ts turns the notes of a run into warnings.
import { place, type Position } from '../base/range.js';
import type { ElementSpec } from '../catalog/catalog.js';
import type { PlanStep } from '../plan/plan.js';

export interface AuditNotes {
  /** Each entry is the first check after an action whose checks were all true before it. */
  alreadyTrue: { at: Position; action: string }[];
  /** Elements are identified by the positions of their definitions. */
  seen: string[];
  absent: { element: string; name: string; at: Position }[];
  mocks: { at: Position; isUsed: boolean }[];
}

export class AuditLog {
  private readonly alreadyTrue: AuditNotes['alreadyTrue'] = [];
  private readonly seen = new Set<string>();
  private readonly absent: AuditNotes['absent'] = [];
  private readonly mocks: { at: Position; uses: { isUsed: boolean }[] }[] = [];

  saw({ at }: ElementSpec): void {
    this.seen.add(place(at));
  }

  wereTrueBefore(firstCheck: Position, action: string): void {
    this.alreadyTrue.push({ at: firstCheck, action });
  }

  /** A row is named by the step, so only an element of a page file can be stale. */
  passedOnAbsence({ args: { element } }: PlanStep, at: Position): void {
    const last = element?.type === 'element' ? element.segments.at(-1) : undefined;
    if (last?.type === 'element')
      this.absent.push({ element: place(last.spec.at), name: last.spec.name, at });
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
    return { alreadyTrue: this.alreadyTrue, seen: [...this.seen], absent: this.absent, mocks };
  }
}
