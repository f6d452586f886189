// The libraries are installed outside the repository, at the versions in this folder's package.json.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';

const folder = path.join(tmpdir(), 'readthrough-field', 'libraries');
const types = { '.js': 'text/javascript; charset=utf-8', '.css': 'text/css' };

/** This bundles the named forms, and gives the routes that serve their scripts and styles. */
export async function routesFor(forms) {
  fs.rmSync(path.join(folder, 'forms'), { recursive: true, force: true });
  fs.cpSync(import.meta.dirname, folder, { recursive: true });
  const flags = ['--ignore-scripts', '--legacy-peer-deps', '--no-audit', '--prefer-offline'];
  execFileSync('npm', ['install', ...flags], { cwd: folder, stdio: 'pipe' });

  const { outputFiles } = await build({
    entryPoints: forms.map((name) => path.join(folder, 'forms', name)),
    bundle: true,
    write: false,
    outdir: '/',
    jsx: 'automatic',
    loader: { '.png': 'dataurl', '.gif': 'dataurl' },
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const send = (file) => (_, response) =>
    response.writeHead(200, { 'content-type': types[path.extname(file.path)] }).end(file.contents);
  return Object.fromEntries(outputFiles.map((file) => [file.path, send(file)]));
}
