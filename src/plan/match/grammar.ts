import { suggest } from '../../base/names.js';
import type { Problems } from '../../base/problem.js';
import { startOf } from '../../base/range.js';
import type { Locale } from '../../catalog/locales.js';
import { parsePhrase, type Piece } from '../../catalog/phrase.js';
import type { Token } from '../../source/tokens.js';
import type { Match, RawElement, RawLink } from './match.js';

/** The words that join an element's name to its containers, and those that may follow an assertion. */
const english = {
  for: ['for {value}'],
  in: ['in'],
  row: ['the {value} row of/in'],
  rowNumber: ['row {value} of/in'],
  firstRow: ['the first row of/in'],
  lastRow: ['the last row of/in'],
  cell: ['the {value} cell of/in'],
  page: ['on the {value} page'],
  soft: ['\\(soft\\)'],
  seconds: ['within {value} second(s)'],
  milliseconds: ['within {value} millisecond(s)', 'within {value} ms'],
};

type Form = keyof typeof english;
const containerForms = ['row', 'rowNumber', 'cell', 'firstRow', 'lastRow'] as const;

export class Grammar {
  private readonly forms = {} as Record<Form, Piece[][]>;

  constructor(locales: Iterable<Locale>, problems: Problems) {
    for (const form of Object.keys(english) as Form[]) {
      this.forms[form] = english[form].flatMap((text) => parsePhrase(text, startOf('')).variants);
    }
    for (const [form, wordings] of [...locales].flatMap(({ grammar }) => [...grammar])) {
      for (const { text, at } of wordings) {
        const known = Object.hasOwn(english, form) ? english[form as Form][0] : undefined;
        if (known === undefined)
          problems.error(
            'invalid-definition',
            at,
            `"${form}" is not part of the grammar.${suggest(form, Object.keys(english))}`,
          );
        else if (known.split('{').length !== text.split('{').length)
          problems.error('invalid-definition', at, `This must have the parameters of: ${known}`);
        else
          problems.attempt(() => this.forms[form as Form].push(...parsePhrase(text, at).variants));
      }
    }
  }

  /** Every element reference that starts at `start`, longest first. */
  elements(tokens: Token[], start: number): { element: RawElement; end: number }[] {
    const found: { element: RawElement; end: number }[] = [];
    const links: RawLink[] = [];
    const accept = (end: number): void => {
      found.unshift({ element: { links: [...links] }, end });
      const page = this.read('page', tokens, end);
      if (page) found.unshift({ element: { links: [...links], page: page.value }, end: page.end });
    };
    for (let index: number | undefined = start; index !== undefined && links.length < 32;) {
      const name: Token | undefined = tokens[index];
      if (name && (name.type === 'quoted' || name.text.startsWith('${'))) {
        links.push({ type: 'element', name });
        accept(++index);
        const value = this.read('for', tokens, index);
        if (value) {
          links[links.length - 1] = { type: 'element', name, for: value.value };
          accept((index = value.end));
        }
        index = this.read('in', tokens, index)?.end;
      } else index = this.container(tokens, index, links);
    }
    return found;
  }

  /** The time limit and softness that end a step, or nothing if other words are left over. */
  modifiers(tokens: Token[], start: number): Pick<Match, 'soft' | 'within'> | undefined {
    const result: Pick<Match, 'soft' | 'within'> = {};
    for (let index = start; index < tokens.length;) {
      const soft = this.read('soft', tokens, index);
      const seconds = this.read('seconds', tokens, index);
      const time = seconds ?? this.read('milliseconds', tokens, index);
      if (soft) result.soft = true;
      else if (time?.value) result.within = { amount: time.value, unit: seconds ? 's' : 'ms' };
      else return undefined;
      index = (soft ?? time)!.end;
    }
    return result;
  }

  private container(tokens: Token[], start: number, links: RawLink[]): number | undefined {
    const readings = containerForms.flatMap((type) => {
      const read = this.read(type, tokens, start);
      return read ? { type, ...read } : [];
    });
    // Where a language words both alike, a bare number is a row's number and a quoted value its name.
    const reading =
      readings.find(({ type, value }) => type === 'rowNumber' && value?.type === 'bare') ??
      readings[0];
    if (reading)
      links.push(
        (reading.value
          ? { type: reading.type, value: reading.value }
          : { type: reading.type }) as RawLink,
      );
    return reading?.end;
  }

  private read(
    form: Form,
    tokens: Token[],
    start: number,
  ): { value?: Token; end: number } | undefined {
    if (start >= tokens.length) return undefined;
    for (const pieces of this.forms[form]) {
      let value: Token | undefined;
      let index = start;
      for (const piece of pieces) {
        const token = tokens[index];
        if (!token || (typeof piece === 'string' ? token.key !== piece : token.type === 'word'))
          break;
        if (typeof piece !== 'string') value = token;
        index++;
      }
      if (index - start === pieces.length) return { value, end: index };
    }
    return undefined;
  }
}
