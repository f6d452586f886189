// A draft or a manual scenario is a specification, so its steps keep their Given, When and Then.
import { oneLine } from '../base/printing.js';
import type { Plan } from '../plan/plan.js';
import type { Language } from './language.js';
import type { NarratedStep } from './narrator.js';

/** `plans` are those of one scenario or outline. The steps of any other are returned as they are. */
export function inAuthorsWords(
  steps: NarratedStep[],
  plans: Plan[],
  language: Language,
): NarratedStep[] {
  const [first] = plans;
  if (!first || !plans.every(({ options }) => options.draft ?? options.manual)) return steps;
  const { background, steps: own } = first.scenario.definition;
  const sources = [...background, ...own];
  const firstOwn = first.steps.findIndex(({ origin }) => origin !== 'hook');
  return steps.map((step, index) => {
    const [sentence] = step.sentences;
    const source = step.origin === 'hook' ? undefined : sources[index - firstOwn];
    // A YAML step that calls a keyword by its name reads better as a sentence.
    if (!sentence || !source || source.call) return step;
    const written = oneLine(step.written.replace(/^\* /, ''));
    const isMissing = first.steps[index]?.idle === 'draft' && !first.options.manual;
    const text = isMissing ? language.word('notAutomated', { sentence: written }) : written;
    return { ...step, sentences: [{ ...sentence, text, short: text, page: undefined }] };
  });
}
