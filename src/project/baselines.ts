// This file lists the baselines that a project's scenarios name.
import { baselinesFolderOf, pictureEnding, structureEnding } from '../catalog/baseline-files.js';
import { traitsOf, type Catalog } from '../catalog/catalog.js';
import { browserNames } from '../plan/options.js';
import { isText, knownText, reachableSteps, type Plan, type PlanStep } from '../plan/plan.js';

export interface NamedBaseline {
  name: string;
  sort: 'picture' | 'structure';
  /** Its files' paths start with this, as in features/shop.baselines/basket. */
  stem: string;
}

const platforms = ['linux', 'darwin', 'win32', 'freebsd', 'openbsd', 'sunos', 'aix'];

/** A name that only a run knows gives undefined. */
export function baselineNameOf(step: PlanStep, catalog: Catalog): string | undefined {
  const { name } = step.args;
  return traitsOf(step, catalog).baseline && isText(name)
    ? knownText(name.value)?.normalize()
    : undefined;
}

/** What a step refuses to see is not listed, and neither is what a scenario sees that is known to fail. */
export function namedBaselines(plans: Plan[], catalog: Catalog): NamedBaseline[] {
  return plans.flatMap(({ scenario, steps, options }) =>
    reachableSteps(steps).flatMap((step) => {
      const name = baselineNameOf(step, catalog);
      const sort = traitsOf(step, catalog).baseline;
      if (name === undefined || !sort || step.not || options.fail) return [];
      return { name, sort, stem: `${baselinesFolderOf(scenario.at.file)}/${name}` };
    }),
  );
}

/** A picture has a file for each browser, project and system. */
export function filesOf({ sort, stem }: NamedBaseline, { config }: Catalog): string[] {
  if (sort === 'structure') return [stem + structureEnding];
  const ofSuites = Object.values(config.suites ?? {}).flatMap(({ browsers = [] }) => browsers);
  const projects = ['', ...(config.projects ?? []).map(({ name }) => name), ...ofSuites];
  return browserNames.flatMap((browser) =>
    projects.flatMap((project) =>
      platforms.map((platform) => stem + pictureEnding(browser, project, platform)),
    ),
  );
}
