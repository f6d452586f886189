import type { RunningScenario } from '../catalog/context.js';
import { defineKeyword } from '../catalog/define.js';
import { browserClock } from '../run/state/clock.js';

const units: Record<string, number> = {
  second: 1_000,
  minute: 60_000,
  hour: 3_600_000,
  day: 86_400_000,
};
const isoTime = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d)?(?:Z|[+-]\d\d:\d\d)?)?$/;
const notATime = 'Write the time as 2030-01-31, "2030-01-31 09:30" or 2030-01-31T09:30:00Z.';

/** Only timers that are made after the clock is installed can be skipped, so it is installed before the first step. */
async function install(scenario: RunningScenario): Promise<void> {
  const state = scenario.state(browserClock);
  if (state.contexts) return;
  state.contexts = [];
  await scenario.eachContext(async (context) => {
    state.contexts?.push(context);
    await context.clock.install();
    if (state.fixed !== undefined) await context.clock.setFixedTime(state.fixed);
  });
}

export const clockSteps = [
  defineKeyword({
    name: 'fixClock',
    phrase: 'the time is {time}',
    says: 'Fixes the clock at {time}',
    description:
      "The time is in the browser's time zone, unless it ends in `Z` or an offset such as `+02:00`. Timers still run.",
    example: 'the time is "2030-01-31 09:30"',
    check: ({ time }) =>
      time === undefined || (isoTime.test(time) && !Number.isNaN(Date.parse(time)))
        ? undefined
        : notATime,
    setup: install,
    traits: { changesSurroundings: true },
    async run({ page, scenario }, { time }) {
      const state = scenario.state(browserClock);
      const fixed = await page.evaluate(
        (text) => new Date(text).getTime(),
        time.length === 10 ? `${time}T00:00` : time.replace(' ', 'T'),
      );
      if (Number.isNaN(fixed)) throw new Error(notATime);
      state.fixed = fixed;
      for (const context of state.contexts ?? []) await context.clock.setFixedTime(fixed);
    },
  }),
  defineKeyword({
    name: 'skipTime',
    phrase: 'I skip ahead {count} {unit}',
    says: 'Skips ahead {count} {unit}',
    example: 'I skip ahead 30 minutes',
    choices: { unit: Object.keys(units).flatMap((unit) => [unit, `${unit}s`]) },
    check: ({ count = '1' }) =>
      Number(count) > 0 ? undefined : 'Time can only be skipped forward.',
    setup: install,
    traits: { changesSurroundings: true },
    async run({ scenario }, { count, unit }) {
      const state = scenario.state(browserClock);
      const milliseconds = count * (units[unit.replace(/s$/, '')] ?? 0);
      if (state.fixed !== undefined) state.fixed += milliseconds;
      for (const context of state.contexts ?? []) {
        if (state.fixed !== undefined) await context.clock.setFixedTime(state.fixed);
        // The clock takes at most 32 bits of milliseconds at a time.
        for (let left = milliseconds; left > 0; left -= 2 ** 30)
          await context.clock.fastForward(Math.min(left, 2 ** 30));
      }
    },
  }),
];
