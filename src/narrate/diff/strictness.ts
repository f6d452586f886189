// Whether one check accepts more than another about the same thing.
import { nameKey } from '../../base/names.js';
import type { CheckSettings } from '../../catalog/config-types.js';
import type { PlanStep } from '../../plan/plan.js';
import { isText, knownText } from '../../plan/plan.js';

export type Shift = 'looser' | 'stricter' | 'different';

/** Checks of one thing, from the strictest to the loosest. Those in one list of a ladder are alike. */
const ladders: string[][][] = [
  [
    ['expectText', 'expectValue', 'expectSelected', 'expectElementLook'],
    ['expectNumber', 'expectMatches', 'expectContains', 'expectSeeIn'],
    ['expectVisible'],
    ['expectAttached', 'expectExists'],
  ],
  [['expectTable'], ['expectRows', 'expectSomeRows'], ['expectRowsAtLeast', 'expectRowsAtMost']],
  [['expectOptions'], ['expectOption']],
  [['expectHidden', 'expectDisappear']],
  [['expectUrl', 'expectPage'], ['expectUrlContains']],
  [['expectTitle'], ['expectTitleContains']],
  [['expectDialog'], ['expectDialogContains']],
  [['expectHeader'], ['expectHeaderContains']],
  [['expectStatus'], ['pollStatus']],
  [['expectField'], ['pollField']],
];

const containing = /Contains$|^expect(?:See|SeeIn|Body|EveryRow|Clipboard)$/;
export const levels = ['A', 'AA', 'AAA'];

const textOf = ({ args }: PlanStep, name: string): string | undefined => {
  const argument = args[name];
  return isText(argument)
    ? (knownText(argument.value) ?? JSON.stringify(argument.value))
    : undefined;
};

const rungOf = (ladder: string[][], { keyword }: PlanStep): number =>
  ladder.findIndex((rung) => rung.includes(keyword));

/** They ask the same sort of question. */
export function areComparable(old: PlanStep, now: PlanStep): boolean {
  const isSameName = ['name', 'path', 'metric', 'url', 'address'].every(
    (name) =>
      [textOf(old, name), textOf(now, name)].some((each) => each === undefined) ||
      textOf(old, name) === textOf(now, name),
  );
  return (
    isSameName &&
    (old.keyword === now.keyword ||
      ladders.some((ladder) => rungOf(ladder, old) >= 0 && rungOf(ladder, now) >= 0))
  );
}

function shiftBy(...rises: number[]): Shift {
  if (rises.some((rise) => rise > 0)) return 'looser';
  return rises.some((rise) => rise < 0) ? 'stricter' : 'different';
}

function budgetsOf({ args: { page }, table = [] }: PlanStep): Map<string, number> {
  const rows =
    page?.type === 'page'
      ? page.budgets
      : table.map((row) => row.map(({ value }) => knownText(value) ?? ''));
  return new Map(rows.map(([metric = '', limit]) => [nameKey(metric), Number(limit)]));
}

/** Positive where the list has lost items, negative where it has only gained some. */
function loss(old: string[], now: string[]): number {
  if (now.every((item) => old.includes(item)) && old.some((item) => !now.includes(item))) return 1;
  return old.every((item) => now.includes(item)) && now.length > old.length ? -1 : 0;
}

/** How much more each part of a check accepts. */
function risesOf(old: PlanStep, now: PlanStep, settings: [CheckSettings, CheckSettings]): number[] {
  const both = <Value>(read: (step: PlanStep, config: CheckSettings) => Value): [Value, Value] => [
    read(old, settings[0]),
    read(now, settings[1]),
  ];
  const rise = (read: (step: PlanStep, config: CheckSettings) => number): number =>
    both(read).reduce((before, after) => (after === before ? 0 : after - before || 0));
  const number =
    (name: string, otherwise = 0) =>
    (step: PlanStep): number =>
      Number(textOf(step, name)?.replace(/[^\d.-]/g, '') ?? otherwise);
  const { keyword } = now;

  if (/Look$/.test(keyword))
    return [rise(number('percent')), rise(({ args }) => Number('ignored' in args))];
  if (/Accessible$/.test(keyword)) {
    const [before, after] = both((step) => textOf(step, 'rules')?.split(/\s*,\s*/) ?? []);
    const level = rise(
      (step, config) =>
        -levels.indexOf(
          textOf(step, 'level')?.toUpperCase() ?? config.accessibility?.level ?? 'AA',
        ),
    );
    return [
      level,
      Number(after.some((rule) => !before.includes(rule))),
      -Number(before.some((rule) => !after.includes(rule))),
    ];
  }
  if (/Budgets$/.test(keyword)) {
    const metrics = new Set(both(budgetsOf).flatMap((budgets) => [...budgets.keys()]));
    return [...metrics].map((metric) => rise((step) => budgetsOf(step).get(metric) ?? Infinity));
  }
  if ('limit' in now.args) return [rise(number('limit'))];
  if (keyword === 'expectRowsAtLeast') return [-rise(number('count'))];
  if (keyword === 'expectRowsAtMost') return [rise(number('count'))];
  if ('comparison' in now.args) {
    const [before, after] = both((step) => textOf(step, 'comparison') ?? '');
    const direction = (comparison: string): number =>
      /less|most/.test(comparison) ? 1 : -Number(comparison !== 'equal to');
    if (direction(before) !== direction(after)) return [direction(after) === 0 ? -1 : 1];
    return [
      direction(after) * rise(number('value')) ||
        rise((step) => Number(textOf(step, 'comparison')?.startsWith('at'))),
    ];
  }

  const [oldValue, newValue] = both((step) => textOf(step, 'value'));
  const isPart = (part = '', whole = ''): boolean => part !== whole && whole.includes(part);
  const byValue = containing.test(keyword)
    ? Number(isPart(newValue, oldValue)) - Number(isPart(oldValue, newValue))
    : 0;
  const cells = (step: PlanStep): string[] =>
    step.table?.flat().map(({ value }) => JSON.stringify(value)) ?? [];
  // Fewer rows are another whole table, but fewer columns leave something unchecked.
  const isWhole = ['expectTable', 'expectOptions'].includes(keyword);
  const byTable = isWhole ? -rise(({ table }) => table?.[0]?.length ?? 0) : loss(...both(cells));
  const lines = (step: PlanStep): string[] =>
    knownText(step.docString?.value ?? [])
      ?.split('\n')
      .map((line) => line.trim().replace(/,$/, ''))
      .filter(Boolean) ?? [];
  const byArguments = loss(...both(({ args }) => Object.keys(args)));
  const byPattern = Number(
    keyword === 'expectMatches' && /^\^?\.[*+]?\$?$/.test(textOf(now, 'pattern') ?? ''),
  );
  return [byValue, byTable, loss(...both(lines)), byArguments, byPattern];
}

export function shiftBetween(
  old: PlanStep,
  now: PlanStep,
  settings: [CheckSettings, CheckSettings],
): Shift {
  const hasValue = 'value' in now.args || 'count' in now.args || 'status' in now.args;
  // Almost anything is not some value.
  if (Boolean(old.not) !== Boolean(now.not))
    return hasValue || old.keyword !== now.keyword ? shiftBy(now.not ? 1 : -1) : 'different';
  const ladder = ladders.find((each) => rungOf(each, old) >= 0 && rungOf(each, now) >= 0) ?? [];
  const rises =
    old.keyword === now.keyword
      ? risesOf(old, now, settings)
      : [rungOf(ladder, now) - rungOf(ladder, old)];
  // To rule out more is to be stricter.
  return shiftBy(...rises.map((rise) => (now.not ? -rise : rise)));
}
