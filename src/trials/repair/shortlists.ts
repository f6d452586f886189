// Trying a candidate acts on the app. So however often a break is met, only three things are ever tried in its place.
import type { Candidate } from '../loss.js';
import { keyOfCandidate, type Break } from './breaks.js';
import type { Drafter } from './drafter.js';

const maxCandidates = 3;

export class Shortlists {
  /** Each break's id maps to the keys of the candidates that may be tried. */
  private readonly allowed = new Map<string, Set<string>>();

  /** `announce` is called before candidates are first tried. */
  constructor(
    private readonly drafter: Drafter,
    private readonly announce: (lost: Break, candidates: Candidate[]) => void,
  ) {}

  of(lost: Break): Candidate[] {
    const allowed = this.allowed.get(lost.id) ?? new Set<string>();
    this.allowed.set(lost.id, allowed);
    const offered = lost.loss.labelsFile === undefined ? lost.loss.candidates : [];
    const distinct = [...new Map(offered.map((each) => [keyOfCandidate(each), each])).values()];

    const fresh = this.writable(lost, distinct.slice(0, maxCandidates))
      .filter((each) => !allowed.has(keyOfCandidate(each)))
      .slice(0, maxCandidates - allowed.size);
    for (const candidate of fresh) allowed.add(keyOfCandidate(candidate));
    if (fresh.length > 0) this.announce(lost, fresh);
    return distinct.filter((each) => allowed.has(keyOfCandidate(each)));
  }

  /** If one that is alike cannot be written, a lesser one must not be taken for want of that rival. */
  private writable(lost: Break, candidates: Candidate[]): Candidate[] {
    const canWrite = (candidate: Candidate): boolean =>
      this.drafter.canWrite({ lost, candidate, rivals: [] });
    const end = candidates.findIndex((each) => each.isAlike && !canWrite(each));
    return (end < 0 ? candidates : candidates.slice(0, end)).filter(canWrite);
  }
}

/** A field's value is not overwritten just to rule the field out, where it is nothing like the lost one and another is. */
export function rivalsOf(candidate: Candidate, shortlist: Candidate[]): Candidate[] {
  const isSpared = ({ overwrites, isAlike }: Candidate): boolean =>
    Boolean(overwrites) && !isAlike && candidate.isAlike;
  return shortlist.filter((each) => each !== candidate && !isSpared(each));
}
