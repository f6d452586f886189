// Each trial of a round is one Playwright test, which brings the config's browser, options and fixtures.
import { registerAuthoringEngine } from '../../author/screen.js';
import { playwrightTest } from '../../hosts/playwright/playwright-host.js';
import { contextOptions, stubRun, withFixtures } from '../../hosts/playwright/stub-runtime.js';
import { RoundFolder, type Trial } from '../round.js';
import { skippedTrial } from '../trial.js';
import { TrialAttempt } from './trial-attempt.js';

export function declareTests(runFile: string, roundFolder: string): void {
  const run = stubRun(runFile);
  const round = new RoundFolder(roundFolder);
  registerAuthoringEngine(playwrightTest().selectors);

  let current: { trial: Trial; attempt: TrialAttempt } | undefined;
  // A hook runs even after a time-out, while the page and the project's fixtures still exist.
  run.test.afterEach(async () => {
    const ended = current;
    current = undefined;
    if (ended) round.saveResult(ended.trial, await ended.attempt.finish());
  });

  for (const trial of round.trials()) {
    const { options, needs, scenario } = trial;
    const names = [...(needs.browser ? ['page'] : []), ...needs.fixtures];
    const body = withFixtures(names, async (fixtures, testInfo) => {
      if (round.hasGroupFailed(trial)) return round.saveResult(trial, skippedTrial);
      current = { trial, attempt: new TrialAttempt(trial, run.worker, round, fixtures, testInfo) };
      await current.attempt.run();
    });
    // Two trials of one scenario would see each other's data.
    const lock = [...(options.locks ?? []), `scenario ${scenario?.file} ${scenario?.index}`];
    const test = options.browser ? run.on(options.browser) : run.test;
    run.test.describe(() => {
      // Each step of the set-up may take as long as a scenario.
      run.test.describe.configure({ timeout: scenario ? options.timeout : 0 });
      run.test.use(contextOptions(needs.use));
      test(`trial ${trial.number}`, { lock }, body);
    });
  }
}
