import { Problems } from '../base/problem.js';
import { escapeRegExp } from '../base/text.js';
import { allSteps, type Plan, type PlanStep } from '../plan/plan.js';
import type { Project } from '../project/project.js';
import { authoredText } from './hidden.js';
import type { Narrator, Sentence, ToldStep } from './narrator.js';

const maxVariants = 5;

/** Tells an outline once, with `<column>` where its rows differ. */
export function tellOutline(plans: Plan[], { binder }: Project, narrator: Narrator): ToldStep[] {
  const first = plans[0]!;
  const example = first.scenario.example!;
  const placeholders = new Map([...example.cells.keys()].map((column) => [column, `<${column}>`]));
  const general = binder.bind(
    { ...first.scenario, example: { ...example, cells: placeholders, literal: true } },
    new Problems(),
  );
  return first.steps.map((step, index): ToldStep => {
    const told = { written: authoredText(step), origin: step.origin };
    const abstract = general.steps[index];
    if (
      abstract?.keyword === step.keyword &&
      allSteps([abstract]).every(({ idle }) => idle !== 'draft')
    )
      return { ...told, sentences: narrator.tell([abstract], {}) };
    // A placeholder that names an element, a number or words of the step cannot be bound, so the rows' own sentences are used.
    const variants = new Map<string, Sentence>();
    for (const { steps, scenario } of plans.filter(
      (plan) => plan.steps.length === first.steps.length,
    )) {
      const used = [...(scenario.example?.cells ?? [])].filter(
        ([column, cell]) => cell !== '' && step.written.includes(`<${column}>`),
      );
      const sentence = withPlaceholders(
        narrator.tell([withoutOwnPath(steps[index]!, used)], {})[0]!,
        used,
      );
      const key = `${steps[index]?.keyword} ${steps[index]?.not} ${sentence.page}`;
      if (sentence.text.length > (variants.get(key)?.text.length ?? 0)) variants.set(key, sentence);
    }
    return { ...told, sentences: [...variants.values()].slice(0, maxVariants) };
  });
}

/** Where a cell names the page, its path differs from row to row too. */
function withoutOwnPath(step: PlanStep, cells: [column: string, cell: string][]): PlanStep {
  const { page } = step.args;
  if (page?.type !== 'page' || !cells.some(([, cell]) => cell === page.name)) return step;
  return { ...step, args: { ...step.args, page: { ...page, path: page.path && [page.name] } } };
}

function withPlaceholders(sentence: Sentence, cells: [column: string, cell: string][]): Sentence {
  if (cells.length === 0) return sentence;
  const columns = new Map(cells.map(([column, cell]) => [cell, column]));
  const texts = [...columns.keys()]
    .sort((a, b) => b.length - a.length)
    .map(escapeRegExp)
    .join('|');
  const put = (text: string): string =>
    text.replace(
      new RegExp(`(?<![\\p{L}\\p{N}])(?:${texts})(?![\\p{L}\\p{N}])`, 'gu'),
      (cell) => `<${columns.get(cell)}>`,
    );
  return {
    ...sentence,
    text: put(sentence.text),
    short: put(sentence.short),
    page: sentence.page && put(sentence.page),
    sentences: sentence.sentences?.map((inner) => withPlaceholders(inner, cells)),
  };
}
