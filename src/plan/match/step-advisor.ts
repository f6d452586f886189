import type { Keyword } from '../../catalog/catalog.js';
import { spellPhrase } from '../../catalog/phrase.js';
import { distance, nearest } from '../../base/names.js';
import { keyOf, quote, withoutFinalStop, type Token } from '../../source/tokens.js';
import type { Grammar } from './grammar.js';
import { reword } from './rewordings.js';

/** What to tell the author of a step that matches nothing. */
export class StepAdvisor {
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
    if (tokens.some(({ type, text }) => type === 'word' && /^["“”]$/.test(text))) {
      return ' One of its quotes is not closed. Inside quotes, write a quote as \\".';
    }
    const text = tokens.map(spell).join(' ');
    if (/^I (?:wait|sleep|pause)\b/i.test(text))
      return ' There is no step that only waits. Say what to wait for, as in: "Results" should be visible within 10 seconds';
    const reworded = reword(text);
    if (this.isStep(reworded)) return ` Did you mean: ${reworded}`;
    const near = this.nearestStep(tokens);
    return `${near ? ` Did you mean: ${near}` : ' `readthrough keywords WORD` finds steps.'}\nTo add it, paste this into a file in steps/ or pages/, and fill in its steps:\n\n${snippet(tokens)}`;
  }

  private nearestStep(tokens: Token[]): string | undefined {
    const words: string[] = [];
    const values: string[] = [];
    for (let index = 0; index < tokens.length;) {
      const token = tokens[index]!;
      // `"Enter" in "Search"` may be two values, so only references that plainly are one are joined.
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
    return spellPhrase(phrase, (name) => (fits ? values.shift()! : `"<${name}>"`));
  }

  private nearestPhrase(shape: string): string | undefined {
    this.shapes ??= this.keywords.flatMap(({ phrases }) =>
      phrases.flatMap(({ text, variants }) =>
        variants.map((pieces) => ({
          shape: pieces.map((piece) => (typeof piece === 'string' ? piece : '_')).join(' '),
          phrase: text,
        })),
      ),
    );
    const readings = new Set([
      shape,
      shape.replace(/_(?: (?:in|for) _)+/g, '_').replace(' on the _ page', ''),
    ]);
    let best: { phrase: string; slips: number } | undefined;
    for (const known of this.shapes) {
      for (const reading of readings) {
        // Words where a value belongs are a value that lacks its quotes.
        const lacksQuotes =
          known.shape.length > 8 &&
          new RegExp(
            `^${known.shape.replace(/[^\w\s]/g, '\\$&').replaceAll('_', '(?:_|[^_]+)')}$`,
          ).test(reading);
        const slips = Math.min(distance(reading, known.shape), lacksQuotes ? 3 : Infinity);
        if (slips <= Math.max(3, reading.length / 4) && slips < (best?.slips ?? Infinity))
          best = { phrase: known.phrase, slips };
      }
    }
    return best?.phrase;
  }
}

function spell(token: Token): string {
  return token.type === 'quoted' ? quote(token.text).replaceAll('${$}{', () => '${') : token.text;
}

function snippet(tokens: Token[]): string {
  const names: string[] = [];
  const words = tokens.map((token) => {
    if (token.type === 'word') return token.text.replace(/[(){}/]/g, '\\$&');
    names.push(names.length === 0 ? 'value' : `value${names.length + 1}`);
    return `{${names.at(-1)}}`;
  });
  const phrase = words.join(' ').replace(/ (?=[,:]|\\\))|(?<=\\\() /g, '');
  const key =
    /^\p{L}[^:#]*$/u.test(phrase) && tokens.every((token) => keyOf(token) !== '#')
      ? phrase
      : `'${phrase.replaceAll("'", "''")}'`;
  const step = names[0] ? `I fill "…" with "\${${names[0]}}"` : 'I click "…"';
  return `keywords:\n  ${key}:\n    - ${step}`;
}
