// A trial runs a Plan with something changed. These plain data travel between a command and Playwright's workers.
import type { Position } from '../base/range.js';
import type { Loss, Named } from './loss.js';

/** A draft holds the edited contents of some of the project's files, which are not on the disk. */
export type Draft = ReadonlyMap<string, Buffer>;

/** A step is known by its position in `reachableSteps` of its Plan, which no edit of a name changes. */
export type StepNumber = number;

/** With no field set, the scenario runs as it is. */
export interface Change {
  draft?: Draft;
  leftOut?: StepNumber[];
  /** The writes of this step get the answers in `green`, and never reach the server. */
  dropsWritesOf?: StepNumber;
  /** This step acts on an element that may be the wrong one. */
  guessesAt?: StepNumber;
  /** The scenario did this when it passed. The trial may destroy nothing else. */
  green?: Footprint;
  /** With this, a step that misses its element looks for what has become of it. */
  named?: Named;
  /** Once a trial has failed, the others of its group do not run. */
  group?: string;
}

/** A footprint says what a scenario did to the app. */
export interface Footprint {
  /** These are the scenario's `${unique}` and fake values, which differ in each trial. */
  values: string[];
  /** An action that picks a row by its place found these words there. */
  rows: Record<StepNumber, string>;
  writes: Write[];
}

export interface Write {
  step: StepNumber;
  /** The label is the method and the path, as a person is told them. */
  label: string;
  /** Two requests with one route differ only in their records' ids and their content. */
  route: string;
  /** Two requests with one fingerprint are the same, apart from the scenario's own values. */
  fingerprint: string;
  /** A write that only reads, signs in or is refused has stored nothing to look for. */
  hasStored: boolean;
  answer?: { status: number; headers: Record<string, string>; base64: string };
}

export interface Failure {
  step: StepNumber;
  at: Position;
  /** This is the step's sentence and what was seen, on one line. */
  text: string;
  loss?: Loss;
}

export interface TrialResult {
  /** A trial is `stopped` if it has failed after intervening, and `skipped` if its change never took effect. */
  status: 'passed' | 'failed' | 'stopped' | 'skipped';
  failure?: Failure;
  /** A clean-up that fails leaves the status as it is. */
  cleanUpFailure?: Failure;
  footprint: Footprint;
  /** It has held back a step or a write that might have harmed something that the scenario does not mean. */
  hasIntervened?: boolean;
}

export const skippedTrial: TrialResult = {
  status: 'skipped',
  footprint: { values: [], rows: {}, writes: [] },
};

/** `run` would call the scenario passed. */
export function isGreen({ status, cleanUpFailure }: TrialResult): boolean {
  return status === 'passed' && !cleanUpFailure;
}

export function failureIn({ failure, cleanUpFailure }: TrialResult): Failure | undefined {
  return failure ?? cleanUpFailure;
}
