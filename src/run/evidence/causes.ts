// Failures are grouped by cause, judged from their clues. docs/failures.md has the rules.
import { shortened, tidy } from '../../base/text.js';
import type { AttemptResult, ScenarioResult, StepResult } from '../results.js';
import { CauseJudge, type Explanation } from './cause-judge.js';
import type { Clues } from './clues.js';

export interface Cause extends Explanation {
  scenarios: ScenarioResult[];
}

const maxTextLength = 400;

/** A later failure of an attempt, such as that of a clean-up, mostly follows from the first. */
export function firstFailedStep({ steps }: AttemptResult): StepResult | undefined {
  return (
    steps.find(({ clues, error }) => clues ?? error) ??
    steps.findLast(({ status }) => status !== 'passed')
  );
}

export function lastFailedAttempt({ attempts }: ScenarioResult): AttemptResult | undefined {
  return attempts.findLast(({ status }) => status === 'failed' || status === 'timedOut');
}

/** The reason is on one line, after the sentence of the step that failed. */
export function reasonOf(scenario: ScenarioResult): string {
  const attempt = lastFailedAttempt(scenario);
  if (!attempt) return 'It did not run.';
  const step = firstFailedStep(attempt);
  const reason = step?.error ?? (attempt.errors.join(' ') || 'It failed, and gave no reason.');
  return tidy(`${step?.actual?.text ?? ''} ${reason}`);
}

/** `all` are the scenarios of the run, which show what is usual. The cause with the most scenarios comes first. */
export function causesOf(failed: ScenarioResult[], all: ScenarioResult[]): Cause[] {
  const cluesOf = (scenario: ScenarioResult): Clues | undefined => {
    const attempt = lastFailedAttempt(scenario);
    return attempt && firstFailedStep(attempt)?.clues;
  };
  const judge = new CauseJudge(
    failed.flatMap((scenario) => cluesOf(scenario) ?? []),
    all,
  );
  const causes = new Map<string, Cause>();
  for (const scenario of failed) {
    const clues = cluesOf(scenario);
    const explanation = clues ? judge.explain(clues) : withoutClues(scenario);
    const id = `${explanation.kind} ${explanation.key}`;
    const cause = causes.get(id) ?? { ...explanation, scenarios: [] };
    // The scenario that met it right after an action shows best where it comes from.
    if (explanation.after && !cause.after) Object.assign(cause, explanation);
    cause.scenarios.push(scenario);
    causes.set(id, cause);
  }
  return [...causes.values()].sort((one, other) => other.scenarios.length - one.scenarios.length);
}

/** Where no step has begun, what failed is a fixture or the browser, and it fails alike for all that need it. */
function withoutClues(scenario: ScenarioResult): Explanation {
  const attempt = lastFailedAttempt(scenario);
  const reason = reasonOf(scenario);
  const isSetUp = attempt?.steps.length === 0 && attempt.status === 'failed';
  return {
    kind: isSetUp ? 'setup' : 'other',
    key: isSetUp ? reason : `${scenario.key} ${reason}`,
    text: shortened(reason, maxTextLength),
    side: 'unclear',
    at: scenario,
    alongside: [],
  };
}
