import path from 'node:path';
import { lazy } from '../base/library.js';
import { isInside, relativeTo } from '../base/paths.js';
import type { Folders } from '../catalog/config-types.js';
import { configFiles, type Config } from '../catalog/config.js';

const chokidar = lazy<typeof import('chokidar')>('chokidar');

const packagesOrCache = /node_modules|\.readthrough[\\/]/;
/** Changes that are closer together than this are one burst. */
const burstMilliseconds = 80;

/**
 * `changed` is called once for each burst of changes to the files that scenarios are made from, or to `others`.
 * The promise resolves when the watcher is ready.
 */
export function watchProject(
  root: string,
  currentFolders: () => Config['folders'],
  changed: (files: string[]) => void,
  persistent: boolean,
  { withScenarios = true, others = (): string[] => [] } = {},
): Promise<void> {
  const sources = (): string[] => {
    const { features, pages, steps, data, locales }: Folders = currentFolders();
    return [
      ...(withScenarios ? [features] : []),
      pages,
      steps,
      data,
      locales,
      ...configFiles,
      ...others(),
    ].map((name) => path.resolve(root, name));
  };
  // The folders above a source count too, or the watcher would never descend to it.
  const matters = (file: string): boolean =>
    sources().some((source) => isInside(source, file) || isInside(file, source));
  let timer: NodeJS.Timeout | undefined;
  const watcher = chokidar().watch(root, {
    ignoreInitial: true,
    persistent,
    ignored: (file) => !matters(file) || packagesOrCache.test(path.relative(root, file)),
  });
  const burst: string[] = [];
  watcher.on('all', (_, file) => {
    burst.push(relativeTo(root, file));
    clearTimeout(timer);
    timer = setTimeout(() => changed(burst.splice(0)), burstMilliseconds);
  });
  return new Promise((resolve) => watcher.once('ready', () => resolve()));
}
