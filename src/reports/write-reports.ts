import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { relativeTo } from '../base/paths.js';
import { scrubFile, scrubFolder } from '../run/secrets/scrub.js';
import { htmlNarrative } from '../narrate/html/render.js';
import { buildNarrative } from '../narrate/narrative.js';
import { Narrator } from '../narrate/narrator.js';
import type { RunResults } from '../run/results.js';
import { runLog, runSummary } from './run-log.js';
import type { PlannedFile, Project } from '../project/project.js';
import type { Launch } from '../cli/support/launching.js';
import { tell } from '../cli/support/output.js';

/** Our own reports of a run or a merge, beside Playwright's. */
export function writeRunReports(
  project: Project,
  planned: PlannedFile[],
  results: RunResults,
  { settings, masker }: Launch,
  replay: string,
): void {
  const { root, reports, seed, language } = settings;

  const ran = new Set(results.scenarios.map(({ key }) => key));
  const files = planned.map(({ source, plans }) => ({
    source,
    plans: plans.filter(({ scenario }) => ran.has(scenario.key)),
  }));
  const narrative = buildNarrative(project, files, new Narrator(project.catalog, language), seed);
  const summary = masker.mask(runSummary(results, replay));
  mkdirSync(reports, { recursive: true });
  writeFileSync(
    path.join(reports, 'narrative.html'),
    htmlNarrative(narrative, { results, replay, folder: reports, mask: (text) => masker.mask(text) }),
  );
  writeFileSync(path.join(reports, 'run.log'), masker.mask(runLog(results)));
  writeFileSync(path.join(reports, 'summary.md'), summary);
  if (process.env.GITHUB_STEP_SUMMARY) appendFileSync(process.env.GITHUB_STEP_SUMMARY, summary);
  tell(`Narrative: ${relativeTo(root, path.join(reports, 'narrative.html'))}`);
}

/** Workers mask what they report. This catches what they did not: a crashed worker's files, and the config in JSON results. */
export function sweepSecrets({ settings: { root, reports, shard }, masker }: Launch): void {
  if (masker.isEmpty) return;
  const files = [path.join(reports, 'results.json'), path.join(reports, 'junit.xml'), ...(shard ? [shard.blob] : [])];
  const withheld = [
    ...scrubFolder(path.join(reports, 'artifacts'), masker),
    ...files.filter((file) => !scrubFile(file, masker)),
  ];
  for (const file of withheld)
    tell(`Withheld ${relativeTo(root, file)}: it may hold a secret that could not be removed.`);
}
