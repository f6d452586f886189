import type { APIRequest, Expect, Page, TestInfo } from '@playwright/test';
import type { StepContext } from '../catalog/context.js';
import type { ElementArgument, PlanStep } from '../plan/plan.js';

/** What a host provides for one scenario. */
export interface Stage {
  expect: Expect;
  /** Missing where the scenario needs no browser. */
  page: Page | undefined;
  request: APIRequest;
  browserName: string;
  browserLabel?: string;
  unappliedOptions?: Map<string, string>;
  testInfo: TestInfo | undefined;
  fixtures: Record<string, unknown>;
  baseURL: string | undefined;
  /** The host's own code shares the page, and may answer dialogs itself. */
  isGuest?: boolean;
  expectTimeout: number;
  /** Options for further browser contexts, such as a second role's. */
  contextOptions?: Record<string, unknown>;
  testIdAttribute?: string;
  /** Where the run's workers share saved sign-ins. */
  stateFolder: string;
  attach: StepContext['attach'];
  /** Wraps each step, to report it. */
  observe(step: PlanStep, perform: () => Promise<void>): Promise<void>;
  /** The narrative's words, for failures. */
  sentence(step: PlanStep): string;
  elementName(element: Pick<ElementArgument, 'segments'>): string;
  note?(step: PlanStep, text: string): void;
  /** Takes a picture of each step, for a storyboard. */
  picture?(step: PlanStep, image: Buffer): Promise<void>;
}
