import { suggest } from '../base/names.js';
import { UsageError } from '../base/problem.js';
import { startOf } from '../base/range.js';
import { parseTagExpression, type TagFilter } from '../source/tags.js';
import type { Suite } from './config-types.js';
import type { Config } from './config.js';

/** Without a name, the result is an empty suite, which sets nothing. */
export function suiteOf({ suites = {} }: Config, name: string | undefined): Suite {
  if (name === undefined) return {};
  if (Object.hasOwn(suites, name)) return suites[name] ?? {};
  const fix = suggest(name, Object.keys(suites)) || ' Add it under "suites:" in the config.';
  throw new UsageError(`There is no suite "${name}".${fix}`);
}

/** Either `--no-mocks` or the suite can switch mocks off. */
export function usesMocks(flags: { mocks?: boolean }, suite: Suite): boolean {
  return flags.mocks !== false && suite.mocks !== false;
}

export function filterOf({ tags }: Suite): TagFilter {
  return tags ? parseTagExpression(tags, startOf('')).matches : () => true;
}
