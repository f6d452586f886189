// This file fills and reads text fields, date fields, and rich-text and code editors.
import type { Page } from '@playwright/test';
import { translate } from '../../base/reasons.js';
import { quoted } from '../../base/text.js';
import { holdsFormatted } from '../../compare/formatted-values.js';
import type { FieldValue, Outcome } from '../../shared/facts.js';
import type { BuiltInKind } from '../../shared/kinds.js';
import { lettersOf } from '../../shared/plain-text.js';
import type { ValueOf } from '../../shared/readers.js';
import { answerOf } from '../ask.js';
import { isFirefox } from '../firefox.js';
import { stageToPart, stageToTracked, type Target } from '../target.js';
import { Unknown } from '../unknown.js';
import { untilKnown } from '../waiting.js';
import { fillThroughCalendar, isDate } from './calendar.js';
import { choiceAsValue } from './choice.js';
import { confirm, outcomeOf } from './confirming.js';
import { fillSegments } from './date-field.js';
import { whenUsable } from './usable.js';

/** A field formats its value at once, or in the next frames. */
const formattingTime = 1_000;

const maxReplacingTries = 3;

/** A native date field silently drops what is not in its own format. */
const nativeFormats: Record<string, string> = {
  date: '2025-03-01',
  time: '09:30',
  'datetime-local': '2025-03-01T09:30',
  month: '2025-03',
  week: '2025-W09',
};

/** On these pages a key has been pressed since the last fill, and may have moved the caret. */
const lastPressed = new WeakSet<object>();

export async function fill(target: Target, text: string): Promise<void> {
  const { fill: ownFill, value: ownValue } = target.kind?.operations ?? {};
  const before = await (ownFill
    ? target.whenThere('beforeEntry')
    : whenUsable(target, 'keys', 'beforeEntry'));
  const input = target.locator(stageToPart('input'));
  lastPressed.delete(target.page);

  if (!ownFill && before.isReadOnly && (await isDate(target, text)))
    return fillThroughCalendar(target, text);
  if (ownFill) await ownFill(target.locator(), text);
  else if (before.segments.length > 0) await fillSegments(target, before.segments, text);
  else if (before.method !== 'field')
    await replaceWithKeys(target, text, before.field?.values[0] ?? '');
  else if (needsKeys(target, before, text)) await typeOver(target, text);
  else await input.fill(text);

  const sendsKeys = !ownFill && before.method !== 'keyCatcher' && before.segments.length === 0;
  const typed = sendsKeys ? text.slice(-1) || ' ' : undefined;
  const readOutcome = (lastTyped?: string): Promise<{ after: Outcome | undefined } | undefined> =>
    outcomeOf(target, lastTyped).then(
      (after) => ({ after }),
      () => undefined,
    );
  let first = await readOutcome(typed);
  if (first?.after?.interceptsKeys) {
    await retype(target, text);
    first = await readOutcome();
  }

  await confirm(
    target,
    async () => {
      const after = first ? first.after : await outcomeOf(target);
      first = undefined;
      const field = after && (ownValue ? await valueIn(target) : after.field);
      if (!after || !field) return undefined;
      if (field.isHalfEntered) return notTaken(target, { ...field, isEmpty: true }, before.type);
      const [held] = field.values;
      if (
        holdsFormatted(held, text, before.field?.values[0] ?? '') ||
        (field.isEmpty && text === '')
      )
        return undefined;
      if (text !== '' && wasHandedOn(field.isEmpty ? '' : held, text, after)) return undefined;
      return notTaken(target, field, before.type);
    },
    formattingTime,
  );
}

/** In a released Firefox, Playwright fills by a script. That knows no `maxlength`, nor the selection in these types of field. */
function needsKeys({ page }: Target, before: ValueOf<'beforeEntry'>, text: string): boolean {
  const wouldAddOn = ['number', 'email'].includes(before.type ?? '') && !before.field?.isEmpty;
  // A line break would be typed as Enter, which may send the form.
  const isOneLine = /^.+$/.test(text);
  return isFirefox(page) && isOneLine && (wouldAddOn || before.hasLengthLimit);
}

async function typeOver(target: Target, text: string): Promise<void> {
  await selectAll(target);
  await target.page.keyboard.type(text);
}

async function selectAll(target: Target): Promise<void> {
  await target.locator(stageToTracked, stageToPart('input')).focus();
  await target.page.keyboard.press('ControlOrMeta+a');
}

/** On a busy machine an editor may hear of the selection after the key that deletes it, and delete one letter only. */
async function replaceWithKeys(target: Target, text: string, before: string): Promise<void> {
  const { keyboard } = target.page;
  for (let tries = 1; ; tries++) {
    await selectAll(target);
    await (text === '' ? keyboard.press('Backspace') : keyboard.insertText(text));
    const held = (await outcomeOf(target).catch(() => undefined))?.field?.values[0] ?? text;
    const hasRest = lettersOf(held).length > lettersOf(text).length && lettersOf(before) !== '';
    if (!hasRest || tries === maxReplacingTries) return;
  }
}

/** A mask that listens only to keys has not heard of the value that was put in. */
async function retype(target: Target, text: string): Promise<void> {
  await selectAll(target);
  await target.page.keyboard.press('Backspace');
  await target.page.keyboard.type(text);
}

/** A tag field keeps only what follows its last tag, and the first box of a code only its own digit. */
function wasHandedOn(
  held: string,
  text: string,
  { hasNewText, hasFocusMoved }: { hasNewText: boolean; hasFocusMoved: boolean },
): boolean {
  if (hasFocusMoved && text.startsWith(held)) return true;
  const isRest =
    held === '' || (text.endsWith(held) && /[,;\s]$/.test(text.slice(0, -held.length)));
  return hasNewText && isRest;
}

function notTaken(
  target: Target,
  { values, isEmpty, isPassword }: FieldValue,
  type: string | undefined,
): string {
  const format = nativeFormats[type ?? ''];
  if (format && isEmpty) return wrongFormat(format);
  const shown = isPassword || target.is('password') ? translate`another value` : quoted(values[0]);
  const state = isEmpty ? translate`is empty` : `holds ${shown}`;
  return translate`${target.name()} did not take this value: it ${state}. If that is what the scenario tests, check its value in a later step.`;
}

function wrongFormat(example: string): string {
  return translate`The field did not take this value. Whatever it displays, write it as ${example}.`;
}

/** Typing adds at the end, unless the step before has put the caret somewhere with a key. */
export async function type(target: Target, text: string): Promise<void> {
  const before = await whenUsable(target, 'keys', 'beforeEntry');
  const input = target.locator(stageToPart('input'));
  const keepsCaret = before.hasFocus && lastPressed.has(target.page);
  const isSegmented = nativeFormats[before.type ?? ''] !== undefined;
  if (!keepsCaret && !isSegmented && before.field?.isEmpty === false) {
    const hasMoved = await target.read('moveCaretToEnd');
    if (!hasMoved)
      await input.press(process.platform === 'darwin' ? 'Meta+ArrowDown' : 'Control+End');
  }
  await input.pressSequentially(text);
}

/** A space would press a button that has the focus, and keys that nothing takes would be lost unnoticed. */
export async function typeAtFocus(page: Page, text: string, timeout: number): Promise<void> {
  await untilKnown(page, timeout, async () => {
    const { value: takesText } = await answerOf(page, [], 'focusTakesText');
    if (!takesText)
      throw new Unknown(
        translate`The focus is on nothing that takes text. Name the field, as in: I type "…" in "Search"`,
      );
  });
  await page.keyboard.type(text);
}

export function noteKeyPress(page: object): void {
  lastPressed.add(page);
}

/** This throws Unknown where the field shows what cannot be read. */
export async function valueIn(target: Target): Promise<FieldValue> {
  const content = await contentIn(target);
  if (content.isHalfEntered)
    throw new Unknown(
      translate`${target.name()} shows an entry that is not a complete number or date, and the browser does not let it be read. Check that it is not empty, or what the app says to it.`,
    );
  return content;
}

/** Only the page can say what an element of the kind `field` is. Any other kind gives undefined. */
export async function sortOfField(target: Target): Promise<BuiltInKind | undefined> {
  if (target.kind?.name !== 'field' || !target.is('select')) return undefined;
  return (await target.read('kinds', { kinds: [], roles: [] })).kind;
}

export async function mayHaveOptions(target: Target): Promise<boolean> {
  const sort = await sortOfField(target);
  return ['select', 'combobox'].some((kind) => (sort ? sort === kind : target.is(kind)));
}

/** `isCareful` is for a step that has to tell a select's prompt from its choice. */
export async function contentIn(target: Target, { isCareful = false } = {}): Promise<FieldValue> {
  const hasChoice = !target.kind?.operations.value && (await mayHaveOptions(target));
  const choice = hasChoice ? await choiceAsValue(target, isCareful) : undefined;
  if (choice) return choice;
  const field = await target.read('value');
  const own = target.kind?.operations.value;
  if (own) {
    const value = String(await own(target.locator()));
    return { values: [value], isEmpty: value === '', isPassword: false };
  }
  if (!field && target.is('slider'))
    throw new Unknown(
      translate`${target.name()} does not tell one value within its range. Point its locator at one thumb, or give it a kind with "slide" and "value".`,
    );
  if (!field)
    throw new Unknown(
      translate`${target.name()} holds several fields, so it has no one value. Point its locator at one of them.`,
    );
  return field;
}
