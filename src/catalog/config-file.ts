import type { ConfigFile } from './config-types.js';

/** Types what readthrough.config.ts exports. */
export function defineConfig(config: ConfigFile): ConfigFile {
  return config;
}
