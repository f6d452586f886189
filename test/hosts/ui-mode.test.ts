import { expect as eventually } from '@playwright/test';
import { test } from 'vitest';
import { sampleOf } from '../support/breadth.js';
import { serveForm } from '../support/form.js';
import { feature, playwrightCli } from '../support/project.js';
import { freePort, openBrowser } from '../support/servers.js';

const browser = await openBrowser();

const starts = [
  [
    'playwright test',
    (project, port) => project.spawn(process.execPath, [playwrightCli, 'test', '--ui-port', port]),
  ],
  ['readthrough run', (project, port) => project.start(['run', '--ui-port', port])],
];

test.each(sampleOf(starts, 1))(
  'UI mode of %s lists the scenarios, shows their source, and follows edits',
  async (_, start) => {
    const project = await serveForm({
      'playwright.config.ts':
        "import { withReadthrough } from 'readthrough/playwright';\nexport default withReadthrough({});\n",
      'features/a.feature': feature({ Saving: ['I open the "Form" page', 'I click "Save"'] }),
    });
    const server = start(project.linkPackages(), await freePort());
    try {
      const page = await browser.newPage();
      await page.goto((await server.printed(/http:\S+(?=\n)/))[0]);
      const patiently = eventually.configure({ timeout: 60_000 });
      await patiently(page.getByRole('treeitem').first()).toContainText('a.feature');
      await page.getByRole('button', { name: 'Expand all' }).click();
      await page.getByText('Saving', { exact: true }).click({ position: { x: 5, y: 5 } });
      await patiently(page.locator('iframe').first().contentFrame().locator('body')).toContainText(
        'I click "Save"',
      );
      project.edit('features/a.feature', 'Saving', 'Storing');
      await patiently(page.getByRole('treeitem', { name: 'Storing' }).last()).toBeVisible();
    } finally {
      await server.stop();
    }
  },
);
