// This judges whether one check accepts more than another about the same thing.
import { nameKey } from '../../base/names.js';
import type { CheckSettings } from '../../catalog/config-types.js';
import { ladders, type KeywordTraits, type Loosening } from '../../catalog/traits.js';
import { isText, knownText, type PlanStep } from '../../plan/plan.js';

export type Shift = 'looser' | 'stricter' | 'different';

/** A check is an asserting step, with all that decides how strict it is. */
export interface Check {
  step: PlanStep;
  traits: KeywordTraits;
  settings: CheckSettings;
}

type Pair = [old: Check, now: Check];

/** A rise is positive where a part of a check accepts more than it did, and negative where it accepts less. */
type Rises = number[];

export const levels = ['A', 'AA', 'AAA'];

/** Two checks are comparable if they ask the same sort of question about the same named thing. */
export function areComparable(old: Check, now: Check): boolean {
  const isSameName = ['name', 'path', 'metric', 'url', 'address'].every((name) => {
    const [before, after] = [textOf(old, name), textOf(now, name)];
    return before === undefined || after === undefined || before === after;
  });
  const ladder = old.traits.rung?.[0];
  const isSameLadder = ladder !== undefined && ladder === now.traits.rung?.[0];
  return isSameName && (old.step.keyword === now.step.keyword || isSameLadder);
}

/** The two checks must be comparable. */
export function shiftBetween(old: Check, now: Check): Shift {
  const isSameKeyword = old.step.keyword === now.step.keyword;
  const { args, not } = now.step;
  if (Boolean(old.step.not) !== Boolean(not)) {
    // Almost anything is not some value, so the negation of a value is the looser of the two.
    const hasValue = 'value' in args || 'count' in args || 'status' in args;
    return hasValue || !isSameKeyword ? shiftBy([not ? 1 : -1]) : 'different';
  }
  const rises = isSameKeyword ? risesOfArguments([old, now]) : [riseIn([old, now], rungOf)];
  // A negated check rules out what the plain one accepts, so each rise turns round.
  return shiftBy(not ? rises.map((rise) => -rise) : rises);
}

function shiftBy(rises: Rises): Shift {
  if (rises.some((rise) => rise > 0)) return 'looser';
  return rises.some((rise) => rise < 0) ? 'stricter' : 'different';
}

function rungOf({ traits: { rung } }: Check): number {
  return rung ? (ladders[rung[0]] as readonly string[]).indexOf(rung[1]) : 0;
}

function risesOfArguments(pair: Pair): Rises {
  const [, { step, traits }] = pair;
  switch (traits.loosenedBy) {
    case 'higher tolerance':
      return [riseIn(pair, numberOf('percent')), riseIn(pair, ignoresElement)];
    case 'fewer accessibility rules':
      return accessibilityRises(pair);
    case 'higher budgets':
      return budgetRises(pair);
    case 'lower count':
      return [-riseIn(pair, numberOf('count'))];
    case 'higher count':
      return [riseIn(pair, numberOf('count'))];
  }
  if ('limit' in step.args) return [riseIn(pair, numberOf('limit'))];
  if ('comparison' in step.args) return [comparisonRise(pair)];
  return contentRises(pair, traits.loosenedBy);
}

const ignoresElement = ({ step }: Check): number => Number('ignored' in step.args);

function accessibilityRises(pair: Pair): Rises {
  const levelOf = (check: Check): number =>
    levels.indexOf(
      textOf(check, 'level')?.toUpperCase() ?? check.settings.accessibility?.level ?? 'AA',
    );
  const [before, after] = both(pair, (check) => textOf(check, 'rules')?.split(/\s*,\s*/) ?? []);
  const ignoresAnother = after.some((rule) => !before.includes(rule));
  const heedsAnother = before.some((rule) => !after.includes(rule));
  return [-riseIn(pair, levelOf), Number(ignoresAnother), -Number(heedsAnother)];
}

function budgetRises(pair: Pair): Rises {
  const metrics = new Set(pair.flatMap((check) => [...budgetsOf(check).keys()]));
  return [...metrics].map((metric) =>
    riseIn(pair, (check) => budgetsOf(check).get(metric) ?? Infinity),
  );
}

function budgetsOf({ step: { args, table = [] } }: Check): Map<string, number> {
  const rows =
    args.page?.type === 'page'
      ? args.page.budgets
      : table.map((row) => row.map(({ value }) => knownText(value) ?? ''));
  return new Map(rows.map(([metric = '', limit]) => [nameKey(metric), Number(limit)]));
}

function comparisonRise(pair: Pair): number {
  const comparisonOf = (check: Check): string => textOf(check, 'comparison') ?? '';
  // The direction is 1 for an upper bound, -1 for a lower one, and 0 for an exact number.
  const [before, after] = both(pair, (check) =>
    /less|most/.test(comparisonOf(check)) ? 1 : -Number(comparisonOf(check) !== 'equal to'),
  );
  if (before !== after) return after === 0 ? -1 : 1;
  const includesBound = (check: Check): number => Number(comparisonOf(check).startsWith('at'));
  return after * riseIn(pair, numberOf('value')) || riseIn(pair, includesBound);
}

function contentRises(pair: Pair, loosenedBy: Loosening | undefined): Rises {
  const [oldValue, newValue] = both(pair, (check) => textOf(check, 'value'));
  const isPart = (part = '', whole = ''): boolean => part !== whole && whole.includes(part);
  const byValue =
    loosenedBy === 'shorter text'
      ? Number(isPart(newValue, oldValue)) - Number(isPart(oldValue, newValue))
      : 0;

  // Where the table is the whole content, fewer rows only expect other content, but fewer columns leave
  // something unchecked.
  const byTable =
    loosenedBy === 'fewer columns'
      ? -riseIn(pair, ({ step }) => step.table?.[0]?.length ?? 0)
      : lossIn(pair, cellsOf);

  const matchesAnything = /^\^?\.[*+]?\$?$/.test(textOf(pair[1], 'pattern') ?? '');
  const byPattern = Number(loosenedBy === 'catch-all pattern' && matchesAnything);
  const byArguments = lossIn(pair, ({ step }) => Object.keys(step.args));
  return [byValue, byTable, lossIn(pair, docStringLinesOf), byArguments, byPattern];
}

function cellsOf({ step: { table = [] } }: Check): string[] {
  return table.flat().map(({ value }) => JSON.stringify(value));
}

function docStringLinesOf({ step: { docString } }: Check): string[] {
  const lines = knownText(docString?.value ?? [])?.split('\n') ?? [];
  return lines.map((line) => line.trim().replace(/,$/, '')).filter(Boolean);
}

function textOf({ step: { args } }: Check, name: string): string | undefined {
  const argument = args[name];
  return isText(argument)
    ? (knownText(argument.value) ?? JSON.stringify(argument.value))
    : undefined;
}

function numberOf(name: string): (check: Check) => number {
  return (check) => Number(textOf(check, name)?.replace(/[^\d.-]/g, '') ?? 0);
}

function both<Value>([old, now]: Pair, read: (check: Check) => Value): [Value, Value] {
  return [read(old), read(now)];
}

/** Two infinities, and a value that is no number, give no rise. */
function riseIn(pair: Pair, read: (check: Check) => number): number {
  const [before, after] = both(pair, read);
  return after - before || 0;
}

/** This is 1 where the list has only lost items, -1 where it has only gained some, and otherwise 0. */
function lossIn(pair: Pair, read: (check: Check) => string[]): number {
  const [old, now] = both(pair, read);
  if (now.every((item) => old.includes(item)) && old.some((item) => !now.includes(item))) return 1;
  return old.every((item) => now.includes(item)) && now.length > old.length ? -1 : 0;
}
