// Builds editors/vscode/ into dist/readthrough.vsix.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { dialects } from '@cucumber/gherkin';
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';
import { bundledIn, writeNotices } from './notices.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const folder = mkdtempSync(path.join(tmpdir(), 'readthrough-vsix-'));
cpSync('editors/vscode', folder, { recursive: true });
cpSync('LICENSE', path.join(folder, 'LICENSE'));
const { metafile } = await build({
  entryPoints: ['editors/vscode/src/extension.ts'],
  outdir: path.join(folder, 'dist'),
  bundle: true,
  minify: true,
  platform: 'node',
  external: ['vscode'],
  metafile: true,
});
writeNotices(path.join(folder, 'dist'), bundledIn([metafile]));

/**
 * The keywords of all of Gherkin's languages, as alternatives of a pattern in JSON.
 * @param {(keyof (typeof dialects)[string])[]} sorts
 */
function anyOf(sorts) {
  const words = new Set(
    Object.values(dialects).flatMap((dialect) => sorts.flatMap((sort) => dialect[sort])),
  );
  const longestFirst = [...words].sort((a, b) => b.length - a.length);
  return JSON.stringify(
    longestFirst.map((word) => word.replace(/[*.?+()]/g, '\\$&')).join('|'),
  ).slice(1, -1);
}

const grammar = path.join(folder, 'gherkin.tmLanguage.json');
const filled = readFileSync(grammar, 'utf8')
  .replace('@HEADINGS@', () =>
    anyOf(['feature', 'rule', 'background', 'scenario', 'scenarioOutline', 'examples']),
  )
  .replace('@STEPS@', () => anyOf(['given', 'when', 'then', 'and', 'but']));
writeFileSync(grammar, filled);

// `npm pack --silent` must print the tarball's name alone, and vsce lists its files.
console.log = console.error;
await createVSIX({
  cwd: folder,
  packagePath: path.resolve('dist/readthrough.vsix'),
  dependencies: false,
  allowMissingRepository: true,
});
rmSync(folder, { recursive: true });
