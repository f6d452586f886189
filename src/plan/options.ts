import { isCi } from '../base/ci.js';
import type { Problems } from '../base/problem.js';
import type { Scenario } from '../source/scenario.js';

const switches = ['skip', 'fixme', 'fail', 'slow', 'only', 'draft', 'no-mocks'] as const;

/** What a scenario's tags ask of the runner. */
export interface ScenarioOptions extends Partial<Record<(typeof switches)[number], true>> {
  retries?: number;
  timeout?: number;
  browser?: string;
  locks?: string[];
}

export const browserNames = ['chromium', 'chromium-full', 'chrome', 'msedge', 'firefox', 'webkit'];

/** Tags come outermost first, so a scenario's own win over its feature's. */
export function optionsOf({ tags, definition }: Scenario, problems: Problems): ScenarioOptions {
  const options: ScenarioOptions = {};
  for (const tag of tags) {
    const [, name, value] = /^@([a-z-]+)(?:[:=](.*))?$/.exec(tag) ?? [];
    const at = (): Scenario['at'] =>
      [definition, ...definition.examples, definition.rule, definition.feature].find((heading) =>
        heading?.tags.includes(tag),
      )?.at ?? definition.at;
    const toggle = switches.find((known) => known === name);
    if (toggle && value === undefined) options[toggle] = true;
    if (value === undefined) continue;
    if (name === 'lock' && value) (options.locks ??= []).push(value);
    else if (name === 'browser') {
      if (browserNames.includes(value)) options.browser = value;
      else
        problems.error(
          'invalid-tag',
          at(),
          `${tag} names no browser. Use one of ${browserNames.join(', ')}.`,
        );
    } else if (name === 'retries' || name === 'timeout') {
      if (/^\d{1,9}$/.test(value)) options[name] = Number(value);
      else
        problems.error(
          'invalid-tag',
          at(),
          `${tag} needs a whole number, as in ${name === 'retries' ? '@retries:2' : '@timeout:60000 (milliseconds)'}.`,
        );
    }
  }
  if (options.only && isCi()) {
    const at = [definition.feature, definition.rule, definition].find((heading) =>
      heading?.tags.includes('@only'),
    )?.at;
    problems.error(
      'only-in-ci',
      at ?? definition.at,
      '@only would make CI leave out every other scenario. Remove the tag.',
    );
  }
  return options;
}

export function isSkipped({ skip, fixme, draft }: ScenarioOptions): boolean {
  return Boolean(skip ?? fixme ?? draft);
}
