// This file says why a run is red: at the end of its output, and in causes.json.
import { oneLine, printable } from '../base/printing.js';
import { place } from '../base/range.js';
import { englishWords } from '../narrate/english.js';
import { Language } from '../narrate/language.js';
import { causesOf, type Cause } from '../run/evidence/causes.js';
import type { ScenarioResult } from '../run/results.js';
import type { Masker } from '../run/secrets/masker.js';
import type { FinishedRun } from './finished-run.js';
import { setUpResultsOf } from './set-up.js';

const maxCausesPrinted = 20;
const maxScenariosPrinted = 5;

export const sideWords = {
  app: 'appsFault',
  suite: 'suitesFault',
  unclear: 'unclearFault',
} as const;

const countWords = { failed: 'countFailed', flaky: 'countFlaky', skipped: 'countNotRun' } as const;

/** Several reports ask for the causes of one run. */
const known = new WeakMap<FinishedRun, Cause[]>();

export function causesOfRun(run: FinishedRun): Cause[] {
  const causes = known.get(run) ?? findCauses(run);
  known.set(run, causes);
  return causes;
}

function findCauses(run: FinishedRun): Cause[] {
  const { scenarios, failsOnFlaky } = run.results;
  const failed = scenarios.filter(
    ({ outcome }) => outcome === 'failed' || (failsOnFlaky && outcome === 'flaky'),
  );
  return [...setUpCauses(run), ...causesOf(failed, scenarios)];
}

/** The scenarios that a set-up has held back are those of its cause. A failed clean-up has none. */
function setUpCauses(run: FinishedRun): Cause[] {
  const failed = setUpResultsOf(run).filter(({ attempts }) => attempts[0]?.status === 'failed');
  const heldBack = run.results.scenarios.filter(({ wasHeldBack }) => wasHeldBack);
  return causesOf(failed, []).map((cause, index) => ({
    ...cause,
    kind: 'setup',
    text: `${heldBack.length > 0 ? 'The set-up failed' : 'The set-up failed to clean up'}: ${cause.text}`,
    scenarios: index === 0 ? heldBack : [],
  }));
}

/** The headline reads "41 failed, from 2 causes". */
export function headlineOf(causes: Cause[], language: Language): string {
  const scenarios = causes.flatMap((cause) => cause.scenarios);
  const counts = Object.entries(countWords).flatMap(([outcome, word]) => {
    const { length } = scenarios.filter((scenario) => scenario.outcome === outcome);
    return length > 0 ? language.word(word, { count: String(length) }) : [];
  });
  const outcomes = counts.join(', ') || language.word('runFailed');
  return language.word('fromCauses', { outcomes, count: String(causes.length) });
}

/** This says whose fault the cause looks like, and where it is. */
export function whereOf({ side, at, after }: Cause): string {
  const where = after ? `It came after ${place(at)}: ${after}` : `See ${place(at)}.`;
  return `${englishWords[sideWords[side]]} ${where}`;
}

export function repairHint(causes: Cause[]): string | undefined {
  const couldHelp = causes.some(({ isOfEntry, side }) => isOfEntry && side !== 'app');
  return couldHelp
    ? 'If the app was meant to change, `readthrough repair` looks for what each name has become.'
    : undefined;
}

/** A scenario is listed once, however many browsers or repeats it failed in. */
function distinctScenarios({ scenarios }: Cause): ScenarioResult[] {
  return [...new Map(scenarios.map((scenario) => [scenario.key, scenario])).values()];
}

export function causesJson(run: FinishedRun, masker: Masker): string {
  const causes = causesOfRun(run).map((cause) => ({
    kind: cause.kind,
    text: masker.mask(`${cause.text} ${whereOf(cause)}`),
    scenarios: distinctScenarios(cause).map(({ file, line, title }) => ({
      file,
      line,
      name: masker.mask(title),
    })),
  }));
  return `${JSON.stringify(causes, null, 2)}\n`;
}

/** The text is empty for a run without failures. */
export function causesText(run: FinishedRun): string {
  const english = new Language(run.project.catalog, 'en');
  const causes = causesOfRun(run);
  if (causes.length === 0) return '';
  const blocks = causes.slice(0, maxCausesPrinted).map(causeLines);
  const left = causes.length - blocks.length;
  if (left > 0) blocks.push([`And ${left} more, in causes.json among the reports.`]);
  const hint = repairHint(causes);
  if (hint) blocks.push([hint]);
  const paragraphs = blocks.map((lines) => lines.map(oneLine).join('\n'));
  return printable(`${[`${headlineOf(causes, english)}:`, ...paragraphs].join('\n\n')}\n`);
}

function causeLines(cause: Cause, index: number): string[] {
  const { text, alongside } = cause;
  const scenarios = distinctScenarios(cause);
  // "and 1 more" would take the room of the scenario that it stands for.
  const isShort = scenarios.length <= maxScenariosPrinted + 1;
  const listed = isShort ? scenarios : scenarios.slice(0, maxScenariosPrinted);
  const left = scenarios.length - listed.length;
  const details = [
    ...alongside.map((each) => `Also: ${each}`),
    whereOf(cause),
    ...listed.map((scenario) => `- ${place(scenario)} ${scenario.title}`),
    ...(left > 0 ? [`- and ${left} more`] : []),
  ];
  const number = `${index + 1}. `;
  return [number + text, ...details.map((line) => ' '.repeat(number.length) + line)];
}
