import type { APIRequest, BrowserContextOptions, Expect, Page, TestInfo } from '@playwright/test';
import type { Position } from '../base/range.js';
import type { Catalog } from '../catalog/catalog.js';
import type { StepContext } from '../catalog/context.js';
import type { Labels } from '../catalog/labels.js';
import type { ElementNamer, Target } from '../page/target.js';
import type { ElementFault } from '../page/unknown.js';
import type { PlanStep, RoleReference, Segment } from '../plan/plan.js';
import type { AuditLog } from './audit-log.js';
import type { Clues } from './evidence/clues.js';
import type { Resolver } from './resolve.js';
import type { SharedRun } from './settings/shared-run.js';
import type { Inbox } from './state/mail/inbox.js';

/** A host (Playwright Test, playwright-bdd or cucumber-js) provides this for each attempt. */
export interface Host {
  expect: Expect;
  /** The page is undefined if the scenario needs no browser. */
  page: Page | undefined;
  request: APIRequest;
  browserName: string;
  /** The label is the name by which a tag chose the browser. */
  browserLabel?: string;
  /** Each `use` option of the scenario that the host could not apply maps to the reason. */
  unappliedOptions?: Map<string, string>;
  testInfo: TestInfo | undefined;
  /** A host with no `testInfo` gives the number of earlier attempts here. */
  retry?: number;
  fixtures: Record<string, unknown>;
  baseURL: string | undefined;
  /** Outside a test, Playwright gives a new context none of the config's options, so they are passed from here. */
  contextOptions?: BrowserContextOptions;
  /** The browser uses this time zone. If it is undefined, the browser uses that of this process. */
  timezoneId?: string;
  /** An action waits this many milliseconds for its element. */
  actionTimeout: number;
  /** Steps come one call at a time, so nothing is known of those that follow. */
  isOpenEnded?: boolean;
  /** The team's own code uses the page too, and may answer dialogs itself. */
  sharesPage?: boolean;
  attach: StepContext['attach'];
  /** The host shows the sentence as a step in its own report. */
  report?(sentence: string, location: Position, body: () => Promise<void>): Promise<void>;
  observer?: StepObserver;
}

/** A trial follows an attempt through this, also into the sign-in of a role. */
export interface StepObserver {
  /** The action is about to be done, on `target` if it names an element. Throwing fails the step. */
  beforeAction(step: PlanStep, target: Target | undefined): Promise<void>;
  /** A step has failed, and its page is still as it left it. */
  onFailure(failure: FailedStep): Promise<void>;
  /** Attempts share a role's sign-in only if they save it in the same folder. */
  signInFolder(role: RoleReference): string;
}

export interface FailedStep {
  step: PlanStep;
  /** A failure keeps this very object as it is passed up from a sign-in. */
  clues: Clues;
  fault: ElementFault | undefined;
  /** This gives a target in the failed step's own tab. */
  targetAt(segments: Segment[]): Target;
}

/** A step runner reports its steps through this, in the narrative's words. */
export interface StepReporter {
  /** Every step runs inside this, so that its result is recorded. */
  around(step: PlanStep, perform: () => Promise<void>): Promise<void>;
  sentence(step: PlanStep): string;
  elementName: ElementNamer;
  note(step: PlanStep, text: string): void;
  noteBlankPage(step: PlanStep): void;
  /** This keeps a picture of a step. It is defined only if a storyboard is wanted. */
  picture?(step: PlanStep, image: Buffer): Promise<void>;
}

/** The steps of one attempt all run with this context. */
export interface AttemptContext {
  catalog: Catalog;
  run: SharedRun;
  host: Host;
  reporter: StepReporter;
  resolver: Resolver;
  labels: Labels | undefined;
  /** The result is undefined if the config has no inbox. */
  inbox(): Inbox | undefined;
  /** This masks the secrets that the run or this scenario uses. */
  mask(text: string): string;
  /** The log exists only under `run --audit`. */
  audit?: AuditLog;
  /** The path of the scenario's file is relative to the project. */
  file: string;
}
