// Pending work is whatever keeps a page from being settled. This file says which of it a step waits for, and names it.
import { translate } from '../../base/reasons.js';
import type { WorkKind } from '../../shared/work.js';
import { isWrite } from '../requests.js';

export interface Pending {
  kind: WorkKind | 'silence';
  label: string;
  /** It began before the last action. */
  isEarlier?: boolean;
  /** The scenario itself holds this request back. */
  isDelayed?: boolean;
  /** The tab is on its way to another address, so nothing that it shows now will last. */
  isLeaving?: boolean;
  /** It has outlasted a bound of its own, which is shorter than a step's. */
  isOverdue?: boolean;
  /** No later step waits for it again. */
  giveUp(): void;
  isGivenUp(): boolean;
}

export interface Need {
  /**
   * An action waits for what may change its element, and a check also for what is still being drawn. An absence waits
   * even for what earlier actions began, and the last check before an action waits at least for writes.
   */
  of: 'action' | 'check' | 'absence' | 'writes';
  /** The step waits also for a request that the scenario delays. */
  delayed?: boolean;
  /** The step does not wait for the next frames to be drawn. */
  skipsDrawing?: boolean;
}

export function isNeeded(pending: Pending, need: Need): boolean {
  const { kind, label, isEarlier, isDelayed } = pending;
  if (isDelayed && !need.delayed) return false;
  if (need.of === 'writes') return kind === 'request' && isWrite(label);
  if (need.of === 'absence') return true;
  if (kind === 'drawing' && need.skipsDrawing) return false;
  return !isEarlier && (need.of === 'check' || (kind !== 'animation' && kind !== 'drawing'));
}

/** A query may hold a token, and adds little to a message. */
function withoutQuery(label: string): string {
  return label.replace(/\?.*/s, '?…');
}

function describe({ kind, label }: Pending): string {
  switch (kind) {
    case 'navigation':
      return translate`the loading of ${withoutQuery(label)}`;
    case 'request':
      return translate`the request ${withoutQuery(label)}`;
    case 'stream':
      return translate`the end of the stream ${withoutQuery(label)}`;
    case 'socket':
    case 'listening':
      return translate`a reply on the socket ${withoutQuery(label)}`;
    case 'timer':
      return translate`a timer of ${label} ms`;
    case 'animation':
      return translate`an animation`;
    case 'silence':
      return translate`an answer from ${withoutQuery(label)}`;
    case 'task':
    case 'drawing':
      return translate`the page's own scripts`;
  }
}

/** The list is in a tester's words, and leaves out what merely comes with other work. */
export function describePending(all: Pending[]): string {
  const maxNamed = 3;
  const telling = all.filter(({ kind }) => kind !== 'task' && kind !== 'drawing');
  const names = new Set((telling.length > 0 ? telling : all).map(describe));
  return [...names].slice(0, maxNamed).join(', ') + (names.size > maxNamed ? ', …' : '');
}
