// Bundles src/ into dist/. With --quick it leaves out the type declarations.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';

import { build } from 'esbuild';
import { bundledIn, writeNotices } from './notices.js';
import { buildWithSharedChunk } from './shared-chunk.js';
import { saveValidators } from './validators.js';
import { bundleLibraries } from './vendor.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const quick = process.argv.includes('--quick');
rmSync(quick && existsSync('dist/types') ? 'dist/chunks' : 'dist', {
  recursive: true,
  force: true,
});

/**
 * Playwright takes code for a page as one expression. Its value is `result`.
 * @param {string} name
 * @param {string} entry
 * @param {string} result
 */
const buildForPage = (name, entry, result) =>
  build({
    entryPoints: { [name]: entry },
    outdir: 'dist',
    bundle: true,
    minify: true,
    target: 'es2023',
    globalName: 'bundle',
    metafile: true,
    banner: { js: '(() => {' },
    footer: { js: `return ${result}; })()` },
  });

/** @type {import('esbuild').BuildOptions} */
const forNode = {
  entryPoints: {
    index: 'src/index.ts',
    cli: 'src/cli/main.ts',
    playwright: 'src/hosts/playwright/index.ts',
    'playwright-bdd': 'src/hosts/playwright-bdd/index.ts',
    cucumber: 'src/hosts/cucumber/index.ts',
    'stub-runtime': 'src/hosts/playwright/stub-runtime.ts',
    'set-up': 'src/hosts/playwright/set-up.ts',
    'run-config': 'src/launch/run-config.ts',
    reporter: 'src/launch/reporter.ts',
    'fold-failures': 'src/launch/fold-failures.ts',
    inspect: 'src/launch/inspect.ts',
    trials: 'src/trials/worker/declare-tests.ts',
    inbox: 'src/run/state/mail/inbox-main.ts',
    standby: 'src/launch/standby-main.ts',
    'collect-steps': 'src/hosts/bdd/collect-steps.ts',
    schemas: 'src/catalog/schemas/index.ts',
  },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  // Playwright reads the map of every file on a stack, in every worker, which costs up to a second.
  sourcemap: false,
};
// Few, large files: every command and every worker pays for each module that it loads.
await buildWithSharedChunk(forNode, {
  core: 'src/cli/check.ts',
  except: ['src/cli/main.ts', 'src/cli/start-run.ts', 'src/index.ts', 'src/launch/standby-main.ts'],
});
const narrative = await build({
  entryPoints: {
    'narrative-client': 'src/narrate/html/client/main.ts',
    'narrative-style': 'src/narrate/html/style.css',
  },
  outdir: 'dist',
  bundle: true,
  minify: true,
  target: 'es2022',
  metafile: true,
});
const reader = await buildForPage('in-page', 'src/in-page/engine/main.ts', 'bundle.engine');
const authoring = await buildForPage('authoring', 'src/in-page/authoring/main.ts', 'bundle');
const forPages = [narrative, reader, authoring].map(({ metafile }) => metafile);
writeNotices('dist', bundledIn([...forPages, ...(await bundleLibraries())]));
chmodSync('dist/cli.js', 0o755);

// Playwright loads CommonJS without starting its module loader.
writeFileSync(
  'dist/playwright.config.cjs',
  "module.exports = require('./run-config.js').runConfig();\n",
);
for (const name of ['reporter', 'fold-failures'])
  writeFileSync(`dist/${name}.cjs`, `module.exports = require('./${name}.js').default;\n`);
writeFileSync('dist/set-up.cjs', "module.exports = require('./set-up.js').runSetUp;\n");
writeFileSync('dist/clean-up.cjs', "module.exports = require('./set-up.js').cleanUpAfterSetUp;\n");

// Outside node_modules, as when this package is linked, Playwright would turn required modules into CommonJS and break
// them. It leaves a file with no extension alone, and Node then loads the rest.
mkdirSync('dist/required', { recursive: true });
for (const name of ['index', 'playwright', 'playwright-bdd', 'cucumber'])
  writeFileSync(`dist/required/${name}`, `export * from '../${name}.js';\n`);

const { schemasFor } = await import(pathToFileURL('dist/schemas.js').href);
await saveValidators(schemasFor());

// The lint checks the types, so the build only writes their declarations.
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
if (!quick) execFileSync(process.execPath, [tsc, '--noCheck'], { stdio: 'inherit' });
