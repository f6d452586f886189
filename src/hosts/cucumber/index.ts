import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { ITestCaseHookParameter, IWorld } from '@cucumber/cucumber';
import type { Page, Selectors } from '@playwright/test';
import { lazy } from '../../base/library.js';
import { registerEngine } from '../../page/engine.js';
import { scrub, withheldNotice } from '../../run/secrets/scrub.js';
import { resolveSettings } from '../../run/settings/settings.js';
import { inheritedRun } from '../../run/settings/shared-run.js';
import { secretNames } from '../../run/settings/variables.js';
import { plainError } from '../../run/user-errors.js';
import { loadProject, RunWorker } from '../../run/worker.js';
import { GuestScenario, registrations } from '../bdd/guest.js';
import { installEngine, playwrightTest } from '../playwright/playwright-host.js';
import { registerLast } from './registering-last.js';
import { defaultTimeLimits } from '../../catalog/time-limits.js';

const cucumber = lazy<typeof import('@cucumber/cucumber')>('@cucumber/cucumber');

export interface CucumberOptions<World> {
  /** This function returns the scenario's Playwright page. By default, `world.page` is used. */
  page?: (world: World) => Page | undefined;
  /** This address wins over the `baseURL` in Readthrough's config. */
  baseURL?: string;
  /** The root is the folder that holds features/ and pages/. It defaults to the current folder. */
  root?: string;
}

/**
 * This registers the built-in steps and the project's keywords with cucumber-js.
 * The World's properties serve as the keywords' fixtures.
 */
export function registerSteps<World = { page?: Page }>(options: CucumberOptions<World> = {}): void {
  const { root = '.' } = options;
  installEngine();
  installEngineInLibrary(root);
  const project = loadProject(path.resolve(root));
  const worker = new RunWorker(project, inheritedRun(resolveSettings(project.catalog)));
  registerLast(cucumber().supportCodeLibraryBuilder, (team) => {
    project.binder.hostSteps.add(team);
    register(worker, options);
  });
}

function register<World>(
  worker: RunWorker,
  { page: pageOf, baseURL }: CucumberOptions<World>,
): void {
  const { defineStep, Before, BeforeStep, After } = cucumber();
  const tries = new Map<string, number>();
  let retry = 0;
  const timeout = worker.project.catalog.config.timeout ?? defaultTimeLimits.scenario;
  const { masker } = worker;
  let guest: GuestScenario | undefined;
  let begun = false;

  const masking = (work: Promise<void> | undefined): Promise<void> | undefined =>
    work?.catch((error: Error) => {
      const messages = (error instanceof AggregateError ? (error.errors as Error[]) : [error]).map(
        ({ message }) => message,
      );
      throw plainError(masker.mask(messages.join('\n\n')));
    });

  Before(({ pickle, gherkinDocument }: ITestCaseHookParameter) => {
    [guest, begun] = [
      GuestScenario.at(worker, path.resolve(pickle.uri), lineOf({ pickle, gherkinDocument })),
      false,
    ];
    retry = tries.get(pickle.id) ?? 0;
    tries.set(pickle.id, retry + 1);
    worker.hideSecrets(secretNames(guest?.plan.needs.variables ?? []));
  });
  // The scenario cannot begin in Before, because the team's own hook that opens the page may come after ours.
  BeforeStep({ timeout }, function (this: IWorld & { page?: Page }) {
    if (!guest || begun) return;
    begun = true;
    const page = pageOf ? pageOf(this as World) : this.page;
    if (!page && guest.plan.needs.browser)
      throw plainError(
        'Readthrough needs a Playwright page. Set this.page in a Before hook, or pass registerSteps({ page }).',
      );
    const { expect, request } = playwrightTest();
    const attach = async (
      fileName: string,
      {
        body,
        path: file = '',
        contentType = 'text/plain',
      }: { body?: string | Buffer; path?: string; contentType?: string },
    ): Promise<void> => {
      const clean = scrub(body === undefined ? readFileSync(file) : Buffer.from(body), masker);
      await this.attach(clean ?? Buffer.from(withheldNotice), {
        mediaType: clean ? contentType : 'text/plain',
        fileName,
      });
    };
    const browserName = page?.context().browser()?.browserType().name() ?? 'chromium';
    return masking(
      guest.begin({
        expect,
        request,
        page,
        browserName,
        baseURL,
        attach,
        // An action gives up just before cucumber-js would, so that it can say why.
        actionTimeout: timeout * 0.9,
        testInfo: undefined,
        retry,
        fixtures: this,
      }),
    );
  });
  After({ timeout }, () => masking(guest?.finish()));

  for (const { pattern } of registrations(worker).steps) {
    // cucumber-js passes the step's table or doc string. If there is none, it takes this parameter for a callback.
    defineStep(pattern, { timeout }, (argument: unknown) => {
      const ran =
        masking(guest?.next()) ??
        Promise.reject(
          plainError(
            'Readthrough did not find this scenario. Check "root", and "folders.features" in its config.',
          ),
        );
      if (typeof argument !== 'function') return ran;
      ran.then(() => argument(), argument as (error: unknown) => void);
    });
  }
}

/** A team's World may open its pages with another copy of Playwright than the one that we use. */
function installEngineInLibrary(root: string): void {
  const require = createRequire(path.resolve(root, 'package.json'));
  for (const library of ['playwright', 'playwright-core']) {
    try {
      registerEngine((require(library) as { selectors: Selectors }).selectors);
    } catch {
      // The project does not have it.
    }
  }
}

function lineOf({
  pickle,
  gherkinDocument,
}: Pick<ITestCaseHookParameter, 'pickle' | 'gherkinDocument'>): number {
  const children =
    gherkinDocument.feature?.children.flatMap((child) => [
      child,
      ...(child.rule?.children ?? []),
    ]) ?? [];
  const nodes = children.flatMap(({ scenario }) =>
    scenario ? [scenario, ...scenario.examples.flatMap(({ tableBody }) => tableBody)] : [],
  );
  return nodes.find(({ id }) => id === pickle.astNodeIds.at(-1))?.location.line ?? 0;
}
