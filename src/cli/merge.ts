import { copyFileSync, mkdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { relativeTo } from '../base/paths.js';
import { Problems, UsageError } from '../base/problem.js';
import { plural } from '../base/text.js';
import { Launch } from '../hosts/playwright/launch.js';
import { manifestsIn } from '../hosts/playwright/shards.js';
import { openProject, planFiles } from '../project/project.js';
import { tally } from '../reports/summary.js';
import { recordTimings } from '../reports/timings.js';
import { writeReports } from '../reports/write-reports.js';
import type { RunResults } from '../run/results.js';
import { resolveSettings } from '../run/settings.js';
import { findFiles } from '../source/files.js';
import { diskTexts } from '../source/texts.js';
import { print, tell, tellProblems } from './support/output.js';

const maxListed = 20;

export async function merge(paths: string[]): Promise<number> {
  const root = process.cwd();
  const problems = new Problems();
  const project = openProject(root, problems);
  if (tellProblems(root, problems)) return 1;
  const places =
    paths.length > 0 ? paths : [path.posix.join(project.catalog.config.folders.reports, 'blob')];
  const blobs = places.flatMap((place) =>
    statSync(place, { throwIfNoEntry: false })?.isFile()
      ? place
      : findFiles(diskTexts(root), place, /(?<!trace|\/[\da-f]{40})\.zip$/),
  );
  if (blobs.length === 0)
    throw new UsageError(
      `There are no blob reports in ${places.join(', ')}. Each \`run --shard\` writes one to reports/blob; gather them there.`,
    );

  const launch = new Launch(project.catalog, resolveSettings(project.catalog), {
    purpose: 'merge',
    plans: [],
  });
  try {
    const { settings, reports } = launch.run;
    // Playwright unpacks attachments beside the blobs, and the reports link to them.
    const folder = path.join(reports, 'artifacts', `merged-${settings.id.slice(0, 8)}`);
    mkdirSync(folder, { recursive: true });
    blobs.forEach((blob, index) => copyFileSync(blob, path.join(folder, `${index}.zip`)));
    const { results } = await launch.playwright('merge-reports', [folder]);
    if (!results)
      throw new UsageError(
        'The blob reports cannot be read. Download them again, and merge with the Playwright version that wrote them.',
      );

    const [manifest] = manifestsIn(results.metadata);
    const { seed = 1, language, mocks } = manifest ?? {};
    const files = [...planFiles(project, { mocks }, new Problems())];
    const known = new Set(files.flatMap(({ plans }) => plans.map(({ scenario }) => scenario.key)));
    const faults = [
      ...faultsOf(results),
      ...results.scenarios
        .filter(({ key }) => !known.has(key))
        .map(
          ({ key }) =>
            `${titleOf(key)} is not in this checkout. Merge at the commit that the shards ran.`,
        ),
    ];
    const listed = [
      ...faults.slice(0, maxListed),
      ...(faults.length > maxListed ? [`And ${faults.length - maxListed} more.`] : []),
    ];
    const withFaults = { ...results, errors: [...listed, ...results.errors] };
    const finished = { project, files, results: withFaults, seed, language, replay: '' };
    tell(
      `Narrative: ${relativeTo(root, writeReports(finished, { folder: reports, masker: launch.masker }))}`,
    );
    recordTimings(project.catalog, results);
    print(
      `${[...listed, `Merged ${plural(blobs.length, 'report')}: ${tally(results)}.`].join('\n')}\n`,
    );
    const hasFailure = results.scenarios.some(({ outcome }) => outcome === 'failed');
    return hasFailure || withFaults.errors.length > 0 ? 1 : 0;
  } finally {
    launch.close();
  }
}

function titleOf(key: string): string {
  const [file, title] = key.split('|');
  return `"${title}" in ${file}`;
}

/** Whatever keeps the shards from adding up to one whole run. */
function faultsOf({ metadata, scenarios }: RunResults): string[] {
  const manifests = manifestsIn(metadata);
  const [first] = manifests;
  if (!first) return ['These reports are not from `readthrough run --shard`.'];
  const runs = new Set(
    manifests.map(({ total, selected, projects, sources }) =>
      JSON.stringify([total, selected, projects, sources]),
    ),
  );
  const faults =
    runs.size > 1
      ? [
          'These reports are from different runs: their scenarios or their numbers of shards differ. Remove the old ones.',
        ]
      : [];
  for (let number = 1; number <= first.total; number++) {
    if (!manifests.some(({ current }) => current === number))
      faults.push(`Shard ${number}/${first.total} is missing.`);
  }
  const appearances = new Map<string, number>();
  for (const { key, project, attempts } of scenarios) {
    const isFinished = attempts.length > 0 && attempts.at(-1)?.status !== 'interrupted';
    if (isFinished)
      appearances.set(`${project}\0${key}`, (appearances.get(`${project}\0${key}`) ?? 0) + 1);
  }
  for (const project of first.projects) {
    for (const key of first.selected) {
      const times = appearances.get(`${project}\0${key}`) ?? 0;
      if (times !== 1)
        faults.push(
          `${titleOf(key)}${project && ` [${project}]`} ${times === 0 ? 'ran in no shard' : `appears ${times} times`}.`,
        );
    }
  }
  return faults;
}
