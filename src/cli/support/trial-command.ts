// `repair` and `mutate` choose their scenarios, tell of their progress and end in the same way.
import { oneLine, printable } from '../../base/printing.js';
import { Problems, UsageError } from '../../base/problem.js';
import { plural } from '../../base/text.js';
import { interruptedStatus } from '../../launch/playwright-process.js';
import { isSkipped } from '../../plan/options.js';
import { allSteps, type Plan } from '../../plan/plan.js';
import type { Project } from '../../project/project.js';
import type { RunFlags } from '../../run/settings/settings.js';
import { Interrupted, type Trials } from '../../trials/trials.js';
import { printNotice, reportProblems } from './output.js';
import { Selector, type SelectOptions } from './selection.js';

export type TrialOptions = SelectOptions & RunFlags & { format: 'text' | 'json' };

/** The result is undefined if the project has errors, which have then been printed. */
export function plansToTry(
  project: Project,
  paths: string[],
  options: TrialOptions,
  problems: Problems,
): Plan[] | undefined {
  const selector = new Selector(project.catalog.config, paths, options);
  const selected = [...selector.plans(project, problems)].flatMap(({ plans }) => plans);
  if (reportProblems(project.catalog.root, problems)) return undefined;
  if ((options.project?.length ?? 0) > 1)
    throw new UsageError('A trial runs in one project. Give --project once.');

  const running = selected.filter(({ options: own }) => !isSkipped(own));
  const marked = running.filter(({ options: { only } }) => only);
  const meant = marked.length > 0 ? marked : running;
  const plans = meant.filter(canShowSomething);
  if (plans.length < meant.length)
    printNotice(
      `Left out: ${plural(meant.length - plans.length, 'scenario')} with @fail, @quarantine, or a step that only another host can run.`,
    );
  if (
    plans.length === 0 &&
    selected.length > 0 &&
    !options.allowEmpty &&
    options.changed === undefined
  )
    throw new UsageError(
      'None of the selected scenarios can be tried. If that is fine, add --allow-empty.',
    );
  return plans;
}

/** The failure of any other scenario says nothing of a change. */
function canShowSomething({ options, steps }: Plan): boolean {
  return (
    !options.fail && !options.quarantine && !allSteps(steps).some(({ idle }) => idle === 'host')
  );
}

/** Notices and the count of trials go to standard error. A terminal keeps the count on one line. */
export class Progress {
  mask = (text: string): string => text;
  private shown = '';
  private shownAt = 0;

  /** This is called before anything is done to the app. */
  begin({ baseURL, masker }: Trials, what: string): void {
    this.mask = (text) => masker.mask(text);
    const address = baseURL?.replace(/\/\/[^/]*@/, '//');
    this.tell(`${what} This acts on the app at ${address ?? "the scenarios' own addresses"}.`);
  }

  tell(line: string): void {
    this.clear();
    printNotice(printable(oneLine(this.mask(line))));
  }

  readonly count = (done: number, asked: number): void => {
    const text = `${done} of ${plural(asked, 'trial')} done`;
    const logInterval = 10_000;
    if (text === this.shown || done === 0) return;
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
    else if (Date.now() - this.shownAt >= logInterval) printNotice(`${text}.`);
    else return;
    [this.shown, this.shownAt] = [text, Date.now()];
  };

  clear(): void {
    if (process.stderr.isTTY && this.shown) process.stderr.write('\r\x1b[K');
    this.shown = '';
  }
}

export async function untilInterrupted(
  progress: Progress,
  work: () => Promise<number>,
): Promise<number> {
  try {
    return await work();
  } catch (error) {
    progress.clear();
    if (!(error instanceof Interrupted)) throw error;
    printNotice('Interrupted. The clean-ups have run, and no file was changed.');
    return interruptedStatus;
  }
}
