import { emptyRecord } from '../../base/collections.js';
import { nameKey } from '../../base/names.js';
import type { Keyword } from '../../catalog/catalog.js';
import type { Slot } from '../../catalog/phrase.js';
import { keyOf, withoutFinalStop, type Token } from '../../source/tokens.js';
import type { Grammar } from './grammar.js';
import type { Match, RawArgument } from './match.js';
import { preferWritten } from './negation.js';
import { firstPersonReadings } from './person.js';

interface Branch {
  words: Map<string, Branch>;
  hasQuotedWords: boolean;
  slots: SlotEdge[];
  ends: { keyword: Keyword; phrase: number }[];
}

interface SlotEdge {
  takes: 'value' | 'element' | 'step';
  choices: readonly string[] | undefined;
  /** Each choice is split into its words, because a step may write it without quotes. */
  wordings: string[][];
  /** A word that passes this test is a value too. */
  acceptsWord: ((word: string) => boolean) | undefined;
  /** These parameters, of any keyword, share this edge. */
  uses: SlotUse[];
  next: Branch;
}

export interface SlotUse {
  keyword: Keyword;
  slot: Slot;
}

const newBranch = (): Branch => ({ words: new Map(), hasQuotedWords: false, slots: [], ends: [] });
const maxNestedSteps = 2;

/** All phrases are kept in one tree of words, so that a step is compared only with those that start as it does. */
export class PhraseIndex {
  private readonly root = newBranch();

  constructor(
    keywords: Iterable<Keyword>,
    private readonly grammar: Grammar,
  ) {
    for (const keyword of keywords) {
      keyword.phrases.forEach(({ variants }, phrase) => {
        for (const pieces of variants) {
          let branch = this.root;
          for (const piece of pieces)
            branch =
              typeof piece === 'string' ? addWord(branch, piece) : addSlot(branch, piece, keyword);
          branch.ends.push({ keyword, phrase });
        }
      });
    }
  }

  /** With `anyChoice`, any word stands for a choice, so that a wrong one can be named. */
  match(tokens: Token[], anyChoice = false): Match[] {
    return this.matchInAnyPerson(withoutFinalStop(tokens), 0, anyChoice, 0);
  }

  /** Only phrases in the step's own person count. */
  matchAsWritten(tokens: Token[]): Match[] {
    return this.matchFrom(withoutFinalStop(tokens), 0, false, 0);
  }

  /**
   * Completion uses this to find the parameters that the last token of a half-written step may
   * fill, or be a part of.
   */
  slotsAtEnd(tokens: Token[], start = 0): SlotUse[] {
    const readings = [tokens, ...firstPersonReadings(tokens, start)];
    return readings.flatMap((reading) => this.slotsBelow(reading, this.root, start));
  }

  private slotsBelow(tokens: Token[], branch: Branch, index: number): SlotUse[] {
    const token = tokens[index];
    if (!token) return [];
    const next = token.type === 'quoted' ? undefined : branch.words.get(token.key);
    const throughSlots = branch.slots.flatMap((edge) => {
      if (edge.takes === 'step') return index > 0 ? this.slotsAtEnd(tokens, index) : [];
      const valueEnds = isValueFor(edge, token)
        ? [index + 1]
        : edge.wordings.map((words) => index + words.length);
      const ends =
        edge.takes === 'element'
          ? this.grammar.elements(tokens, index).map(({ end }) => end)
          : valueEnds;
      return ends.flatMap((end) =>
        end === tokens.length ? edge.uses : this.slotsBelow(tokens, edge.next, end),
      );
    });
    return [...(next ? this.slotsBelow(tokens, next, index + 1) : []), ...throughSlots];
  }

  /** A phrase with the step's very words wins over one in the first person. */
  private matchInAnyPerson(
    tokens: Token[],
    start: number,
    anyChoice: boolean,
    depth: number,
  ): Match[] {
    const asWritten = this.matchFrom(tokens, start, anyChoice, depth);
    if (asWritten.length > 0) return asWritten;
    for (const reading of firstPersonReadings(tokens, start)) {
      const matches = this.matchFrom(reading, start, anyChoice, depth);
      if (matches.length > 0) return matches;
    }
    return [];
  }

  private matchFrom(tokens: Token[], start: number, anyChoice: boolean, depth: number): Match[] {
    const matches: Match[] = [];
    const matched = new Set<Keyword>();
    const values: RawArgument[] = [];
    const finish = (branch: Branch, index: number): void => {
      const hasMoreWords = index < tokens.length;
      const modifiers = hasMoreWords ? this.grammar.modifiers(tokens, index) : {};
      if (!modifiers) return;
      for (const { keyword, phrase } of branch.ends) {
        // Only an assertion takes a time limit or "(soft)".
        if (hasMoreWords && !keyword.isAssertion) continue;
        if (matched.has(keyword)) continue;
        matched.add(keyword);
        const { slots, not } = keyword.phrases[phrase]!;
        const args: Match['args'] = emptyRecord();
        slots.forEach(({ name }, position) => (args[name] = values[position]!));
        matches.push({
          keyword,
          phrase,
          args,
          not,
          soft: modifiers.soft,
          within: modifiers.within,
        });
      }
    };
    const descend = (branch: Branch, index: number, value: RawArgument): void => {
      values.push(value);
      walk(branch, index);
      values.pop();
    };
    const fillSlot = (edge: SlotEdge, token: Token, index: number): void => {
      const { takes, wordings, next } = edge;
      if (takes === 'element') {
        for (const { element, end } of this.grammar.elements(tokens, index))
          descend(next, end, element);
      } else if (takes === 'step') {
        if (depth >= maxNestedSteps) return;
        const inner = this.matchInAnyPerson(tokens, index, anyChoice, depth + 1);
        if (inner.length > 0) descend(next, tokens.length, inner);
      } else if (isValueFor(edge, token) || (anyChoice && wordings.length > 0)) {
        descend(next, index + 1, token);
      } else {
        for (const words of wordings) {
          const isWritten = words.every((word, offset) => tokens[index + offset]?.key === word);
          if (isWritten) descend(next, index + words.length, { ...token, text: words.join(' ') });
        }
      }
    };
    const walk = (branch: Branch, index: number): void => {
      const token = tokens[index];
      if (token) {
        const mayBeWord = token.type !== 'quoted' || branch.hasQuotedWords;
        const next = mayBeWord ? branch.words.get(keyOf(token)) : undefined;
        if (next) walk(next, index + 1);
        for (const slot of branch.slots) fillSlot(slot, token, index);
      }
      if (branch.ends.length > 0) finish(branch, index);
    };
    walk(this.root, start);
    return preferWritten(matches);
  }
}

function isValueFor({ acceptsWord }: SlotEdge, token: Token): boolean {
  return token.type !== 'word' || (acceptsWord?.(token.text) ?? false);
}

function addWord(branch: Branch, word: string): Branch {
  const next = branch.words.get(word) ?? newBranch();
  branch.words.set(word, next);
  branch.hasQuotedWords ||= word.startsWith('"');
  return next;
}

function addSlot(branch: Branch, slot: Slot, keyword: Keyword): Branch {
  const { name, type } = slot;
  const { definition } = keyword;
  const takes = type === 'element' || type === 'step' ? type : 'value';
  const choices =
    definition.choices && Object.hasOwn(definition.choices, name)
      ? definition.choices[name]
      : undefined;
  const { unquoted } = keyword.traits;
  const acceptsWord = unquoted?.parameter === name ? unquoted.accepts : undefined;
  const known = branch.slots.find(
    (edge) => edge.takes === takes && edge.choices === choices && edge.acceptsWord === acceptsWord,
  );
  known?.uses.push({ keyword, slot });
  if (known) return known.next;
  const wordings = choices?.map((choice) => nameKey(choice).split(' ')) ?? [];
  const next = newBranch();
  branch.slots.push({ takes, choices, wordings, acceptsWord, next, uses: [{ keyword, slot }] });
  return next;
}
