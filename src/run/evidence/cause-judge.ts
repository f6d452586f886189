// This file picks the one cause of a failure from its clues, and from what the rest of the run has met.
import type { Position } from '../../base/range.js';
import type { ScenarioResult } from '../results.js';
import type { Clues, ElementClue, Incident } from './clues.js';

/** Explanations of one kind and key have one cause. */
export interface Explanation {
  kind: 'request' | 'error' | 'address' | 'element' | 'value' | 'setup' | 'other';
  key: string;
  /** The text says in a sentence what went wrong. */
  text: string;
  /** The cause looks like a fault of this side. */
  side: 'app' | 'suite' | 'unclear';
  at: Pick<Position, 'file' | 'line'>;
  /** The place is that of this action, which the cause came after. */
  after?: string;
  /** These sentences say what else the scenario met. */
  alongside: string[];
}

const maxAlongside = 3;

export class CauseJudge {
  /** These are the keys of the incidents that passing scenarios have met too. */
  private readonly usual: Set<string>;
  private readonly seenElements: Set<string>;
  private readonly hasPassedAny: boolean;
  private readonly metBy: Map<string, Clues[]>;
  /** These elements were at fault where nothing else went wrong, so they are wherever something did. */
  private readonly faultyElements: Set<string>;

  constructor(failures: Clues[], all: ScenarioResult[]) {
    const attempts = all.flatMap((scenario) => scenario.attempts);
    // A scenario that is known to fail counts as passed, but its attempt does not.
    const passed = attempts.filter(({ status }) => status === 'passed');
    this.hasPassedAny = passed.length > 0;
    this.usual = new Set(passed.flatMap(({ sightings }) => sightings?.incidents ?? []));
    this.seenElements = new Set(attempts.flatMap(({ sightings }) => sightings?.elements ?? []));

    this.metBy = new Map();
    for (const clues of failures)
      for (const { key } of clues.incidents)
        (this.metBy.get(key) ?? this.metBy.set(key, []).get(key))?.push(clues);
    this.faultyElements = new Set(
      failures.flatMap((clues) =>
        clues.element && !this.suspectIn(clues) ? clues.element.key : [],
      ),
    );
  }

  explain(clues: Clues): Explanation {
    const { element, incidents, lastAction } = clues;
    const found = this.suspectIn(clues);
    const suspect = found && element && this.outweighs(element, found) ? undefined : found;
    const others = incidents.filter((each) => each !== suspect && !each.isEarlier);
    const alongside = others.slice(0, maxAlongside).map(({ text }) => text);
    const after = suspect?.isEarlier ? undefined : lastAction;

    if (suspect && suspect.type !== 'alert') {
      const { type: kind, key, text } = suspect;
      return {
        kind,
        key,
        text,
        side: 'app',
        at: after?.at ?? clues.at,
        after: after?.sentence,
        alongside,
      };
    }
    if (element) {
      const { key, text, at } = element;
      return { kind: 'element', key, text, at, side: this.sideOf(element), alongside };
    }
    const { key, text, at, isWrongValue } = clues;
    return {
      key,
      text,
      at,
      alongside,
      kind: isWrongValue ? 'value' : 'other',
      side: isWrongValue ? 'app' : 'unclear',
    };
  }

  /** A request comes before an error, since an app that gets no data often throws. */
  private suspectIn(clues: Clues): Incident | undefined {
    const candidates = clues.incidents.filter(({ isSymptom }) => !isSymptom);
    const faults = candidates.filter(({ type }) => type !== 'address');
    const recent = faults.filter(({ isEarlier }) => !isEarlier);
    const unusual = recent.filter(({ key }) => !this.usual.has(key));
    return (
      unusual.find(({ isGrave, type }) => isGrave && type === 'request') ??
      unusual[0] ??
      candidates.find(({ type }) => type === 'address') ??
      recent.find(({ isGrave }) => isGrave) ??
      faults.find((each) => each.isEarlier && each.isGrave && this.stillBears(each, clues))
    );
  }

  /** What went wrong on the page before the last action is a cause only where the rest of the run points to it. */
  private stillBears({ key, isOfOpening }: Incident, clues: Clues): boolean {
    const alertsOf = ({ incidents }: Clues): string[] =>
      incidents.flatMap((each) => (each.type === 'alert' ? each.key : []));
    const alerts = alertsOf(clues);
    if (isOfOpening && alerts.length > 0 && !this.usual.has(key)) return true;

    const fellows = this.metBy.get(key) ?? [];
    const hasMetOnlyFailures = this.hasPassedAny && !this.usual.has(key) && fellows.length > 1;
    const failsAlike = (other: Clues): boolean =>
      other.incidents.some((each) => each.key === key && !each.isEarlier) &&
      ((clues.subject !== undefined && other.subject === clues.subject) ||
        alertsOf(other).some((alert) => alerts.includes(alert)));
    return hasMetOnlyFailures || fellows.some(failsAlike);
  }

  /** A name that no longer fits is the cause, though something else has gone wrong beside it. */
  private outweighs(element: ElementClue, suspect: Incident): boolean {
    if (element.entry === undefined) return false;
    if (this.faultyElements.has(element.key) && !this.seenElements.has(element.entry)) return true;
    if (!element.isMissing || this.usual.has(suspect.key)) return true;
    if (suspect.type === 'address') return false;
    const mayBeNoise = suspect.isOfOpening ?? suspect.isEarlier ?? false;
    return mayBeNoise && (element.hasLookalike || (element.hasUnlistedOfKind && !suspect.isGrave));
  }

  /** An entry that some scenario has found still fits, so it is the app that has not shown its element. */
  private sideOf({ entry, isMissing, hasLookalike }: ElementClue): Explanation['side'] {
    if (entry === undefined) return 'app';
    return isMissing && !hasLookalike && this.seenElements.has(entry) ? 'app' : 'suite';
  }
}
