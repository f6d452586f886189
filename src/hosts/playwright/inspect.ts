import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Page, TestInfo } from '@playwright/test';
import { Problems, startOf } from '../../base/problem.js';
import { quote } from '../../source/tokens.js';
import { refuseErrors } from '../../run/worker.js';
import { guardSecrets, playwrightStage, type Backstage } from './playwright-host.js';
import { stubRun } from './stub-runtime.js';
import { Take } from '../../run/attempt.js';
import { surveyPage } from '../../author/survey.js';
import { verifyPages } from '../../author/verify.js';

export type Inspection = { role?: string } & (
  { type: 'verify'; pages: string[] } | { type: 'generate'; page: string; url: string }
);

/** Runs as one Playwright test, which gives it the config's server, browser and options. Its findings go to a file. */
export function inspect(settingsFile: string, inspection: Inspection): void {
  const run = stubRun(settingsFile);
  run.test('inspect', async ({ backstage, page }: { backstage: Backstage; page: Page }, testInfo: TestInfo) => {
    testInfo.setTimeout(0);
    page.setDefaultNavigationTimeout(30_000);
    const { company } = run;
    const { catalog, binder } = company.project;
    guardSecrets(company, [], testInfo);
    const { performance } = new Take(
      company,
      { key: 'inspect', file: '' },
      playwrightStage(backstage, page, {}, testInfo),
    );
    if (inspection.role !== undefined) {
      const problems = new Problems();
      const step = binder.open(problems).bind({
        keyword: '',
        text: `I am signed in as ${quote(inspection.role)}`,
        at: startOf(catalog.config.file ?? ''),
      });
      refuseErrors(problems.list(), catalog.root);
      await performance.playAll([step]);
    }
    const url = (address: string): string => performance.session.url(address);
    const context = {
      page,
      catalog,
      url,
      timeout: catalog.config.expectTimeout ?? 5_000,
      testIdAttribute: backstage.testIdAttribute,
    };
    const findings =
      inspection.type === 'verify'
        ? await verifyPages(inspection.pages, context)
        : await surveyPage(inspection.page, inspection.url, backstage.baseURL, context);
    writeFileSync(path.join(path.dirname(settingsFile), 'findings.json'), JSON.stringify(findings));
    await performance.finish();
  });
}
