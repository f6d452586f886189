// `readthrough mutate` breaks each green scenario in small ways, and lists what none has noticed.
import { oneLine, printable } from '../base/printing.js';
import { Problems, UsageError } from '../base/problem.js';
import { place } from '../base/range.js';
import { plural } from '../base/text.js';
import { Narrator } from '../narrate/narrator.js';
import { openProject, setUpOf } from '../project/project.js';
import { resolveSettings } from '../run/settings/settings.js';
import { MutantWording, type Unnoticed } from '../trials/mutate/findings.js';
import { Mutator, type MutationResult } from '../trials/mutate/mutator.js';
import { Trials } from '../trials/trials.js';
import { print, printJson } from './support/output.js';
import {
  plansToTry,
  Progress,
  untilInterrupted,
  type TrialOptions,
} from './support/trial-command.js';

export async function mutate(paths: string[], options: TrialOptions): Promise<number> {
  const problems = new Problems();
  const project = openProject(process.cwd(), problems);
  const { catalog } = project;
  const settings = resolveSettings(catalog, options);
  const plans = plansToTry(project, paths, options, problems);
  if (!plans) return 1;
  if (plans.length === 0) return report({ tried: 0, unnoticed: [] }, 0, options);

  const progress = new Progress();
  return untilInterrupted(progress, async () => {
    const setUp = setUpOf(project, settings.mocks);
    const trials = new Trials({ project, settings, plans, setUp, onProgress: progress.count });
    const onMutants = (count: number, scenarios: number): void =>
      progress.tell(`Trying ${plural(count, 'change')} in ${plural(scenarios, 'green scenario')}.`);
    const result = await trials.during((run) => {
      progress.begin(
        trials,
        `Running ${plural(plans.length, 'scenario')}, and then each many times more.`,
      );
      return new Mutator(run, catalog, onMutants).mutate(plans);
    });

    const wording = new MutantWording(new Narrator(catalog, settings.language), catalog);
    tellWhatWasLeft(result, wording, progress);
    if (result.red.length === plans.length)
      throw new UsageError(
        'No scenario is green, so nothing was tried. Mend them first, as with `readthrough repair`.',
      );
    const unnoticed = result.unnoticed
      .map(({ mutant, passed }) => wording.unnoticed(mutant, passed))
      .sort((one, other) => one.file.localeCompare(other.file) || one.line - other.line);
    return report(
      trials.masker.maskData({ tried: result.tried, unnoticed }),
      result.unjudged.length,
      options,
    );
  });
}

function tellWhatWasLeft(
  { red, unjudged }: MutationResult,
  wording: MutantWording,
  progress: Progress,
): void {
  progress.clear();
  for (const {
    plan: { scenario },
    failure,
  } of red)
    progress.tell(
      `Not green, so not tried: ${place(scenario.at)} ${scenario.name}. ${failure.text}`,
    );
  for (const each of unjudged) progress.tell(`Not judged: ${wording.unjudged(each)}`);
}

function report(
  found: { tried: number; unnoticed: Unnoticed[] },
  unjudged: number,
  { format }: TrialOptions,
): number {
  const { tried, unnoticed } = found;
  if (format === 'json') printJson(found);
  else {
    const blocks = unnoticed.map((each) =>
      [
        `${place(each)} (${each.change})`,
        ...each.text.split('\n').map((line) => `  ${oneLine(line)}`),
      ].join('\n'),
    );
    const more = unjudged > 0 ? ` ${unjudged} more could not be judged.` : '';
    const hint =
      unnoticed.length > 0
        ? '\nIf a step is meant to be optional, write above it: # readthrough: optional'
        : '';
    const summary = `${unnoticed.length || 'None'} of ${plural(tried, 'change')} went unnoticed.${more}${hint}`;
    print(printable(`${[...blocks, summary].join('\n\n')}\n`));
  }
  return unnoticed.length > 0 ? 1 : 0;
}
