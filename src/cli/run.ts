import { relativeTo } from '../base/paths.js';
import { printable } from '../base/printing.js';
import { messageOf, Problems } from '../base/problem.js';
import { place } from '../base/range.js';
import { plural } from '../base/text.js';
import { writeStubs } from '../hosts/playwright/stubs.js';
import { playwrightFlags } from '../launch/flags.js';
import { addFaults } from '../launch/junit.js';
import { correctLastRun, lastFailures } from '../launch/last-run.js';
import { Launch, type LaunchedRun } from '../launch/launch.js';
import { interruptedStatus } from '../launch/playwright-process.js';
import type { Standby } from '../launch/standby.js';
import { checkWording } from '../narrate/narrator.js';
import { isSkipped } from '../plan/options.js';
import { isText, knownText, type Plan, type PlanStep } from '../plan/plan.js';
import { openProject, setUpOf, type PlannedFile, type Project } from '../project/project.js';
import { watchProject } from '../project/watch.js';
import { auditText } from '../reports/audit.js';
import type { FinishedRun } from '../reports/finished-run.js';
import {
  claimReportFolder,
  openForRun,
  rememberReportFolder,
  removeVerdicts,
} from '../reports/report-folder.js';
import { recordTimings } from '../reports/timings.js';
import { sweepSecrets, writeReports } from '../reports/write-reports.js';
import { hasFailure, type RunResults } from '../run/results.js';
import { inboxOf } from '../run/settings/mail.js';
import { resolveSettings, type RunFlags } from '../run/settings/settings.js';
import { listenerOf } from '../run/state/mail/inbox.js';
import { listenForMail } from '../run/state/mail/smtp.js';
import { print, printNotice, reportProblems } from './support/output.js';
import { Selector, type SelectOptions } from './support/selection.js';
import { shardingOf } from './support/sharding.js';
import { takeReached, watchStateVariable } from './support/watch-state.js';

export type RunOptions = SelectOptions & RunFlags & { watch?: boolean };

export async function checkAndRun(
  paths: string[],
  options: RunOptions,
  standby: Standby,
): Promise<number> {
  const root = process.cwd();
  const watchState = process.env[watchStateVariable];
  const problems = new Problems();
  const project = openForRun(root, problems, options.shard);
  const { catalog } = project;
  const settings = resolveSettings(catalog, options);
  checkWording(catalog, settings.language);
  const selector = new Selector(catalog.config, paths, options);
  const selected = [...selector.plans(project, problems)];
  if (reportProblems(root, problems)) return 1;
  const files = watchState ? takeReached(watchState, project, selected, settings.mocks) : selected;
  if (watchState && files.length === 0) printNotice('That edit reaches no scenario.');
  // An empty shard still leaves its blob, for the merge.
  if (files.length === 0 && !settings.shard) return 0;

  const plans = files.flatMap((file) => file.plans).filter((plan) => !isSkipped(plan.options));
  const setUp = setUpOf(project, settings.mocks);
  const launch = new Launch(catalog, settings, {
    purpose: 'run',
    plans,
    setUp,
    sharding: shardingOf(catalog, files, settings),
  });
  try {
    claimReportFolder(launch.run.reports);
    rememberReportFolder(catalog);
    reportHostSteps(project, plans);
    const inbox = inboxOf(catalog.config, launch.environment, launch.run);
    if (inbox && !listenerOf(inbox)) await listenForMail(inbox);
    writeStubs(launch.run.folder, { catalog, files }, settings);
    if (settings.isInteractive) {
      const refresh = (): void => refreshStubs(selector, launch.run);
      await watchProject(root, () => catalog.config.folders, refresh, false);
    }
    return await runAndReport(project, files, launch, standby, {
      setUp,
      isNarrowed: selector.isNarrowed || options.changed !== undefined || watchState !== undefined,
      suite: options.suite,
    });
  } catch (error) {
    // The command fails, so no report may say otherwise.
    removeVerdicts(launch.run.reports);
    throw error;
  } finally {
    launch.close();
  }
}

async function runAndReport(
  project: Project,
  files: PlannedFile[],
  launch: Launch,
  standby: Standby,
  { setUp, isNarrowed, suite }: Pick<FinishedRun, 'setUp' | 'isNarrowed' | 'suite'>,
): Promise<number> {
  const { settings, reports, sharding } = launch.run;
  const destination = { folder: reports, blob: sharding?.blob, masker: launch.masker };
  const earlierFailures = lastFailures(reports);

  const replayFlags = `--seed ${settings.seed} --now ${settings.now}${settings.shuffle ? ' --shuffle' : ''}`;
  printNotice(`Seed ${settings.seed}. For the same values again, add: ${replayFlags}`);
  const { status, results } = await launch.playwright('test', playwrightFlags(settings), {
    standby,
  });
  for (const file of sweepSecrets(destination))
    printNotice(
      `Withheld ${relativeTo(settings.root, file)}: it may hold a secret that could not be removed.`,
    );
  if (settings.isInteractive) return status;
  correctLastRun(reports, results, earlierFailures);
  const hasLostFailures =
    settings.lastFailed &&
    earlierFailures.length > 0 &&
    results?.scenarios.length === 0 &&
    status === 0 &&
    !isNarrowed &&
    !sharding;
  if (hasLostFailures)
    printNotice(
      'The scenarios that failed last have been renamed or removed. Run without --last-failed.',
    );
  if (!results || hasLostFailures || (status === 1 && !hasStarted(results))) {
    removeVerdicts(reports);
    return status === interruptedStatus ? status : 2;
  }

  const isUnexplained = status !== 0 && results.errors.length === 0 && !hasFailure(results);
  if (isUnexplained) {
    results.errors.push('Playwright failed outside any scenario. Its output says why.');
    addFaults(reports, results.errors);
  }

  const { seed, language } = settings;
  const finished = {
    project,
    setUp,
    files,
    results,
    seed,
    language,
    suite,
    isNarrowed,
    env: settings.env,
    replay: `readthrough run ${replayFlags}`,
  };
  const { narrative, ending } = writeReports(finished, destination);
  printNotice(`Narrative: ${relativeTo(settings.root, narrative)}`);
  if (settings.audit) print(printable(launch.masker.mask(auditText(results))));
  print(ending);
  // Shards must all balance by the same timings, so only their merge records any.
  if (!sharding) recordTimings(project.catalog, results);
  return status;
}

function reportHostSteps({ binder }: Project, plans: Plan[]): void {
  const hostStepOf = ({ steps }: Plan): PlanStep | undefined =>
    steps.find(({ idle }) => idle === 'host');
  const foreign = plans.flatMap((plan) => hostStepOf(plan) ?? []);
  const [first] = foreign;
  if (!first) return;
  const { text } = first.args;
  const host = binder.hostSteps.find((isText(text) && knownText(text.value)) || '')?.host;
  const commands = {
    'cucumber-js': '`npx cucumber-js`',
    'playwright-bdd': '`npx bddgen && npx playwright test`',
  };
  printNotice(
    `${plural(foreign.length, 'scenario')} will fail here, as only ${host ?? 'playwright-bdd or cucumber-js'} can run some steps, the first at ${place(first.at)}. ` +
      `Run them with ${host ? commands[host] : 'that host'}.`,
  );
}

function hasStarted({ scenarios, setUps = [] }: RunResults): boolean {
  return setUps.length > 0 || scenarios.some(({ attempts }) => attempts.length > 0);
}

/** UI mode stays open across edits and watches the stubs, so they are rewritten after each edit. */
function refreshStubs(selector: Selector, { settings, folder }: LaunchedRun): void {
  try {
    const problems = new Problems();
    const project = openProject(settings.root, problems);
    const files = [...selector.plans(project, problems)];
    if (!reportProblems(settings.root, problems))
      writeStubs(folder, { catalog: project.catalog, files }, settings);
  } catch (error) {
    printNotice(messageOf(error));
  }
}
