// `readthrough record` writes what a person does in a browser as a scenario.
import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  bindSignIn,
  LiveApp,
  performFlag,
  plainTab,
  signInStep,
} from '../author/client/live-app.js';
import { openSound } from '../author/client/trying.js';
import { compose, type Composition } from '../author/record/compose.js';
import type { RecordedEvent } from '../author/record/recorded-events.js';
import { scenarioFileFor, withScenario } from '../author/written-steps.js';
import { replaceFile } from '../base/ownership.js';
import { Problems, UsageError } from '../base/problem.js';
import { plural } from '../base/text.js';
import { chooseEnvironment } from '../catalog/environment.js';
import { openProject, type Project } from '../project/project.js';
import { resolveSettings, type RunFlags } from '../run/settings/settings.js';
import { scenarioExtension } from '../source/outline.js';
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
  const project = openSound(root);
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
      for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
    });
    if (role !== undefined) await performFlag(tab, signInStep(role));
    const baseURL = await tab.call('record', url ?? null);
    print('Recording. To end, click Finish, close the browser or press Ctrl-C.\n');
    await Promise.race([ended, tab.closed]);
    await tab.call('finish').catch(() => undefined);

    // The project's files may have been edited during the recording.
    const current = new Problems().attempt(() => reopened(root)) ?? project;
    const { lookUp } = chooseEnvironment(
      current.catalog.texts,
      current.catalog.config,
      resolveSettings(current.catalog, options).env,
    );
    write(
      compose(events, current, { baseURL, role, lookUp }),
      file,
      options.name ?? 'A recorded journey',
      current,
    );
    return 0;
  });
}

function reopened(root: string): Project | undefined {
  try {
    return openProject(root, new Problems());
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

/** A broken symbolic link takes up the name too. */
function isTaken(file: string): boolean {
  return lstatSync(file, { throwIfNoEntry: false }) !== undefined;
}

function write(
  { steps, files, unset }: Composition,
  wanted: string,
  title: string,
  project: Project,
): void {
  if (steps.length === 0) return printNotice('Nothing was recorded.');
  let file = wanted;
  for (let number = 2; isTaken(file); number++)
    file = wanted.replace(scenarioExtension, `-${number}$&`);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, withScenario('', file, { title, steps }, project), { flag: 'wx' });
  print(`Wrote ${file}, with ${plural(steps.length, 'step')}.\n`);

  for (const [other, content] of files) {
    print(`${isTaken(other) ? 'Added to' : 'Wrote'} ${other}.\n`);
    replaceFile(other, content);
  }
  for (const { text, leftOutBecause } of steps)
    if (leftOutBecause !== undefined) printNotice(`Left out: ${text} (${leftOutBecause})`);
  for (const name of unset)
    printNotice(`Set ${name} in .env or in the environment before you run it.`);
}
