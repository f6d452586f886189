// This file holds all that a command can ask of one browser tab. It runs in Playwright's worker.
import type { Page } from '@playwright/test';
import { nameKey } from '../base/names.js';
import { quoted } from '../base/text.js';
import type { Catalog } from '../catalog/catalog.js';
import { activity } from '../page/activity/activity.js';
import type { Needs } from '../plan/plan.js';
import { Attempt } from '../run/attempt.js';
import { BrowserState } from '../run/browser-state.js';
import type { Host } from '../run/host.js';
import { dialogs } from '../run/state/dialogs.js';
import { RunWorker } from '../run/worker.js';
import type { ElementPath } from '../shared/authoring-protocol.js';
import type { ElementDefinition } from '../shared/definitions.js';
import { startsAtNewSiteElement } from '../shared/element-paths.js';
import { spellNaming, type Naming } from './additions.js';
import type { InspectContext } from './inspect-context.js';
import type { PageEntries } from './page-entries.js';
import { Places } from './places.js';
import type { RecordedEvent } from './record/recorded-events.js';
import { watchBrowser, type Watching } from './record/watch.js';
import { awaitDrawn, thingsOnScreen, watchTimers } from './screen.js';
import { StepSession, type Outcome } from './step-session.js';
import { surveyPage, type Survey, type SurveyRequest } from './survey.js';
import { visitPage, type Knowledge, type Visited } from './verify/visit.js';
import type { Visit } from './verify/visits.js';
import { vocabularyOf } from './vocabulary.js';

/** A tab is opened with these options and fixtures. */
export interface TabNeeds extends Pick<Needs, 'use' | 'fixtures'> {
  /** The tab's steps use the baselines of this scenario file. */
  file?: string;
  /** The tab replays a scenario, which needs the config's `setup:`. */
  replays?: boolean;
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
  /** These are the entries that the kept steps need. A new page gets the role. */
  newEntries(role: string | null): PageEntries[];
  /** This words a step that opens the address. It names the page, if one has that address. */
  stepToOpen(url: string): string;
  generate(request: SurveyRequest): Promise<Survey>;
  verify(visit: Visit, knowledge: Knowledge): Promise<Visited>;
  /** This starts recording, and gives the page that is current. One that `continues` opens no address. */
  record(url: string | null, continues: boolean): Promise<{ baseURL?: string; page?: string }>;
  /** The recorder's bar shows these words. */
  tell(notice: string): Promise<void>;
  /** This runs the clean-ups, and returns the failure if there was one. */
  finish(): Promise<string | undefined>;
}

export function liveTab({ worker, host, needs, testIdAttribute, emit }: TabSetting): LiveTab {
  let session: StepSession | undefined;
  let visitor: Attempt | undefined;
  let recording: Watching | undefined;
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
    async listen() {
      await watchTimers(steps().browser.page);
      await steps().listen();
    },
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
      const { page, catalog } = context;
      const vocabulary = vocabularyOf(context);
      if (!isBlank(page)) await awaitDrawn(page, vocabulary, browser.state(activity));
      const things = ownFirst(await thingsOnScreen(page, vocabulary));
      const location = await steps().location();
      const namings = steps().binder.discoveries.noteLook(things, location, catalog);
      return {
        address: location.address,
        sights: namings.map((naming) => sightOf(naming, catalog)),
      };
    },

    newEntries(role) {
      steps().reload();
      return steps()
        .binder.discoveries.draft(worker.project.catalog)
        .entries(role ?? undefined);
    },

    verify(visit, knowledge) {
      visitor = new Attempt(worker, visit.scenario ?? { key: 'verify', file: '' }, host);
      return visitPage(visit, knowledge, visitor.runner, contextOf(visitor.runner.browser));
    },

    async record(url, continues) {
      const context = contextOf(steps().browser);
      const start = url ?? (isBlank(context.page) ? host.baseURL : undefined);
      const page = steps().handOver();
      recording = await watchBrowser(context.page, vocabularyOf(context), {
        start: start && context.url(start),
        continues,
        mayBeDriven: needs.connect !== undefined,
        emit,
      });
      return { baseURL: host.baseURL, page };
    },

    tell: async (notice) => recording?.tell(notice),

    async finish() {
      await recording?.stop();
      // A visit may stop before the steps that its clean-ups rely on, so their failures are ignored.
      await visitor?.runner.finish().catch(() => undefined);
      return session?.finish();
    },
  };
}

function isBlank(page: Page): boolean {
  return /^(?:about|chrome)[:-]/.test(page.url());
}

/** A long list may be cut short, and the site's navigation matters least. */
function ownFirst(things: ElementPath[]): ElementPath[] {
  const rankOf = (thing: ElementPath): number => Number(startsAtNewSiteElement(thing));
  return things.toSorted((one, other) => rankOf(one) - rankOf(other));
}

function sightOf(naming: Naming, { pages }: Catalog): Sight {
  const { definition, segments } = naming;
  const page = pages.get(nameKey(naming.page))?.name;
  const last = segments.at(-1);
  const kind = last?.type === 'known' ? last.kind : (last?.type ?? '');
  return { name: spellNaming(naming), kind, page, definition };
}
