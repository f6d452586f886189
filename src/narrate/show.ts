import { asText, drawFake, type Draw } from '../plan/values/fakes.js';
import {
  isText,
  onlyExpression,
  type Part,
  type TextArgument,
  type Tree,
  type Value,
} from '../plan/plan.js';
import { encode } from '../plan/values/template.js';
import type { Language } from './language.js';

type Expression = Exclude<Part, string>;

/** This says how much the narrator can know of a step's values. */
export interface Knowledge {
  /** Without a draw, fake values are shown as their expressions. */
  draw?: Draw;
  /** This returns the value that a part had in a run. It is never asked for a secret. */
  actual?: (part: Expression) => string | undefined;
}

/** This writes a value as the narrative shows it, without quotes. */
export function showValue(value: Value, knowledge: Knowledge, language: Language): string {
  return new ValueWriter(knowledge, language).value(value);
}

/** An argument that is hidden, or is wholly a secret, is described in words. Any other gives undefined. */
export function concealed({ hidden, value }: TextArgument, language: Language): string | undefined {
  if (hidden) return language.word('hidden');
  const only = onlyExpression(value);
  if (only?.type !== 'secret' && only?.type !== 'totp') return undefined;
  return language.word(only.type, { name: only.name });
}

class ValueWriter {
  /** This counts the parts that were written as `‹name›`, because their values are unknown or secret. */
  private standIns = 0;

  constructor(
    private readonly knowledge: Knowledge,
    private readonly language: Language,
  ) {}

  value(value: Value): string {
    let text = '';
    for (const part of value) text += typeof part === 'string' ? part : this.expression(part);
    return text;
  }

  private expression(part: Expression): string {
    switch (part.type) {
      case 'secret':
      case 'totp':
        return this.standIn(this.language.word(part.type, { name: part.name }));
      case 'env':
        return this.actualOr(part, part.name);
      case 'remembered':
        return this.actualOr(part, [part.name, ...part.path].join('.'));
      case 'date':
        return this.actualOr(part, `${part.when}, ${part.format}`);
      case 'unique':
        return this.actualOr(part, 'unique');
      case 'fake': {
        const { draw } = this.knowledge;
        if (draw && !part.varies) return asText(drawFake(part, draw));
        return this.actualOr(part, part.written);
      }
      case 'record':
        return this.tree(part.tree);
      case 'encoded': {
        const before = this.standIns;
        const text = this.value(part.value);
        // Encoding would garble a stand-in.
        return this.standIns > before ? text : encode(text, part.as);
      }
    }
  }

  private tree(tree: Tree): string {
    if (isText(tree)) return concealed(tree, this.language) ?? this.value(tree.value);
    if (tree.type === 'items') {
      const items = tree.items.map((item) => this.tree(item));
      return `[${items.join(', ')}]`;
    }
    const fields = tree.fields.map(([key, field]) => `${key}: ${this.tree(field)}`);
    return `{ ${fields.join(', ')} }`;
  }

  private actualOr(part: Expression, name: string): string {
    return this.knowledge.actual?.(part) ?? this.standIn(name);
  }

  private standIn(name: string): string {
    this.standIns++;
    return `‹${name}›`;
  }
}
