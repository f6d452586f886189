import type { ConfigFile } from './config-types.js';

/** This helper gives the export of readthrough.config.ts its type, and returns it unchanged. */
export function defineConfig(config: ConfigFile): ConfigFile {
  return config;
}
