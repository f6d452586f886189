// This file serves `--changed`: it finds the scenarios that a change since a git ref can affect.
import path from 'node:path';
import { isInside } from '../base/paths.js';
import { Problems, UsageError } from '../base/problem.js';
import type { Catalog } from '../catalog/catalog.js';
import { codeExtension } from '../catalog/code.js';
import { configFiles, type Config } from '../catalog/config.js';
import type { Plan } from '../plan/plan.js';
import { findFiles } from '../source/files.js';
import { scenarioExtension } from '../source/outline.js';
import { diskTexts } from '../source/texts.js';
import { Fingerprints } from './fingerprint.js';
import { openProject, planFiles, setUpOf, type Project } from './project.js';
import { Revision } from './revision.js';

export interface ChangedScenarios {
  hasChanged(plan: Plan): boolean;
  /** The paths of the changed files are relative to the project. */
  files: string[];
  submodules: string[];
  /** The notes explain to the user how the scenarios were chosen. */
  notes: string[];
}

/** A scenario has changed if its Plan differs from the one at `ref`. Where that cannot be known, all have changed. */
export function changedSince(
  ref: string,
  project: Project,
  mocks: boolean | undefined,
): ChangedScenarios {
  const { catalog } = project;
  const { root, config } = catalog;
  const revision = new Revision(root, ref);
  const files = revision.changedFiles();
  const submodules = revision.changedSubmodules();
  const allChanged = (reason: string): ChangedScenarios => ({
    hasChanged: () => true,
    files,
    submodules,
    notes: [`${reason}, so every scenario counts as changed.`],
  });

  const unread = revision.unreadSubmodule(config);
  if (unread !== undefined) return allChanged(unreadSubmoduleNote(unread));

  const outside = revision.foldersOutside(config);
  const isUncompared = (file: string): boolean =>
    outside.some((folder) => isInside(path.resolve(root, folder), path.resolve(root, file)));
  const opaque = files.find(mayChangeAnything(catalog)) ?? files.find(isUncompared);
  if (opaque !== undefined) return allChanged(`${opaque} has changed`);
  const before = revision.checkOut(config, (earlier) => fingerprintsIn(earlier, mocks));
  if (!before) return allChanged(`The config at ${ref} cannot be read`);

  const now = new Fingerprints(catalog, setUpOf(project, mocks));
  const hasPageChanged = files.some(
    (file) =>
      !scenarioExtension.test(file) &&
      !/\.md$/i.test(file) &&
      !isInside(path.resolve(root, config.folders.reports), path.resolve(root, file)),
  );
  return {
    hasChanged: (plan) =>
      before.get(plan.scenario.key) !== now.of(plan) ||
      (hasPageChanged && opensLocalFile(plan, config)),
    files,
    submodules,
    notes: outside.map(uncomparedNote),
  };
}

export function unreadSubmoduleNote(folder: string): string {
  return `The submodule ${folder} has changed and is not checked out`;
}

export function uncomparedNote(folder: string): string {
  return `git cannot compare ${folder}, so it is taken as unchanged.`;
}

/** A page that is opened from a `file:` URL may load any other file. */
export function opensLocalFile({ steps }: Plan, { baseURL }: Config): boolean {
  return baseURL?.startsWith('file:') === true || JSON.stringify(steps).includes('"file:');
}

const packageFiles = [
  'package.json',
  'package-lock.json',
  'yarn.lock',
  'pnpm-lock.yaml',
  'bun.lock',
  'bun.lockb',
];
/** Code can import TypeScript, JavaScript and JSON files. */
const importable = /\.(?:[cm]?[jt]sx?|json)$/i;

/** Every scenario depends on the config, the .env files and the installed packages. */
function isSetting(file: string): boolean {
  const isEnvFile = file === '.env' || file.startsWith('.env.');
  return (
    isEnvFile || configFiles.includes(file) || packageFiles.includes(path.posix.basename(file))
  );
}

/** The returned test is true of a file whose effect no Plan shows. */
export function mayChangeAnything({ root, config, labels }: Catalog): (file: string) => boolean {
  const { folders } = config;
  const isIn = (folder: string, file: string): boolean =>
    isInside(path.resolve(root, folder), path.resolve(root, file));
  const codeFolders = [folders.pages, folders.steps];
  const ownCode = codeFolders.flatMap((folder) =>
    findFiles(diskTexts(root), folder, codeExtension),
  );
  const hasCode =
    ownCode.length > 0 || config.fixtures !== undefined || codeExtension.test(config.file ?? '');
  return (file) => {
    if (isSetting(file) || [...labels.values()].some((each) => each.file === file)) return true;
    if (codeExtension.test(file) && codeFolders.some((folder) => isIn(folder, file))) return true;
    // The project's code may import any other code.
    const isData = isIn(folders.data, file) && /\.json$/i.test(file);
    return hasCode && importable.test(file) && !isData && !isIn(folders.reports, file);
  };
}

function fingerprintsIn(root: string, mocks: boolean | undefined): Map<string, string> | undefined {
  const ignored = new Problems();
  try {
    const project = openProject(root, ignored);
    const fingerprints = new Fingerprints(project.catalog, setUpOf(project, mocks));
    const all = new Map<string, string>();
    for (const { plans } of planFiles(project, { mocks }, ignored))
      for (const plan of plans) all.set(plan.scenario.key, fingerprints.of(plan));
    return all;
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}
