// This file prints what `repair` has found, for a person or as JSON.
import { oneLine, printable } from '../../base/printing.js';
import { place } from '../../base/range.js';
import { plural } from '../../base/text.js';
import { isSetUp } from '../../plan/bind/set-up.js';
import type { RepairResult } from '../../trials/repair/repairer.js';
import { print, printNotice } from './output.js';

interface OutputOptions {
  format: 'text' | 'json';
  write?: boolean;
  selected: number;
  mask(text: string): string;
}

const maxFailingListed = 10;

export function printRepairs(result: RepairResult, options: OutputOptions): void {
  const { mask, format, write = false } = options;
  for (const note of result.notes) printNotice(note);
  if (format === 'text') return print(printable(mask(asText(result, options))));

  const { repairs, unrepaired, failing, draft } = result;
  const json = {
    repairs,
    unrepaired,
    failing: failing.map(
      ({
        plan: {
          scenario: { at, name },
        },
        failure,
      }) => ({ file: at.file, line: at.line, name, text: failure.text }),
    ),
    files: [...draft.keys()].sort(),
    written: write && draft.size > 0,
  };
  const masking = (_: string, value: unknown): unknown =>
    typeof value === 'string' ? mask(value) : value;
  print(`${JSON.stringify(json, masking, 2)}\n`);
}

function asText(result: RepairResult, options: OutputOptions): string {
  const { repairs, unrepaired, failing } = result;
  const block = (heading: string, ...lines: string[]): string =>
    [heading, ...lines.map((line) => `  ${oneLine(line)}`)].join('\n');
  // A scenario that misses an element has been explained already.
  const listed = failing
    .slice(0, maxFailingListed)
    .map(
      ({ plan: { scenario }, failure }) =>
        `${place(scenario.at)} ${scenario.name}${failure.loss ? '' : `. ${failure.text}`}`,
    );
  const more = failing.length > listed.length ? [`and ${failing.length - listed.length} more`] : [];
  const blocks = [
    ...repairs.map((each) => block(place(each), each.text, each.proof)),
    ...unrepaired.map((each) => block(`${place(each)} (not repaired)`, each.text)),
    ...(failing.length > 0 ? [block('Still failing:', ...listed, ...more)] : []),
    summaryOf(result, options),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function summaryOf(
  { repairs, failing, draft }: RepairResult,
  { selected, write }: OutputOptions,
): string {
  if (failing.some(({ plan }) => isSetUp(plan.scenario)))
    return 'The set-up fails, so no scenario was tried.';
  const count = selected - failing.length;
  const passing = `${count} of ${plural(selected, 'scenario')} ${count === 1 ? 'passes' : 'pass'}`;
  if (repairs.length === 0)
    return `${failing.length === 0 ? 'Nothing needs a repair' : 'Nothing could be repaired'}: ${passing}.`;
  const files = [...draft.keys()].sort().join(', ');
  const state = write ? `Changed ${files}.` : `Add --write to change ${files}.`;
  return `With ${plural(repairs.length, 'repair')}, ${passing}. ${state}`;
}
