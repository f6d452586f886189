import path from 'node:path';
import { suggest } from '../base/names.js';
import { UsageError } from '../base/problem.js';
import type { Texts } from '../source/texts.js';
import type { Environment } from './config-types.js';
import type { Config } from './config.js';
import { readEnvFile, type EnvFile } from './env-file.js';

export interface ChosenEnvironment extends Environment {
  /** `${env.…}` and `${secret.…}` get their values from this function. */
  lookUp: (name: string) => string | undefined;
}

/**
 * The process's variables win. After them come `.env.NAME`, the environment's `variables`, `.env`,
 * and the config's `variables`.
 */
export function chooseEnvironment(
  texts: Texts,
  config: Config,
  name: string | undefined,
): ChosenEnvironment {
  const known = config.environments ?? {};
  const own = name !== undefined && Object.hasOwn(known, name) ? known[name] : undefined;
  if (name !== undefined && !own && !texts.kindOf(`.env.${path.basename(name)}`)) {
    const hint = suggest(name, Object.keys(known));
    throw new UsageError(
      `There is no environment "${name}" in the config, and no .env.${name}.${hint}`,
    );
  }
  const layers = [
    layerOf(process.env),
    name === undefined ? layerOf({}) : readEnvFile(texts, `.env.${name}`),
    layerOf(own?.variables),
    readEnvFile(texts, '.env'),
    layerOf(config.variables),
  ];
  return {
    baseURL: own?.baseURL ?? config.baseURL,
    webServer: own?.webServer ?? config.webServer,
    labels: own?.labels ?? config.labels,
    use: { ...config.use, ...own?.use },
    lookUp(variable) {
      for (const layer of layers) {
        const value = layer(variable);
        if (value !== undefined) return value;
      }
      return undefined;
    },
  };
}

function layerOf(variables: Record<string, unknown> = {}): EnvFile {
  return (name) => (Object.hasOwn(variables, name) ? variables[name]?.toString() : undefined);
}
