import type { TestInfo } from '@playwright/test';
import { createHash } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import { translate } from '../base/reasons.js';
import {
  isText,
  type Part,
  type PlanStep,
  type RememberedPart,
  type Tree,
  type Value,
} from '../plan/plan.js';
import { asText, drawFake, type Draw } from '../plan/values/fakes.js';
import { encode } from '../plan/values/template.js';
import { ScenarioDates } from './dates.js';
import type { SharedValues } from './settings/shared-values.js';
import { claimPeriod, generatorFor, keysUsedBy } from './sign-in/one-time-passwords.js';

/** A resolver gives a Plan's values their real text. */
export class Resolver {
  readonly remembered = new Map<number, unknown>();
  /** Each key's name maps to the time from which its last claimed one-time password is valid. */
  private readonly claimed = new Map<string, number>();

  /** `runId` differs between runs, even when they share a seed. */
  constructor(
    readonly draw: Draw,
    private readonly runId: string,
    private readonly lookUp: (name: string) => string | undefined,
    readonly dates = new ScenarioDates(draw.now, undefined),
    private readonly sharedValues: () => SharedValues | undefined = () => undefined,
  ) {}

  text(value: Value): string {
    return value
      .map((part) => (typeof part === 'string' ? part : asText(this.part(part))))
      .join('');
  }

  /** A value that is a single part, such as a record or a remembered object, keeps its type. Any other is text. */
  any(value: Value): unknown {
    const [only] = value;
    return value.length === 1 && typeof only === 'object' ? this.part(only) : this.text(value);
  }

  part(part: Exclude<Part, string>): unknown {
    switch (part.type) {
      case 'env':
      case 'secret':
        return this.variable(part.name);
      case 'totp':
        return generatorFor(this.variable(part.name), part.name).generate({
          timestamp: this.claimed.get(part.name),
        });
      case 'fake':
        return drawFake(part, this.draw);
      case 'date':
        return this.dates.text(part);
      case 'unique':
        return createHash('sha256')
          .update(JSON.stringify([this.runId, this.draw.key, this.draw.retry]))
          .digest('hex')
          .slice(0, 12);
      case 'record':
        return this.tree(part.tree);
      case 'encoded':
        return encode(this.text(part.value), part.as);
      case 'remembered':
        return part.path.reduce((value, step) => {
          if (typeof value === 'object' && value !== null && Object.hasOwn(value, step))
            return (value as Record<string, unknown>)[step];
          throw new Error(translate`What was remembered as "${part.name}" has no field "${step}".`);
        }, this.recall(part));
    }
  }

  /** If this period's code has been used, the step waits for the next. The wait is added to the test's limit. */
  async claimOneTimePasswords(
    step: PlanStep,
    stateFolder: string,
    testInfo: TestInfo | undefined,
  ): Promise<void> {
    for (const name of keysUsedBy(step)) {
      const start = claimPeriod(generatorFor(this.variable(name), name), stateFolder, Date.now());
      this.claimed.set(name, start);
      const wait = start - Date.now();
      if (wait <= 0) continue;
      if (testInfo?.timeout) testInfo.setTimeout(testInfo.timeout + wait);
      await pause(wait);
    }
  }

  private recall({ name, slot, isShared }: RememberedPart): unknown {
    if (!isShared && this.remembered.has(slot)) return this.remembered.get(slot);
    if (!isShared)
      throw new Error(
        translate`"${name}" has no value, because the step that remembers it did not finish.`,
      );
    const shared = this.sharedValues();
    if (shared?.has(name)) return shared.get(name);
    throw new Error(
      `"${name}" has no value, because the config's "setup:" has not run. It runs before a scenario does, as in \`readthrough try FILE:LINE\`.`,
    );
  }

  private variable(name: string): string {
    const value = this.lookUp(name);
    if (value === undefined)
      throw new Error(translate`${name} is not set. Set it in the environment or in .env.`);
    return value;
  }

  private tree(tree: Tree): unknown {
    if (!isText(tree)) {
      return tree.type === 'items'
        ? tree.items.map((item) => this.tree(item))
        : Object.fromEntries(tree.fields.map(([key, field]) => [key, this.tree(field)]));
    }
    const value = this.any(tree.value);
    if (!tree.typed || typeof tree.value[0] !== 'string') return value;
    const typed: unknown = JSON.parse(tree.value[0]);
    // A number with more digits than JavaScript keeps stays text.
    return typeof typed === 'number' && Math.abs(typed) > Number.MAX_SAFE_INTEGER ? value : typed;
  }
}
