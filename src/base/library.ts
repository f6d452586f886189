// These helpers find and load this package's dependencies and its own files.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);

/** The dependency is loaded on first use, with `require`, so that its callers need not be asynchronous. */
export function lazy<Module>(id: string): () => Module {
  let module: Module | undefined;
  return () => {
    module ??= require(bundled(id) ?? id) as Module;
    return module;
  };
}

/** scripts/vendor.js says which libraries ship inside this package, and why. */
function bundled(id: string): string | undefined {
  const stem = packageFile('dist', 'vendor', id);
  return [`${stem}.cjs`, `${stem}.js`].find((file) => existsSync(file));
}

/** A library's folder of data ships inside this package too. */
export function libraryFolder(id: string, name: string): string {
  const shipped = packageFile('dist', 'vendor', id, name);
  if (existsSync(shipped)) return shipped;
  return path.join(path.dirname(require.resolve(`${id}/package.json`)), name);
}

export function resolveLibrary(id: string): string {
  return require.resolve(id);
}

let packageRoot: string | undefined;

/** The segments are relative to this package's root, and the result is an absolute path. */
export function packageFile(...segments: string[]): string {
  packageRoot ??= findPackageRoot();
  return path.join(packageRoot, ...segments);
}

function findPackageRoot(): string {
  let folder = path.dirname(fileURLToPath(import.meta.url));
  while (!existsSync(path.join(folder, 'package.json'))) folder = path.dirname(folder);
  return folder;
}
