// This file fills date and time fields that are groups of segments.
import { translate } from '../../base/reasons.js';
import type { SegmentPart } from '../../shared/facts.js';
import { stageToPart, stageToTracked, type Target } from '../target.js';

const isoDate = /^(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)(?<rest>.*)$/;

/** A date written as 2025-03-01 goes into the segments whatever their order. Any other is typed as it stands. */
function entriesFor(parts: SegmentPart[], text: string): (string | undefined)[] {
  const date = isoDate.exec(text.trim())?.groups;
  const others = (date?.rest?.replace(/^T/, '') ?? text).match(/\d+|\p{L}+/gu) ?? [];
  return parts.map((part) => (date && part !== 'other' ? date[part] : others.shift()));
}

export async function fillSegments(
  target: Target,
  parts: SegmentPart[],
  text: string,
): Promise<void> {
  const entries = entriesFor(parts, text);
  if (text !== '' && entries.includes(undefined))
    throw new Error(
      translate`${target.name()} has ${parts.length} parts. Write the value as it shows, or a date as 2025-03-01.`,
    );

  const { keyboard } = target.page;
  await target.locator(stageToTracked).click({ trial: true });
  for (const [index, entry] of entries.entries()) {
    await target.locator(stageToTracked, stageToPart('segment', String(index))).focus();
    if (entry !== undefined) await keyboard.type(entry);
    // Some fields drop one digit a key.
    else
      for (let presses = parts[index] === 'year' ? 4 : 2; presses > 0; presses--)
        await keyboard.press('Delete');
  }
}
