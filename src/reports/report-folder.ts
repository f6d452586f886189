// This file manages a run's files in the reports folder, which may hold the user's own files too.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import {
  marked,
  mayReplace,
  removeIfOurs,
  requireOurs,
  type Signature,
} from '../base/ownership.js';
import { replaceFile } from '../base/replace-files.js';
import type { Problems } from '../base/problem.js';
import type { Catalog } from '../catalog/catalog.js';
import { defaultFolders } from '../catalog/config.js';
import { htmlSignature } from '../narrate/signatures.js';
import { openProject, type Project } from '../project/project.js';
import { isFirstSlotTaken } from '../run/settings/cache-folder.js';
import { scenarioExtension } from '../source/outline.js';
import { removeNewBaselines } from './new-baselines.js';

const startsWith = (pattern: RegExp): Signature => ({ file: (start) => pattern.test(start) });

/** Playwright names a scenario's folder after its file, and shortens a long name with a hash. */
const artifactName =
  /^\.baselines$|^\.playwright-artifacts-|^merged-|^new-baselines$|^set-up-\d+\.png$|\.(?:feature|ya?ml|md)-|-[\da-f]{5}-/i;
const htmlReportName = /^(?:index\.html|data|trace|report\.js|report\.css)$/;

function isHtmlReport(names: string[], folder: string): boolean {
  if (!names.every((name) => htmlReportName.test(name))) return false;
  if (names.includes('index.html'))
    return mayReplace(path.join(folder, 'index.html'), marked('Playwright Test Report'));
  // A killed run may leave only the attachments that Playwright was copying, which it names by their SHA-1.
  return mayReplace(path.join(folder, 'data'), {
    folder: (files) => files.every((file) => /^[\da-f]{40}/.test(file)),
  });
}

function isJunitOfScenarios(start: string): boolean {
  const suite = /suite name="([^"]*)"/.exec(start)?.[1];
  return (
    /^\S+suites id="/.test(start) &&
    (suite === undefined || suite === 'Readthrough' || scenarioExtension.test(suite))
  );
}

/** These reports say how a run went. Each has a signature that shows whether it is ours. */
const verdicts: Record<string, Signature> = {
  'narrative.html': htmlSignature,
  'summary.md': startsWith(/^## Readthrough: /),
  'run.log': startsWith(/^\s*$|^.+:\d+ .*: (?:passed|failed|timedOut|skipped|interrupted|•••)\n/),
  'audit.json': startsWith(/^\[\s*(?:\]|\{\s*"code")/),
  'causes.json': startsWith(/^\[\]\n$|^\[\s*\{\s*"kind": "\w+",\s*"text"/),
  'junit.xml': { file: isJunitOfScenarios },
  'results.json': marked('playwright.config.cjs'),
  playwright: { folder: isHtmlReport },
  'cucumber.ndjson': startsWith(
    /^\{"meta":\{.{0,60}"implementation":\{"name":"(?:readthrough|[^"]*•••)/,
  ),
  'cucumber.json': startsWith(
    /^\[\]\n$|^\[\s*\{\s*"uri": "[^"]*",\s*"id": "[^]*"(?:start_timestamp|id": "readthrough;run)"/,
  ),
};

const artifacts: Signature = {
  folder: (names) =>
    names.includes('.last-run.json') || names.every((name) => artifactName.test(name)),
};

export const reportNames = [
  ...Object.keys(verdicts),
  'artifacts',
  'blob',
  'timings.json',
  'history.json',
];

/** A team's own tools may write these files to the same place. They are then left alone. */
const optional = ['cucumber.ndjson', 'cucumber.json', 'causes.json'];

export function mayWriteReport(folder: string, name: string): boolean {
  return mayReplace(path.join(folder, name), verdicts[name] ?? {});
}

/** This throws if a run would replace something of the user's. Otherwise it removes the last run's verdicts. */
export function claimReportFolder(folder: string): void {
  const fix = 'Move it, or set "folders: { reports: … }" in the config to a folder of our own.';
  for (const [name, signature] of Object.entries({ ...verdicts, artifacts }))
    if (!optional.includes(name)) requireOurs(path.join(folder, name), signature, fix);
  removeVerdicts(folder);
}

export function removeVerdicts(folder: string): void {
  for (const [name, signature] of Object.entries(verdicts))
    removeIfOurs(path.join(folder, name), signature);
  removeNewBaselines(folder);
}

/** The reports folder is remembered here, for runs whose config cannot be read. */
const lastFolderFile = (root: string): string => path.join(root, '.readthrough', 'reports-folder');

/**
 * If a run stops early, the last run's reports must not be taken for its own. So they are removed before
 * anything can stop it, unless they belong to a run that is under way.
 */
export function openForRun(
  root: string,
  problems: Problems,
  shard?: { current: number; total: number },
): Project {
  let reports = existsSync(lastFolderFile(root))
    ? readFileSync(lastFolderFile(root), 'utf8')
    : defaultFolders.reports;
  try {
    const project = openProject(root, problems);
    reports = project.catalog.config.folders.reports;
    return project;
  } finally {
    const folder = path.resolve(root, reports);
    if (!isFirstSlotTaken(root)) removeVerdicts(folder);
    if (shard) rmSync(blobFile(folder, shard), { force: true });
  }
}

export function rememberReportFolder({ root, config }: Catalog): void {
  replaceFile(lastFolderFile(root), config.folders.reports);
}

export function blobFile(
  reports: string,
  { current, total }: { current: number; total: number },
): string {
  return path.join(reports, 'blob', `shard-${current}-of-${total}.zip`);
}
