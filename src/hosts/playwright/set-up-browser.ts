// The set-up runs outside any test, so this file does for it what Playwright's fixtures do for a scenario.
import type { Browser, BrowserContextOptions, FullProject, Page } from '@playwright/test';
import type { Plan } from '../../plan/plan.js';
import type { Host } from '../../run/host.js';
import { installEngine, playwrightTest } from './playwright-host.js';
import { contextOptions } from './stub-runtime.js';

type Use = FullProject['use'];

/** The browser is started only if a step needs it. The caller closes it. */
export async function setUpHost(
  { needs }: Plan,
  use: Use,
  attach: Host['attach'],
): Promise<{ host: Host; browser?: Browser }> {
  const { expect, request, selectors } = playwrightTest();
  // Playwright leaves alone what in `use` is no option of a context.
  const options = {
    ...use.contextOptions,
    ...use,
    ...contextOptions(needs.use),
  } as BrowserContextOptions;
  const browserName = use.browserName ?? use.defaultBrowserType ?? 'chromium';
  installEngine();
  if (use.testIdAttribute) selectors.setTestIdAttribute(use.testIdAttribute);
  const browser = needs.browser ? await startBrowser(browserName, use) : undefined;
  const host: Host = {
    expect,
    request,
    browserName,
    page: browser && (await openPage(browser, options, use)),
    contextOptions: options,
    baseURL: use.baseURL,
    timezoneId: options.timezoneId,
    actionTimeout: use.actionTimeout || Infinity,
    testInfo: undefined,
    fixtures: {},
    attach,
  };
  return { host, browser };
}

function startBrowser(name: NonNullable<Use['browserName']>, use: Use): Promise<Browser> {
  const type = playwrightTest()[name];
  const { connectOptions, launchOptions, channel, headless } = use;
  const endpoint = connectOptions?.wsEndpoint ?? process.env.PW_TEST_CONNECT_WS_ENDPOINT;
  if (endpoint) return type.connect(endpoint, connectOptions);
  // The clean-ups still need the browser after Ctrl-C.
  return type.launch({ channel, headless, ...launchOptions, handleSIGINT: false });
}

async function openPage(browser: Browser, options: BrowserContextOptions, use: Use): Promise<Page> {
  const context = await browser.newContext(options);
  context.setDefaultTimeout(use.actionTimeout ?? 0);
  context.setDefaultNavigationTimeout(use.navigationTimeout ?? 0);
  return context.newPage();
}
