// The last lines of a run's output say what a person must know of it.
import { oneLine, printable } from '../base/printing.js';
import { plural } from '../base/text.js';
import { nameOfResult, type RunResults } from '../run/results.js';
import { causesText } from './causes.js';
import type { FinishedRun } from './finished-run.js';
import { steadyPasses, type History } from './history.js';
import type { RunOutcomes } from './outcomes.js';
import { quarantineLists, type QuarantineLists } from './quarantine.js';

const maxListed = 10;

/** The ending is empty for a run that is simply green. */
export function endingOf(run: FinishedRun, history: History, outcomes: RunOutcomes): string {
  const paragraphs = [
    knownBugsText(run, outcomes),
    quarantineText(quarantineLists(run, history)),
    skippedText(run.results),
    causesText(run),
    stoppedEarly(run.results),
  ];
  return paragraphs.map((text) => text && `\n${text}`).join('');
}

/** Playwright counts a known bug as passed. */
function knownBugsText(run: FinishedRun, outcomes: RunOutcomes): string {
  const hasKnownBug = run.results.scenarios.some((result) => outcomes.of(result) === 'knownBug');
  return hasKnownBug ? `With the known bugs set apart: ${outcomes.tally()}.\n` : '';
}

function quarantineText({ held, mayLeave }: QuarantineLists): string {
  if (held.length === 0) return '';
  const failed = held.filter(({ failure }) => failure !== undefined);
  const lines = [
    ...failed.map(({ where, name, failure }) => `- ${where} ${name}: ${failure}`),
    ...mayLeave.map(
      ({ where, name }) =>
        `- ${where} ${name}: passed ${steadyPasses} times running, and could leave.`,
    ),
  ];
  return listUnder(`${held.length} quarantined, of which ${failed.length} failed.`, lines);
}

function skippedText({ scenarios }: RunResults): string {
  const lines = scenarios.flatMap((result) =>
    result.whySkipped ? `- ${nameOfResult(result)}. ${result.whySkipped}` : [],
  );
  if (lines.length === 0) return '';
  const hasNoneRun = scenarios.every(({ outcome }) => outcome === 'skipped');
  return listUnder(
    `${hasNoneRun ? 'No scenario ran. ' : ''}${lines.length} skipped for a reason:`,
    lines,
  );
}

function listUnder(heading: string, lines: string[]): string {
  const more =
    lines.length > maxListed ? [`- and ${lines.length - maxListed} more, in the summary`] : [];
  return printable(`${[heading, ...lines.slice(0, maxListed), ...more].map(oneLine).join('\n')}\n`);
}

function stoppedEarly({ scenarios, setUps = [] }: RunResults): string {
  if (setUps.some(({ attempt }) => attempt.status === 'interrupted'))
    return 'The run was interrupted during its set-up.\n';
  const { length: left } = scenarios.filter(
    ({ isUnfinished, wasHeldBack }) => isUnfinished && !wasHeldBack,
  );
  if (left === 0) return '';
  return `The run stopped early: ${left} of ${plural(scenarios.length, 'scenario')} did not run to the end.\n`;
}
