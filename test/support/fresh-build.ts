import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';

const modifiedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** End-to-end tests use dist/, so it is built first wherever a source is newer. */
export function setup() {
  const inFolder = (folder) =>
    readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name));
  const sources = ['src', ...inFolder('src'), ...inFolder('scripts'), 'package-lock.json'];
  const builtAt = Math.min(
    ...['cli.js', 'types/index.d.ts', 'readthrough.vsix'].map((file) => modifiedAt(`dist/${file}`)),
  );
  if (sources.some((file) => modifiedAt(file) > builtAt))
    execSync('npm run --silent prepare', { stdio: 'inherit' });
}
