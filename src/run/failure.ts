import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { PlanStep } from '../plan/plan.js';
import { messageOf, place, type Position } from '../base/problem.js';

/** A step's failure, told in the scenario's terms. Its stack is the scenario's lines. */
export class StepFailure extends Error {
  /** What happened, with no selector or code in it. */
  readonly plain: string;

  constructor(
    readonly step: PlanStep,
    {
      sentence,
      plain,
      details,
      trail,
      root,
    }: { sentence: string; plain: string; details: string; trail: Position[]; root: string },
  ) {
    const definitions = Object.values(step.args).flatMap((argument) =>
      argument.type === 'element' ? argument.segments : [],
    );
    const places = [
      ...trail.map((at, index) => `${index === 0 ? 'Step:' : 'Called from:'} ${place(at)}`),
      ...definitions.flatMap((segment) =>
        segment.type === 'element' ? `"${segment.spec.name}" is defined at ${place(segment.spec.at)}` : [],
      ),
    ];
    super([sentence, plain, [...new Set(places)].join('\n'), details].filter(Boolean).join('\n\n'));
    this.plain = plain;
    this.stack = [
      `Error: ${this.message}`,
      ...trail.map((at) => `    at ${path.resolve(root, at.file)}:${at.line}:${at.column}`),
    ].join('\n');
  }
}

interface Mismatch {
  expected?: unknown;
  actual?: unknown;
  matcherResult?: { expected?: unknown; actual?: unknown };
}

/** Splits an error into what a tester reads and what an engineer does. */
export function explain(
  error: unknown,
  step: PlanStep,
  diagnosis: string | undefined,
): { plain: string; details: string } {
  const message = stripVTControlCharacters(messageOf(error)).trim();
  const { matcherResult, ...own } = (error ?? {}) as Mismatch;
  const hidesValue = Object.values(step.args).some((argument) => 'hidden' in argument && argument.hidden);
  const isPlaywrights = matcherResult !== undefined || /^\w+\.\w+: |^expect\(/.test(message);
  const line = (label: RegExp): string | undefined => label.exec(message)?.[1]?.trim();
  const show = (value: unknown): string | undefined =>
    value === undefined || typeof value === 'string' ? value : JSON.stringify(value);
  const expected = isPlaywrights ? line(/^Expected[\w ]*: +(.*)$/m) : show(own.expected);
  const actual = isPlaywrights ? line(/^Received[\w ]*: +(.*)$/m) : show(own.actual);
  const comparison = hidesValue ? 'The value is not the expected one.' : `Expected: ${expected}\nActual:   ${actual}`;
  const compared = expected !== undefined && actual !== undefined ? comparison : undefined;
  const details = isPlaywrights && !hidesValue ? message : '';
  if (diagnosis)
    return {
      plain: [diagnosis, expected !== undefined && !hidesValue && `Expected: ${expected}`].filter(Boolean).join('\n'),
      details,
    };
  if (!isPlaywrights) return { plain: [message, compared].filter(Boolean).join('\n'), details: codeFrame(error) };
  return { plain: compared ?? plainReason(message), details };
}

const reasons: [RegExp, string][] = [
  [/intercepts pointer events/, 'Something else covers the element.'],
  [/element is not enabled/, 'The element is disabled.'],
  [/element is not editable/, 'The element is read-only.'],
  [/element is not stable/, 'The element did not stop moving.'],
  [/into input\[type=number\]/, 'The field takes a plain number, with a point before decimals and no thousands marks.'],
  [
    /ERR_CONNECTION_REFUSED|ECONNREFUSED/,
    'Nothing answers at this address. Start the app, or check baseURL and webServer in the config.',
  ],
  [/ERR_INTERNET_DISCONNECTED/, 'The page cannot be loaded while offline.'],
  [
    /\d+ pixels .* different|Expected an image/,
    'It does not look like its baseline. If the change is meant, run with --update-snapshots.',
  ],
];

function plainReason(message: string): string {
  const known = reasons.find(([sign]) => sign.test(message))?.[1];
  const [first = ''] = message.split('\n');
  return known ?? (first.startsWith('expect(') ? 'This was not so.' : first.replace(/^\w+\.\w+: (?:Error: )?/, ''));
}

/** Where a project's own code threw. */
function codeFrame(error: unknown): string {
  const frames = error instanceof Error ? (error.stack?.split('\n').filter((line) => /^\s+at /.test(line)) ?? []) : [];
  const own = frames.find(
    (frame) => /\.[cm]?[jt]s:\d+/.test(frame) && !/node_modules|node:|[\\/]dist[\\/]/.test(frame),
  );
  return own ? `Thrown ${own.trim().replace(/^at /, 'from ')}` : '';
}
