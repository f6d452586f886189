// This file says how one check stands to the last action: whether it has become true since, and what it refuses has come.
import type { Keyword } from '../../catalog/catalog.js';
import { activity } from '../../page/activity/activity.js';
import type { Need } from '../../page/activity/pending.js';
import { answerOf } from '../../page/ask.js';
import { namesPassingState } from '../../page/passing-states.js';
import type { PlanStep } from '../../plan/plan.js';
import { includesText } from '../../shared/plain-text.js';
import type { Change } from '../../shared/work.js';
import type { BrowserState } from '../browser-state.js';
import {
  currentVisit,
  isCurrentVisit,
  lastActionIn,
  type LastAction,
  type Subject,
} from './last-action.js';

export interface Check {
  step: PlanStep;
  keyword: Keyword;
  browser: BrowserState;
  subject: Subject;
  within: number | undefined;
  /** A later check expects what this one sees to go away. */
  isExpectedToGo(): boolean;
}

export class CheckHistory {
  private readonly action: LastAction;

  constructor(private readonly check: Check) {
    this.action = lastActionIn(check.browser);
  }

  need(restsOnAbsence: boolean): Need {
    if (restsOnAbsence) return { of: 'absence', delayed: !this.action.hasSeenSomething };
    // On a page that has just opened, a delay is there to show how the page looks while it loads.
    const delayed = !this.action.hasSeenSomething && !this.isNewView;
    // A new route may only be a filter. A check that it has made true waits for its data, but for no more.
    const wasFalse = this.action.glances.get(this.check.step) === 'fails';
    return { of: 'check', delayed, skipsDrawing: wasFalse && this.isSameDocument };
  }

  /** `hasBeenFalse` is true if the step itself has read the page and found so. */
  async hasBecomeTrue(hasBeenFalse: boolean): Promise<boolean> {
    const { step, keyword, subject, browser } = this.check;
    const glance = this.action.glances.get(step);
    // A team's own code may have opened the page and gone on to use it, which only the page can tell.
    const isOursToKnow = this.action.opens || glance !== undefined || this.isSameDocument;
    if (this.isNewView && isOursToKnow) return this.isAboutPassingState;
    if (glance === 'passes') return false;
    if (glance === 'fails') return true;

    // An element that has just come may not have its data yet, so what it is not says little.
    const { hasLoadedDocument } = browser.state(activity).of(browser.page).traffic;
    if (glance === 'unknown') return this.isAboutPassingState || !(step.not || hasLoadedDocument);
    if (hasBeenFalse && !this.isNewView) return true;
    const mayReadContent = (subject.target ?? subject.text ?? keyword.at) !== undefined;
    if (!mayReadContent) return false;
    return this.isAboutPassingState || (await this.change()) !== 'untouched';
  }

  get refusesMessages(): boolean {
    const { step, keyword, within } = this.check;
    const isSaidSo = keyword.traits.refusesMessage === (step.not ? 'should not' : 'should');
    return isSaidSo && within === undefined && !this.action.opens;
  }

  async isUnexpectedMessage(): Promise<boolean> {
    const glance = this.action.glances.get(this.check.step);
    const isAfterAction = this.action.visit !== undefined;
    const hasCome =
      glance === undefined
        ? (isAfterAction && this.isNewView && !this.isSameDocument) ||
          (await this.change()) === 'came'
        : glance !== 'fails';
    if (!hasCome) return false;
    for (const earlier of this.action.expected)
      if (await areOneThing(earlier, this.check.subject)) return false;
    return true;
  }

  notePass(how: 'at once' | 'settled' | 'unread', restsOnAbsence: boolean): void {
    const { action } = this;
    const { step, keyword, subject, browser } = this.check;
    if (how === 'settled') action.visit = currentVisit(browser);
    if (restsOnAbsence) return;
    action.hasSeenSomething = true;
    if (!step.not) action.expected.push(subject);
    // That a field holds what was just entered shows nothing of the app's answer.
    const isEcho = keyword.traits.checksValue && action.entered && subject.key === action.entered;
    if (how === 'at once' && !isEcho) action.hasSeenChange = true;
  }

  /** The tab shows another document or route than at the last action, and has not settled there yet. */
  private get isNewView(): boolean {
    return !isCurrentVisit(this.check.browser, this.action.visit);
  }

  private get isSameDocument(): boolean {
    const { visit } = this.action;
    return visit !== undefined && visit.document === currentVisit(this.check.browser).document;
  }

  /** A loading state would be gone from a settled page, so it is taken as it is seen. */
  get isAboutPassingState(): boolean {
    const { step, isExpectedToGo } = this.check;
    return this.namesPassingState || (!step.not && isExpectedToGo());
  }

  get namesPassingState(): boolean {
    const { step, subject } = this.check;
    return !step.not && namesPassingState(subject.text ?? subject.name ?? '');
  }

  /** The result is undefined where the page cannot tell. */
  private async change(): Promise<Change | undefined> {
    const { subject, browser } = this.check;
    const { target, text } = subject;
    const asked = target
      ? target.askAgain('change', text)
      : answerOf(browser.page, [], 'pageChange', text);
    return asked.then(
      ({ value }) => value ?? undefined,
      () => undefined,
    );
  }
}

/** A step may name a message by its element, and another by some of its words. */
export function areNamedAlike(one: Subject, other: Subject): boolean {
  if (one.text !== undefined && other.text !== undefined)
    return includesText([one.text], other.text) || includesText([other.text], one.text);
  return one.key !== undefined && one.key === other.key;
}

async function areOneThing(one: Subject, other: Subject): Promise<boolean> {
  const shows = async ({ target }: Subject, { text }: Subject): Promise<boolean> => {
    if (!target || text === undefined) return false;
    const facts = await target.read('text').catch(() => undefined);
    return includesText(facts?.spellings ?? [], text);
  };
  return areNamedAlike(one, other) || (await shows(one, other)) || shows(other, one);
}
