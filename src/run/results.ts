import type { RunOutcome } from '../narrate/outcomes.js';
import type { AuditNotes } from './audit-log.js';
import type { Clues, Sightings } from './evidence/clues.js';

/** A step result records what happened to one sentence. */
export interface StepResult {
  /** The index is the step's position in `allSteps` of its Plan. */
  index: number;
  /** The sentence reads as it does in a dry run with the same seed. */
  sentence: string;
  /** These forms have the values that were really used. `text` is the whole sentence, and `short` omits its page. */
  actual?: { text: string; short: string; table?: string[][]; docString?: string };
  depth: number;
  isAssertion?: boolean;
  status: 'passed' | 'failed' | 'interrupted';
  start: number;
  duration: number;
  error?: string;
  clues?: Clues;
  /** The page was blank when the step failed. */
  wasBlank?: boolean;
  notes?: string[];
  /** This names the attachment that holds the step's picture. */
  picture?: string;
}

export interface AttemptResult {
  status: 'passed' | 'failed' | 'timedOut' | 'skipped' | 'interrupted';
  start: number;
  duration: number;
  steps: StepResult[];
  /** These failures belong to no sentence. */
  errors: string[];
  images: { name: string; contentType: string; path?: string; base64?: string }[];
  /** This has everything that steps and hooks attached, including pictures. */
  attachments: { name: string; contentType: string; path?: string; base64?: string }[];
  trace?: string;
  audit?: AuditNotes;
  sightings?: Sightings;
  /** The attempt has compared these baselines. One that did not fit comes with what was seen in its place. */
  baselines?: { file: string; path?: string; base64?: string }[];
}

/** A scenario has one result for each Playwright project that it runs in, and for each repeat. */
export interface ScenarioResult {
  /** The id is Playwright's test id. */
  id: string;
  /** The scenario was meant to run, but the run ended first. */
  isUnfinished: boolean;
  /** It did not run because the set-up had failed. */
  wasHeldBack?: boolean;
  /** It was skipped for this reason, as when its browser cannot perform a step. */
  whySkipped?: string;
  key: string;
  title: string;
  file: string;
  line: number;
  project: string;
  /** Repeats are counted from 1. A run without `--repeat-each` has no such count. */
  repeat?: number;
  outcome: RunOutcome;
  attempts: AttemptResult[];
}

export interface SetUpResult {
  /** The shard is given as in "2/3", and is empty for a whole run. */
  shard: string;
  attempt: AttemptResult;
}

export interface RunResults {
  /** A merge has one for each shard. */
  setUps?: SetUpResult[];
  scenarios: ScenarioResult[];
  /** These failures happened outside any scenario, as when a server does not start. */
  errors: string[];
  /** A flaky scenario fails this run. */
  failsOnFlaky?: boolean;
  start: number;
  duration: number;
  metadata: Record<string, unknown>;
}

/** The name tells the result from the scenario's others, as in "Pays [firefox] (repeat 2)". */
export function nameOfResult({ title, project, repeat }: ScenarioResult, name = title): string {
  return [name, project && `[${project}]`, repeat && `(repeat ${repeat})`]
    .filter(Boolean)
    .join(' ');
}

export function hasFailedInQuarantine({ outcome, attempts }: ScenarioResult): boolean {
  return outcome === 'quarantined' && attempts.at(-1)?.status !== 'passed';
}

export function hasFailure({ scenarios }: RunResults): boolean {
  return scenarios.some(({ outcome }) => outcome === 'failed');
}
