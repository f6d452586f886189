// A changed scenario may aim at something else than it means: without its search, "row 1" is a stranger's row.
import type { Catalog } from '../../catalog/catalog.js';
import type { Target } from '../../page/target.js';
import { elementsOf, isText, knownText, type PlanStep, type Segment } from '../../plan/plan.js';
import { readsAsDestructive } from '../meanings.js';
import { isInCleanUp, segmentsOf, type NumberedStep } from '../steps.js';
import type { Change, Footprint } from '../trial.js';
import { hasOwnValue, withoutValues } from './own-values.js';

/**
 * - `sure`: the scenario acts on what it means.
 * - `doubtful`: a step is missing that may have chosen the record.
 * - `astray`: it has picked a row by its place, and nothing shows that this is the one that it means.
 */
type Certainty = 'sure' | 'doubtful' | 'astray';

const placedRows: Segment['type'][] = ['rowNumber', 'firstRow', 'lastRow'];
const namedRows: Segment['type'][] = ['row', 'rowContaining'];

const minTypedLength = 3;

export class Aim {
  readonly rows: Footprint['rows'] = {};
  /** The trial has not done all that its steps say, so its outcome may not be the app's. */
  hasIntervened = false;
  private certainty: Certainty = 'sure';
  private hasPassedGap = false;

  constructor(
    private readonly change: Change,
    private readonly values: string[],
    /** The scenario has typed these so far. */
    private readonly typed: string[],
    private readonly catalog: Catalog,
  ) {}

  /** This throws where the action reads as destructive, and may hit the wrong row. */
  async beforeAction(numbered: NumberedStep, target: Target | undefined): Promise<void> {
    const { step, number } = numbered;
    const { leftOut = [], dropsWritesOf = Infinity, guessesAt = Infinity } = this.change;
    const isAfter = (changed: number): boolean =>
      Number.isFinite(changed) && (number > changed || isInCleanUp(numbered));
    if (!this.hasPassedGap && isAfter(Math.min(...leftOut))) {
      this.hasPassedGap = true;
      this.certainty = 'doubtful';
    }
    const isNamed = segmentsOf(step).some(({ type }) => namedRows.includes(type));
    if (isNamed || isInCleanUp(numbered)) this.certainty = 'sure';

    const words = target && (await placedRowOf(target));
    if (words === undefined) return;
    this.rows[number] = withoutValues(words, this.values);
    if (!isAfter(Math.min(...leftOut, dropsWritesOf, guessesAt))) return;
    this.certainty = this.certaintyAbout(words, number);
    if (this.certainty === 'sure' || !this.isDestructive(step)) return;
    this.hasIntervened = true;
    throw new Error('This was not done, since its row may not be the one that the scenario means.');
  }

  /** `isAsBefore` says that the scenario sent the very same when it passed. */
  holdsBack(method: string, step: PlanStep, isAsBefore: boolean): boolean {
    const destroys = method === 'DELETE' || this.isDestructive(step);
    const holds =
      this.certainty === 'astray' || (this.certainty === 'doubtful' && destroys && !isAsBefore);
    this.hasIntervened ||= holds;
    return holds;
  }

  private certaintyAbout(words: string, number: number): Certainty {
    const before = this.change.green?.rows[number];
    // Before a scenario has passed, a row is known only by what the scenario has put into it.
    const isTyped = (text: string): boolean =>
      text.length >= minTypedLength && words.includes(text);
    const isKnown = before === undefined ? this.typed.some(isTyped) : before === this.rows[number];
    return isKnown || hasOwnValue(words, this.values) ? 'sure' : 'astray';
  }

  private isDestructive(step: PlanStep): boolean {
    const { at, phrases, traits } = this.catalog.keywords.get(step.keyword) ?? {};
    const { value } = step.args;
    const element = elementsOf(step).at(-1);
    const option = traits?.shownWords?.value && isText(value) ? knownText(value.value) : undefined;
    const ownPhrase = at && phrases?.[0]?.text;
    return readsAsDestructive([element?.name, element?.locator.name, option, ownPhrase].join(' '));
  }
}

/** The result is undefined unless the step picks a row, or one of several twins, by its place. */
async function placedRowOf(target: Target): Promise<string | undefined> {
  const { segments } = target;
  const rowAt = segments.findLastIndex(({ type }) => placedRows.includes(type));
  const isTwin = segments.some((segment) => segment.type === 'element' && segment.nth);
  if (rowAt < 0 && !isTwin) return undefined;
  const element = await target.found();
  const around = element.locator('xpath=ancestor::*[self::tr or self::li or @role="row"][1]');
  const row = rowAt < 0 ? around : target.upTo(rowAt).locator();
  const [words] = await row.allInnerTexts();
  return words;
}
