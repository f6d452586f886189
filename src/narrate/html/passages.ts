import type { Narrative } from '../narrative.js';
import type { NarratedStep, Sentence } from '../narrator.js';
import { isColumn, runsByPage } from '../page-runs.js';
import type { Line, Passage } from './model.js';

/** This records what a run did with one sentence. `actual` is the sentence with the values that were really used. */
export interface LineOutcome extends Pick<
  Line,
  'status' | 'duration' | 'error' | 'notes' | 'picture'
> {
  actual?: Pick<Sentence, 'text' | 'short' | 'table' | 'docString'>;
}

/** This is a sentence with its outcome. It keeps its `page` only if that has a path or is an outline's column. */
interface Placed extends Sentence {
  outcome: Omit<LineOutcome, 'actual'>;
  sentences?: Placed[];
}

/**
 * Sentences are grouped by page, with the clean-ups at the end. `places` are the pages that have a path.
 * After a run, `outcomeAt` gives each sentence's outcome by its position in `allSteps`.
 */
export function passagesOf(
  steps: NarratedStep[],
  places: Set<string>,
  outcomeAt?: (index: number) => LineOutcome,
): Passage[] {
  let index = 0;
  const cleanUps: Placed[] = [];
  const placed = (sentence: Sentence): Placed[] => {
    const { actual, ...outcome } = outcomeAt?.(index++) ?? {};
    const { page } = sentence;
    const isPlace = page !== undefined && (places.has(page) || isColumn(page));
    const own = {
      ...sentence,
      ...actual,
      outcome,
      page: isPlace ? page : undefined,
      sentences: sentence.sentences?.flatMap(placed),
    };
    // Clean-ups run in reverse order.
    if (sentence.isCleanUp) cleanUps.unshift(own);
    return sentence.isCleanUp ? [] : [own];
  };
  const story = steps.flatMap(({ sentences }) => sentences.flatMap(placed));

  const runs = [
    ...runsByPage(story),
    ...(cleanUps.length > 0 ? [{ page: undefined, steps: cleanUps }] : []),
  ];
  return runs.map(({ page, steps: sentences }) => {
    let current = page;
    const line = ({
      text,
      short,
      isCheck,
      table,
      docString,
      outcome,
      page: own,
      sentences: inner,
    }: Placed): Line => {
      const changesPage = own !== undefined && own !== current;
      current = own ?? current;
      return {
        text: changesPage ? text : short,
        isCheck,
        table,
        docString,
        lines: inner?.length ? inner.map(line) : undefined,
        ...outcome,
      };
    };
    const lineInPassage = (sentence: Placed): Line => {
      current = page;
      return line(sentence);
    };
    const isOfExamples = (page !== undefined && isColumn(page)) || undefined;
    return { page, isOfExamples, lines: sentences.map(lineInPassage) };
  });
}

export function placesOf({ site }: Narrative): Set<string> {
  return new Set(site.pages.filter(({ path }) => path !== undefined).map(({ name }) => name));
}
