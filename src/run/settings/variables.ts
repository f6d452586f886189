import { UsageError } from '../../base/problem.js';
import { place, startOf } from '../../base/range.js';
import type { Config } from '../../catalog/config.js';
import type { ChosenEnvironment } from '../../catalog/environment.js';
import { isSkipped } from '../../plan/options.js';
import type { Needs, Plan } from '../../plan/plan.js';

const reference = /\$\{(env|secret)\.([^{}]+)\}/g;

/** `change` is applied to every string but a server's command, which a shell would interpret. */
function mapStrings<T>(value: T, change: (text: string) => string): T {
  if (typeof value === 'string') return change(value) as T;
  if (Array.isArray(value)) return value.map((item: unknown) => mapStrings(item, change)) as T;
  if (
    typeof value !== 'object' ||
    value === null ||
    Object.getPrototypeOf(value) !== Object.prototype
  )
    return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      key,
      key === 'command' ? item : mapStrings(item, change),
    ]),
  ) as T;
}

export function expandVariables<T>(value: T, { lookUp }: ChosenEnvironment): T {
  return mapStrings(value, (text) =>
    text.replace(reference, (_, __, name: string) => lookUp(name) ?? ''),
  );
}

export function variablesOf(
  plans: Pick<Plan, 'options' | 'needs'>[],
  config: Config,
  { baseURL, use, webServer }: ChosenEnvironment,
): Needs['variables'] {
  const variables = plans.flatMap(({ options, needs }) =>
    isSkipped(options) ? [] : needs.variables,
  );
  mapStrings([baseURL, use, webServer, config.projects, config.mail], (text) => {
    for (const [, type, name = ''] of text.matchAll(reference))
      variables.push({ name, secret: type === 'secret', at: startOf(config.file ?? '') });
    return text;
  });
  return variables;
}

export function secretNames(variables: Needs['variables']): string[] {
  return [...new Set(variables.filter(({ secret }) => secret).map(({ name }) => name))];
}

/** CI systems pass a secret that is not configured as empty text, so that is missing too. */
export function requireVariables(
  variables: Needs['variables'],
  { lookUp }: ChosenEnvironment,
  env: string | undefined,
): void {
  const missing = new Map<string, string>();
  for (const { name, secret, at } of variables) {
    const isMissing = secret ? !lookUp(name) : lookUp(name) === undefined;
    if (isMissing && !missing.has(name))
      missing.set(name, `  ${name}  (${secret ? 'secret' : 'variable'}, used at ${place(at)})`);
  }
  if (missing.size > 0)
    throw new UsageError(
      `These are not set:\n${[...missing.values()].join('\n')}\nSet them in the environment or in ${env ? `.env.${env}` : '.env'}.`,
    );
}
