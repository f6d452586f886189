// An alignment says which action of a scenario has become which, and so whether two checks stand at the same moment.
import { groupBy } from '../../../base/collections.js';
import { wholeWords } from '../../../shared/whole-words.js';
import { lineChanges } from '../lines.js';
import type { Inputs } from './inputs.js';
import { isActionOrCondition, wordingOf, type Entry, type Timeline } from './timeline.js';

export interface EntryPair {
  old: Entry;
  now: Entry;
}

export class Alignment {
  /** The pairs are in the old order. */
  readonly pairs: EntryPair[] = [];
  readonly lost: Entry[];
  readonly added: Entry[];
  /** This maps each entry to its partner in the other version. */
  private readonly partners = new Map<Entry, Entry>();
  private readonly moments = new Map<Entry, string>();

  constructor(
    readonly old: Timeline,
    readonly now: Timeline,
  ) {
    this.pairUnmoved();
    const gaps = new Map([...old.actions, ...now.actions].map((each) => [each, this.gapOf(each)]));
    const isInPlace = (before: Entry, after: Entry): boolean =>
      gaps.get(before) === gaps.get(after);
    this.pairBy((before, after) => before.key === after.key);
    this.pairBy(hasSameTarget);
    this.pairBy((before, after) => isInPlace(before, after) && differsInData(before, after));
    this.pairs.sort((a, b) => a.old.position - b.old.position);
    this.lost = old.actions.filter((each) => !this.partners.has(each));
    this.added = now.actions.filter((each) => !this.partners.has(each));
  }

  /** Two entries stand at the same moment if the same actions come before them, of those that both versions have. */
  areAtSameMoment(old: Entry, now: Entry): boolean {
    return this.momentOf(old, 'old') === this.momentOf(now, 'now');
  }

  /** The later check is one of those that follow the earlier one's own actions. */
  areInSameStretch(old: Entry, now: Entry): boolean {
    const last = this.pairs.findLast((pair) => pair.old.position < old.position);
    const stretchesSince = (check: Entry, action: Entry | undefined): number =>
      check.stretch - (action?.stretch ?? 0);
    const isNoLater = stretchesSince(now, last?.now) <= stretchesSince(old, last?.old);
    return isNoLater && this.areAtSameMoment(old, now);
  }

  /** These actions are done where the lost one was. */
  replacementsOf(lost: Entry): Entry[] {
    const gap = this.gapOf(lost);
    return this.added.filter((each) => each.role === 'action' && this.gapOf(each) === gap);
  }

  /** The result writes a text as it would be with the data that the actions now have. */
  withNewData(): (text: string) => string {
    const changes = new Map<string, string>();
    for (const { old, now } of this.pairs) {
      const [before = [], after = []] = [old, now].map(({ inputs }) => piecesOf(inputs));
      if (before.length !== after.length) continue;
      for (const [index, text] of before.entries())
        if (text !== '' && after[index] && after[index] !== text) changes.set(text, after[index]);
    }
    if (changes.size === 0) return (text) => text;
    const anyChanged = wholeWords([...changes.keys()]);
    return (text) => text.replace(anyChanged, (found) => changes.get(found) ?? found);
  }

  /** Checks take part, so that each of several equal actions stays with the check that follows it. */
  private pairUnmoved(): void {
    const [before, after] = [this.old.entries, this.now.entries];
    const keysOf = (entries: Entry[]): string[] => entries.map(({ key }) => key);
    let [oldIndex, newIndex] = [0, 0];
    for (const { sign } of lineChanges(keysOf(before), keysOf(after))) {
      const old = sign === '+' ? undefined : before[oldIndex++];
      const now = sign === '-' ? undefined : after[newIndex++];
      if (old && now && isActionOrCondition(old)) this.pair(old, now);
    }
  }

  private pairBy(fits: (old: Entry, now: Entry) => boolean): void {
    const isFree = (entry: Entry): boolean => !this.partners.has(entry);
    const candidates = groupBy(this.now.actions.filter(isFree), ({ role }) => role);
    for (const old of this.old.actions.filter(isFree)) {
      const now = candidates.get(old.role)?.find((each) => isFree(each) && fits(old, each));
      if (now) this.pair(old, now);
    }
  }

  private pair(old: Entry, now: Entry): void {
    this.pairs.push({ old, now });
    this.partners.set(old, now).set(now, old);
  }

  /** A gap is known by the paired action before it. */
  private gapOf(entry: Entry): Entry | undefined {
    const side = this.old.entries[entry.position] === entry ? 'old' : 'now';
    const before = this[side].actions.findLast(
      (each) => each.position < entry.position && this.partners.has(each),
    );
    return side === 'old' ? before : before && this.partners.get(before);
  }

  private momentOf(entry: Entry, side: 'old' | 'now'): string {
    const isBefore = (pair: EntryPair): number => Number(pair[side].position < entry.position);
    const moment = this.moments.get(entry) ?? this.pairs.map(isBefore).join('');
    this.moments.set(entry, moment);
    return moment;
  }
}

/** Two keywords may do one thing, as `fill` and `type` do, or a page's name and its address. */
function hasSameTarget(old: Entry, now: Entry): boolean {
  const [before, after] = [old.inputs, now.inputs];
  if (old.traits.opensPage && now.traits.opensPage) {
    const address = before.texts.page ?? before.texts.url;
    return address !== undefined && address === (after.texts.page ?? after.texts.url);
  }
  if (old.keyword?.definition.mock && now.keyword?.definition.mock)
    return (
      before.texts.url !== undefined &&
      before.texts.url === after.texts.url &&
      before.texts.method === after.texts.method
    );
  const [oldValue, value] = [old, now].map(
    ({ inputs, traits }) => inputs.texts.value ?? traits.enters,
  );
  const entersSame = oldValue !== undefined && oldValue === value;
  return entersSame && before.path.length > 0 && before.path.join() === after.path.join();
}

/** Another element, page or choice of words makes another action. Another text is only other data. */
function differsInData(old: Entry, now: Entry): boolean {
  const identityOf = (entry: Entry): string => {
    const { step, role, inputs } = entry;
    const named = Object.entries(step.args).flatMap(([name, argument]) => {
      if (argument.type === 'page') return argument.name;
      const isChoice = argument.type === 'word' && role === 'action';
      const isOtherElement = argument.type === 'element' && name !== 'element';
      return isChoice || isOtherElement ? (inputs.texts[name] ?? []) : [];
    });
    return [wordingOf(entry), inputs.shape, ...named].join('\n');
  };
  return identityOf(old) === identityOf(now);
}

/** A doc string is cut at its quotes, so that each text of its JSON is a piece. */
function piecesOf({ texts: { docString = '', ...texts }, table = [] }: Inputs): string[] {
  const quoted = docString.split('"').filter((_, index) => index % 2 === 1);
  const values = Object.entries(texts)
    .sort()
    .map(([, text]) => text);
  return [...values, ...table.flat(), docString, ...quoted];
}
