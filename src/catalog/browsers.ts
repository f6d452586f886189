// This file says where a config chooses another browser than Chromium. It does without Playwright, so that `check` can ask.
import type { Config } from './config.js';
import { filterOf } from './suites.js';

type Project = NonNullable<Config['projects']>[number];

/** Any other name is a Chromium, or the path of one. */
export function isOtherBrowser(name: string | undefined): name is 'firefox' | 'webkit' {
  return name === 'firefox' || name === 'webkit';
}

function usesOtherBrowser({ browser, use }: Partial<Project>, config: Config): boolean {
  const { device = '', browserName } = { ...config.use, ...use };
  // A desktop device is nothing but its browser.
  if (browser === undefined && device.startsWith('Desktop')) return /Firefox|Safari/.test(device);
  return isOtherBrowser(browser ?? config.browser ?? browserName);
}

/** These phrases, such as `in the suite "nightly"`, say where a scenario with these tags would meet another browser. */
export function otherBrowserPlaces(config: Config, tags: string[]): string[] {
  const { projects, suites = {} } = config;
  const projectNamed = (name: string): Partial<Project> =>
    projects?.find((project) => project.name === name) ?? { browser: name };
  const inSuites = Object.entries(suites)
    .filter(([, suite]) => filterOf(suite)(tags))
    .flatMap(([name, { browsers = [] }]) =>
      browsers
        .filter((browser) => usesOtherBrowser(projectNamed(browser), config))
        .map((browser) => `for "${browser}" in the suite "${name}"`),
    );
  const inProjects = (projects ?? [])
    .filter((project) => usesOtherBrowser(project, config))
    .map(({ name }) => `in the project "${name}"`);
  const isDefault = !projects && usesOtherBrowser({}, config);
  return [...(isDefault ? ["in the config's browser"] : inProjects), ...inSuites];
}
