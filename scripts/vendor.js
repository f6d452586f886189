// Bundles some libraries into dist/vendor/, where `lazy` looks first. They are development dependencies.
import { cpSync, readdirSync } from 'node:fs';
import { build } from 'esbuild';

/** Only modules, which Yarn's Plug'n'Play cannot `require`. */
const onlyModules = [
  '@cucumber/cucumber-expressions',
  '@cucumber/gherkin',
  '@cucumber/tag-expressions',
  'chokidar',
  'intl-messageformat',
  'string-width',
];

/** Large to install or slow to load, for the part that we use. */
const heavy = [
  '@dagrejs/dagre',
  'csv-parse/sync',
  'date-fns/add',
  'date-fns/format',
  'otpauth',
  'htmlparser2',
  'marked',
  'mrmime',
  'numfmt',
  'postal-mime',
  'smtp-server',
  'unpdf',
  'vscode-languageserver/node',
  'vscode-languageserver-textdocument',
];

const common = /** @type {const} */ ({
  outdir: 'dist/vendor',
  bundle: true,
  platform: 'node',
  target: 'node20',
  metafile: true,
});

/** @param {string[]} ids */
const entriesOf = (ids) => ids.map((id) => ({ in: id, out: id }));

/** The result says what went into the bundles. */
export async function bundleLibraries() {
  const single = await build({
    ...common,
    entryPoints: [
      ...entriesOf([...onlyModules, ...heavy]),
      { in: 'scripts/vendor/mcp.js', out: '@modelcontextprotocol/server' },
      { in: 'scripts/vendor/babel.js', out: '@babel/core' },
      { in: 'jsonc-parser/lib/esm/main.js', out: 'jsonc-parser' },
    ],
    // Babel asks for this only to read a config of its own, which we never let it do.
    external: ['@babel/preset-typescript'],
    format: 'cjs',
    minify: true,
    keepNames: true,
    logLevel: 'error',
    outExtension: { '.js': '.cjs' },
  });

  // The build for Node reads an environment variable at every token, and keeping names slows every closure.
  const yaml = await build({
    ...common,
    entryPoints: [
      { in: './node_modules/yaml/browser/index.js', out: 'yaml' },
      { in: 'scripts/vendor/js-yaml.js', out: 'js-yaml' },
    ],
    format: 'cjs',
    minify: true,
    outExtension: { '.js': '.cjs' },
  });

  // Faker's locales share most of their code, which only modules can.
  const files = readdirSync('node_modules/@faker-js/faker/dist/locale').filter((name) =>
    name.endsWith('.js'),
  );
  const locales = files.map((name) => `@faker-js/faker/locale/${name.slice(0, -'.js'.length)}`);
  const faker = await build({
    ...common,
    entryPoints: entriesOf(locales),
    format: 'esm',
    splitting: true,
    minify: true,
    keepNames: true,
    charset: 'utf8',
    chunkNames: '@faker-js/[hash]',
  });

  // These tables let PDF.js read the standard Chinese, Japanese and Korean fonts. They come with their licence.
  cpSync('node_modules/pdfjs-dist/cmaps', 'dist/vendor/pdfjs-dist/cmaps', { recursive: true });

  return [single, yaml, faker].map(({ metafile }) => metafile);
}
