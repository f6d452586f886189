// A date field that takes no keys is filled through the calendar that it opens.
import type { Locator } from '@playwright/test';
import { translate } from '../../base/reasons.js';
import { quoted } from '../../base/text.js';
import { momentIn, usualFirstPart } from '../../compare/moments.js';
import type { CalendarFacts } from '../../shared/facts.js';
import type { CalendarPart } from '../../shared/protocol.js';
import type { RouteStage } from '../route.js';
import { stageToTracked, type Target } from '../target.js';
import { pollFor } from '../waiting.js';
import { confirm, outcomeOf } from './confirming.js';
import { click } from './pointer.js';

/** A calendar opens, and turns a page, within this many milliseconds. */
const turningTime = 1_500;

/** The days that a text may mean are given in milliseconds. A text that is no date means none. */
function daysMeantBy(text: string, language: string): number[] {
  const { days, hasYear } = momentIn(text, language) ?? {};
  if (!days || !hasYear) return [];
  const usual = days[usualFirstPart(language) ?? 'day'];
  const all = [...new Set([days.day, days.month])].filter((day) => day !== undefined);
  return usualFirstPart(language) && usual !== undefined ? [usual] : all;
}

export async function isDate(target: Target, text: string): Promise<boolean> {
  return daysMeantBy(text, (await target.read('text')).language).length > 0;
}

/** The field is tracked, since a calendar in a dialog may hide it. */
class Calendar {
  constructor(private readonly target: Target) {}

  async open(): Promise<CalendarFacts> {
    const { target } = this;
    // A calendar that has just been used may still be fading.
    await target.context.settle();
    let shown = await this.facts();
    if (!shown) await click(target);
    shown ??= await this.factsOnce(() => true);
    if (!shown && (await this.has('icon'))) await this.part('icon').click();
    shown ??= await this.factsOnce(() => true);
    if (shown) return shown;
    throw new Error(
      translate`${target.name()} is read-only, and a click on it opened no calendar that can be read.`,
    );
  }

  async turnTo(wanted: Date, start: CalendarFacts): Promise<CalendarFacts> {
    const monthsFrom = ({ year, month }: CalendarFacts): number =>
      (wanted.getUTCFullYear() - year) * 12 + wanted.getUTCMonth() + 1 - month;
    let shown = await this.enterYear(String(wanted.getUTCFullYear()), start);
    for (let left = monthsFrom(shown); left !== 0; left = monthsFrom(shown)) {
      const direction = left < 0 ? 'earlier' : 'later';
      const byYear = Math.abs(left) >= 12 && (await this.has(`${direction} year`));
      const arrow = `${direction} ${byYear ? 'year' : 'month'}` as const;
      const canTurn = await this.has(arrow);
      if (canTurn) await this.part(arrow).click();
      const isNearer = (now: CalendarFacts): boolean => Math.abs(monthsFrom(now)) < Math.abs(left);
      const next = canTurn ? await this.factsOnce(isNearer) : undefined;
      if (!next)
        throw new Error(
          translate`The calendar of ${this.target.name()} shows ${`${shown.month}/${shown.year}`}, and could not be turned further.`,
        );
      shown = next;
    }
    // The days of the month before may still be sliding out.
    await this.target.context.settle();
    return (await this.facts()) ?? shown;
  }

  async pick(day: number): Promise<void> {
    await this.part(day).click();
    if (await this.has('confirmButton')) await this.part('confirmButton').click();
  }

  private async enterYear(year: string, shown: CalendarFacts): Promise<CalendarFacts> {
    const { offeredYears } = shown;
    if (String(shown.year) === year || !(await this.has('yearField'))) return shown;
    if (offeredYears && !offeredYears.includes(year)) return shown;
    const field = this.part('yearField');
    if (offeredYears) await field.selectOption({ label: year });
    else {
      await field.fill(year.slice(0, -1));
      // A calendar may hear of the year only with a key.
      await this.target.page.keyboard.type(year.slice(-1));
    }
    return (await this.factsOnce((now) => String(now.year) === year)) ?? shown;
  }

  private async facts(): Promise<CalendarFacts | undefined> {
    return (await this.target.askAgain('calendar', undefined, [stageToTracked])).value ?? undefined;
  }

  private factsOnce(fits: (facts: CalendarFacts) => boolean): Promise<CalendarFacts | undefined> {
    return pollFor(this.target.page, turningTime, async () => {
      const facts = await this.facts();
      return facts && fits(facts) ? facts : undefined;
    });
  }

  private async has(part: CalendarPart): Promise<boolean> {
    const { reports } = await this.target.askAgain('nothing', undefined, stagesTo(part));
    return Boolean(reports.at(-1)?.matches);
  }

  private part(part: CalendarPart): Locator {
    return this.target.locator(...stagesTo(part));
  }
}

function stagesTo(part: CalendarPart): RouteStage[] {
  return [stageToTracked, { stage: { type: 'calendarPart', part } }];
}

export async function fillThroughCalendar(target: Target, text: string): Promise<void> {
  const { language } = await target.read('text');
  const [day = NaN, otherDay] = daysMeantBy(text, language);
  if (otherDay !== undefined || momentIn(text, language)?.seconds !== 0)
    throw new Error(translate`A calendar takes one day, with no time. Write it as 2025-03-01.`);
  const wanted = new Date(day);

  const calendar = new Calendar(target);
  const { disabledDays } = await calendar.turnTo(wanted, await calendar.open());
  if (disabledDays.includes(wanted.getUTCDate()))
    throw new Error(translate`The calendar does not offer ${quoted(text)}.`);
  await calendar.pick(wanted.getUTCDate());

  await confirm(target, async () => {
    const field = (await outcomeOf(target))?.field;
    if (!field) return undefined;
    const [held] = field.values;
    const { days, hasYear } = momentIn(held, language) ?? {};
    // A field may write its date in a way that cannot be read, and must then at least show the day.
    const showsDay = (held.match(/\d+/g) ?? []).some(
      (figure) => Number(figure) === wanted.getUTCDate(),
    );
    const hasTaken = days && hasYear ? [days.day, days.month].includes(day) : showsDay;
    return hasTaken
      ? undefined
      : translate`${quoted(text)} was chosen, and ${target.name()} shows ${quoted(held)}.`;
  });
}
