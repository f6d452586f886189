import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type {
  Page,
  PlaywrightTestArgs,
  PlaywrightTestOptions,
  PlaywrightWorkerArgs,
  PlaywrightWorkerOptions,
  TestInfo,
  TestType,
} from '@playwright/test';
import { nameKey } from '../../base/names.js';
import { relativeTo } from '../../base/paths.js';
import { Problems } from '../../base/problem.js';
import { place, rangeAt, standIn, type Range } from '../../base/range.js';
import { userFrames } from '../../base/stack.js';
import type { Sentence } from '../../narrate/narrator.js';
import { sentenceLines } from '../../narrate/text.js';
import type { PlanStep } from '../../plan/plan.js';
import { Attempt } from '../../run/attempt.js';
import { resolveSettings } from '../../run/settings/settings.js';
import { agreedRun, isDryRun } from '../../run/settings/shared-run.js';
import { secretNames } from '../../run/settings/variables.js';
import { plainError, refuseErrors } from '../../run/user-errors.js';
import { loadProject, RunWorker } from '../../run/worker.js';
import { toTree } from '../../source/tree.js';
import { yamlStep } from '../../source/yaml/steps.js';
import {
  finishAttempt,
  guardSecrets,
  installEngine,
  playwrightHost,
  playwrightTest,
  type HostFixtures,
} from '../playwright/playwright-host.js';
import { stubRun } from '../playwright/stub-runtime.js';
import { createApp, type SpecStep } from './page-objects.js';
import type { App } from './page-types.js';

type Use<Value> = (value: Value) => Promise<void>;

let worker: RunWorker | undefined;

function workerFor({ config, project }: TestInfo): RunWorker {
  if (process.env.READTHROUGH_RUN) return stubRun(process.env.READTHROUGH_RUN).worker;
  if (!worker) {
    const root = config.configFile ? path.dirname(config.configFile) : process.cwd();
    const loaded = loadProject(root);
    worker = new RunWorker(loaded, agreedRun(resolveSettings(loaded.catalog), project.outputDir));
  }
  return worker;
}

/** The position is the line of the spec, or of the class, that made the call. */
function callerPosition(root: string, testInfo: TestInfo): Range {
  const { file, line, column } = userFrames(new Error())[0] ?? testInfo;
  return standIn(rangeAt({ file: relativeTo(root, file), line, column }, 1));
}

/** A spec's calls are bound as they come, as the steps of one scenario. */
function appFor(testInfo: TestInfo, perform: (steps: PlanStep[]) => Promise<void>): App {
  const own = workerFor(testInfo);
  const { catalog, binder } = own.project;
  const { binding, bind } = binder.open(new Problems());
  return createApp(catalog, (calls: SpecStep[]) => {
    const at = callerPosition(catalog.root, testInfo);
    const problems = (binding.problems = new Problems());
    const steps = calls.flatMap(({ step, page, keyword }) => {
      const source = problems.attempt(() => ({ ...yamlStep(toTree(step, at)), at }));
      return source
        ? bind(source, { ownPage: catalog.pages.get(nameKey(page ?? '')), keyword })
        : [];
    });
    refuseErrors(problems.list(), catalog.root);
    guardSecrets(own, secretNames(binding.needs.variables));
    return perform(steps);
  });
}

function keyOf(root: string, testInfo: TestInfo): { key: string; file: string } {
  const file = relativeTo(root, testInfo.file);
  return { file, key: [file, ...testInfo.titlePath.slice(1)].join('|') };
}

const running = {
  keywordFixtures: {},
  async app(
    {
      page,
      playwright,
      browserName,
      baseURL,
      testIdAttribute,
      actionTimeout,
      timezoneId,
      keywordFixtures,
    }: HostFixtures & { page: Page; keywordFixtures: Record<string, unknown> },
    use: Use<App>,
    testInfo: TestInfo,
  ) {
    const own = workerFor(testInfo);
    const host = playwrightHost(
      { playwright, browserName, baseURL, testIdAttribute, actionTimeout, timezoneId },
      page,
      keywordFixtures,
      testInfo,
    );
    const attempt = new Attempt(own, keyOf(own.root, testInfo), {
      ...host,
      sharesPage: true,
      isOpenEnded: true,
    });
    // A check may come many calls after its cause.
    const keywords = [...own.project.catalog.keywords.values()];
    await attempt.runner.setUpFor(keywords.filter(({ traits }) => traits.onlyListens));
    const unfinished = new Set<PlanStep[]>();
    await use(
      appFor(testInfo, async (steps) => {
        unfinished.add(steps);
        try {
          await attempt.runner.announce(steps);
          for (const step of steps) await attempt.runner.runStep(step);
        } finally {
          unfinished.delete(steps);
        }
      }),
    );
    const [forgotten] = testInfo.status === 'passed' ? [...unfinished].flat() : [];
    await finishAttempt(attempt, testInfo);
    if (forgotten)
      throw plainError(
        `The test ended before its call at ${place(forgotten.at)} did. Put "await" before it.`,
      );
  },
};

/** This replaces a fixture that would start a browser. The spec is narrated up to its first use of the fixture. */
function absent(
  name: string,
): (fixtures: object, use: Use<unknown>, testInfo: TestInfo) => Promise<void> {
  return ({}, use, testInfo) =>
    use(
      new Proxy(
        {},
        {
          get: (_, property) =>
            property === 'then'
              ? undefined
              : testInfo.skip(
                  true,
                  `Narrated up to its own use of "${name}", which needs a browser.`,
                ),
        },
      ),
    );
}

const narrating = {
  keywordFixtures: {},
  page: absent('page'),
  context: absent('context'),
  request: absent('request'),
  async app({}, use: Use<App>, testInfo: TestInfo) {
    const { narrator, project, root } = workerFor(testInfo);
    const { key, file } = keyOf(root, testInfo);
    const draw = {
      key,
      seed: Number(process.env.READTHROUGH_SEED ?? 1),
      retry: 0,
      now: new Date(0),
    };
    const sentences: Sentence[] = [];
    await use(
      appFor(testInfo, (steps) =>
        Promise.resolve(void sentences.push(...narrator.narrate(steps, { draw }))),
      ),
    );
    const title = testInfo.titlePath.slice(1).join(' › ');
    const name = `${title.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 80)}-${testInfo.line}.txt`;
    const target = path.resolve(
      root,
      project.catalog.config.folders.reports,
      'specs',
      file.replaceAll('../', ''),
      name,
    );
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(
      target,
      `${narrator.language.word('scenario')}: ${title}\n${sentenceLines(sentences, '  ')}`,
    );
    await testInfo.attach('narrative', { path: target, contentType: 'text/plain' });
  },
  // No test of a dry run has run against the app, so none may count as passed.
  narrated: [
    async ({}, use: Use<undefined>, testInfo: TestInfo) => {
      await use(undefined);
      testInfo.annotations.push({
        type: 'narrated',
        description: 'A dry run: nothing ran against the app.',
      });
      if (testInfo.status === 'passed') testInfo.status = testInfo.expectedStatus = 'skipped';
    },
    { auto: true, box: true },
  ],
};

installEngine();

export interface AppFixtures {
  app: App;
  /** Override this to hand the project's own fixtures to keywords that declare them. */
  keywordFixtures: Record<string, unknown>;
}

export const test = playwrightTest().test.extend(
  (isDryRun() ? narrating : running) as object,
) as unknown as TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & AppFixtures,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions
>;
