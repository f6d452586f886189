import type { Sentence, ToldStep } from '../narrator.js';
import { runsByPage } from '../page-runs.js';
import type { Line, Passage } from './model.js';

/** What a run did with one sentence. `actual` is the sentence with the values really used. */
export interface LineOutcome extends Pick<
  Line,
  'status' | 'duration' | 'error' | 'notes' | 'picture'
> {
  actual?: Pick<Sentence, 'text' | 'short' | 'table' | 'docString'>;
}

/**
 * Steps grouped by page. After a run, `outcomeAt` tells of each sentence by its position in
 * `allSteps`.
 */
export function passagesOf(
  steps: ToldStep[],
  outcomeAt?: (index: number) => LineOutcome,
): Passage[] {
  let index = 0;
  const line = (sentence: Sentence, page: string | undefined): Line => {
    const { actual, ...outcome } = outcomeAt?.(index++) ?? {};
    const { text, short, table, docString } = actual ?? sentence;
    const lines = sentence.sentences?.map((inner) => line(inner, page));
    return { text: sentence.page === page ? short : text, table, docString, lines, ...outcome };
  };
  return runsByPage(steps).map(({ page, steps: onPage }) => ({
    page,
    steps: onPage.map(({ written, sentences }) => ({
      written: written.trim(),
      lines: sentences.map((sentence) => line(sentence, page)),
    })),
  }));
}
