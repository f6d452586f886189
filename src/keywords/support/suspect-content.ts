// An error's answer lacks everything. Absence in it counts only once a positive check has passed on it.
import type { Finding } from './assertion.js';

/** These are the responses and downloads that a scenario has shown it expects. */
const confirmed = new WeakSet<object>();

export interface Judged {
  /** This is the response or the download. */
  subject: object;
  /** This says why it is not what one would expect, if it is not. */
  suspicion: string | undefined;
  not: boolean;
}

export function unlessSuspect(finding: Finding, { subject, suspicion, not }: Judged): Finding {
  if (!('holds' in finding) || finding.holds === not) return finding;
  const isAbsence = not || finding.absent === true;
  if (!isAbsence) confirmed.add(subject);
  return isAbsence && suspicion !== undefined && !confirmed.has(subject)
    ? { unknown: suspicion }
    : finding;
}
