import { suggest } from '../base/names.js';
import { ProblemError } from '../base/problem.js';
import type { Range } from '../base/range.js';
import { keyOf, tokenize, withoutFinalStop } from '../source/tokens.js';
import type { ParameterType } from './define.js';

export interface Slot {
  name: string;
  type: ParameterType;
}

/** A word's key, or a parameter. */
export type Piece = string | Slot;

export interface Phrase {
  text: string;
  /** One per choice of its `(optional)` text and `either/or` words. */
  variants: Piece[][];
  slots: Slot[];
  not: boolean;
}

const types: ParameterType[] = [
  'text',
  'number',
  'element',
  'page',
  'role',
  'file',
  'url',
  'record',
  'step',
];
const maxVariants = 256;
const slotPattern = /(?<!\\)["']?\{([^{}]*)\}["']?(?!\w)|(?<!\\)\{([^{}]*)\}/;

/** `isComposite` keywords hand their arguments on as text, so only there is `{page}` not a page. */
export function parsePhrase(
  text: string,
  at: Range,
  { not = false, isComposite = false } = {},
): Phrase {
  const fail = (message: string): never => {
    throw new ProblemError('invalid-definition', at, message);
  };
  const slots: Slot[] = [];
  let variants: Piece[][] = [[]];
  for (let rest = text.replace(/^(?:Given|When|Then|And|But) /, ''); rest;) {
    const match = slotPattern.exec(rest);
    const words = expandWords(match ? rest.slice(0, match.index) : rest).map((option) =>
      (match ? tokenize(option) : withoutFinalStop(tokenize(option))).map(keyOf),
    );
    const slot = match ? [parseSlot(match[1] ?? match[2] ?? '', isComposite, fail)] : [];
    if (slots.some(({ name }) => name === slot[0]?.name))
      fail(`Two parameters are named {${slot[0]?.name}}. Give each its own name.`);
    if (variants.length * words.length > maxVariants)
      fail('This phrase has too many optional and alternative words. Split it into several.');
    slots.push(...slot);
    variants = variants.flatMap((start) => words.map((option) => [...start, ...option, ...slot]));
    rest = match ? rest.slice(match.index + match[0].length) : '';
  }
  if (!variants.every((pieces) => pieces.some((piece) => typeof piece === 'string')))
    fail('A phrase needs at least one word.');
  return { text, variants, slots, not };
}

function parseSlot(text: string, isComposite: boolean, fail: (message: string) => never): Slot {
  const [name = '', written] = text.split(':').map((part) => part.trim());
  if (!/^[\p{L}_][\p{L}\p{N}_ -]*$/u.test(name))
    fail(`{${text}} is not a parameter. Give it a name of letters and digits, such as {user}.`);
  const implied =
    name === 'count'
      ? 'number'
      : name === 'element' || (name === 'page' && !isComposite)
        ? name
        : 'text';
  const type = types.find((candidate) => candidate === (written ?? implied));
  return {
    name,
    type: type ?? fail(`There is no parameter type "${written}".${suggest(written ?? '', types)}`),
  };
}

function expandWords(text: string): string[] {
  const done: string[] = [];
  const queue = [text];
  for (
    let next = queue.shift();
    next !== undefined && done.length + queue.length <= maxVariants;
    next = queue.shift()
  ) {
    const match =
      /(?<!\\)\(([^()]*)\)/.exec(next) ?? /(?<!\S)[^\s/\\]+(?:\/[^\s/\\]+)+(?!\S)/.exec(next);
    if (!match) done.push(next.replace(/\\([(){}/])/g, '$1'));
    else {
      const options = match[1] === undefined ? match[0].split('/') : [match[1], ''];
      queue.unshift(
        ...options.map(
          (option) =>
            next.slice(0, match.index) + option + next.slice(match.index + match[0].length),
        ),
      );
    }
  }
  return [...done, ...queue];
}

/** The phrase in its fullest wording, with `fill` for each parameter. */
export function spellPhrase(text: string, fill: (name: string) => string): string {
  return text
    .replace(/^(?:Given|When|Then|And|But) /, '')
    .split(/((?<!\\)\{[^{}]*\})/)
    .map((part, index, parts) => {
      if (index % 2) return fill(part.slice(1, -1).split(':')[0]?.trim() ?? '');
      const unquoted = part
        .replace(index > 0 ? /^["'](?!\w)/ : /^$/, '')
        .replace(index < parts.length - 1 ? /(?<!\w)["']$/ : /^$/, '');
      return expandWords(unquoted)[0];
    })
    .join('');
}
