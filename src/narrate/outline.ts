import { Problems } from '../base/problem.js';
import { allSteps, type Plan, type PlanStep } from '../plan/plan.js';
import type { Project } from '../project/project.js';
import { authoredText } from './hidden.js';
import type { NarratedStep, Narrator, Sentence } from './narrator.js';
import { wholeWords } from '../shared/whole-words.js';

type Cell = [column: string, cell: string];

const maxVariants = 5;

/** An outline is narrated once, with `<column>` where its rows differ. */
export function narrateOutline(
  plans: Plan[],
  { binder }: Project,
  narrator: Narrator,
): NarratedStep[] {
  const [first] = plans;
  const example = first?.scenario.example;
  if (!first || !example) return [];
  const placeholders = new Map([...example.cells.keys()].map((column) => [column, `<${column}>`]));
  const general = binder.bind(
    { ...first.scenario, example: { ...example, cells: placeholders, literal: true } },
    new Problems(),
  );
  const rows = plans.filter(({ steps }) => steps.length === first.steps.length);
  return first.steps.map((step, index): NarratedStep => {
    const abstract = general.steps[index];
    const isBound =
      abstract?.keyword === step.keyword &&
      allSteps([abstract]).every(({ idle }) => idle !== 'draft');
    const sentences = isBound
      ? narrator.narrate([abstract], {})
      : variantsOf(step, index, rows, narrator);
    return { written: authoredText(step), origin: step.origin, sentences };
  });
}

/**
 * A placeholder that stands for an element, a number or words of the step cannot be bound. So the rows' own
 * sentences are used, and the longest is kept for each thing that the step does.
 */
function variantsOf(
  { written }: PlanStep,
  index: number,
  rows: Plan[],
  narrator: Narrator,
): Sentence[] {
  const variants = new Map<string, Sentence>();
  for (const { steps, scenario } of rows) {
    const step = steps[index];
    if (!step) continue;
    const cells = [...(scenario.example?.cells ?? [])];
    const used = cells.filter(([column, cell]) => cell !== '' && written.includes(`<${column}>`));
    for (const narrated of narrator.narrate([withoutOwnPath(step, used)], {})) {
      const sentence = withPlaceholders(narrated, used);
      const key = `${step.keyword} ${step.not} ${sentence.page}`;
      const longest = variants.get(key)?.text.length ?? 0;
      if (sentence.text.length > longest) variants.set(key, sentence);
    }
  }
  return [...variants.values()].slice(0, maxVariants);
}

/** Where a cell names the page, its path differs from row to row too. */
function withoutOwnPath(step: PlanStep, cells: Cell[]): PlanStep {
  const { page } = step.args;
  if (page?.type !== 'page' || !cells.some(([, cell]) => cell === page.name)) return step;
  return { ...step, args: { ...step.args, page: { ...page, path: page.path && [page.name] } } };
}

function withPlaceholders(sentence: Sentence, cells: Cell[]): Sentence {
  if (cells.length === 0) return sentence;
  const columns = new Map(cells.map(([column, cell]) => [cell, column]));
  const anyCell = wholeWords([...columns.keys()]);
  const put = (text: string): string => text.replace(anyCell, (cell) => `<${columns.get(cell)}>`);
  return {
    ...sentence,
    text: put(sentence.text),
    short: put(sentence.short),
    page: sentence.page && put(sentence.page),
    sentences: sentence.sentences?.map((inner) => withPlaceholders(inner, cells)),
  };
}
