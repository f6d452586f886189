// playwright-bdd passes its config to its own processes through the environment, and this file reads it there.

import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { relativeTo } from '../../base/paths.js';
import { Problems, UsageError } from '../../base/problem.js';
import { configFiles, defaultFolders } from '../../catalog/config.js';
import { loadTeamSteps, type TeamSteps } from '../../catalog/team-steps.js';

interface BddConfig {
  configDir?: string;
  steps?: string | string[];
}

function bddConfigs(): BddConfig[] {
  return Object.values(
    JSON.parse(process.env.PLAYWRIGHT_BDD_CONFIGS ?? '{}') as Record<string, BddConfig>,
  );
}

/** `root` is relative to the folder of Playwright's config, which `bddgen -c` may name, or else to the current one. */
export function projectRoot(root: string): string {
  const configDir = bddConfigs()[0]?.configDir ?? process.env.PLAYWRIGHT_BDD_CONFIG_DIR ?? '.';
  const isProject = (folder: string): boolean =>
    [...configFiles, defaultFolders.features].some((name) => existsSync(join(folder, name)));
  return [resolve(configDir, root), resolve(root)].find(isProject) ?? resolve(root);
}

/** If our config names no `stepDefinitions`, the team's steps come from playwright-bdd's `steps` option. */
export function stepsOfBddConfig(root: string): Omit<TeamSteps, 'files'> {
  const globs = bddConfigs().flatMap(({ configDir = root, steps = [] }) =>
    [steps].flat().map((glob) => relativeTo(root, resolve(configDir, glob))),
  );
  try {
    return loadTeamSteps(root, globs, new Problems());
  } catch (error) {
    // playwright-bdd reports its own config's mistakes.
    if (error instanceof UsageError) return { steps: [], parameterTypes: {} };
    throw error;
  }
}
