import { createHash } from 'node:crypto';
import { lazy } from '../base/library.js';
import { isText, type Part, type Tree, type Value } from '../plan/plan.js';
import { asText, drawFake, type Draw } from '../plan/values/fakes.js';
import { encode } from '../plan/values/template.js';
import { ScenarioDates } from './dates.js';

const otp = lazy<typeof import('otpauth')>('otpauth');

/** Gives a Plan's values their real text. */
export class Resolver {
  readonly remembered = new Map<number, unknown>();

  /** `runId` differs between runs, also when they share a seed. */
  constructor(
    readonly draw: Draw,
    private readonly runId: string,
    private readonly lookUp: (name: string) => string | undefined,
    readonly dates = new ScenarioDates(draw.now, undefined),
  ) {}

  text(value: Value): string {
    return value
      .map((part) => (typeof part === 'string' ? part : asText(this.part(part))))
      .join('');
  }

  /** As it is, where the value is one record or one remembered object. */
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
        return oneTimePassword(this.variable(part.name), part.name);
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
        if (!this.remembered.has(part.slot))
          throw new Error(
            `"${part.name}" has no value, because the step that remembers it did not finish.`,
          );
        return part.path.reduce((value, step) => {
          if (typeof value === 'object' && value !== null && Object.hasOwn(value, step))
            return (value as Record<string, unknown>)[step];
          throw new Error(`What was remembered as "${part.name}" has no field "${step}".`);
        }, this.remembered.get(part.slot));
    }
  }

  private variable(name: string): string {
    const value = this.lookUp(name);
    if (value === undefined)
      throw new Error(`${name} is not set. Set it in the environment or in .env.`);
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

function oneTimePassword(key: string, name: string): string {
  try {
    return (
      key.startsWith('otpauth://')
        ? otp().URI.parse(key)
        : new (otp().TOTP)({ secret: key.replace(/\s/g, '') })
    ).generate();
  } catch {
    throw new Error(
      `${name} is not a one-time-password key. It holds Base32 text or an otpauth:// address.`,
    );
  }
}
