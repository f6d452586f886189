// This file lists the metrics that a performance budget can name.
import { nameKey, suggest } from '../base/names.js';

/** Each web vital maps to the type of performance entry that a browser must support to report it. */
export const vitals: Record<string, string> = {
  LCP: 'largest-contentful-paint',
  CLS: 'layout-shift',
  INP: 'event',
  FCP: 'paint',
};
/** These are read where a clock that a step has set cannot reach. */
export const timings: Record<
  string,
  'responseStart' | 'loadEventEnd' | 'domContentLoadedEventEnd'
> = {
  TTFB: 'responseStart',
  'load time': 'loadEventEnd',
  'DOM ready time': 'domContentLoadedEventEnd',
};
export const resourceTypes = [
  'document',
  'script',
  'stylesheet',
  'image',
  'font',
  'media',
  'fetch',
];
const totals = ['bytes', 'request count'].flatMap((total) => [
  total,
  ...resourceTypes.map((type) => `${type} ${total}`),
]);

export const metrics = [...Object.keys(vitals), ...Object.keys(timings), ...totals];

export function checkBudgets(budgets: (string | undefined)[][]): string | undefined {
  for (const [metric, limit, extra] of budgets) {
    if (metric !== undefined && !metrics.some((known) => nameKey(known) === nameKey(metric)))
      return `"${metric}" is not a metric.${suggest(metric, metrics)}`;
    if (extra !== undefined || !/^\d+(?:\.\d+)?$/.test(limit ?? '0'))
      return 'Each budget is a metric and its limit, as a plain number.';
  }
  return undefined;
}
