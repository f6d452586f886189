// This file says in the narrative's words what went unnoticed, and which check is missing.
import { place } from '../../base/range.js';
import { plural, quoted } from '../../base/text.js';
import { traitsOf, type Catalog } from '../../catalog/catalog.js';
import type { Narrator } from '../../narrate/narrator.js';
import { elementOf } from '../../plan/bind/elements.js';
import { isText, type PlanStep, type TextArgument, type Value } from '../../plan/plan.js';
import { textFields } from '../../shared/kinds.js';
import { quote } from '../../source/tokens.js';
import {
  isCheck,
  isEntry,
  isInCleanUp,
  isInSignIn,
  numberedSteps,
  segmentsOf,
  type NumberedStep,
} from '../steps.js';
import { writesOf, type Mutant, type MutantChange, type Occurrence } from './mutants.js';
import type { Unjudged } from './mutator.js';

export interface Unnoticed {
  file: string;
  line: number;
  change: MutantChange;
  /** The first line says what went unnoticed, and the others what to add. */
  text: string;
}

export class MutantWording {
  constructor(
    private readonly narrator: Narrator,
    private readonly catalog: Catalog,
  ) {}

  unnoticed({ change }: Mutant, passed: Occurrence[]): Unnoticed {
    const first = passed[0]!;
    const { file, line } = first.action.step.at;
    const others = new Set(passed.map(({ plan }) => plan)).size - 1;
    const title = quoted(first.plan.scenario.name);
    const stayGreen =
      others > 0
        ? `${title} and ${plural(others, 'other scenario')} stay green`
        : `${title} stays green`;
    const lines =
      change === 'write-dropped'
        ? [
            `${this.sentence(first)} If its ${labelsOf(first)} never reaches the server, ${stayGreen}.`,
            ...this.checkOfWrite(first),
          ]
        : [
            `${this.sentence(first)} Without this action, ${stayGreen}.`,
            ...this.checkOfAction(first),
          ];
    return { file, line, change, text: lines.join('\n') };
  }

  unjudged({ mutant: { change, occurrences }, why, failure }: Unjudged): string {
    const first = occurrences[0]!;
    const changed = change === 'write-dropped' ? 'with its write dropped' : 'without it';
    const reasons = {
      stopped: `The scenario was held back ${changed}, since it might have harmed another record.`,
      'not reached': 'The scenario did not get that far again, or sent no write.',
      unsteady: `Its scenario now fails even unchanged, and may pass only once: ${failure?.text}`,
    };
    return `${place(first.action.step.at)} ${this.sentence(first)} ${reasons[why]}`;
  }

  private sentence({ action }: Occurrence): string {
    return this.narrator.sentence(action.step, {}).text.replace(/:$/, '.');
  }

  private checkOfAction(occurrence: Occurrence): string[] {
    if (writesOf(occurrence).length > 0) return this.checkOfWrite(occurrence);
    const { plan, action } = occurrence;
    const { step } = action;
    if (!isEntry(step, this.catalog))
      return ['Check something that is true only after it, or remove the step.'];
    const advice = 'Check where the value ends up, or what it changes.';
    const value = this.enteredBy(step);
    const expectsIt = ({ step: later }: NumberedStep): boolean =>
      isCheck(later, this.catalog) &&
      isText(later.args.value) &&
      asWritten(later.args.value) === value;
    const isChecked =
      value !== undefined && numberedSteps(plan).slice(action.number).some(expectsIt);
    if (isChecked)
      return [
        'Its value is checked, but was there before. Enter another, such as one with ${unique} in it.',
      ];
    return value === undefined
      ? [advice]
      : [`${advice} For example:`, `  Then I should see ${value}`];
  }

  private checkOfWrite(occurrence: Occurrence): string[] {
    const { plan, action } = occurrence;
    const own = numberedSteps(plan).filter((each) => !isInCleanUp(each) && !isInSignIn(each));
    const later = own.filter(({ number }) => number > action.number);
    const reading = later.findIndex(({ step }) => traitsOf(step, this.catalog).opensPage);
    const isReadBack =
      reading >= 0 && later.slice(reading).some(({ step }) => isCheck(step, this.catalog));
    if (isReadBack)
      return [
        'It reads the app again, but sees what was there before or what an earlier run has left. Check a value with ${unique} in it.',
      ];

    const advice = 'No check reads back what was saved.';
    const isRedirected = writesOf(occurrence).some(({ answer }) => answer?.headers.location);
    if (isRedirected) return [`${advice} Open a page that shows it, and check it there.`];

    const check = this.checkAfterReload(own.filter(({ number }) => number <= action.number));
    if (check === undefined)
      return [
        `${advice} Add "I reload the page", and then a check of what the action has changed.`,
      ];
    return [`${advice} Add steps such as:`, '  When I reload the page', `  Then ${check}`];
  }

  /** The steps end with the action. The last value that was entered on its page should still be there. */
  private checkAfterReload(steps: NumberedStep[]): string | undefined {
    const opening = steps.findLastIndex(({ step }) => traitsOf(step, this.catalog).opensPage);
    const entry = steps
      .slice(opening + 1)
      .findLast(({ step }) => this.enteredBy(step) !== undefined)?.step;
    const { element } = entry?.args ?? {};
    if (!entry || element?.type !== 'element') return undefined;

    const value = this.enteredBy(entry);
    const [outermost, inner] = segmentsOf(entry);
    const staysOnPage =
      !inner && !elementOf(element, this.catalog)?.later && !steps.at(-1)?.step.leadsTo;
    if (!staysOnPage || outermost?.type !== 'element') return `I should see ${value}`;
    const name = quote(outermost.spec.name);
    return (textFields as string[]).includes(element.kind) || element.kind === 'field'
      ? `${name} should have value ${value}`
      : `${name} should have ${value} selected`;
  }

  /** The result is the value as a step would write it. A password, or a value that is drawn anew each time, gives none. */
  private enteredBy(step: PlanStep): string | undefined {
    const { value } = step.args;
    return isEntry(step, this.catalog) && isText(value) ? asWritten(value) : undefined;
  }
}

function asWritten({ value, hidden }: TextArgument): string | undefined {
  const spell = (part: Value[number]): string | undefined => {
    if (typeof part === 'string') return quote(part).slice(1, -1);
    if (part.type === 'remembered') return `\${${[part.name, ...part.path].join('.')}}`;
    return part.type === 'unique' ? '${unique}' : undefined;
  };
  const parts = value.map(spell);
  return hidden || parts.includes(undefined) || parts.join('') === ''
    ? undefined
    : `"${parts.join('')}"`;
}

function labelsOf(occurrence: Occurrence): string {
  const labels = new Map(writesOf(occurrence).map(({ route, label }) => [route, label]));
  return [...labels.values()].slice(0, 3).join(' and ');
}
