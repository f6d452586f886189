// This file keeps passwords out of the steps and Examples tables that the narrative quotes as written.
import { allSteps, isText, type Plan, type PlanStep } from '../plan/plan.js';
import type { Step } from '../source/scenario.js';
import { quote } from '../source/tokens.js';
import { wholeWords } from '../shared/whole-words.js';

const dots = '•••';

/** This returns the literal parts of the values that a step passes to a password element. */
function hiddenTexts(step: PlanStep): string[] {
  const values = allSteps([step]).flatMap(({ args, table }) => [
    ...Object.values(args),
    ...(table?.flat() ?? []),
  ]);
  return values.flatMap((value) =>
    isText(value) && value.hidden ? value.value.filter((part) => typeof part === 'string') : [],
  );
}

/** The step is quoted as written, with dots in place of its passwords. */
export function authoredText(step: PlanStep): string {
  const forms = hiddenTexts(step).flatMap((text) => [text, quote(text).slice(1, -1)]);
  if (forms.length === 0) return step.written;
  // Only whole words are replaced, so that the password "word" leaves "Password" alone.
  return step.written.replace(wholeWords(forms), dots);
}

/** The rows of an Examples table get dots in the columns that reach a password element. */
export function maskedRows(plans: Plan[]): string[][] {
  const columns = new Set(plans.flatMap(hiddenColumns));
  return plans.map((plan) =>
    cellsOf(plan).map(([column, cell]) => (columns.has(column) && cell !== '' ? dots : cell)),
  );
}

function cellsOf({ scenario }: Plan): [column: string, cell: string][] {
  return [...(scenario.example?.cells ?? [])];
}

/** A column is hidden if its cell in this row is part of a password. */
function hiddenColumns(plan: Plan): string[] {
  const ownSteps = plan.steps.filter(({ origin }) => !origin);
  return ownSteps.flatMap((step, index) => {
    const passwords = hiddenTexts(step);
    const source = plan.scenario.definition.steps[index];
    if (!source || passwords.length === 0) return [];
    const written = textWithTable(source);
    const isInPassword = (cell: string): boolean => passwords.some((text) => text.includes(cell));
    return cellsOf(plan)
      .filter(
        ([column, cell]) => cell !== '' && written.includes(`<${column}>`) && isInPassword(cell),
      )
      .map(([column]) => column);
  });
}

function textWithTable({ text, table }: Step): string {
  const cells = table?.flat() ?? [];
  return text + cells.map((cell) => cell.text).join();
}
