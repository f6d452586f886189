// A check proves what it does only after what was done before it. This file judges the changes to that.
import { translate } from '../../../base/reasons.js';
import type { Weight } from '../review.js';
import type { Alignment, EntryPair } from './alignment.js';
import { claimsOf } from './claims.js';
import { textsIn } from './inputs.js';
import { isFake, isPlainFake } from './mocks.js';
import type { Entry } from './timeline.js';

/** A remark is about one action before a check. `words` takes the action's sentence. */
export interface Remark {
  weight: Weight;
  words: (action: string) => string;
  action: Entry;
}

const remark = (weight: Weight, words: Remark['words'], action: Entry): Remark => ({
  weight,
  words,
  action,
});

/** `isSplitOff` says whether an earlier stretch has left the scenario with its checks, which are now made in another. */
export function remarksOnLeadUp(
  checks: EntryPair,
  alignment: Alignment,
  isSplitOff: (stretch: number) => boolean,
): Remark[] {
  const lost = alignment.lost.filter(({ position }) => position < checks.old.position);
  return [
    ...lost.flatMap((action) => onLost(action, checks, alignment, isSplitOff)),
    ...alignment.pairs.flatMap((actions) => onMoved(actions, checks, alignment)),
    ...alignment.added.flatMap((action) => onAdded(action, checks, alignment)),
    ...onMemories(checks, alignment),
  ];
}

function onLost(
  action: Entry,
  { old: check }: EntryPair,
  alignment: Alignment,
  isSplitOff: (stretch: number) => boolean,
): Remark[] {
  // A role's own steps tell what was lost with it, and less is faked without a plain mock.
  if (action.step.args.role || isPlainFake(action)) return [];
  const isOwnAction = action.stretch === check.stretch;
  const lasts = action.role === 'condition';
  if (!isOwnAction && !isSplitOff(action.stretch)) return [];

  const isReplaced = !lasts && alignment.replacementsOf(action).length > 0;
  const isShown = lasts || (isOwnAction && !isReplaced);
  if (isShown) return [remark('weaker', noLongerAfter, action)];
  if (!isOwnAction && !isAbout(action, check)) return [];
  const words = (step: string): string =>
    translate`A check now follows other steps, and no longer this one: ${step}`;
  return [remark('review', words, action)];
}

const noLongerAfter = (step: string): string =>
  translate`A check no longer follows this step, which is gone: ${step}`;

function onMoved(actions: EntryPair, checks: EntryPair, { pairs }: Alignment): Remark[] {
  const wasBefore = actions.old.position < checks.old.position;
  const isBefore = actions.now.position < checks.now.position;
  const lasts = actions.old.role === 'condition';
  if (wasBefore && !isBefore) {
    const words = (step: string): string =>
      translate`A check now comes before this step, which it used to follow: ${step}`;
    if (lasts || actions.old.stretch === checks.old.stretch)
      return [remark('weaker', words, actions.now)];
    return isAbout(actions.old, checks.old) ? [remark('review', words, actions.now)] : [];
  }
  if (!wasBefore && isBefore) {
    const own = pairs.filter(({ old }) => old.stretch === checks.old.stretch);
    const comesBetween = own.every(({ now }) => now.position < actions.now.position);
    const words = (step: string): string =>
      translate`A check now comes after this step, which used to follow it: ${step}`;
    return comesBetween || lasts ? [remark('review', words, actions.now)] : [];
  }
  if (!wasBefore) return [];
  const overtaking = pairs.find(
    (other) =>
      other.old.position > actions.old.position &&
      other.now.position < actions.now.position &&
      other.old.position < checks.old.position &&
      orderMatters(actions.old, other.old),
  );
  if (!overtaking) return [];
  const words = (step: string): string =>
    translate`This step now comes later among those before a check: ${step}`;
  const hadEffect = lasts && overtaking.old.role === 'action' && !isPlainFake(actions.old);
  return [remark(hadEffect ? 'weaker' : 'review', words, actions.now)];
}

/** `second` used to come after `first`, and now comes before it. */
function orderMatters(first: Entry, second: Entry): boolean {
  const onlySetsUp = ({ role, traits, step }: Entry): boolean =>
    role === 'condition' && !traits.changesSurroundings && !step.args.role;
  if (onlySetsUp(second)) return false;
  if (first.role === 'condition' || second.role === 'condition') {
    const areBothConditions = first.role === second.role;
    return !areBothConditions || Boolean(first.traits.interrupts && second.traits.interrupts);
  }
  // Only the keywords that enter a value are limited to some kinds.
  const isEntry = ({ keyword }: Entry): boolean => keyword?.definition.kinds !== undefined;
  const fillOtherFields =
    isEntry(first) && isEntry(second) && first.inputs.path.join() !== second.inputs.path.join();
  return first.stretch === second.stretch && !fillOtherFields;
}

/** A new step between an action and its check may make the check true by itself. */
function onAdded(action: Entry, { old, now: check }: EntryPair, alignment: Alignment): Remark[] {
  const last = alignment.pairs.findLast((pair) => pair.old.position < old.position);
  const comesBetween =
    last !== undefined && last.now.position < action.position && action.position < check.position;
  if (!comesBetween || check.isAtEnd || isFake(action)) return [];

  const wipesPage = action.traits.opensPage ?? action.traits.changesSurroundings;
  const goesToAddress = action.traits.opensPage && Object.keys(action.step.args).length > 0;
  // An API step replaces the response that the checks after it read.
  const sendsAnother = [action, check].every(
    ({ keyword }) => keyword?.definition.browser === false,
  );
  const mayDecide =
    (action.role === 'action' &&
      (sendsAnother || check.traits.asks?.measuresLastAction === true)) ||
    (wipesPage && isOfAbsence(check, alignment)) ||
    (goesToAddress && check.traits.readsAddress) ||
    isAbout(action, check);
  const words = (step: string): string =>
    translate`A new step comes before a check, and may be what makes it pass: ${step}`;
  return mayDecide ? [remark('review', words, action)] : [];
}

export function isOfAbsence(check: Entry, { now }: Alignment): boolean {
  return claimsOf(check, now).some(({ isNegated }) => isNegated);
}

function onMemories({ old, now }: EntryPair, alignment: Alignment): Remark[] {
  const words = (step: string): string =>
    translate`A value is now remembered at another moment: ${step}`;
  return now.sources.flatMap((source) => {
    const earlier = old.sources.find(({ key }) => key === source.key);
    const hasMoved = earlier && !alignment.areAtSameMoment(earlier, source);
    return hasMoved ? remark('review', words, source) : [];
  });
}

/** The action names the check's element, or one of its values. */
function isAbout({ inputs: done }: Entry, { inputs: checked }: Entry): boolean {
  if (done.path.length > 0 && done.path.join() === checked.path.join()) return true;
  const named = [...textsIn(checked), ...checked.path];
  // A very short text is part of too many others to say anything.
  const isNamed = (text: string): boolean =>
    named.some((each) => (text.length > 2 ? each.includes(text) : each === text));
  return textsIn(done).some(isNamed);
}

/** Other data or further steps may leave a check with less to prove, but nothing in a scenario shows whether they do. */
export function followsSomethingElse(
  checks: EntryPair,
  { old, now, pairs, added }: Alignment,
): boolean {
  if (checks.now.isAtEnd) return false;
  const isBefore = ({ position }: Entry): boolean => position < checks.now.position;
  const dataOf = ({ inputs }: Entry): string => JSON.stringify([textsIn(inputs), inputs.path]);
  const hasOtherData = (pair: EntryPair): boolean =>
    pair.now.role === 'action' &&
    pair.old.step.keyword === pair.now.step.keyword &&
    dataOf(pair.old) !== dataOf(pair.now);
  const isNewHandler = ({ role, key }: Entry): boolean =>
    role === 'handler' && !old.entries.some((each) => each.key === key);
  return (
    (checks.old.key === checks.now.key &&
      pairs.some((pair) => isBefore(pair.now) && hasOtherData(pair))) ||
    added.some(
      (action) => action.stretch === checks.now.stretch && isBefore(action) && !isFake(action),
    ) ||
    now.entries.some((entry) => isBefore(entry) && isNewHandler(entry))
  );
}
