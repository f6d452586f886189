import type { Keyword } from '../../catalog/catalog.js';
import { spellPhrase } from '../../catalog/phrase.js';
import { distance, nearest } from '../../base/names.js';
import { keyOf, quote, withoutFinalStop, type Token } from '../../source/tokens.js';
import type { Grammar } from './grammar.js';
import { reword } from './rewordings.js';

const loneQuote = /^["“”]$/;
const onlyWaits = /^I (?:wait|sleep|pause)\b/i;
/** What has a meaning in a phrase, unless it is escaped. */
const phraseSyntax = /[(){}/]/g;
/** A space before a comma, a colon or a closing bracket, or after an opening bracket. */
const spaceAtPunctuation = / (?=[,:]|\\\))|(?<=\\\() /g;
const plainYamlKey = /^\p{L}[^:#]*$/u;

/** What to tell the author of a step that matches nothing. */
export class StepAdvisor {
  /** A shape is the words of a phrase or a step, with `_` for each value. */
  private shapes?: { shape: string; phrase: string }[];
  private readonly nearestByShape = new Map<string, string | undefined>();

  constructor(
    private readonly keywords: Keyword[],
    private readonly grammar: Grammar,
    private readonly isStep: (text: string) => boolean,
  ) {}

  forName(name: string, names: Iterable<string>): string {
    const near = nearest(name, names);
    return near === undefined ? ' `readthrough keywords` lists them.' : ` Did you mean "${near}"?`;
  }

  forSentence(written: Token[]): string {
    const tokens = withoutFinalStop(written);
    if (tokens.some(({ type, text }) => type === 'word' && loneQuote.test(text))) {
      return ' One of its quotes is not closed. Inside quotes, write a quote as \\".';
    }
    const text = tokens.map(spell).join(' ');
    if (onlyWaits.test(text))
      return ' There is no step that only waits. Say what to wait for, as in: "Results" should be visible within 10 seconds';
    const reworded = reword(text);
    if (this.isStep(reworded)) return ` Did you mean: ${reworded}`;
    const near = this.nearestStep(tokens);
    const hint = near ? ` Did you mean: ${near}` : ' `readthrough keywords WORD` finds steps.';
    return `${hint}\nTo add it, paste this into a file in steps/ or pages/, and fill in its steps:\n\n${snippet(tokens)}`;
  }

  private nearestStep(tokens: Token[]): string | undefined {
    const words: string[] = [];
    const values: string[] = [];
    for (let index = 0; index < tokens.length;) {
      const token = tokens[index]!;
      // `"Enter" in "Search"` may be two values, so only what plainly is one reference is joined.
      const reference = token.type === 'word' ? this.grammar.elements(tokens, index)[0] : undefined;
      const end = reference?.end ?? index + 1;
      const isValue = reference !== undefined || token.type !== 'word';
      words.push(isValue ? '_' : token.key);
      if (isValue) values.push(tokens.slice(index, end).map(spell).join(' '));
      index = end;
    }
    const shape = words.join(' ').slice(0, 200);
    if (!this.nearestByShape.has(shape)) this.nearestByShape.set(shape, this.nearestPhrase(shape));
    const phrase = this.nearestByShape.get(shape);
    if (phrase === undefined) return undefined;
    const fits = phrase.split('{').length - 1 === values.length;
    const ownValues = fits ? values : [];
    return spellPhrase(phrase, (name) => ownValues.shift() ?? `"<${name}>"`);
  }

  private nearestPhrase(shape: string): string | undefined {
    this.shapes ??= this.keywords.flatMap(shapesOf);
    // `_ in _ for _ on the _ page` may be one element.
    const asElements = shape.replace(/_(?: (?:in|for) _)+/g, '_').replace(' on the _ page', '');
    const readings = new Set([shape, asElements]);
    let best: { phrase: string; slips: number } | undefined;
    for (const known of this.shapes) {
      for (const reading of readings) {
        const mostSlips = lacksQuotes(reading, known.shape) ? 3 : Infinity;
        const slips = Math.min(distance(reading, known.shape), mostSlips);
        const isClose = slips <= Math.max(3, reading.length / 4);
        if (isClose && slips < (best?.slips ?? Infinity)) best = { phrase: known.phrase, slips };
      }
    }
    return best?.phrase;
  }
}

function shapesOf({ phrases }: Keyword): { shape: string; phrase: string }[] {
  return phrases.flatMap(({ text, variants }) =>
    variants.map((pieces) => ({
      shape: pieces.map((piece) => (typeof piece === 'string' ? piece : '_')).join(' '),
      phrase: text,
    })),
  );
}

/** Words where a value belongs are a value that lacks its quotes. */
function lacksQuotes(reading: string, shape: string): boolean {
  // So short a phrase would fit nearly any step.
  if (shape.length <= 8) return false;
  const escaped = shape.replace(/[^\w\s]/g, '\\$&');
  const valueOrWords = '(?:_|[^_]+)';
  return new RegExp(`^${escaped.replaceAll('_', valueOrWords)}$`).test(reading);
}

function spell(token: Token): string {
  return token.type === 'quoted' ? quote(token.text).replaceAll('${$}{', () => '${') : token.text;
}

/** A keyword definition that would match the step. */
function snippet(tokens: Token[]): string {
  const names: string[] = [];
  const words = tokens.map((token) => {
    if (token.type === 'word') return token.text.replace(phraseSyntax, '\\$&');
    names.push(names.length === 0 ? 'value' : `value${names.length + 1}`);
    return `{${names.at(-1)}}`;
  });
  const phrase = words.join(' ').replace(spaceAtPunctuation, '');
  const isPlain = plainYamlKey.test(phrase) && tokens.every((token) => keyOf(token) !== '#');
  const key = isPlain ? phrase : `'${phrase.replaceAll("'", "''")}'`;
  const step = names[0] ? `I fill "…" with "\${${names[0]}}"` : 'I click "…"';
  return `keywords:\n  ${key}:\n    - ${step}`;
}
