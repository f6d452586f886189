import { isCi } from '../base/ci.js';
import { slipsBetween } from '../base/names.js';
import type { Problems } from '../base/problem.js';
import type { Range } from '../base/range.js';
import type { Definition, Scenario } from '../source/scenario.js';
import { quarantineOf, type Quarantine } from './quarantine.js';

const switches = ['skip', 'fixme', 'fail', 'slow', 'only', 'draft', 'manual', 'no-mocks'] as const;

/** A scenario's tags set these options for the runner. */
export interface ScenarioOptions extends Partial<Record<(typeof switches)[number], true>> {
  retries?: number;
  timeout?: number;
  browser?: string;
  locks?: string[];
  quarantine?: Quarantine;
}

export const browserNames = ['chromium', 'chromium-full', 'chrome', 'msedge', 'firefox', 'webkit'];

/** An option is written as `@name`, `@name:value` or `@name=value`. */
const optionTag = /^@([a-z-]+)(?:[:=](.*))?$/;
/** playwright-bdd allows `5_000`. */
const wholeNumber = /^\d(?:_?\d){0,8}$/;
const numberExamples = { retries: '@retries:2', timeout: '@timeout:60000 (milliseconds)' };

/** Tags come outermost first, so a scenario's own win over its feature's. */
export function optionsOf({ tags, definition }: Scenario, problems: Problems): ScenarioOptions {
  const options: ScenarioOptions = {};
  const refuse = (tag: string, reason: string): void => {
    problems.error('invalid-tag', placeOfTag(tag, definition), `${tag} ${reason}`);
  };
  for (const tag of tags) {
    const [, name, value] = optionTag.exec(tag) ?? [];
    if (name === 'quarantine') {
      options.quarantine = quarantineOf(value, placeOfTag(tag, definition), problems);
    } else if (value === undefined) {
      const toggle = switches.find((known) => known === name);
      if (toggle) options[toggle] = true;
    } else if (name === 'lock' && value) {
      options.locks ??= [];
      options.locks.push(value);
    } else if (name === 'browser') {
      if (browserNames.includes(value)) options.browser = value;
      // A value that is not a typo of one of our browsers may be the team's own tag.
      else if (browserNames.some((known) => slipsBetween(value.toLowerCase(), known) <= 1))
        refuse(tag, `names no browser. Use one of ${browserNames.join(', ')}.`);
    } else if (name === 'retries' || name === 'timeout') {
      if (wholeNumber.test(value)) options[name] = Number(value.replaceAll('_', ''));
      else refuse(tag, `needs a whole number, as in ${numberExamples[name]}.`);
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

function placeOfTag(tag: string, definition: Definition): Range {
  const headings = [definition, ...definition.examples, definition.rule, definition.feature];
  return headings.find((heading) => heading?.tags.includes(tag))?.at ?? definition.at;
}

export function isSkipped({ skip, fixme, draft, manual }: ScenarioOptions): boolean {
  return Boolean(skip ?? fixme ?? draft ?? manual);
}
