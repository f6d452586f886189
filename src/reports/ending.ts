// The last lines of a run's output say what a person must know of it.
import { plural } from '../base/text.js';
import { Language } from '../narrate/language.js';
import type { RunResults } from '../run/results.js';
import { causesText } from './causes.js';
import type { FinishedRun } from './finished-run.js';

/** The ending is empty for a run that is simply green. */
export function endingOf({ project, results }: FinishedRun): string {
  const paragraphs = [
    causesText(results, new Language(project.catalog, 'en')),
    stoppedEarly(results),
  ];
  return paragraphs.map((text) => text && `\n${text}`).join('');
}

function stoppedEarly({ scenarios }: RunResults): string {
  const { length: left } = scenarios.filter(({ isUnfinished }) => isUnfinished);
  if (left === 0) return '';
  return `The run stopped early: ${left} of ${plural(scenarios.length, 'scenario')} did not run to the end.\n`;
}
