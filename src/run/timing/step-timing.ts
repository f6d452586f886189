// This file gives one step what it needs to wait rightly: a guard if it acts, and a timing if it checks.
import type { Page } from '@playwright/test';
import { nameKey } from '../../base/names.js';
import type { Catalog, ElementSpec, Keyword } from '../../catalog/catalog.js';
import type { Labels } from '../../catalog/labels.js';
import { activity } from '../../page/activity/activity.js';
import type { Target } from '../../page/target.js';
import { elementsOf, isText, type PlanStep } from '../../plan/plan.js';
import type { BrowserState } from '../browser-state.js';
import { elementKeyOf, type CodedStep } from '../coming-steps.js';
import type { Resolver } from '../resolve.js';
import { areNamedAlike, CheckHistory } from './check-history.js';
import { CheckTiming } from './check-timing.js';
import type { Glance, Subject } from './last-action.js';
import { Readiness } from './readiness.js';
import { StepGuard } from './step-guard.js';
import { asksPageReader, checksAbsence, isRepeatable, startsSettled } from './step-roles.js';

/** This says what follows a step, up to the next action. */
export interface Sequel {
  checks(): CodedStep[];
  glanceAt(check: CodedStep): Promise<Glance | undefined>;
  isLastCheck(): boolean;
}

export interface TimedStep extends CodedStep {
  browser: BrowserState;
  catalog: Catalog;
  resolver: Resolver;
  labels: Labels | undefined;
  within: number | undefined;
  /** A check may take `timeout` milliseconds, and an action waits `actionTimeout` for its element. */
  timeout: number;
  actionTimeout: number;
  /** This is undefined for a step that clears an interruption away in the middle of another. It waits for nothing. */
  sequel: Sequel | undefined;
  /** This gives the step's first element, once its arguments have been resolved. */
  target(): Target | undefined;
}

export class StepTiming {
  constructor(private readonly timed: TimedStep) {}

  /** `targetOf` finds the page's `ready` element. */
  async awaitReadyPage(targetOf: (ready: ElementSpec) => Target): Promise<void> {
    const { step, keyword, browser, catalog, timeout, actionTimeout } = this.timed;
    const readinessOf = (ready: ElementSpec): Readiness => new Readiness(targetOf(ready), browser);
    if (step.ready) return readinessOf(step.ready).require(timeout);

    const { definition, traits, isAssertion } = keyword;
    const ready = catalog.pages.get(nameKey(step.page ?? ''))?.ready?.spec;
    const needsPage = definition.browser !== false && !traits.opensPage && !traits.interrupts;
    if (!ready || !browser.hasPage || !needsPage) return;

    const hasElement = elementsOf(step).length > 0;
    if (startsSettled(keyword) && hasElement)
      return readinessOf(ready).allowForAction(actionTimeout);
    if (startsSettled(keyword)) return readinessOf(ready).allowFor(actionTimeout);
    const readsContent = isAssertion && (hasElement || traits.readsWholePage);
    if (readsContent && !this.history().isAboutPassingState)
      await readinessOf(ready).allowFor(timeout);
  }

  newGuard(): StepGuard | undefined {
    const { step, keyword, browser, within, sequel } = this.timed;
    if (!sequel || !browser.hasPage || !startsSettled(keyword)) return undefined;
    return new StepGuard({ step, keyword, browser, within, glance: () => glanceAtAll(sequel) });
  }

  /** Nothing can be read from a page while a dialog is open. */
  checkOn(page: Page | undefined): CheckTiming | undefined {
    const { step, keyword, browser, sequel, timeout } = this.timed;
    if (!page || !sequel || keyword.traits.isAboutDialog) return undefined;
    return new CheckTiming(browser.state(activity).settling(page, timeout), this.history(), {
      sharesCall: asksPageReader(step, keyword) && isRepeatable(keyword),
      isRepeatable: isRepeatable(keyword),
      isLast: sequel.isLastCheck(),
    });
  }

  private history(): CheckHistory {
    const { step, keyword, browser, within, target } = this.timed;
    const subject = { ...this.subjectOf(this.timed), target: target() };
    const isExpectedToGo = (): boolean => this.isExpectedToGo(subject);
    return new CheckHistory({ step, keyword, browser, within, subject, isExpectedToGo });
  }

  private subjectOf({ step, keyword }: CodedStep): Subject {
    const { value } = step.args;
    const { resolver, labels } = this.timed;
    const sought =
      keyword.traits.seeksText && isText(value) ? resolver.text(value.value) : undefined;
    return {
      key: elementKeyOf(step),
      name: elementsOf(step).at(-1)?.name,
      text: sought && (labels?.labelFor(sought) ?? sought),
    };
  }

  /** A later check refuses what this one sees, so the scenario tests a state that passes. */
  private isExpectedToGo(subject: Subject): boolean {
    const refuses = (later: CodedStep): boolean => {
      if (!isAboutPresence(later.keyword) || !checksAbsence(later.step, later.keyword))
        return false;
      try {
        return areNamedAlike(subject, this.subjectOf(later));
      } catch {
        // It needs a value that has yet to be remembered.
        return false;
      }
    };
    const { keyword, sequel } = this.timed;
    return isAboutPresence(keyword) && (sequel?.checks().some(refuses) ?? false);
  }
}

function isAboutPresence({ traits }: Keyword): boolean {
  return traits.checksPresence ?? traits.seeksText ?? false;
}

async function glanceAtAll(sequel: Sequel): Promise<Map<PlanStep, Glance>> {
  const glances = new Map<PlanStep, Glance>();
  const glanceAt = async (check: CodedStep): Promise<void> => {
    const glance = await sequel.glanceAt(check);
    if (glance) glances.set(check.step, glance);
  };
  await Promise.all(sequel.checks().map(glanceAt));
  return glances;
}
