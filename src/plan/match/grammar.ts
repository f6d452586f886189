import { suggest } from '../../base/names.js';
import type { Problems } from '../../base/problem.js';
import { startOf } from '../../base/range.js';
import type { Locale } from '../../catalog/locales.js';
import { parsePhrase, type Piece } from '../../catalog/phrase.js';
import type { Token } from '../../source/tokens.js';
import type { Scalar } from '../../source/tree.js';
import type { Match, RawElement, RawElementSegment, RawSegment } from './match.js';

/** These wordings join an element to its containers, or follow an assertion. */
const english = {
  for: ['for {value}'],
  near: ['near {value}'],
  in: ['in'],
  row: ['the {value} row of/in'],
  rowContaining: ['the row containing {value} of/in'],
  rowNumber: ['row {value} of/in'],
  firstRow: ['the first row of/in'],
  lastRow: ['the last row of/in'],
  cell: ['the {value} cell of/in'],
  header: ['the {value} (column )header of/in'],
  page: ['on the {value} page'],
  soft: ['\\(soft\\)'],
  seconds: ['within {value} second(s)'],
  milliseconds: ['within {value} millisecond(s)', 'within {value} ms'],
};

type Form = keyof typeof english;
const containerForms = [
  'row',
  'rowContaining',
  'rowNumber',
  'cell',
  'header',
  'firstRow',
  'lastRow',
] as const;

interface Container {
  type: (typeof containerForms)[number];
  value?: Token;
  end: number;
}

const maxSegments = 32;

const isForm = (name: string): name is Form => Object.hasOwn(english, name);
const parameterCount = (phrase: string): number => phrase.split('{').length - 1;

const ordinals = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');

/** "second" and "2nd" both give the number 2. */
function numberOfOrdinal(token: Token | undefined): Token | undefined {
  const inFigures = /^(\d+)(?:st|nd|rd|th)$/.exec(token?.key ?? '')?.[1];
  const number = Number(inFigures ?? ordinals.indexOf(token?.key ?? '') + 1);
  return token && number > 0 ? { ...token, text: String(number) } : undefined;
}

/** `the second row of` is `row 2 of`. */
function ordinalRow(tokens: Token[], start: number, segments: RawSegment[]): number | undefined {
  const [article, ordinal, row, of] = tokens.slice(start, start + 4);
  const value = numberOfOrdinal(ordinal);
  if (
    !value ||
    article?.key !== 'the' ||
    row?.key !== 'row' ||
    !['of', 'in'].includes(of?.key ?? '')
  )
    return undefined;
  segments.push({ type: 'rowNumber', value });
  return start + 4;
}

/** The grammar reads element references and modifiers, in English and in the project's languages. */
export class Grammar {
  private readonly forms = new Map<string, Piece[][]>();

  /** Each wording is split into its words, and the longest comes first. */
  private readonly kindWords: string[][];

  constructor(locales: Iterable<Locale>, kindWords: string[], problems: Problems) {
    const wordings = kindWords
      .filter((word) => word !== 'row' && word !== 'cell')
      .map((word) => word.split(' '));
    this.kindWords = wordings.sort((a, b) => b.length - a.length);
    for (const [form, texts] of Object.entries(english)) {
      const variants = texts.flatMap((text) => parsePhrase(text, startOf('')).variants);
      this.forms.set(form, variants);
    }
    for (const { grammar } of locales) {
      for (const [form, wordings] of grammar) {
        for (const wording of wordings) this.addWording(form, wording, problems);
      }
    }
  }

  private addWording(form: string, { text, at }: Scalar, problems: Problems): void {
    const model = isForm(form) ? english[form][0] : undefined;
    if (model === undefined) {
      const hint = suggest(form, Object.keys(english));
      problems.error('invalid-definition', at, `"${form}" is not part of the grammar.${hint}`);
    } else if (parameterCount(model) !== parameterCount(text)) {
      problems.error('invalid-definition', at, `This must have the parameters of: ${model}`);
    } else {
      problems.attempt(() => this.forms.get(form)?.push(...parsePhrase(text, at).variants));
    }
  }

  words(): string[] {
    const own = [...this.forms.values()].flat(2).filter((piece) => typeof piece === 'string');
    return [...own, ...this.kindWords.flat(), ...ordinals];
  }

  /** Every element reference that begins at `start` is returned, the longest first. */
  elements(tokens: Token[], start: number): { element: RawElement; end: number }[] {
    const found: { element: RawElement; end: number }[] = [];
    const segments: RawSegment[] = [];
    const accept = (end: number): void => {
      found.unshift({ element: { segments: [...segments] }, end });
      const page = this.read('page', tokens, end);
      if (page)
        found.unshift({ element: { segments: [...segments], page: page.value }, end: page.end });
    };
    let index: number | undefined = start;
    while (index !== undefined && segments.length < maxSegments) {
      const named = this.named(tokens, index);
      if (named) {
        let { rawSegment } = named;
        segments.push(rawSegment);
        index = named.end;
        accept(index);
        for (const form of ['for', 'near'] as const) {
          const addition = this.read(form, tokens, index);
          if (!addition) continue;
          rawSegment = { ...rawSegment, [form]: addition.value };
          segments[segments.length - 1] = rawSegment;
          index = addition.end;
          accept(index);
        }
        index = this.read('in', tokens, index)?.end;
      } else index = this.container(tokens, index, segments);
    }
    return found;
  }

  /** An element is named as `"Save"`, as `the "Save" button`, or as `the second "Save"` with or without its kind. */
  private named(
    tokens: Token[],
    start: number,
  ): { rawSegment: RawElementSegment; end: number } | undefined {
    const hasArticle = tokens[start]?.key === 'the';
    const afterArticle = hasArticle ? tokens[start + 1] : undefined;
    const nth =
      afterArticle?.key === 'last'
        ? { ...afterArticle, text: 'last' }
        : numberOfOrdinal(afterArticle);
    const index = start + Number(hasArticle) + Number(nth !== undefined);
    const name = tokens[index];
    if (!name || !(name.type === 'quoted' || name.text.startsWith('${'))) return undefined;
    if (!hasArticle) return { rawSegment: { type: 'element', name }, end: index + 1 };

    const first = tokens[index + 1];
    const words = this.kindWords.find((wording) =>
      wording.every((word, offset) => tokens[index + 1 + offset]?.key === word),
    );
    if (!first || !words)
      return nth && { rawSegment: { type: 'element', name, nth }, end: index + 1 };
    return {
      rawSegment: { type: 'element', name, nth, kindWord: { ...first, text: words.join(' ') } },
      end: index + 1 + words.length,
    };
  }

  /** A step may end in a time limit and `(soft)`. If other words are left over, the result is undefined. */
  modifiers(tokens: Token[], start: number): Pick<Match, 'soft' | 'within'> | undefined {
    const result: Pick<Match, 'soft' | 'within'> = {};
    for (let index = start; index < tokens.length;) {
      const soft = this.read('soft', tokens, index);
      if (soft) {
        result.soft = true;
        index = soft.end;
        continue;
      }
      const seconds = this.read('seconds', tokens, index);
      const time = seconds ?? this.read('milliseconds', tokens, index);
      if (!time?.value) return undefined;
      result.within = { amount: time.value, unit: seconds ? 's' : 'ms' };
      index = time.end;
    }
    return result;
  }

  /** The row or cell that is named at `start` is added to `segments`. The result is the index after its last token. */
  private container(tokens: Token[], start: number, segments: RawSegment[]): number | undefined {
    let reading: Container | undefined;
    for (const type of containerForms) {
      const read = this.read(type, tokens, start);
      if (!read) continue;
      // Where a language words both alike, a bare number counts rows and a quoted value names one.
      const countsRows = type === 'rowNumber' && read.value?.type === 'bare';
      if (!reading || countsRows) reading = { type, value: read.value, end: read.end };
    }
    if (!reading) return ordinalRow(tokens, start, segments);
    const { type, value, end } = reading;
    if (type === 'firstRow' || type === 'lastRow') segments.push({ type });
    else if (value) segments.push({ type, value });
    return end;
  }

  private read(
    form: Form,
    tokens: Token[],
    start: number,
  ): { value?: Token; end: number } | undefined {
    if (start >= tokens.length) return undefined;
    for (const pieces of this.forms.get(form) ?? []) {
      let value: Token | undefined;
      let index = start;
      for (const piece of pieces) {
        const token = tokens[index];
        if (!token) break;
        const isWord = typeof piece === 'string';
        const fits = isWord ? token.key === piece : token.type !== 'word';
        if (!fits) break;
        if (!isWord) value = token;
        index++;
      }
      if (index - start === pieces.length) return { value, end: index };
    }
    return undefined;
  }
}
