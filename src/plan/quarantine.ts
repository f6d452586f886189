// `@quarantine` keeps a scenario's failure from failing the run, up to a date if it gives one.
import type { Problems } from '../base/problem.js';
import type { Range } from '../base/range.js';

export interface Quarantine {
  /** This is its last day, as in 2031-03-01. */
  until?: string;
}

/** A team may well have had such a tag of its own, with a ticket's number. */
const ticket = /^(?:[A-Za-z]+-|#)\d+$/;

/** The result is undefined where the tag has no effect, so that the scenario counts as any other. */
export function quarantineOf(
  until: string | undefined,
  at: Range,
  problems: Problems,
): Quarantine | undefined {
  if (until === undefined) return {};
  if (!isDate(until)) {
    const fix = 'Give its last day, as in @quarantine:2031-03-01, or write @quarantine alone.';
    const message = `@quarantine:${until} has no date, so it quarantines nothing. ${fix}`;
    problems[ticket.test(until) ? 'warn' : 'error']('invalid-tag', at, message);
    return undefined;
  }
  if (until >= today()) return { until };
  const fix = 'Mend the scenario and remove the tag, or give a later date.';
  problems.error('quarantine-ended', at, `The quarantine ended on ${until}. ${fix}`);
  return undefined;
}

/** `Date` takes the 30th of February for a day in March, so the date must come back as it was written. */
function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}

/** The day is this machine's own. `--now` does not move it, or a replayed command would outlive the quarantine. */
function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
