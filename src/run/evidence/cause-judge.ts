// This file picks the one cause of a failure from its clues, and from what the rest of the run has met.
import { groupBy } from '../../base/collections.js';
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
  /** An entry of a page file does not fit the app, which `repair` may mend. */
  isOfEntry?: boolean;
}

const maxAlongside = 3;

/** With fewer scenarios than this, nothing can be said to happen in most of them. */
const minSample = 5;

export class CauseJudge {
  private readonly passed: number;
  /** Each incident's key maps to the passing attempts that have met it, and to the failures that have. */
  private readonly passedWith: Map<string, unknown[]>;
  private readonly failedWith: Map<string, { clues: Clues; incident: Incident }[]>;
  private readonly seenElements: Set<string>;
  /** These elements were at fault where nothing else went wrong, so they are wherever something did. */
  private readonly faultyElements: Set<string>;

  constructor(failures: Clues[], all: ScenarioResult[]) {
    const attempts = all.flatMap((scenario) => scenario.attempts);
    // A scenario that is known to fail counts as passed, but its attempt does not.
    const passed = attempts.filter(({ status }) => status === 'passed');
    this.passed = passed.length;
    this.passedWith = groupBy(
      passed.flatMap(({ sightings }) => sightings?.incidents ?? []),
      (key) => key,
    );
    const meetings = failures.flatMap((clues) =>
      clues.incidents.map((incident) => ({ clues, incident })),
    );
    this.failedWith = groupBy(meetings, ({ incident }) => incident.key);
    this.seenElements = new Set(attempts.flatMap(({ sightings }) => sightings?.elements ?? []));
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
    const isWorthTelling = (each: Incident): boolean =>
      !(each.isGrave ? this.isEverywhere(each) : this.isNoise(each));
    const others = incidents.filter(
      (each) => each !== suspect && !each.isEarlier && isWorthTelling(each),
    );
    // Where others pass in spite of the cause, the reader needs to know what the step itself saw.
    const own = suspect && this.isUsual(suspect) ? [clues.text] : [];
    const alongside = [...own, ...others.map(({ text }) => text)].slice(0, maxAlongside);

    if (suspect && suspect.type !== 'alert') {
      const after = suspect.isEarlier ? undefined : lastAction;
      const place = { at: after?.at ?? clues.at, after: after?.sentence };
      return {
        kind: suspect.type,
        key: this.keyOf(suspect),
        text: suspect.text,
        side: 'app',
        alongside,
        ...place,
      };
    }
    if (element) {
      const { key, text, at, entry } = element;
      const side = this.sideOf(element);
      return { kind: 'element', key, text, at, side, alongside, isOfEntry: entry !== undefined };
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

  private keyOf({ key, isGrave, words = '' }: Incident): string {
    // One address refuses for many reasons, and only its answer tells them apart.
    if (!isGrave) return `${key} ${words.replace(/\d+/g, '0')}`;
    // A GraphQL request with no name is taken for the one named operation that has failed alike.
    const [named, another] = [...this.failedWith.keys()].filter((other) =>
      other.startsWith(`${key} (`),
    );
    return named && !another ? named : key;
  }

  private passesWith({ key }: Incident): number {
    return this.passedWith.get(key)?.length ?? 0;
  }

  private isUsual(incident: Incident): boolean {
    return this.passesWith(incident) > 0;
  }

  private isEverywhere(incident: Incident): boolean {
    const passes = this.passesWith(incident);
    return passes >= minSample && passes > this.passed / 2;
  }

  /** An incident is noise where scenarios get on well in spite of it. */
  private isNoise(incident: Incident): boolean {
    const { isGrave, isOfOpening, key, type } = incident;
    const passes = this.passesWith(incident);
    const failures = this.failedWith.get(key) ?? [];
    // A refusal that an action provokes may be what a few scenarios test, and what has stopped all the others.
    if (!isGrave) return isOfOpening ? passes > 0 : passes >= failures.length;
    if (this.isEverywhere(incident)) return true;
    // A request may feed one part of a page, which most of the page's scenarios never look at.
    const breaksOnePart =
      type === 'request' && new Set(failures.map(({ clues }) => clues.subject)).size === 1;
    return isOfOpening === true && passes > failures.length && !breaksOnePart;
  }

  /** A request comes before an error, since an app that gets no data often throws. */
  private suspectIn(clues: Clues): Incident | undefined {
    const candidates = clues.incidents.filter(({ isSymptom }) => !isSymptom);
    const faults = candidates.filter(({ type }) => type !== 'address');
    const recent = faults.filter(({ isEarlier }) => !isEarlier);
    const unusual = recent.filter((each) => !this.isUsual(each));
    const hasAlert = alertsOf(clues).length > 0;
    return (
      unusual.find(({ isGrave, type }) => isGrave && type === 'request') ??
      unusual[0] ??
      candidates.find((each) => each.type === 'address' && !this.isNoise(each)) ??
      recent.find((each) => !this.isNoise(each) || (each.isGrave && hasAlert)) ??
      faults.find((each) => each.isEarlier && each.isGrave && this.stillBears(each, clues))
    );
  }

  /** What went wrong on the page before the last action is a cause only where the rest of the run points to it. */
  private stillBears(incident: Incident, clues: Clues): boolean {
    const alerts = alertsOf(clues);
    if (incident.isOfOpening && alerts.length > 0 && !this.isUsual(incident)) return true;

    const fellows = this.failedWith.get(incident.key) ?? [];
    const unexplained = fellows.filter((fellow) => !fellow.clues.element?.hasLookalike).length;
    const atOnce = fellows
      .filter((fellow) => !fellow.incident.isEarlier)
      .map((fellow) => fellow.clues);
    const passes = this.passesWith(incident);
    const isMostlyFatal =
      passes === 0
        ? this.passed > 0 && unexplained > 1
        : atOnce.length > 0 && unexplained >= minSample && unexplained > passes;
    const failsAlike = (other: Clues): boolean =>
      (clues.subject !== undefined && other.subject === clues.subject) ||
      alertsOf(other).some((alert) => alerts.includes(alert));
    return (
      isMostlyFatal || (atOnce.some(failsAlike) && (alerts.length > 0 || !this.isNoise(incident)))
    );
  }

  /** A name that no longer fits is the cause, though something else has gone wrong beside it. */
  private outweighs(element: ElementClue, suspect: Incident): boolean {
    if (element.entry === undefined) return false;
    if (suspect.type === 'address') return false;
    if (this.faultyElements.has(element.key) && !this.seenElements.has(element.entry)) return true;
    // Each of these suggests that the incident is noise, or that the element has a new name.
    const signs = [suspect.isOfOpening, this.isUsual(suspect), element.hasLookalike];
    const hasWeakSign = suspect.isOfOpening && element.hasUnlistedOfKind && !suspect.isGrave;
    return signs.filter(Boolean).length >= 2 || hasWeakSign === true;
  }

  /** An entry that some scenario has found still fits, so it is the app that has not shown its element. */
  private sideOf({ entry, isMissing, hasLookalike }: ElementClue): Explanation['side'] {
    if (entry === undefined) return 'app';
    return isMissing && !hasLookalike && this.seenElements.has(entry) ? 'app' : 'suite';
  }
}

function alertsOf({ incidents }: Clues): string[] {
  return incidents.flatMap(({ type, key }) => (type === 'alert' ? key : []));
}
