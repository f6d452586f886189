// A glance tries a check ahead of its turn, just before an action. It must neither wait nor touch the page.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { ReaderName } from '../shared/readers.js';

const ahead = new AsyncLocalStorage<'glance' | 'audit'>();

/** A keyword asks one of these before it scrolls a list or opens a control. */
const touchingReaders: ReaderName[] = [
  'beforeOpening',
  'beforeSubmenu',
  'beforeEntry',
  'scrollRows',
  'scrollDown',
];

/** The check cannot be judged at a glance. */
export class NeedsMoreThanGlance extends Error {}

export function atGlance<Value>(read: () => Promise<Value>): Promise<Value> {
  return ahead.run('glance', read);
}

/** The audit also tries checks before their action, but lets them scroll and open what they read. */
export function forAudit<Value>(read: () => Promise<Value>): Promise<Value> {
  return ahead.run('audit', read);
}

export function isAheadOfTurn(): boolean {
  return ahead.getStore() !== undefined;
}

export function refuseInGlance(reader?: ReaderName): void {
  const isHarmless = reader !== undefined && !touchingReaders.includes(reader);
  if (ahead.getStore() === 'glance' && !isHarmless) throw new NeedsMoreThanGlance();
}
