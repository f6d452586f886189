// esbuild makes a chunk for each set of entry points that share code, so `check` would load some thirty files, which
// takes a seventh of its time on a small project. Code that every entry point imports stays together in one chunk.
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';

/**
 * Builds with `core` and all that it imports in as few chunks as can be.
 * @param {import('esbuild').BuildOptions} options
 * @param {{ core: string, except: string[] }} sharing `except` names the entry points that must load without the core.
 */
export async function buildWithSharedChunk(options, { core, except }) {
  // Only a build can tell the entry points that `import()` makes.
  const { metafile } = await build({ ...options, write: false, metafile: true });
  const entryPoints = Object.values(metafile.outputs).flatMap(({ entryPoint }) => entryPoint ?? []);
  const sharers = entryPoints.filter((file) => file !== core && !except.includes(file));
  const paths = new Set(sharers.map((file) => path.resolve(file)));
  const importOfCore = `import ${JSON.stringify(path.resolve(core))};`;

  /** @type {import('esbuild').Plugin} */
  const importCore = {
    name: 'import-core',
    setup({ onLoad }) {
      onLoad({ filter: /\.ts$/ }, async ({ path: file }) => {
        if (!paths.has(file)) return undefined;
        return { contents: `${await readFile(file, 'utf8')}\n${importOfCore}`, loader: 'ts' };
      });
    },
  };
  await build({ ...options, plugins: [importCore] });
}
