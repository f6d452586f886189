// `readthrough record` writes what a person does in a browser as a scenario.
import { lstatSync } from 'node:fs';
import { changeFiles, type Change } from '../author/change-files.js';
import {
  bindSignIn,
  LiveApp,
  performFlag,
  plainTab,
  signInStep,
} from '../author/client/live-app.js';
import { compose, type Composition, type RecordingSetting } from '../author/record/compose.js';
import type { RecordedEvent } from '../author/record/recorded-events.js';
import { scenarioFileFor, withScenario } from '../author/scenario-file.js';
import { printable } from '../base/printing.js';
import { messageOf, Problems, UsageError } from '../base/problem.js';
import { stopSignals } from '../base/process.js';
import { plural } from '../base/text.js';
import { chooseEnvironment } from '../catalog/environment.js';
import { openSound, openTexts, type Project } from '../project/project.js';
import { resolveSettings, type RunFlags } from '../run/settings/settings.js';
import { scenarioExtension } from '../source/outline.js';
import { diskTexts } from '../source/texts.js';
import { print, printNotice } from './support/output.js';

interface RecordOptions extends RunFlags {
  out: string;
  name?: string;
  url?: string;
  role?: string;
  connect?: string;
}

export async function record(_: string[], options: RecordOptions): Promise<number> {
  const root = process.cwd();
  const { role, connect, url } = options;
  const project = openSound(diskTexts(root));
  const file = scenarioFileFor(options.out, project);
  if (isTaken(file))
    throw new UsageError(`${file} exists, and is left as it is. Name another file.`);
  const hasScreen =
    process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (connect === undefined && !hasScreen)
    throw new UsageError(
      'There is no screen to open a browser on. Start one elsewhere, and join it with --connect.',
    );

  const { needs } = bindSignIn(project, role);
  const app = new LiveApp(
    project,
    { ...options, headed: connect === undefined },
    [{ ...plainTab, fixtures: needs.fixtures, connect }],
    needs.variables,
  );
  return app.during(async () => {
    const tab = await app.nextTab();
    const events: RecordedEvent[] = [];
    const ended = new Promise<void>((resolve) => {
      tab.onEvent = (event: RecordedEvent) =>
        event.type === 'end' ? resolve() : events.push(event);
      // The signal handlers stay in place, so that a second Ctrl-C cannot cut the writing short.
      for (const signal of stopSignals) process.on(signal, () => resolve());
    });
    if (role !== undefined) await performFlag(tab, signInStep(role));
    const baseURL = await tab.call('record', url ?? null);
    print('Recording. To end, click Finish, close the browser or press Ctrl-C.\n');
    await Promise.race([ended, tab.closed]);
    await tab.call('finish').catch(() => undefined);

    const { texts, config } = project.catalog;
    const { lookUp } = chooseEnvironment(
      texts,
      config,
      resolveSettings(project.catalog, options).env,
    );
    const title = options.name ?? 'A recorded journey';
    return keep({ events, file, title, setting: { baseURL, role, lookUp } }, project);
  });
}

interface Recording {
  events: RecordedEvent[];
  file: string;
  title: string;
  setting: RecordingSetting;
}

interface Draft extends Change, Omit<Composition, 'files'> {
  /** The scenario's file has another name if the wanted one has been taken meanwhile. */
  file: string;
  /** These files were there before. */
  extended: string[];
}

/** The project may have been edited since `atStart`. What cannot be written is printed, so that it is not lost. */
async function keep(recording: Recording, atStart: Project): Promise<number> {
  try {
    printOutcome(
      await changeFiles(atStart.catalog.root, (texts) =>
        draftOf(recording, openTexts(texts, new Problems())),
      ),
    );
    return 0;
  } catch (error) {
    printNotice(`${messageOf(error)}\nThe recording follows, to be saved by hand.`);
    for (const [file, content] of draftOf(recording, atStart).files)
      if (scenarioExtension.test(file)) print(`\n# ${file}\n${content.toString()}`);
    return 2;
  }
}

function draftOf({ events, file: wanted, title, setting }: Recording, project: Project): Draft {
  const { steps, unset, files: others } = compose(events, project, setting);
  let file = wanted;
  for (let number = 2; isTaken(file); number++)
    file = wanted.replace(scenarioExtension, `-${number}$&`);

  const files = new Map<string, Buffer>();
  if (steps.length > 0) {
    files.set(file, Buffer.from(withScenario('', file, { title, steps }, project).text));
    for (const [other, content] of others) files.set(other, content);
  }
  return { file, files, steps, unset, extended: [...others.keys()].filter(isTaken) };
}

/** A broken symbolic link takes up the name too. */
function isTaken(file: string): boolean {
  return lstatSync(file, { throwIfNoEntry: false }) !== undefined;
}

function printOutcome({ file, files, extended, steps, unset }: Draft): void {
  if (steps.length === 0) return printNotice('Nothing was recorded.');
  print(`Wrote ${file}, with ${plural(steps.length, 'step')}.\n`);
  for (const other of files.keys())
    if (other !== file) print(`${extended.includes(other) ? 'Added to' : 'Wrote'} ${other}.\n`);
  for (const { text, leftOutBecause } of steps)
    if (leftOutBecause !== undefined)
      printNotice(printable(`Left out: ${text} (${leftOutBecause})`));
  for (const name of unset)
    printNotice(`Set ${name} in .env or in the environment before you run it.`);
}
