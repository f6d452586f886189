import type { APIRequest, Expect, Page, TestInfo } from '@playwright/test';
import type { Position } from '../base/range.js';
import type { Catalog } from '../catalog/catalog.js';
import type { StepContext } from '../catalog/context.js';
import type { ElementNamer } from '../page/target.js';
import type { PlanStep } from '../plan/plan.js';
import type { AuditLog } from './audit-log.js';
import type { Resolver } from './resolve.js';
import type { SharedRun } from './settings/shared-run.js';

/** What a host (Playwright Test, playwright-bdd, cucumber-js) provides for one attempt. */
export interface Host {
  expect: Expect;
  /** Missing where the scenario needs no browser. */
  page: Page | undefined;
  request: APIRequest;
  browserName: string;
  /** The name that a tag chose the browser by. */
  browserLabel?: string;
  /** The scenario's `use` options that the host could not apply, each with the reason. */
  unappliedOptions?: Map<string, string>;
  testInfo: TestInfo | undefined;
  /** How often the scenario has been tried before, where there is no `testInfo` to say so. */
  retry?: number;
  fixtures: Record<string, unknown>;
  baseURL: string | undefined;
  /** The browser's, where it is not this process's. */
  timezoneId?: string;
  /** How long an action waits for its element, in milliseconds. */
  actionTimeout: number;
  /** Steps come one call at a time, so nothing is known of those that follow. */
  isOpenEnded?: boolean;
  /** The team's own code uses the page too, and may answer dialogs itself. */
  sharesPage?: boolean;
  attach: StepContext['attach'];
  /** Shows a sentence as a step in the host's own report. */
  report?(sentence: string, location: Position, body: () => Promise<void>): Promise<void>;
}

/** How a step runner tells of its steps, in the narrative's words. */
export interface StepReporter {
  /** Wraps each step, to record what happens to it. */
  around(step: PlanStep, perform: () => Promise<void>): Promise<void>;
  sentence(step: PlanStep): string;
  elementName: ElementNamer;
  note(step: PlanStep, text: string): void;
  noteBlankPage(step: PlanStep): void;
  /** Keeps a picture of each step, where a storyboard is wanted. */
  picture?(step: PlanStep, image: Buffer): Promise<void>;
}

/** All that the steps of one attempt are run with. */
export interface AttemptContext {
  catalog: Catalog;
  run: SharedRun;
  host: Host;
  reporter: StepReporter;
  resolver: Resolver;
  /** Only with `run --audit`. */
  audit?: AuditLog;
  /** The scenario's file, relative to the project. */
  file: string;
}
