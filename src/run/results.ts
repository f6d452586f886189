import type { Outcome } from '../narrate/html/model.js';
import type { AuditNotes } from './audit-log.js';

/** What happened to one sentence. */
export interface StepResult {
  /** The step's position in `allSteps` of its Plan. */
  index: number;
  /** As a dry run with the same seed tells it. */
  sentence: string;
  /** With the values really used: whole, and without its page. */
  actual?: { text: string; short: string; table?: string[][]; docString?: string };
  depth: number;
  isAssertion?: boolean;
  status: 'passed' | 'failed' | 'interrupted';
  start: number;
  duration: number;
  error?: string;
  /** The page showed nothing when it failed. */
  wasBlank?: boolean;
  notes?: string[];
  /** The name of the attachment that shows it. */
  picture?: string;
}

export interface AttemptResult {
  status: 'passed' | 'failed' | 'timedOut' | 'skipped' | 'interrupted';
  start: number;
  duration: number;
  steps: StepResult[];
  /** Failures that belong to no sentence. */
  errors: string[];
  images: { name: string; contentType: string; path?: string; base64?: string }[];
  /** All that steps and hooks attached, pictures too. */
  attachments: { name: string; contentType: string; path?: string; base64?: string }[];
  trace?: string;
  audit?: AuditNotes;
}

/** One scenario in one Playwright project. */
export interface ScenarioResult {
  /** Playwright's. */
  id: string;
  /** It was to run, and the run ended first. */
  isUnfinished: boolean;
  key: string;
  title: string;
  file: string;
  line: number;
  project: string;
  outcome: Outcome;
  attempts: AttemptResult[];
}

export interface RunResults {
  scenarios: ScenarioResult[];
  /** Failures outside any scenario, such as a server that does not start. */
  errors: string[];
  start: number;
  duration: number;
  metadata: Record<string, unknown>;
}
