// This file judges the changes to a scenario's mocks and other conditions.
import { translate } from '../../../base/reasons.js';
import type { Weight } from '../review.js';
import { fitsWildcard } from './accepted.js';
import type { Alignment, EntryPair } from './alignment.js';
import type { Entry } from './timeline.js';

/** A change is told as these words, and then the steps that it is about. */
export interface ConditionChange {
  weight: Weight;
  words: string;
  old?: Entry;
  now?: Entry;
}

/** A fake keeps requests, or parts of their answers, from the real server. */
export function isFake({ role, keyword, traits }: Entry): boolean {
  return role === 'condition' && keyword?.definition.mock === true && !traits.reachesServer;
}

function fails({ traits, inputs }: Entry): boolean {
  return traits.fakes === 'failure' || Number(inputs.texts.status) >= 400;
}

/** A plain fake stands in for a server that works. */
export function isPlainFake(entry: Entry): boolean {
  return isFake(entry) && !fails(entry);
}

/** `kept` are the checks that both versions have. A condition counts only for the steps that were there before. */
export function conditionChanges(alignment: Alignment, kept: EntryPair[]): ConditionChange[] {
  const steps = [...alignment.pairs, ...kept].filter(({ old }) => old.role !== 'condition');
  const reaches = (condition: Entry, side: keyof EntryPair): boolean =>
    steps.some(({ [side]: step }) => !step.isAtEnd && step.position > condition.position);
  const added = alignment.added.filter((each) => isFake(each) && reaches(each, 'now'));
  const lost = alignment.lost.filter((each) => isPlainFake(each) && reaches(each, 'old'));
  const edited = alignment.pairs.filter(
    ({ old, now }) => old.role === 'condition' && old.key !== now.key && reaches(now, 'now'),
  );
  return [
    ...added.map((now) => ({
      weight: 'weaker' as const,
      words: translate`A real request is now mocked`,
      now,
    })),
    ...lost.map((old) => ({
      weight: 'stronger' as const,
      words: translate`A request is no longer mocked`,
      old,
    })),
    ...edited.flatMap((pair) => {
      const change = isFake(pair.old) || isFake(pair.now) ? ofFake(pair) : ofCondition(pair);
      return change ? { weight: change[0], words: change[1], ...pair } : [];
    }),
  ];
}

type Judgement = [weight: Weight, words: string] | undefined;

function ofFake({ old, now }: EntryPair): Judgement {
  if (!isFake(old)) return ['weaker', translate`A real request is now mocked`];
  if (fails(old) && !fails(now)) return ['weaker', translate`A failure is no longer tried`];
  if (fails(now) !== fails(old) || !isFake(now))
    return ['review', translate`A mock now answers otherwise`];

  const isWider = covers(now, old) && !covers(old, now);
  const [before, after] = [fakedFields(old), fakedFields(now)];
  const fakesMore = before && (!after || after.some((field) => !before.includes(field)));
  const fakesLess = after && (!before || before.some((field) => !after.includes(field)));
  if (isWider) return ['weaker', translate`A mock now stands in for more requests`];
  if (fakesMore && !fakesLess) return ['weaker', translate`More of a response is now faked`];
  if (fakesMore) return ['review', translate`Other fields of a response are now faked`];
  return covers(old, now)
    ? undefined
    : ['other', translate`A mock now stands in for other requests`];
}

/** A mock of whole answers gives undefined. */
function fakedFields({ traits, inputs: { table = [] } }: Entry): string[] | undefined {
  return traits.fakes === 'fields' ? table.map(([field = '']) => field) : undefined;
}

/** The first mock takes every request that the second does. */
function covers({ inputs: { texts: wide } }: Entry, { inputs: { texts: narrow } }: Entry): boolean {
  const hasMethod = wide.method === 'all' || wide.method === narrow.method;
  const hasAddress = fitsWildcard(narrow.url ?? '**', wide.url ?? '**');
  return hasMethod && hasAddress && wide.name === narrow.name;
}

function ofCondition({ old, now }: EntryPair): Judgement {
  const { strain } = now.traits;
  if (strain) {
    const choices = now.keyword?.definition.choices?.[strain.parameter] ?? [];
    const [before = 0, after = 0] = [old, now].map(({ inputs: { texts } }) => {
      const given = texts[strain.parameter] ?? '';
      return strain.harder === 'higher' ? Number(given) : -choices.indexOf(given);
    });
    if (after < before) return ['weaker', translate`A check now runs under an easier condition`];
    if (after > before) return ['stronger', translate`A check now runs under a harder condition`];
    if (after === before) return ['other', translate`A delay now applies to other requests`];
  }
  const [oldRole, role] = [old, now].map(({ step }) => step.args.role);
  if (oldRole?.type === 'role' && role?.type === 'role') {
    const [before, after] = [oldRole, role].map(({ signIn }) =>
      signIn.map(({ written }) => written).join('\n'),
    );
    if (before === after) return undefined;
  }
  // The value of a cookie or a header is only data.
  const withoutValue = ({ inputs: { texts } }: Entry): string =>
    JSON.stringify({ ...texts, value: undefined });
  const isOther = withoutValue(old) !== withoutValue(now);
  return isOther ? ['review', translate`A check now runs under another condition`] : undefined;
}
