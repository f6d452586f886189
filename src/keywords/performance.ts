import { nameKey } from '../base/names.js';
import { translate } from '../base/reasons.js';
import { checkBudgets, metrics } from '../catalog/budgets.js';
import { defineAssertion, defineKeyword, type ObserveContext } from '../catalog/define.js';
import type { KeywordTraits } from '../catalog/traits.js';
import { devtools } from '../page/devtools.js';
import { measure, record, unitOf } from '../run/state/metrics.js';
import { stateFinding, type Finding } from './support/assertion.js';

/** These are Chrome DevTools' presets. Latency is a round trip in milliseconds, and throughput is bytes per second. */
const networks: Record<
  string,
  { latency: number; downloadThroughput: number; uploadThroughput: number }
> = {
  '3G': { latency: 2_000, downloadThroughput: 50_000, uploadThroughput: 50_000 },
  'slow 4G': { latency: 562.5, downloadThroughput: 180_000, uploadThroughput: 84_375 },
  'fast 4G': { latency: 165, downloadThroughput: 1_012_500, uploadThroughput: 168_750 },
  unthrottled: { latency: 0, downloadThroughput: -1, uploadThroughput: -1 },
};

interface Measurement {
  metric: string;
  value: number;
  limit: number;
}

function describeValue({ metric, value }: Measurement): string {
  const decimals = metric === 'CLS' ? 4 : 0;
  return `${metric} ${Number(value.toFixed(decimals))}${unitOf(metric)}`;
}

async function measureBudgets(
  context: ObserveContext,
  budgets: string[][],
): Promise<Measurement[]> {
  if (budgets.length === 0)
    throw new Error(translate`There are no budgets. Add "budgets:" to the page file.`);
  const complaint = checkBudgets(budgets);
  if (complaint) throw new Error(complaint);

  const measurements: Measurement[] = [];
  for (const [name = '', limit] of budgets) {
    const metric = metrics.find((known) => nameKey(known) === nameKey(name)) ?? name;
    const measurement = { metric, value: await measure(context, metric), limit: Number(limit) };
    context.note(translate`${describeValue(measurement)} (budget ${limit}${unitOf(metric)})`);
    measurements.push(measurement);
  }
  return measurements;
}

function judgeBudgets(measurements: Measurement[]): Finding {
  const over = measurements.filter(({ value, limit }) => value >= limit);
  const shown = over.length > 0 ? over : measurements;
  const budgets = shown.map(
    ({ metric, limit }) => translate`${metric} under ${limit}${unitOf(metric)}`,
  );
  return stateFinding(over.length === 0, budgets.join(', '), shown.map(describeValue).join(', '));
}

/** Firefox and WebKit do not report layout shifts. */
const onlyInChromium: KeywordTraits['onlyInChromium'] = ({ names }) =>
  names.map(nameKey).includes(nameKey('CLS')) ? { ability: 'measure CLS' } : undefined;

export const performanceSteps = [
  defineAssertion({
    name: 'expectMetric',
    phrase: 'the {metric} should be under {limit:number}',
    says: 'Expects the {metric} to be under {limit}',
    saysNot: 'Expects the {metric} not to be under {limit}',
    description: 'It is measured since the page was loaded. Times are in milliseconds.',
    example: 'the LCP should be under 2500',
    choices: { metric: metrics },
    traits: {
      onlyInChromium,
      asks: {
        reads: 'metric',
        namedBy: 'metric',
        expects: { limit: 'below' },
        measuresLastAction: true,
      },
    },
    setup: record,
    timing: 'once',
    observe: (context, { metric, limit }) => measureBudgets(context, [[metric, String(limit)]]),
    judge: judgeBudgets,
  }),
  defineAssertion({
    name: 'expectBudgets',
    phrase: 'the page should meet these budgets',
    says: 'Expects the page to meet these budgets',
    saysNot: 'Expects the page not to meet these budgets',
    description: 'Each row is a metric and its limit.',
    table: 'required',
    traits: {
      onlyInChromium,
      asks: { reads: 'metric', expects: { table: 'budgets' }, measuresLastAction: true },
    },
    check: (_, { table = [] }) => checkBudgets(table),
    setup: record,
    timing: 'once',
    observe: (context) => measureBudgets(context, context.table ?? []),
    judge: judgeBudgets,
  }),
  defineAssertion({
    name: 'expectPageBudgets',
    phrase: 'the {page} page should meet its budgets',
    says: 'Expects the {page} page to meet its budgets',
    saysNot: 'Expects the {page} page not to meet its budgets',
    description: 'Checks the limits under `budgets:` in the page file.',
    example: 'the "Shop" page should meet its budgets',
    traits: {
      onlyInChromium,
      usesPage: 'checks budgets',
      asks: { reads: 'metric', expects: { page: 'budgets' }, measuresLastAction: true },
    },
    setup: record,
    timing: 'once',
    observe: (context, { page }) => measureBudgets(context, page.budgets),
    judge: judgeBudgets,
  }),
  defineAssertion({
    name: 'expectDuration',
    phrase: 'the last step should take under {limit:number} ms/milliseconds',
    says: 'Expects the last step to take under {limit} ms',
    saysNot: 'Expects the last step not to take under {limit} ms',
    description: 'Measures the last step that was not an assertion.',
    example: 'the last step should take under 800 ms',
    browser: false,
    traits: { asks: { expects: { limit: 'below' }, measuresLastAction: true } },
    timing: 'once',
    observe({ scenario, note }, { limit }) {
      const took = scenario.lastActionDuration;
      if (took === undefined) throw new Error(translate`No step has run before this one.`);
      note(translate`${Math.round(took)} ms (budget ${limit} ms)`);
      return took;
    },
    judge: (took, { limit }) =>
      stateFinding(took < limit, translate`under ${limit} ms`, `${Math.round(took)} ms`),
  }),
  defineKeyword({
    name: 'throttleNetwork',
    phrase: 'the network is {speed}',
    says: 'Sets the network to {speed}',
    description: 'The speeds are the presets of Chrome DevTools, and apply to the tab in use.',
    example: 'the network is slow 4G',
    choices: { speed: Object.keys(networks) },
    traits: {
      setsCondition: true,
      onlyInChromium: () => ({ ability: 'slow the network' }),
      strain: { parameter: 'speed', harder: 'earlier choice' },
    },
    async run(context, { speed }) {
      const session = await devtools(context, translate`slow the network`);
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
    traits: {
      setsCondition: true,
      onlyInChromium: () => ({ ability: 'slow the CPU' }),
      strain: { parameter: 'count', harder: 'higher' },
    },
    check: ({ count = '1' }) =>
      Number(count) >= 1 ? undefined : 'The CPU can be 1 or more times slower.',
    run: async (context, { count }) =>
      (await devtools(context, translate`slow the CPU`)).send('Emulation.setCPUThrottlingRate', {
        rate: count,
      }),
  }),
];
