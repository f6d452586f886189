import { nameKey, suggest } from '../base/names.js';
import type { StepContext } from '../catalog/context.js';
import { defineKeyword } from '../catalog/define.js';
import { devtools } from '../page/devtools.js';
import { measure, metrics, record, unitOf } from '../page/metrics.js';
import { now } from '../page/waiting.js';

/** The figures of Chrome DevTools' presets: round trip in milliseconds, and bytes per second. */
const networks: Record<
  string,
  { latency: number; downloadThroughput: number; uploadThroughput: number }
> = {
  '3G': { latency: 2_000, downloadThroughput: 50_000, uploadThroughput: 50_000 },
  'slow 4G': { latency: 562.5, downloadThroughput: 180_000, uploadThroughput: 84_375 },
  'fast 4G': { latency: 165, downloadThroughput: 1_012_500, uploadThroughput: 168_750 },
  unthrottled: { latency: 0, downloadThroughput: -1, uploadThroughput: -1 },
};

function checkBudgets(budgets: (string | undefined)[][]): string | undefined {
  for (const [metric, limit, extra] of budgets) {
    if (metric !== undefined && !metrics.some((known) => nameKey(known) === nameKey(metric)))
      return `"${metric}" is not a metric.${suggest(metric, metrics)}`;
    if (extra !== undefined || !/^\d+(?:\.\d+)?$/.test(limit ?? '0'))
      return 'Each budget is a metric and its limit, as a plain number.';
  }
  return undefined;
}

async function meetBudgets(context: StepContext, budgets: string[][]): Promise<void> {
  const complaint =
    budgets.length === 0
      ? 'There are no budgets. Add "budgets:" to the page file.'
      : checkBudgets(budgets);
  if (complaint) throw new Error(complaint);
  const results: { holds: boolean; expected: string; actual: string }[] = [];
  for (const [name = '', limit] of budgets) {
    const metric = metrics.find((known) => nameKey(known) === nameKey(name)) ?? name;
    const value = await measure(context, metric);
    const actual = `${metric} ${Number(value.toFixed(metric === 'CLS' ? 4 : 0))}${unitOf(metric)}`;
    context.note(`${actual} (budget ${limit}${unitOf(metric)})`);
    results.push({
      holds: value < Number(limit),
      expected: `${metric} under ${limit}${unitOf(metric)}`,
      actual,
    });
  }
  const holds = results.every((result) => result.holds);
  const shown = holds ? results : results.filter((result) => !result.holds);
  await now(context, shown.map(({ expected }) => expected).join(', '), {
    holds,
    actual: shown.map(({ actual }) => actual).join(', '),
  });
}

export const performanceSteps = [
  defineKeyword({
    name: 'expectMetric',
    phrase: 'the {metric} should be under {limit:number}',
    says: 'Expects the {metric} to be under {limit}',
    saysNot: 'Expects the {metric} not to be under {limit}',
    assertion: true,
    description: 'Since the page was loaded. Times are in milliseconds.',
    example: 'the LCP should be under 2500',
    choices: { metric: metrics },
    setup: record,
    run: (context, { metric, limit }) => meetBudgets(context, [[metric, String(limit)]]),
  }),
  defineKeyword({
    name: 'expectBudgets',
    phrase: 'the page should meet these budgets',
    says: 'Expects the page to meet these budgets',
    saysNot: 'Expects the page not to meet these budgets',
    assertion: true,
    description: 'Each row is a metric and its limit.',
    table: 'required',
    check: (_, { table = [] }) => checkBudgets(table),
    setup: record,
    run: (context) => meetBudgets(context, context.table ?? []),
  }),
  defineKeyword({
    name: 'expectPageBudgets',
    phrase: 'the {page} page should meet its budgets',
    says: 'Expects the {page} page to meet its budgets',
    saysNot: 'Expects the {page} page not to meet its budgets',
    assertion: true,
    description: 'Those under `budgets:` in the page file.',
    example: 'the "Shop" page should meet its budgets',
    setup: record,
    run: (context, { page }) => meetBudgets(context, page.budgets),
  }),
  defineKeyword({
    name: 'expectDuration',
    phrase: 'the last step should take under {limit:number} ms/milliseconds',
    says: 'Expects the last step to take under {limit} ms',
    saysNot: 'Expects the last step not to take under {limit} ms',
    assertion: true,
    description: 'The last step that was not an assertion.',
    example: 'the last step should take under 800 ms',
    browser: false,
    run(context, { limit }) {
      const took = context.scenario.lastActionDuration;
      if (took === undefined) throw new Error('No step has run before this one.');
      context.note(`${Math.round(took)} ms (budget ${limit} ms)`);
      return now(context, `under ${limit} ms`, {
        holds: took < limit,
        actual: `${Math.round(took)} ms`,
      });
    },
  }),
  defineKeyword({
    name: 'throttleNetwork',
    phrase: 'the network is {speed}',
    says: 'Sets the network to {speed}',
    description: "Chrome DevTools' presets, for the tab in use.",
    example: 'the network is slow 4G',
    choices: { speed: Object.keys(networks) },
    async run(context, { speed }) {
      const session = await devtools(context, 'slow the network');
      await session.send('Network.enable');
      await session.send('Network.emulateNetworkConditions', {
        offline: false,
        ...networks[speed]!,
      });
    },
  }),
  defineKeyword({
    name: 'throttleCpu',
    phrase: 'the CPU is {count} times slower',
    says: 'Makes the CPU {count} times slower',
    example: 'the CPU is 4 times slower',
    check: ({ count = '1' }) =>
      Number(count) >= 1 ? undefined : 'The CPU can be 1 or more times slower.',
    run: async (context, { count }) =>
      (await devtools(context, 'slow the CPU')).send('Emulation.setCPUThrottlingRate', {
        rate: count,
      }),
  }),
];
