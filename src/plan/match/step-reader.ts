import { nearest } from '../../base/names.js';
import { ProblemError, type Problems } from '../../base/problem.js';
import type { Catalog, Keyword } from '../../catalog/catalog.js';
import { splitAtPlaceholders } from '../../source/outline.js';
import type { Example, Step } from '../../source/scenario.js';
import { tokenize, type Token } from '../../source/tokens.js';
import { kindWords } from '../bind/kind-words.js';
import { Grammar } from './grammar.js';
import { readCall } from './keyword-call.js';
import type { Match, RawText } from './match.js';
import { PhraseIndex } from './phrase-index.js';
import { StepAdvisor, type Advice } from './step-advisor.js';

const cacheSize = 5_000;

/** A StepReader finds the keywords that a step may mean. */
export class StepReader {
  readonly index: PhraseIndex;
  private readonly advisor: StepAdvisor;
  private readonly byName = new Map<string, Keyword[]>();
  private readonly cache = new Map<string, Match[]>();

  constructor({ keywords, locales, kinds }: Catalog, problems: Problems) {
    const grammar = new Grammar(
      locales.values(),
      [...Object.keys(kindWords), ...kinds.keys()],
      problems,
    );
    this.index = new PhraseIndex(keywords.values(), grammar);
    this.advisor = new StepAdvisor([...keywords.values()], grammar, (text) => this.matchText(text));
    for (const keyword of keywords.values()) {
      const { name } = keyword.definition;
      if (name !== undefined) this.byName.set(name, [...(this.byName.get(name) ?? []), keyword]);
    }
  }

  /** Each text is matched once, however many scenarios use it. */
  matchText(text: string): Match[] {
    let matches = this.cache.get(text);
    if (!matches) {
      if (this.cache.size >= cacheSize) this.cache.clear();
      matches = this.index.match(tokenize(text));
      this.cache.set(text, matches);
    }
    return matches;
  }

  /** Where a step has several matches, `chooser` picks one. */
  read(step: Step, example: Example | undefined, chooser: Chooser, meant?: Keyword): Match {
    const { call } = step;
    if (call) {
      const named = meant ? [meant] : this.byName.get(call.name.text);
      if (!named) {
        const { text, at } = call.name;
        const suggestion = nearest(text, this.byName.keys());
        const hint =
          suggestion === undefined
            ? '`readthrough keywords` lists them.'
            : `Did you mean "${suggestion}"?`;
        throw new ProblemError('unknown-step', at, `There is no keyword named "${text}". ${hint}`, {
          suggestion,
        });
      }
      const readAs = (keyword: Keyword): Match =>
        readCall(keyword, call, (inner) => [this.read(inner, example, chooser)]);
      return readAs(chooser.choose(narrowed(named, readAs, chooser)));
    }
    const tokens =
      example && step.text.includes('<') ? tokensWithCells(step.text, example) : undefined;
    let matches = tokens ? this.index.match(tokens) : this.matchText(step.text);
    if (matches.length === 0) matches = this.index.match(tokens ?? tokenize(step.text), true);
    if (matches.length === 0) {
      const { hint, ...facts }: Advice = this.byName.has(step.text)
        ? { hint: ` As a YAML keyword it needs a colon: "${step.text}:".` }
        : this.advisor.forSentence(tokens ?? tokenize(step.text), chooser.binds);
      // With a row's cells in it, a suggestion would not stand for the other rows.
      if (tokens && /<[^<>]*>/.test(step.text.replace(/"[^"]*"/g, ''))) delete facts.suggestion;
      throw new ProblemError(
        'unknown-step',
        step.at,
        `No keyword matches this step.${hint}`,
        facts,
      );
    }
    return pick(matches, chooser);
  }
}

/** A chooser decides between the keywords that a step may mean. */
export interface Chooser {
  /** The result is false where the step's element is of a kind that the keyword does not take. */
  fits(read: () => Match): boolean;
  choose(keywords: Keyword[]): Keyword;
  /** The result is true if this text would bind without a problem in place of the step. */
  binds(text: string): boolean;
}

/** A project's keyword for certain kinds leaves other elements to other keywords. */
const isForSomeKinds = ({ at, definition }: Keyword): boolean => Boolean(at && definition.kinds);

/** If no keyword fits, all are kept, so that the wrong kind is reported. */
function narrowed(
  keywords: Keyword[],
  readAs: (keyword: Keyword) => Match,
  { fits }: Chooser,
): Keyword[] {
  if (keywords.length === 1 || !keywords.some(isForSomeKinds)) return keywords;
  const fitting = keywords.filter((each) => !isForSomeKinds(each) || fits(() => readAs(each)));
  return fitting.length > 0 ? fitting : keywords;
}

export function pick(matches: Match[], chooser: Chooser): Match {
  const keywords = matches.map(({ keyword }) => keyword);
  const readAs = (keyword: Keyword): Match => matches[keywords.indexOf(keyword)]!;
  return readAs(chooser.choose(narrowed(keywords, readAs, chooser)));
}

/**
 * Cells outside quotes are put in before matching, as words of the step; those inside wait until
 * after it.
 */
function tokensWithCells(text: string, example: Example): Token[] {
  const tokens: Token[] = [];
  const addWords = (start: number, end: number): void => {
    const written = text.slice(start, end);
    const pieces = splitAtPlaceholders(written, example);
    if (pieces.length === 1) {
      tokens.push(...tokenize(written, start));
      return;
    }
    // Words that come from a cell have no range of their own, so they all point at the placeholder.
    const offset = start + (pieces[0]?.length ?? 0);
    const marks: Partial<RawText> = {
      offset,
      length: Math.max(1, text.indexOf('>', offset) + 1 - offset),
      final: true,
      literal: example.literal,
    };
    tokens.push(...tokenize(pieces.join('')).map((token) => ({ ...token, ...marks })));
  };
  let start = 0;
  for (const token of tokenize(text).filter(({ type }) => type === 'quoted')) {
    addWords(start, token.offset);
    tokens.push(token);
    start = token.offset + token.length;
  }
  addWords(start, text.length);
  return tokens;
}
