// This file keeps what a tab was like before its last action, and what checks have seen of it since.
import type { Page } from '@playwright/test';
import { arrivals, type Visit } from '../../page/arrivals.js';
import type { Target } from '../../page/target.js';
import type { PlanStep } from '../../plan/plan.js';
import type { BrowserState } from '../browser-state.js';

/** This is what a check found just before the action. It is `unknown` where its element was not there. */
export type Glance = 'passes' | 'fails' | 'unknown';

/** A check is about an element, a text, or a text in an element. */
export interface Subject {
  key: string | undefined;
  /** This is the element's name in its page file. */
  name: string | undefined;
  text: string | undefined;
  target?: Target;
}

export interface LastAction {
  /** The action opened a page, as a reload does too. */
  opens: boolean;
  /** The action says which page it leads to. */
  leadsToPage: boolean;
  hasAwaitedReady?: boolean;
  /** The action entered a value into the element with this key. */
  entered?: string;
  glances: Map<PlanStep, Glance>;
  /** The tab showed this document and route at the action, or when it last settled. */
  visit?: Visit;
  /** The action began on this document and address. */
  start?: { document: Visit['document']; address: string };
  hasSeenChange: boolean;
  /** A check that rests on no absence has passed, as one of a loading state does. */
  hasSeenSomething: boolean;
  /** Checks have expected these things to show. */
  expected: Subject[];
}

const lastActions = (): WeakMap<Page, LastAction> => new WeakMap();

export function noteLastAction(browser: BrowserState, known: Partial<LastAction> = {}): LastAction {
  const action = {
    opens: false,
    leadsToPage: false,
    glances: new Map(),
    hasSeenChange: false,
    hasSeenSomething: false,
    expected: [],
    ...known,
  };
  browser.state(lastActions).set(browser.page, action);
  return action;
}

/** Nothing is known of the last action on a tab that is new to the scenario. */
export function lastActionIn(browser: BrowserState): LastAction {
  return browser.state(lastActions).get(browser.page) ?? noteLastAction(browser);
}

export function currentVisit(browser: BrowserState): Visit {
  return browser.state(arrivals).visitOf(browser.page);
}

export function isCurrentVisit(browser: BrowserState, visit: Visit | undefined): boolean {
  const { document, route } = currentVisit(browser);
  return visit !== undefined && visit.document === document && visit.route === route;
}
