// We write these reports ourselves. Playwright writes results.json, junit.xml and playwright/.
import { appendFileSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { replaceFile } from '../base/replace-files.js';
import { scrubFile, scrubFolder } from '../run/secrets/scrub.js';
import { auditJson } from './audit.js';
import { causesJson } from './causes.js';
import { cucumberJson } from './cucumber/json.js';
import { cucumberMessages } from './cucumber/messages.js';
import { endingOf } from './ending.js';
import type { FinishedRun, ReportDestination } from './finished-run.js';
import { History } from './history.js';
import { runNarrative } from './narrative.js';
import { writeNewBaselines } from './new-baselines.js';
import { RunOutcomes } from './outcomes.js';
import { mayWriteReport } from './report-folder.js';
import { runLog } from './run-log.js';
import { setUpResultsOf } from './set-up.js';
import { runSummary } from './summary.js';

/** A report returns its content with secrets masked, or undefined if this run has no such report. */
type Report = (
  run: FinishedRun,
  destination: ReportDestination,
  history: History,
  outcomes: RunOutcomes,
) => string | undefined;

/** Reports are keyed by file name. A new format needs a module in this folder, and a line here. */
const reports: Record<string, Report> = {
  'narrative.html': runNarrative,
  'audit.json': ({ results }, { masker }) => auditJson(results, masker),
  'causes.json': (run, { masker }) => causesJson(run, masker),
  'cucumber.ndjson': (run, { masker }) => cucumberMessages(run, masker),
  'cucumber.json': (run, { masker }) => cucumberJson(run, masker),
  'run.log': (run, { masker }) =>
    masker.mask(runLog([...setUpResultsOf(run), ...run.results.scenarios])),
  'summary.md': (run, { masker }, history, outcomes) =>
    masker.mask(runSummary(run, history, outcomes)),
};

export interface WrittenReports {
  /** This is the path of narrative.html, which people open first. */
  narrative: string;
  /** The command prints this last. */
  ending: string;
}

export function writeReports(run: FinishedRun, destination: ReportDestination): WrittenReports {
  const { folder, masker } = destination;
  const history = new History(folder, run);
  const outcomes = new RunOutcomes(run);
  // A shard saves no history, since the merge of all shards records their results.
  const notice = destination.blob === undefined ? history.save() : undefined;
  if (notice) process.stderr.write(`${notice}\n`);
  for (const [name, report] of Object.entries(reports)) {
    const content = report(run, destination, history, outcomes);
    if (content === undefined) continue;
    if (mayWriteReport(folder, name)) replaceFile(path.join(folder, name), content);
    else
      process.stderr.write(
        `${name} in the reports folder was not written by Readthrough, so it is left as it is.\n`,
      );
  }
  writeNewBaselines(folder, run.project.catalog.root, run.results);
  const jobSummary = process.env.GITHUB_STEP_SUMMARY;
  if (jobSummary) appendFileSync(jobSummary, readFileSync(path.join(folder, 'summary.md')));
  return {
    narrative: path.join(folder, 'narrative.html'),
    ending: masker.mask(endingOf(run, history, outcomes)),
  };
}

/**
 * Workers mask what they report. This catches what they missed: a crashed worker's files, and the config in
 * JSON results. It returns the files that had to be withheld.
 */
export function sweepSecrets({ folder, blob, masker }: ReportDestination): string[] {
  if (masker.isEmpty) return [];
  const htmlReport = path.join(folder, 'playwright');
  const withheld = [path.join(folder, 'artifacts'), path.join(htmlReport, 'data')].flatMap((each) =>
    scrubFolder(each, masker),
  );
  const files = [
    path.join(folder, 'results.json'),
    path.join(folder, 'junit.xml'),
    path.join(htmlReport, 'index.html'),
  ];
  if (blob) files.push(blob);
  for (const file of files) {
    const isClean = scrubFile(file, masker, 'report');
    if (!isClean) withheld.push(file);
  }
  return withheld;
}
