import type { ToldStep } from '../narrative.js';
import type { Sentence } from '../narrator.js';
import { runsByPage } from '../page-runs.js';
import type { StepResult } from '../../run/results.js';
import type { Line, Passage } from './model.js';

export interface Outcomes {
  steps: StepResult[];
  picture(name: string): string | undefined;
}

/** Steps grouped by page; after a run, each sentence with what happened to it. */
export function passagesOf(steps: ToldStep[], outcomes?: Outcomes): Passage[] {
  const results = new Map(outcomes?.steps.map((result) => [result.index, result]));
  let index = 0;
  const line = (sentence: Sentence, page: string | undefined): Line => {
    const result = results.get(index++);
    const { text, short, table, docString } = result?.actual ?? sentence;
    const told = {
      text: sentence.page === page ? short : text,
      table,
      docString,
      lines: sentence.sentences?.map((inner) => line(inner, page)),
    };
    if (!outcomes) return told;
    const { status = 'notReached', duration, error, notes, picture } = result ?? {};
    return { ...told, status, duration, error, notes, picture: picture && outcomes.picture(picture) };
  };
  return runsByPage(steps).map(({ page, steps: onPage }) => ({
    page,
    steps: onPage.map(({ written, sentences }) => ({
      written: written.trim(),
      lines: sentences.map((sentence) => line(sentence, page)),
    })),
  }));
}
