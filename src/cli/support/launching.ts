import path from 'node:path';
import type { Catalog } from '../../catalog/catalog.js';
import { chooseEnvironment } from '../../catalog/environment.js';
import { launchPlaywright, readResults, takeSlot, type Slot } from '../../hosts/playwright/launch.js';
import type { LaunchSettings } from '../../hosts/playwright/run-config.js';
import { writeSettings, writeStubFolder } from '../../hosts/playwright/stubs.js';
import { drawRun } from '../../run/settings.js';
import { Masker } from '../../run/secrets/masker.js';
import { requireVariables, secretNames, variablesOf } from '../../run/variables.js';
import type { RunResults } from '../../run/results.js';
import type { Plan } from '../../plan/plan.js';
import { packageFile } from '../../base/library.js';
import { UsageError } from '../../base/problem.js';

export interface VisitOptions {
  baseUrl?: string;
  env?: string;
  headed?: boolean;
  seed?: number;
  now?: string;
}

/** One start of Playwright, with a folder of its own for stubs, settings and saved sign-ins. */
export class Launch {
  readonly masker = new Masker();
  readonly settings: LaunchSettings;
  private readonly slot: Slot;

  /** `plans` are those whose variables and secrets must be set; without any, the app is not visited. */
  constructor({ root, config }: Catalog, plans: Pick<Plan, 'options' | 'needs'>[] | undefined, options: VisitOptions) {
    if (
      options.baseUrl !== undefined &&
      !(/^(?:https?|file):\/\//i.test(options.baseUrl) && URL.canParse(options.baseUrl))
    ) {
      throw new UsageError(`--base-url takes a full address, such as http://localhost:3000, not "${options.baseUrl}".`);
    }
    const run = drawRun(options);
    const environment = chooseEnvironment(root, config, run.env);
    const variables = plans
      ? variablesOf(plans, config, options.baseUrl ? { ...environment, baseURL: undefined } : environment)
      : [];
    requireVariables(variables, environment, run.env);
    const secrets = secretNames(variables);
    for (const name of secrets) this.masker.add(environment.lookUp(name));
    this.slot = takeSlot(root);
    const { folder, number } = this.slot;
    // A second run at the same time must not clear the first one's reports.
    const reports = path.resolve(root, config.folders.reports, number > 1 ? `run-${number}` : '');
    const stateFolder = path.join(folder, 'state');
    this.settings = {
      ...run,
      root,
      secrets,
      folder,
      reports,
      stateFolder,
      fixtures: config.fixtures,
      baseURL: options.baseUrl,
      headed: options.headed,
      needsBrowser: true,
      taggedBrowsers: [],
    };
    writeSettings(folder, this.settings);
    writeStubFolder(folder);
  }

  async playwright(command: string, args: string[]): Promise<{ status: number; results: RunResults | undefined }> {
    const { root, folder } = this.settings;
    // Users' TypeScript is loaded by us, so Playwright need not start its module loader in every process.
    const env = {
      READTHROUGH_RUN: writeSettings(folder, this.settings),
      PW_DISABLE_TS_ESM: '1',
      READTHROUGH_DRY_RUN: undefined,
    };
    const status = await launchPlaywright(
      [command, '--config', packageFile('dist', 'playwright.config.cjs'), ...args],
      { cwd: root, env, masker: this.masker },
    );
    return { status, results: readResults(folder) };
  }

  close(): void {
    this.slot.release();
  }
}
