// A failure tells what else went wrong since the last action. docs/failures.md has the rules.
import { createHash } from 'node:crypto';
import { translate } from '../../base/reasons.js';
import { shortened, tidy } from '../../base/text.js';
import { identityOf, traitsOf } from '../../catalog/catalog.js';
import { readings } from '../../catalog/questions.js';
import { routeOf } from '../../compare/addresses.js';
import { activity } from '../../page/activity/activity.js';
import { isBlankPage } from '../../page/picture.js';
import { seenElements } from '../../page/target.js';
import type { ElementFault } from '../../page/unknown.js';
import { elementsOf, isText, type PlanStep } from '../../plan/plan.js';
import type { BrowserState } from '../browser-state.js';
import { elementKeyOf, type CodedStep } from '../coming-steps.js';
import type { AttemptContext } from '../host.js';
import { errorLog } from '../state/error-log.js';
import { currentVisit, lastActionIn, type LastAction } from '../timing/last-action.js';
import { checksAbsence, checksPage, roleOf } from '../timing/step-roles.js';
import { addressIncident, redirectKey } from './address-change.js';
import type { Clues, ElementClue, Incident, Sightings } from './clues.js';
import { elementClue, missingColumnOf } from './element-clue.js';
import { inTime } from './in-time.js';
import { Incidents, type Period } from './incidents.js';
import { maskedRoute } from './masking.js';

/** This is what a failed step itself has found. */
export interface Finding {
  step: PlanStep;
  /** This says what was seen, without any advice. */
  seen: string;
  fault?: ElementFault;
  /** A check has read the app, and found it otherwise. */
  isWrongValue?: boolean;
}

interface FinishedAction extends CodedStep {
  number: number;
  start: LastAction['start'];
}

const maxTextLength = 400;

export class Evidence {
  private readonly incidents: Incidents;
  /** An action that fails does not count, since what stopped it came before it. */
  private readonly actions: FinishedAction[] = [];
  /** The last check has passed at this address, so the scenario expects it. */
  private confirmedAddress: string | undefined;

  constructor(
    private readonly browser: BrowserState,
    private readonly context: AttemptContext,
  ) {
    this.incidents = new Incidents(browser, context);
  }

  notePassed({ step, keyword }: CodedStep): void {
    const { browser } = this;
    if (keyword.traits.asks?.reads === readings.status)
      browser.state(errorLog).expectLastApiAnswer();
    if (!browser.hasPage) return;
    if (checksPage(keyword) && !checksAbsence(step, keyword))
      this.confirmedAddress = browser.page.url();
    if (roleOf(keyword) !== 'acts') return;
    const number = browser.state(activity).actions;
    this.actions.push({ step, keyword, number, start: lastActionIn(browser).start });
  }

  sightings(): Sightings {
    const elements = [...this.browser.state(seenElements)].map(identityOf);
    return { elements, incidents: [...this.incidents.keys(), ...this.redirectKeys()] };
  }

  /** An app may send every visitor on, as from "/" to a dashboard. */
  private redirectKeys(): string[] {
    const { actions, confirmedAddress = '' } = this;
    const keys = actions.flatMap((action, index) => {
      const askedFor = action.keyword.traits.opensPage && this.askedForBy(action);
      const end = actions[index + 1]?.start?.address ?? confirmedAddress;
      return (askedFor && redirectKey(askedFor, end, this.context.mask)) || [];
    });
    return [...new Set(keys)];
  }

  private askedForBy({ number }: FinishedAction): string | undefined {
    return this.browser.state(errorLog).loads.find(({ action }) => action === number)?.askedFor;
  }

  async cluesTo(finding: Finding): Promise<Clues> {
    const { step, seen, isWrongValue } = finding;
    const fault = finding.fault ?? (isWrongValue ? missingColumnOf(step, this.context) : undefined);
    const lastAction = this.actions.at(-1);
    const { reporter, catalog, mask } = this.context;
    const [outermost] = elementsOf(step);
    const isAboutLooks =
      traitsOf(step, catalog).baseline === 'picture' || elementsOf(step).at(-1)?.kind === 'image';
    const incidents = await this.incidents.during(this.period(), isAboutLooks);
    // What such a step has seen is all the page's text.
    const maxLength = traitsOf(step, catalog).readsWholePage ? maxTextLength / 2 : maxTextLength;
    const isAction = !catalog.keywords.get(step.keyword)?.isAssertion;
    const fields = [this.fieldsOf(step), seen, isAction || keyOfAction(lastAction)];
    return {
      key: createHash('sha256')
        .update(mask(JSON.stringify(fields)))
        .digest('hex')
        .slice(0, 16),
      text: shortened(tidy(mask(`${reporter.sentence(step)} ${asSentences(seen)}`)), maxLength),
      at: step.at,
      isWrongValue,
      subject: outermost && identityOf(outermost),
      element: fault && (await this.clueToElement(fault, step)),
      incidents: [...incidents, ...this.addressChanges(finding)],
      lastAction: lastAction && {
        sentence: reporter.sentence(lastAction.step),
        at: lastAction.step.at,
      },
    };
  }

  /** Every element is missing from a blank page, and no name is at fault there. */
  private async clueToElement(
    fault: ElementFault,
    step: PlanStep,
  ): Promise<ElementClue | undefined> {
    const { page } = this.browser;
    const isBlank = fault.problem === 'missing' && (await inTime(isBlankPage(page)));
    if (!isBlank) return elementClue(fault, step, this.context);
    const route = maskedRoute(page.url(), this.context.mask);
    return {
      key: route,
      text: translate`The page at ${route} is blank.`,
      at: step.at,
      isMissing: true,
    };
  }

  private period(): Period {
    const { browser, actions } = this;
    const lastAction = actions.at(-1);
    const before = lastAction?.start?.document;
    return {
      lastAction: lastAction?.number ?? 0,
      lastInput: actions.findLast(({ keyword }) => !keyword.traits.opensPage)?.number ?? 0,
      isOpening: lastAction?.keyword.traits.opensPage ?? true,
      isNewDocument: !browser.hasPage || currentVisit(browser).document !== before,
    };
  }

  private fieldsOf(step: PlanStep): unknown[] {
    const values = Object.values(step.args).map((argument) =>
      isText(argument) ? argument.value : 'name' in argument && argument.name,
    );
    // Only its place says which answer or which download a step is about.
    const { readsWholePage, readsAddress } = traitsOf(step, this.context.catalog);
    const page = (readsWholePage ?? readsAddress) ? step.page : undefined;
    const subject = elementKeyOf(step) ?? page ?? step.at;
    return [step.keyword, step.not, subject, values, step.table, step.docString];
  }

  private addressChanges({ step, fault }: Finding): Incident[] {
    const { browser, actions, confirmedAddress } = this;
    const lastAction = actions.at(-1);
    const { catalog } = this.context;
    if (!lastAction?.start || !browser.hasPage) return [];
    const isHere = (address = ''): boolean =>
      URL.canParse(address) && routeOf(address) === routeOf(browser.page.url());
    if (isHere(confirmedAddress)) return [];
    const { readsAddress, readsWholePage } = traitsOf(step, catalog);
    const isAboutPlace = readsAddress ?? readsWholePage ?? fault?.problem === 'missing';

    const changeBy = (action: FinishedAction): Incident | undefined => {
      const move = {
        action: action.step,
        opensPage: action.keyword.traits.opensPage ?? false,
        from: action.start?.address ?? '',
        askedFor: this.askedForBy(action),
        failed: step,
        isAboutPlace,
      };
      return addressIncident(move, browser, this.context);
    };
    // An opening that was sent on is not mended by what has been done on the wrong page since.
    const arrival = actions.findLast(({ start }) => !isHere(start?.address));
    const opening = isAboutPlace && arrival?.keyword.traits.opensPage ? arrival : undefined;
    return [changeBy(lastAction) ?? (opening && changeBy(opening)) ?? []].flat();
  }
}

/** On one line, "Expected" and "Actual" need something between them. */
function asSentences(lines: string): string {
  return lines.replace(/(?<![.:。\n])(?=\n\S|$)/g, '.');
}

function keyOfAction(action: CodedStep | undefined): unknown {
  return action && [action.keyword.id, elementKeyOf(action.step) ?? action.step.written];
}
