// This file parses a keyword's phrase, such as `I click/tap (on) {element}`, into words and parameters.
import { suggest } from '../base/names.js';
import { ProblemError } from '../base/problem.js';
import type { Range } from '../base/range.js';
import { keyOf, tokenize, withoutFinalStop } from '../source/tokens.js';
import type { ParameterType } from './define.js';

export interface Slot {
  name: string;
  type: ParameterType;
}

/** A piece is a word's key, or a parameter. */
export type Piece = string | Slot;

export interface Phrase {
  text: string;
  /** Each combination of the `(optional)` text and `either/or` words gives one variant. */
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
const leadingKeyword = /^(?:Given|When|Then|And|But) /;
/**
 * This matches an unescaped `{name}`, with any quotes around it. One of the two groups holds the
 * text in the braces.
 */
const slotPattern = /(?<!\\)["']?\{([^{}]*)\}["']?(?!\w)|(?<!\\)\{([^{}]*)\}/;

/** A composite keyword passes its arguments on as text, so its `{page}` is text and not a page. */
export function parsePhrase(
  text: string,
  at: Range,
  { not = false, isComposite = false } = {},
): Phrase {
  const slots: Slot[] = [];
  let variants: Piece[][] = [[]];
  let rest = text.replace(leadingKeyword, '');
  // Each round takes the words up to the next parameter, and that parameter.
  while (rest) {
    const match = slotPattern.exec(rest);
    const wordings = match ? wordsBeforeSlot(rest.slice(0, match.index)) : finalWords(rest);
    const slot = match && parseSlot(match[1] ?? match[2] ?? '', isComposite, at);
    if (slot && slots.some(({ name }) => name === slot.name))
      throw invalid(at, `Two parameters are named {${slot.name}}. Give each its own name.`);
    if (variants.length * wordings.length > maxVariants) {
      const message =
        'This phrase has too many optional and alternative words. Split it into several.';
      throw invalid(at, message);
    }
    if (slot) slots.push(slot);
    const endings = slot ? wordings.map((words) => [...words, slot]) : wordings;
    variants = variants.flatMap((start) => endings.map((ending) => [...start, ...ending]));
    rest = match ? rest.slice(match.index + match[0].length) : '';
  }
  if (!variants.every(hasWord)) throw invalid(at, 'A phrase needs at least one word.');
  return { text, variants, slots, not };
}

function invalid(at: Range, message: string): ProblemError {
  return new ProblemError('invalid-definition', at, message);
}

function hasWord(pieces: Piece[]): boolean {
  return pieces.some((piece) => typeof piece === 'string');
}

function wordsBeforeSlot(text: string): string[][] {
  return expandWords(text).map((wording) => tokenize(wording).map(keyOf));
}

function finalWords(text: string): string[][] {
  return expandWords(text).map((wording) => withoutFinalStop(tokenize(wording)).map(keyOf));
}

const parameterName = /^[\p{L}_][\p{L}\p{N}_ -]*$/u;

/** `text` is `name` or `name:type`. */
function parseSlot(text: string, isComposite: boolean, at: Range): Slot {
  const [name = '', written] = text.split(':').map((part) => part.trim());
  if (!parameterName.test(name)) {
    const fix = 'Give it a name of letters and digits, such as {user}.';
    throw invalid(at, `{${text}} is not a parameter. ${fix}`);
  }
  if (written === undefined) return { name, type: impliedType(name, isComposite) };
  const type = types.find((candidate) => candidate === written);
  if (type) return { name, type };
  throw invalid(at, `There is no parameter type "${written}".${suggest(written, types)}`);
}

function impliedType(name: string, isComposite: boolean): ParameterType {
  if (name === 'count') return 'number';
  if (name === 'element') return 'element';
  return name === 'page' && !isComposite ? 'page' : 'text';
}

/** Text in brackets is optional, unless the opening bracket is escaped. */
const optionalText = /(?<!\\)\(([^()]*)\)/;
/** Alternatives such as `either/or` reach from one space to the next. */
const alternativeWords = /(?<!\S)[^\s/\\]+(?:\/[^\s/\\]+)+(?!\S)/;
const escapedSigns = /\\([(){}/])/g;

/** The wordings of `text` are listed with the fullest first. Expansion stops once there are too many. */
function expandWords(text: string): string[] {
  const done: string[] = [];
  const queue = [text];
  for (let next = queue.shift(); next !== undefined; next = queue.shift()) {
    if (done.length + queue.length > maxVariants) break;
    const wordings = expandOneChoice(next);
    if (wordings) queue.unshift(...wordings);
    else done.push(next.replace(escapedSigns, '$1'));
  }
  return [...done, ...queue];
}

/** A text with no optional or alternative words left gives undefined. */
function expandOneChoice(text: string): string[] | undefined {
  const match = optionalText.exec(text) ?? alternativeWords.exec(text);
  if (!match) return undefined;
  const [written, optional] = match;
  const options = optional === undefined ? written.split('/') : [optional, ''];
  const before = text.slice(0, match.index);
  const after = text.slice(match.index + written.length);
  return options.map((option) => before + option + after);
}

/** Splitting at this pattern gives words as even items, and parameters as odd ones. */
const wholeSlot = /((?<!\\)\{[^{}]*\})/;
const quoteAfterSlot = /^["'](?!\w)/;
const quoteBeforeSlot = /(?<!\w)["']$/;

/** The phrase is spelt in its fullest wording, and `fill` gives the text for each parameter. */
export function spellPhrase(text: string, fill: (name: string) => string): string {
  const parts = text.replace(leadingKeyword, '').split(wholeSlot);
  const spelt = parts.map((part, index) => {
    if (index % 2) {
      const [name = ''] = part.slice(1, -1).split(':');
      return fill(name.trim());
    }
    let words = part;
    if (index > 0) words = words.replace(quoteAfterSlot, '');
    if (index < parts.length - 1) words = words.replace(quoteBeforeSlot, '');
    return expandWords(words)[0];
  });
  return spelt.join('');
}
