import type { Keyword } from '../../catalog/catalog.js';
import { withoutFinalStop, type Token } from '../../source/tokens.js';
import type { Grammar } from './grammar.js';
import type { Match } from './match.js';
import { keywordLines, phraseFor } from './new-keyword.js';
import { firstPersonReadings, inPersonOf, subjectWords } from './person.js';
import { rewordingsOf } from './rewordings.js';
import { Speller, spellStep } from './speller.js';

const loneQuote = /^["“”]$/;
const onlyWaits = /^I (?:wait|sleep|pause)\b/i;
const maxReadings = 6;

export interface Advice {
  /** The hint is appended to the problem's message. */
  hint: string;
  suggestion?: string;
  missingPhrase?: string;
}

/**
 * The advisor helps the author of a step that matches nothing. It suggests only a step that binds
 * in the same place and means the same.
 */
export class StepAdvisor {
  private speller?: Speller;
  private readonly candidatesByText = new Map<string, string[]>();

  constructor(
    private readonly keywords: Keyword[],
    private readonly grammar: Grammar,
    private readonly match: (text: string) => Match[],
  ) {}

  forSentence(written: Token[], binds: (text: string) => boolean): Advice {
    const tokens = withoutFinalStop(written);
    if (tokens.some(({ type, text }) => type === 'word' && loneQuote.test(text)))
      return { hint: ' One of its quotes is not closed. Inside quotes, write a quote as \\".' };
    const inFirstPerson = firstPersonReadings(tokens);
    if ([tokens, ...inFirstPerson].map(spellStep).some((text) => onlyWaits.test(text)))
      return {
        hint: ' There is no step that only waits. Say what to wait for, as in: "Results" should be visible within 10 seconds',
      };

    const suggestion = this.candidatesFor(tokens).find(binds);
    const missingPhrase = phraseFor(tokens);
    if (suggestion !== undefined)
      return { hint: ` Did you mean: ${suggestion}`, suggestion, missingPhrase };
    const snippet = `keywords:\n${keywordLines(missingPhrase).join('\n')}`;
    return {
      hint: ` \`readthrough keywords WORD\` finds steps.\nTo add it, paste this into a file in steps/ or pages/, and fill in its steps:\n\n${snippet}`,
      missingPhrase,
    };
  }

  /** A candidate is in the step's own person. */
  private candidatesFor(tokens: Token[]): string[] {
    const text = spellStep(tokens);
    const known = this.candidatesByText.get(text);
    if (known) return known;
    const ofFirstPerson = firstPersonReadings(tokens)
      .slice(0, maxReadings)
      .flatMap((reading) => this.candidates(reading));
    const candidates = [...this.candidates(tokens), ...ofFirstPerson].map((candidate) =>
      inPersonOf(tokens, candidate),
    );
    this.candidatesByText.set(text, candidates);
    return candidates;
  }

  /**
   * A candidate differs only by a known rewording, a typo or missing quotes, because a phrase that
   * is merely similar may mean something else.
   */
  private candidates(tokens: Token[]): string[] {
    const text = spellStep(tokens);
    this.speller ??= new Speller(this.keywords, [...this.grammar.words(), ...subjectWords]);
    const spellings = [
      text,
      ...this.speller.corrections(tokens),
      ...this.speller.withQuotes(tokens),
    ];
    const isNegated = negates(text);
    return [
      ...new Set(spellings.flatMap((spelling) => [spelling, ...rewordingsOf(spelling)])),
    ].filter(
      (candidate) =>
        this.match(candidate).length > 0 &&
        (negates(candidate) === isNegated ||
          spellings.some((each) => each !== text && negates(each) === negates(candidate))),
    );
  }
}

/** A step is negated if the words outside its quotes say "not" in some form. */
function negates(step: string): boolean {
  const words = step.replace(/"(?:[^"\\]|\\.)*"/g, '""');
  return /\b(?:not|never|cannot|unchecked|unticked|invisible)\b|n['’]t\b/i.test(words);
}
