import { asText, drawFake, type Draw } from '../plan/values/fakes.js';
import { isText, type Part, type TextArgument, type Tree, type Value } from '../plan/plan.js';
import { encode } from '../plan/values/template.js';
import type { Language } from './language.js';

/** How much of a value is known to whoever tells it. */
export interface Knowledge {
  /** Without it, fake values are told as their expressions. */
  draw?: Draw;
  /** What a run found a part to be. It is never asked for a secret. */
  actual?: (part: Exclude<Part, string>) => string | undefined;
}

/** A value as the narrative shows it, without quotes. */
export function showValue(value: Value, knowledge: Knowledge, language: Language): string {
  let text = '';
  for (const part of value)
    text += typeof part === 'string' ? part : showPart(part, knowledge, language);
  return text;
}

/** A whole argument that is told in words rather than shown. */
export function concealed({ hidden, value }: TextArgument, language: Language): string | undefined {
  const [only] = value;
  if (hidden) return language.word('hidden');
  if (
    value.length === 1 &&
    typeof only === 'object' &&
    (only.type === 'secret' || only.type === 'totp')
  )
    return language.word(only.type, { name: only.name });
  return undefined;
}

function showPart(part: Exclude<Part, string>, knowledge: Knowledge, language: Language): string {
  const unknown = (name: string): string => knowledge.actual?.(part) ?? `‹${name}›`;
  switch (part.type) {
    case 'secret':
    case 'totp':
      return `‹${language.word(part.type, { name: part.name })}›`;
    case 'env':
      return unknown(part.name);
    case 'remembered':
      return unknown([part.name, ...part.path].join('.'));
    case 'date':
      return unknown(`${part.when}, ${part.format}`);
    case 'unique':
      return unknown('unique');
    case 'fake':
      return knowledge.draw && !part.varies
        ? asText(drawFake(part, knowledge.draw))
        : unknown(part.written);
    case 'record':
      return showTree(part.tree, knowledge, language);
    case 'encoded': {
      const text = showValue(part.value, knowledge, language);
      return text.includes('‹') ? text : encode(text, part.as);
    }
  }
}

function showTree(tree: Tree, knowledge: Knowledge, language: Language): string {
  if (isText(tree)) return concealed(tree, language) ?? showValue(tree.value, knowledge, language);
  if (tree.type === 'items')
    return `[${tree.items.map((item) => showTree(item, knowledge, language)).join(', ')}]`;
  return `{ ${tree.fields.map(([key, field]) => `${key}: ${showTree(field, knowledge, language)}`).join(', ')} }`;
}

/** Keeps a value on its line, and terminal codes out of a terminal. */
export function oneLine(text: string): string {
  return /\p{Cc}/u.test(text)
    ? text.replace(/\p{Cc}/gu, (character) => JSON.stringify(character).slice(1, -1))
    : text;
}
