// This file holds all that a command can ask of one browser tab. It runs in Playwright's worker.
import type { Page } from '@playwright/test';
import { quoted } from '../base/text.js';
import { activity } from '../page/activity/activity.js';
import type { Needs } from '../plan/plan.js';
import { Attempt } from '../run/attempt.js';
import { BrowserState } from '../run/browser-state.js';
import type { Host } from '../run/host.js';
import { dialogs } from '../run/state/dialogs.js';
import { RunWorker } from '../run/worker.js';
import type { ElementDefinition } from '../shared/definitions.js';
import { Additions, spellNaming } from './additions.js';
import type { InspectContext } from './inspect-context.js';
import { Places } from './places.js';
import type { RecordedEvent } from './record/recorded-events.js';
import { watchBrowser } from './record/watch.js';
import { thingsOnScreen } from './screen.js';
import { StepSession, type Outcome } from './step-session.js';
import { surveyPage, type Survey, type SurveyRequest } from './survey.js';
import { visitPage, type Knowledge, type Visited } from './verify/visit.js';
import type { Visit } from './verify/visits.js';
import { vocabularyOf } from './vocabulary.js';

/** A tab is opened with these options and fixtures. */
export interface TabNeeds extends Pick<Needs, 'use' | 'fixtures'> {
  /** The tab's steps use the baselines of this scenario file. */
  file?: string;
  /** With the address of a running browser, its open tab is used in place of a new one. */
  connect?: string;
}

export interface TabSetting {
  worker: RunWorker;
  host: Host & { page: Page };
  needs: TabNeeds;
  testIdAttribute: string;
  emit(event: RecordedEvent): void;
}

/** A sight is one thing on the screen. If no page file has it yet, `definition` is its entry for one. */
export interface Sight {
  name: string;
  kind: string;
  page?: string;
  definition?: string | ElementDefinition;
}

export interface LiveTab {
  listen(): Promise<void>;
  perform(step: string): Promise<Outcome>;
  cancel(): void;
  replay(file: string, key: string, line: number | null): Promise<Outcome[]>;
  look(): Promise<{ address: string; sights: Sight[] }>;
  /** This words a step that opens the address. It names the page, if one has that address. */
  stepToOpen(url: string): string;
  generate(request: SurveyRequest): Promise<Survey>;
  verify(visit: Visit, knowledge: Knowledge): Promise<Visited>;
  /** This starts recording, and returns the base URL. */
  record(url: string | null): Promise<string | undefined>;
  /** This runs the clean-ups, and returns the failure if there was one. */
  finish(): Promise<string | undefined>;
}

export function liveTab({ worker, host, needs, testIdAttribute, emit }: TabSetting): LiveTab {
  let session: StepSession | undefined;
  let visitor: Attempt | undefined;
  let stopRecording: (() => Promise<void>) | undefined;
  const steps = (): StepSession =>
    (session ??= new StepSession(
      worker,
      host,
      needs.file ?? `${worker.project.catalog.config.folders.features}/typed.feature`,
      needs.use,
    ));
  const contextOf = (browser: BrowserState): InspectContext => ({
    page: browser.page,
    catalog: worker.project.catalog,
    labels: worker.labelsFor(host),
    baseURL: host.baseURL,
    url: (path) => browser.url(path),
    timeout: worker.run.settings.expectTimeout,
    testIdAttribute,
  });

  return {
    listen: () => steps().listen(),
    perform: (step) => steps().perform(step),
    cancel: () => session?.cancel(),
    replay: (file, key, line) => steps().replay(file, key, line ?? undefined),
    generate: (request) => surveyPage(request, contextOf(steps().browser), steps()),

    stepToOpen: (url) =>
      new Places(worker.project.catalog, host.baseURL).stepToOpen(steps().browser.url(url)).text,

    async look() {
      const { browser } = steps();
      const { open } = browser.state(dialogs);
      if (open) throw new Error(`A dialog says ${quoted(open.message)}. Answer it first.`);
      steps().reload();
      const context = contextOf(browser);
      await browser.state(activity).settle(context.page);
      const additions = new Additions(context.catalog);
      const current = new Places(context.catalog, host.baseURL).at(context.page.url())?.name ?? '';
      const sights = (await thingsOnScreen(context.page, vocabularyOf(context))).map(
        (thing): Sight => {
          const naming = additions.name(thing, () => current);
          const last = naming.segments.at(-1);
          const { page, definition } = naming;
          return {
            name: spellNaming(naming),
            kind: last?.type === 'known' ? last.kind : (last?.type ?? ''),
            page,
            definition,
          };
        },
      );
      return { address: context.page.url(), sights };
    },

    verify(visit, knowledge) {
      visitor = new Attempt(worker, visit.scenario ?? { key: 'verify', file: '' }, host);
      return visitPage(visit, knowledge, visitor.runner, contextOf(visitor.runner.browser));
    },

    async record(url) {
      const context = contextOf(steps().browser);
      const isBlank = /^(?:about|chrome)[:-]/.test(context.page.url());
      const start = url ?? (isBlank ? host.baseURL : undefined);
      // From here on a person answers dialogs, and the session must not.
      await steps().finish();
      stopRecording = await watchBrowser(context.page, vocabularyOf(context), {
        start: start && context.url(start),
        mayBeDriven: needs.connect !== undefined,
        emit,
      });
      return host.baseURL;
    },

    async finish() {
      await stopRecording?.();
      // A visit may stop before the steps that its clean-ups rely on, so their failures are ignored.
      await visitor?.runner.finish().catch(() => undefined);
      return session?.finish();
    },
  };
}
