// `readthrough record` writes what a person does in a browser as a scenario.
import { changeFiles, type Change } from '../author/change-files.js';
import {
  bindSignIn,
  LiveApp,
  performFlag,
  plainTab,
  signInStep,
  tabFor,
  type Tab,
} from '../author/client/live-app.js';
import { compose, type Composition, type RecordingSetting } from '../author/record/compose.js';
import {
  insideScenario,
  isTaken,
  newScenario,
  type Destination,
} from '../author/record/destination.js';
import type { RecordedEvent } from '../author/record/recorded-events.js';
import { scenarioAt, type ScenarioStart } from '../author/scenario-at.js';
import { gherkinSteps, leftOutNotice } from '../author/step-lines.js';
import type { WrittenStep } from '../author/written-steps.js';
import { printable } from '../base/printing.js';
import { messageOf, Problems, UsageError } from '../base/problem.js';
import { stopSignals } from '../base/process.js';
import { plural } from '../base/text.js';
import { chooseEnvironment } from '../catalog/environment.js';
import { allSteps } from '../plan/plan.js';
import { openSound, openTexts, type Project } from '../project/project.js';
import { resolveSettings, type RunFlags } from '../run/settings/settings.js';
import { yamlExtension } from '../source/files.js';
import { diskTexts } from '../source/texts.js';
import { print, printNotice } from './support/output.js';

interface RecordOptions extends RunFlags {
  out?: string;
  at?: string;
  name?: string;
  url?: string;
  role?: string;
  connect?: string;
}

/** The bar hears of a step that is left out once nothing has happened for this many milliseconds. */
const quietTime = 400;

export async function record(_: string[], options: RecordOptions): Promise<number> {
  const { out, at, connect, name = 'A recorded journey' } = options;
  const project = openSound(diskTexts(process.cwd()));
  const start = at === undefined ? undefined : scenarioAt(at, project);
  if (!start && out === undefined)
    throw new UsageError(
      'Say where the steps go: --out FILE for a new scenario, or --at FILE:LINE inside one.',
    );
  const destination = start
    ? insideScenario(start, project)
    : newScenario(out ?? '', name, project);
  const hasScreen =
    process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (connect === undefined && !hasScreen)
    throw new UsageError(
      'There is no screen to open a browser on. Start one elsewhere, and join it with --connect.',
    );

  const { needs } = start?.plan ?? bindSignIn(project, options.role);
  const tabNeeds = start ? tabFor(start, project) : { ...plainTab, fixtures: needs.fixtures };
  const flags = { ...options, headed: connect === undefined };
  const app = new LiveApp(project, flags, [{ ...tabNeeds, connect }], needs.variables);
  return app.during(async () => {
    const tab = await app.nextTab();
    if (options.role !== undefined) await performFlag(tab, signInStep(options.role));
    if (start) await runUpTo(start, tab);
    const recording = await recordIn(tab, start, project, options);
    const failure = await tab.call('finish').catch(() => undefined);
    if (start && failure !== undefined)
      printNotice(printable(app.masker.mask(`A clean-up failed: ${failure}`)));
    return keep(recording, destination, project);
  });
}

async function runUpTo({ plan: { scenario }, line }: ScenarioStart, tab: Tab): Promise<void> {
  await tab.call('listen');
  const outcomes = await tab.call('replay', scenario.at.file, scenario.key, line);
  const { failure, sentences = [] } = outcomes.at(-1) ?? {};
  if (failure === undefined) return;
  await tab.call('finish');
  throw new UsageError(
    ['Nothing was recorded, since a step before that line fails.', ...sentences, failure].join(
      '\n',
    ),
  );
}

interface Recording {
  events: RecordedEvent[];
  setting: RecordingSetting;
}

async function recordIn(
  tab: Tab,
  start: ScenarioStart | undefined,
  project: Project,
  options: RecordOptions,
): Promise<Recording> {
  const events: RecordedEvent[] = [];
  const quiet = new QuietTimer();
  const ended = new Promise<void>((resolve) => {
    tab.onEvent = (event: RecordedEvent) => {
      if (event.type === 'end') return resolve();
      events.push(event);
      quiet.restart();
    };
    // The signal handlers stay in place, so that a second Ctrl-C cannot cut the writing short.
    for (const signal of stopSignals) process.on(signal, () => resolve());
  });
  const { baseURL, page } = await tab.call('record', options.url ?? null, start !== undefined);
  print('Recording. To end, click Finish, close the browser or press Ctrl-C.\n');

  const { texts, config } = project.catalog;
  const { lookUp } = chooseEnvironment(
    texts,
    config,
    resolveSettings(project.catalog, options).env,
  );
  const role = options.role ?? (start && roleIn(start));
  const setting = { baseURL, role, lookUp, continues: start && { page } };
  quiet.onQuiet = noticesTo(tab, () => compose(events, project, setting).steps);
  await Promise.race([ended, tab.closed]);
  quiet.stop();
  return { events, setting };
}

function roleIn({ plan }: ScenarioStart): string | undefined {
  const roles = allSteps(plan.steps).map(({ args }) => args.role);
  return roles.find((role) => role?.type === 'role')?.name;
}

class QuietTimer {
  onQuiet: (() => void) | undefined;
  private timer: NodeJS.Timeout | undefined;

  restart(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.onQuiet?.(), quietTime).unref();
  }

  stop(): void {
    this.onQuiet = undefined;
  }
}

/** The result tells the bar of the latest step that is left out, if it has not yet. */
function noticesTo(tab: Tab, stepsSoFar: () => WrittenStep[]): () => void {
  let told = 0;
  return () => {
    const leftOut = leftOutOf(stepsSoFar);
    const latest = leftOut.slice(told).at(-1);
    told = leftOut.length;
    if (latest) tab.call('tell', leftOutNotice(latest)).catch(() => undefined);
  };
}

/** A failure here must not end the recording. It is reported when the steps are written. */
function leftOutOf(stepsSoFar: () => WrittenStep[]): WrittenStep[] {
  try {
    return stepsSoFar().filter(isLeftOut);
  } catch {
    return [];
  }
}

function isLeftOut({ leftOutBecause }: WrittenStep): boolean {
  return leftOutBecause !== undefined;
}

interface Draft extends Change, Omit<Composition, 'files'> {
  file: string;
  /** These files were there before. */
  extended: string[];
}

/** The project may have been edited since `atStart`. What cannot be written is printed, so that it is not lost. */
async function keep(
  { events, setting }: Recording,
  destination: Destination,
  atStart: Project,
): Promise<number> {
  const draftIn = (project: Project): Draft => {
    const { steps, unset, files: others } = compose(events, project, setting);
    const { file, content } = destination(steps, project);
    const files = new Map(steps.length > 0 ? [[file, content], ...others] : []);
    return { file, files, steps, unset, extended: [...files.keys()].filter(isTaken) };
  };
  try {
    printOutcome(
      await changeFiles(atStart.catalog.root, (texts) => draftIn(openTexts(texts, new Problems()))),
    );
    return 0;
  } catch (error) {
    printNotice(`${messageOf(error)}\nThe recording follows, to be saved by hand.`);
    const { steps, files } = compose(events, atStart, setting);
    print(`\n${gherkinSteps(steps, 'en').join('\n')}\n`);
    for (const [file, content] of files)
      if (yamlExtension.test(file)) print(`\n# ${file}\n${content.toString()}`);
    return 2;
  }
}

function printOutcome({ file, files, extended, steps, unset }: Draft): void {
  if (steps.length === 0) return printNotice('Nothing was recorded.');
  const count = plural(steps.filter((step) => !isLeftOut(step)).length, 'step');
  print(
    extended.includes(file) ? `Added ${count} to ${file}.\n` : `Wrote ${file}, with ${count}.\n`,
  );
  for (const other of files.keys())
    if (other !== file) print(`${extended.includes(other) ? 'Added to' : 'Wrote'} ${other}.\n`);
  for (const step of steps.filter(isLeftOut)) printNotice(printable(leftOutNotice(step)));
  for (const name of unset)
    printNotice(`Set ${name} in .env or in the environment before you run it.`);
}
