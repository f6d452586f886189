import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Page, TestInfo } from '@playwright/test';
import { surveyPage } from '../../author/survey.js';
import { verifyPages } from '../../author/verify.js';
import { Problems } from '../../base/problem.js';
import { startOf } from '../../base/range.js';
import { Attempt } from '../../run/attempt.js';
import { refuseErrors } from '../../run/user-errors.js';
import { quote } from '../../source/tokens.js';
import { guardSecrets, playwrightHost, type HostFixtures } from './playwright-host.js';
import { stubRun } from './stub-runtime.js';

export type Inspection = { role?: string } & (
  { type: 'verify'; pages: string[] } | { type: 'generate'; page: string; url: string }
);

/** Runs as one Playwright test, which gives it the config's server, browser and options. Its findings go to a file. */
export function inspect(runFile: string, inspection: Inspection): void {
  const run = stubRun(runFile);
  run.test(
    'inspect',
    async (
      { hostFixtures, page }: { hostFixtures: HostFixtures; page: Page },
      testInfo: TestInfo,
    ) => {
      testInfo.setTimeout(0);
      page.setDefaultNavigationTimeout(30_000);
      const { worker } = run;
      const { catalog, binder } = worker.project;
      guardSecrets(worker, []);
      const { runner } = new Attempt(
        worker,
        { key: 'inspect', file: '' },
        playwrightHost(hostFixtures, page, {}, testInfo),
      );
      if (inspection.role !== undefined) {
        const problems = new Problems();
        const step = binder.open(problems).bind({
          keyword: '',
          text: `I am signed in as ${quote(inspection.role)}`,
          at: startOf(catalog.config.file ?? ''),
        });
        refuseErrors(problems.list(), catalog.root);
        await runner.runAll([step]);
      }
      const url = (address: string): string => runner.browser.url(address);
      const context = {
        page,
        catalog,
        url,
        timeout: worker.run.settings.expectTimeout,
        testIdAttribute: hostFixtures.testIdAttribute,
      };
      const findings =
        inspection.type === 'verify'
          ? await verifyPages(inspection.pages, context)
          : await surveyPage(inspection.page, inspection.url, hostFixtures.baseURL, context);
      writeFileSync(path.join(path.dirname(runFile), 'findings.json'), JSON.stringify(findings));
      await runner.finish();
    },
  );
}
