import { escapeRegExp } from '../base/text.js';
import { allSteps, isText, type Plan, type PlanStep } from '../plan/plan.js';
import { quote } from '../source/tokens.js';

const dots = '•••';

/** The written-out parts of what a step passes to a password element. */
function hiddenTexts(step: PlanStep): string[] {
  const values = allSteps([step]).flatMap(({ args, table }) => [
    ...Object.values(args),
    ...(table?.flat() ?? []),
  ]);
  return values.flatMap((value) =>
    isText(value) && value.hidden ? value.value.filter((part) => typeof part === 'string') : [],
  );
}

/** The step as written, without the passwords that stand in it. */
export function authoredText(step: PlanStep): string {
  const forms = hiddenTexts(step).flatMap((text) => [text, quote(text).slice(1, -1)]);
  if (forms.length === 0) return step.written;
  const texts = forms
    .sort((a, b) => b.length - a.length)
    .map(escapeRegExp)
    .join('|');
  // Only as a whole value or beside an expression, so that the password "word" leaves "Password" alone.
  return step.written.replace(
    new RegExp(`(?<=^|[^\\p{L}\\p{N}])(?:${texts})(?=$|[^\\p{L}\\p{N}])`, 'gu'),
    dots,
  );
}

/** An Examples table, without the columns that reach a password element. */
export function maskedRows(plans: Plan[]): string[][] {
  const columns = new Set<string>();
  for (const { steps, scenario } of plans) {
    const texts = steps.flatMap(hiddenTexts);
    const written = scenario.definition.steps.map(
      ({ text, table }) =>
        text +
        (table
          ?.flat()
          .map((cell) => cell.text)
          .join() ?? ''),
    );
    const own = steps.filter(({ origin }) => !origin);
    for (const [column, cell] of texts.length > 0 ? (scenario.example?.cells ?? []) : []) {
      const isHidden = (step: PlanStep, index: number): boolean =>
        Boolean(written[index]?.includes(`<${column}>`)) &&
        hiddenTexts(step).some((text) => text.includes(cell));
      if (cell !== '' && own.some(isHidden)) columns.add(column);
    }
  }
  return plans.map(({ scenario }) =>
    [...(scenario.example?.cells ?? [])].map(([column, cell]) =>
      columns.has(column) && cell !== '' ? dots : cell,
    ),
  );
}
