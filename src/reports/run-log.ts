import { oneLine, printable } from '../base/printing.js';
import { place } from '../base/range.js';
import { firstLine } from '../base/text.js';
import {
  nameOfResult,
  type AttemptResult,
  type ScenarioResult,
  type StepResult,
} from '../run/results.js';

/** A line's time, status and duration take up this many columns. */
const marginWidth = 50;

/** run.log lists every sentence that ran, with its time of day and its duration. */
export function runLog(scenarios: ScenarioResult[]): string {
  const blocks = scenarios.flatMap((scenario) =>
    scenario.attempts.map((attempt, retry) => attemptLines(scenario, attempt, retry).join('\n')),
  );
  return `${printable(blocks.join('\n\n'))}\n`;
}

function attemptLines(
  scenario: ScenarioResult,
  { status, steps, errors }: AttemptResult,
  retry: number,
): string[] {
  const title = `${place(scenario)} ${oneLine(nameOfResult(scenario))}`;
  const retried = retry ? ` (retry ${retry})` : '';
  const otherErrors = errors.map((error) => `  ${firstLine(error)}`);
  return [
    `${title}${retried}: ${[status, scenario.whySkipped].filter(Boolean).join('. ')}`,
    ...steps.flatMap(stepLines),
    ...otherErrors,
  ];
}

function stepLines({
  start,
  duration,
  depth,
  status,
  sentence,
  actual,
  error,
  notes = [],
}: StepResult): string[] {
  const indent = '  '.repeat(depth);
  const time = new Date(start).toISOString();
  const took = `${duration} ms`;
  const margin = `${time} ${status.padEnd(11)} ${took.padStart(9)}`;
  const remarks = [...notes, ...(error?.split('\n') ?? [])];
  return [
    `${margin}  ${indent}${actual?.text ?? sentence}`,
    ...remarks.map((line) => ' '.repeat(marginWidth) + indent + line),
  ];
}
