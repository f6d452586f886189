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

/** How much of a value is known to whoever tells it. */
export interface Knowledge {
  /** Without it, fake values are told as their expressions. */
  draw?: Draw;
  /** What a run found a part to be. It is never asked for a secret. */
  actual?: (part: Expression) => string | undefined;
}

/** A value as the narrative shows it, without quotes. */
export function showValue(value: Value, knowledge: Knowledge, language: Language): string {
  return new ValueWriter(knowledge, language).value(value);
}

/** A whole argument that is told in words rather than shown. */
export function concealed({ hidden, value }: TextArgument, language: Language): string | undefined {
  if (hidden) return language.word('hidden');
  const only = onlyExpression(value);
  if (only?.type !== 'secret' && only?.type !== 'totp') return undefined;
  return language.word(only.type, { name: only.name });
}

class ValueWriter {
  /** How many parts have been written as `‹name›`, for want of their value. */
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

const controlCharacters = /\p{Cc}/gu;

/** Keeps a value on its line, and terminal codes out of a terminal. */
export function oneLine(text: string): string {
  // Searching first is quicker, since few values have any.
  if (text.search(controlCharacters) < 0) return text;
  return text.replace(controlCharacters, (character) => JSON.stringify(character).slice(1, -1));
}
