// A step's error is described in the scenario's terms first, with the details for an engineer below.
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { printable } from '../base/printing.js';
import { messageOf } from '../base/problem.js';
import { place, type Position } from '../base/range.js';
import { translate } from '../base/reasons.js';
import { userFrames } from '../base/stack.js';
import { readPlaywrightFailure } from '../page/playwright-errors.js';
import { elementsOf, isText, type PlanStep } from '../plan/plan.js';
import type { Clues } from './evidence/clues.js';
import { evidenceLines } from './evidence/evidence-lines.js';
import { type Evidence, type Finding } from './evidence/evidence.js';

interface Explanation {
  /** The plain text says what happened, with no selector or code in it. */
  plain: string;
  /** The gist leaves out the expected value, where the step's own sentence gives it. */
  gist?: string;
  /** The details are Playwright's own message, or the place where a project's code threw. */
  details: string;
}

interface FailureFacts extends Explanation {
  sentence: string;
  /** The step's own position comes first, then those of the steps that called its keyword. */
  callStack: Position[];
  root: string;
  finding: Finding;
  /** The original error is not kept in `cause`, because Playwright would print that with whatever it holds. */
  thrown: unknown;
  clues?: Clues;
}

/** The stack of a step's failure lists the scenario's lines, not JavaScript frames. */
export class StepFailure extends Error {
  readonly plain: string;
  readonly #facts: FailureFacts;

  constructor(
    readonly step: PlanStep,
    facts: FailureFacts,
  ) {
    const { sentence, plain, details, callStack, root } = facts;
    const paragraphs = [sentence, plain, placesOf(step, callStack).join('\n'), details];
    super(printable(paragraphs.filter(Boolean).join('\n\n')));
    this.#facts = facts;
    this.plain = printable(plain);
    const frames = callStack.map(
      (at) => `    at ${path.resolve(root, at.file)}:${at.line}:${at.column}`,
    );
    this.stack = [`Error: ${this.message}`, ...frames].join('\n');
  }

  get thrown(): unknown {
    return this.#facts.thrown;
  }

  get finding(): Finding {
    return this.#facts.finding;
  }

  get clues(): Clues | undefined {
    return this.#facts.clues;
  }

  /** The result also tells what else went wrong. */
  async withEvidence(evidence: Evidence): Promise<StepFailure> {
    const { finding, plain } = this.#facts;
    const clues = await evidence.cluesTo(finding);
    const lines = [plain, ...evidenceLines(clues, plain)];
    return new StepFailure(this.step, { ...this.#facts, plain: lines.join('\n'), clues });
  }
}

/** Several soft assertions or clean-ups failed. This error only sums them up, and adds nothing of its own. */
export class SeveralFailures extends AggregateError {
  constructor(failures: unknown[], what: string) {
    super(failures, `${failures.length} ${what} failed.`);
    this.stack = `Error: ${this.message}`;
  }
}

function placesOf(step: PlanStep, callStack: Position[]): string[] {
  const calls = callStack.map(
    (at, index) => `${index === 0 ? 'Step:' : 'Called from:'} ${place(at)}`,
  );
  const definitions = elementsOf(step)
    .filter(({ isUnlisted }) => !isUnlisted)
    .map(({ name, at }) => `"${name}" is defined at ${place(at)}`);
  return [...new Set([...calls, ...definitions])];
}

/** `diagnosis` is why the step's element could not be used, where that is known. */
export function explain(
  error: unknown,
  step: PlanStep,
  diagnosis: string | undefined,
): Explanation {
  const message = stripVTControlCharacters(messageOf(error)).trim();
  const playwrights = readPlaywrightFailure(error);
  const hidesValue = Object.values(step.args).some(
    (argument) => isText(argument) && argument.hidden,
  );
  const { expected, actual } = playwrights ?? comparedValues(error);
  const details = playwrights && !hidesValue ? message : '';

  if (diagnosis) {
    const showsExpected = expected !== undefined && !hidesValue;
    return {
      plain: showsExpected ? translate`${diagnosis}\nExpected: ${expected}` : diagnosis,
      details,
    };
  }
  let comparison: string | undefined;
  if (expected !== undefined && actual !== undefined)
    comparison = hidesValue
      ? translate`The value is not the expected one.`
      : translate`Expected: ${expected}\nActual:   ${actual}`;
  if (playwrights) return { plain: comparison ?? playwrights.reason, details };
  const saysExpected = comparison && !hidesValue && isText(step.args.value);
  return {
    plain: [message, comparison].filter(Boolean).join('\n'),
    gist: saysExpected ? translate`Actual: ${actual}` : undefined,
    details: thrownFrom(error),
  };
}

/** Our Mismatch has these fields, and so have the errors of node:assert and chai. */
function comparedValues(error: unknown): { expected?: string; actual?: string } {
  const { expected, actual } = (error ?? {}) as { expected?: unknown; actual?: unknown };
  const show = (value: unknown): string | undefined =>
    value === undefined || typeof value === 'string' ? value : JSON.stringify(value);
  return { expected: show(expected), actual: show(actual) };
}

/** The text names the place where a project's own code threw, and is empty if there is none. */
function thrownFrom(error: unknown): string {
  const frames = error instanceof Error ? userFrames(error) : [];
  const own = frames.find(({ file }) => !file.includes('node_modules'));
  return own ? `Thrown from ${own.text}` : '';
}
