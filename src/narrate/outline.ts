import { Problems } from '../base/problem.js';
import { allSteps, type Plan, type PlanStep } from '../plan/plan.js';
import { encode } from '../plan/values/template.js';
import type { Project } from '../project/project.js';
import { fillPlaceholders } from '../source/outline.js';
import { authoredText, maskedRows } from './hidden.js';
import type { Language } from './language.js';
import type { NarratedStep, Narrator, Sentence } from './narrator.js';
import { wholeWords } from '../shared/whole-words.js';

type Cell = [column: string, cell: string];

const maxVariants = 5;
const maxValuesInTitle = 3;

/** A title with one placeholder lists its values, if they are few. Any other is that of the first row. */
export function outlineTitle(plans: Plan[], language: Language): string {
  const { definition, example } = plans[0]!.scenario;
  if (!example) return definition.name;
  const masked = maskedRows(plans);
  const rows = plans.map(({ scenario }, row) => {
    const columns = [...(scenario.example?.cells.keys() ?? [])];
    return new Map(columns.map((column, index) => [column, masked[row]?.[index] ?? '']));
  });
  const titleWith = (cells: Map<string, string>): string =>
    fillPlaceholders(definition.name, { ...example, cells });
  const [first = new Map<string, string>()] = rows;
  const titles = new Set(rows.map(titleWith));
  if (titles.size === 1) return titleWith(first);

  const valuesOf = (column: string): string[] => [
    ...new Set(rows.map((row) => row.get(column) ?? '')),
  ];
  const [column, other] = [...first.keys()].filter(
    (each) => definition.name.includes(`<${each}>`) && valuesOf(each).length > 1,
  );
  const values = column === undefined || other !== undefined ? [] : valuesOf(column);
  if (values.length === 0 || values.length > maxValuesInTitle || values.includes(''))
    return language.word('andMoreExamples', {
      title: titleWith(first),
      count: String(titles.size - 1),
    });
  // Each value gets quotes of its own, of which the title has the first and the last.
  const isQuoted = definition.name.includes(`"<${column}>"`);
  const listed = isQuoted
    ? language.anyOf(values.map((value) => `"${value}"`)).slice(1, -1)
    : language.anyOf(values);
  return titleWith(new Map(first).set(column!, listed));
}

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
      ? narrator
          .narrate([abstract], {})
          .map((each) => withPlainPlaceholders(each, [...placeholders.values()]))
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
  return reworded(sentence, (text) => text.replace(anyCell, (cell) => `<${columns.get(cell)}>`));
}

/** A placeholder in an address has been percent-encoded, as its value would be. */
function withPlainPlaceholders(sentence: Sentence, placeholders: string[]): Sentence {
  const decode = (text: string, placeholder: string): string =>
    text.replaceAll(encode(placeholder, 'url'), () => placeholder);
  return reworded(sentence, (text) => placeholders.reduce(decode, text));
}

function reworded(sentence: Sentence, change: (text: string) => string): Sentence {
  return {
    ...sentence,
    text: change(sentence.text),
    short: change(sentence.short),
    page: sentence.page && change(sentence.page),
    sentences: sentence.sentences?.map((inner) => reworded(inner, change)),
  };
}
