import path from 'node:path';
import type { Page, TestInfo } from '@playwright/test';
import { resolveSettings } from '../../run/settings/settings.js';
import { agreedRun } from '../../run/settings/shared-run.js';
import { secretNames } from '../../run/settings/variables.js';
import { loadProject, RunWorker } from '../../run/worker.js';
import { GuestScenario, registrations } from '../bdd/guest.js';
import {
  guardSecrets,
  installEngine,
  playwrightHost,
  type HostFixtures,
} from '../playwright/playwright-host.js';
import { projectRoot, stepsOfBddConfig } from './bdd-config.js';

/** playwright-bdd's `createBdd()` returns these functions, among others. */
interface Bdd {
  Step: (...args: never[]) => unknown;
  Before: (...args: never[]) => unknown;
  After: (...args: never[]) => unknown;
}

type Fixtures = HostFixtures & {
  page: Page;
  $testInfo: TestInfo;
  $bddContext: {
    featureUri: string;
    config: { configDir: string };
    bddTestData: { pickleLine: number };
  };
};

/** playwright-bdd reads the fixtures that a function needs from its source text. */
function needing(names: string[], body: (fixtures: Fixtures) => unknown): unknown {
  return Object.assign((fixtures: Fixtures) => body(fixtures), {
    toString: () => `({ ${[...new Set(names)].join(', ')} }) => {}`,
  });
}

/**
 * This registers the built-in steps and the project's keywords with playwright-bdd. Pass it what `createBdd()` returns.
 * `root` is the folder that holds features/ and pages/. It is resolved from the folder of the Playwright config, or
 * from the current folder if no project is found there.
 */
export function registerSteps(bdd: Bdd, { root = '.' }: { root?: string } = {}): void {
  const { Step, Before, After } = bdd as unknown as Record<keyof Bdd, (...args: unknown[]) => void>;
  installEngine();
  const project = loadProject(projectRoot(root));
  if (!project.catalog.config.stepDefinitions)
    project.binder.hostSteps.add(stepsOfBddConfig(project.catalog.root));
  const settings = resolveSettings(project.catalog);
  // Steps are registered before any test has begun, and so before workers can agree on a run.
  const { steps, hookFixtures } = registrations(
    new RunWorker(project, { settings, secrets: [], stateFolder: '', inboxFolder: '', owner: 0 }),
  );
  let worker: RunWorker | undefined;
  let current: { guest: GuestScenario; fixtures: Record<string, unknown> } | undefined;

  Before(
    needing(
      [
        'page',
        'playwright',
        'browserName',
        'baseURL',
        'actionTimeout',
        'timezoneId',
        '$testInfo',
        '$bddContext',
        ...hookFixtures,
      ],
      async (given) => {
        const { page, $testInfo, $bddContext } = given;
        worker ??= new RunWorker(project, agreedRun(settings, $testInfo.project.outputDir));
        const guest = GuestScenario.at(
          worker,
          path.resolve($bddContext.config.configDir, $bddContext.featureUri),
          $bddContext.bddTestData.pickleLine,
        );
        current = guest && { guest, fixtures: { ...given } };
        if (!current) return;
        guardSecrets(worker, secretNames(current.guest.plan.needs.variables));
        await current.guest.begin(playwrightHost(given, page, current.fixtures, $testInfo));
      },
    ),
  );
  After(needing([], () => current?.guest.finish()));
  for (const { pattern, fixtures } of steps) {
    const runNext = (given: Fixtures): Promise<void> => {
      if (!current)
        throw new Error(
          'Readthrough did not find this scenario. Check "root", and "folders.features" in its config.',
        );
      Object.assign(current.fixtures, given);
      return current.guest.next();
    };
    Step(pattern, { arityCheck: false }, needing(fixtures, runNext));
  }
}
