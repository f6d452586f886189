// `readthrough merge` makes one run's reports from the blob reports of its shards.
import { copyFileSync, mkdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { groupBy } from '../base/collections.js';
import { relativeTo } from '../base/paths.js';
import { Problems, UsageError } from '../base/problem.js';
import { plural } from '../base/text.js';
import type { Catalog } from '../catalog/catalog.js';
import { writeScenarioKeys } from '../hosts/playwright/test-titles.js';
import { addFaults } from '../launch/junit.js';
import { Launch } from '../launch/launch.js';
import { manifestsIn, type ShardManifest } from '../launch/shards.js';
import { planFiles, setUpOf, type PlannedFile } from '../project/project.js';
import { claimReportFolder, openForRun, removeVerdicts } from '../reports/report-folder.js';
import { RunOutcomes } from '../reports/outcomes.js';
import { recordTimings } from '../reports/timings.js';
import { writeReports } from '../reports/write-reports.js';
import { hasFailure, type RunResults, type ScenarioResult } from '../run/results.js';
import { resolveSettings } from '../run/settings/settings.js';
import { findFiles } from '../source/files.js';
import { diskTexts } from '../source/texts.js';
import { print, printNotice, reportProblems } from './support/output.js';

const maxListed = 20;

export async function merge(paths: string[]): Promise<number> {
  const root = process.cwd();
  const problems = new Problems();
  const project = openForRun(root, problems);
  if (reportProblems(root, problems)) return 1;
  const blobs = findBlobs(paths, project.catalog);
  const sources = [...planFiles(project, {}, new Problems())].map(({ source }) => source);

  const launch = new Launch(project.catalog, resolveSettings(project.catalog), {
    purpose: 'merge',
    plans: [],
  });
  try {
    claimReportFolder(launch.run.reports);
    writeScenarioKeys(launch.run.folder, sources);
    const results = await mergeBlobs(blobs, launch);
    const [manifest] = manifestsIn(results.metadata);
    const { seed = 1, language, mocks, env } = manifest ?? {};
    const files = [...planFiles(project, { mocks }, new Problems())];
    const listed = abridged([...faultsOf(results), ...unknownScenarios(results, files)]);
    addFaults(launch.run.reports, listed);
    const withFaults = { ...results, errors: [...listed, ...results.errors] };
    const finished = {
      project,
      setUp: setUpOf(project, mocks),
      files,
      results: withFaults,
      seed,
      language,
      env,
      replay: '',
      isMerged: true,
    };
    const destination = { folder: launch.run.reports, masker: launch.masker };
    const { narrative, ending } = writeReports(finished, destination);
    printNotice(`Narrative: ${relativeTo(root, narrative)}`);
    recordTimings(project.catalog, results);
    const summary = `Merged ${plural(blobs.length, 'report')}: ${new RunOutcomes(finished).tally()}.`;
    print(`${[...listed, summary].join('\n')}\n`);
    print(ending);
    return hasFailure(results) || withFaults.errors.length > 0 ? 1 : 0;
  } catch (error) {
    removeVerdicts(launch.run.reports);
    throw error;
  } finally {
    launch.close();
  }
}

/** A blob is any zip file other than a trace or an attachment. Playwright names an attachment by its SHA-1. */
const blobName = /(?<!trace|\/[\da-f]{40})\.zip$/;

function findBlobs(paths: string[], { root, config }: Catalog): string[] {
  const places = paths.length > 0 ? paths : [path.posix.join(config.folders.reports, 'blob')];
  const blobs = places.flatMap((place) => {
    const isFile = statSync(place, { throwIfNoEntry: false })?.isFile();
    return isFile ? [place] : findFiles(diskTexts(root), place, blobName);
  });
  if (blobs.length > 0) return blobs;
  const fix = 'Each `run --shard` writes one to reports/blob; gather them there.';
  throw new UsageError(`There are no blob reports in ${places.join(', ')}. ${fix}`);
}

async function mergeBlobs(blobs: string[], launch: Launch): Promise<RunResults> {
  const { settings, reports } = launch.run;
  // Playwright unpacks attachments beside the blobs, and the reports link to them.
  const folder = path.join(reports, 'artifacts', `merged-${settings.id.slice(0, 8)}`);
  mkdirSync(folder, { recursive: true });
  blobs.forEach((blob, index) => copyFileSync(blob, path.join(folder, `${index}.zip`)));
  const { results } = await launch.playwright('merge-reports', [folder]);
  if (results) return results;
  const fix = 'Download them again, and merge with the Playwright version that wrote them.';
  throw new UsageError(`The blob reports cannot be read. ${fix}`);
}

function abridged(faults: string[]): string[] {
  if (faults.length <= maxListed) return faults;
  return [...faults.slice(0, maxListed), `And ${faults.length - maxListed} more.`];
}

function unknownScenarios({ scenarios }: RunResults, files: PlannedFile[]): string[] {
  const plans = files.flatMap((file) => file.plans);
  const known = new Set(plans.map(({ scenario }) => scenario.key));
  const unknown = scenarios.filter(({ key }) => !known.has(key));
  const fix = 'Merge at the commit that the shards ran.';
  return unknown.map(({ key }) => `${titleOf(key)} is not in this checkout. ${fix}`);
}

function titleOf(key: string): string {
  const [file, title] = key.split('|');
  return `"${title}" in ${file}`;
}

/** This lists whatever keeps the shards from adding up to one whole run. */
function faultsOf({ metadata, scenarios }: RunResults): string[] {
  const manifests = manifestsIn(metadata);
  const [first] = manifests;
  if (!first) return ['These reports are not from `readthrough run --shard`.'];
  const runs = new Set(
    manifests.map(({ total, selected, projects, sources, repeatEach = 1 }) =>
      JSON.stringify([total, selected, projects, sources, repeatEach]),
    ),
  );
  const faults: string[] = [];
  if (runs.size > 1) {
    faults.push(
      'These reports are from different runs: their scenarios or their numbers of shards differ. ' +
        'Remove the old ones.',
    );
  }
  for (let number = 1; number <= first.total; number++) {
    if (!manifests.some(({ current }) => current === number))
      faults.push(`Shard ${number}/${first.total} is missing.`);
  }
  return [...faults, ...notRunOnce(first, scenarios)];
}

/** Each selected scenario must have finished exactly once in each of Playwright's projects, or once for each repeat. */
function notRunOnce(
  { projects, selected, repeatEach = 1 }: ShardManifest,
  scenarios: ScenarioResult[],
): string[] {
  const idOf = (project: string, key: string): string => `${project}\0${key}`;
  const finished = groupBy(scenarios.filter(isFinished), ({ project, key }) => idOf(project, key));
  const faults: string[] = [];
  for (const project of projects) {
    const inProject = project && ` [${project}]`;
    for (const key of selected) {
      const times = finished.get(idOf(project, key))?.length ?? 0;
      if (times === repeatEach) continue;
      const expected = repeatEach > 1 ? `, not ${repeatEach}` : '';
      const fault = times === 0 ? 'ran in no shard' : `appears ${plural(times, 'time')}${expected}`;
      faults.push(`${titleOf(key)}${inProject} ${fault}.`);
    }
  }
  return faults;
}

function isFinished({ attempts }: ScenarioResult): boolean {
  const last = attempts.at(-1);
  return last !== undefined && last.status !== 'interrupted';
}
