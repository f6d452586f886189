// These events record what the recorder has seen in the browser, in order.
import type { Action, RecordedMessage } from '../../shared/authoring-protocol.js';

/** An action's `address` is the tab's here, even for an action in a frame. */
export type TabEvent =
  | RecordedMessage
  /** The person navigated with the browser's own address bar or buttons. */
  | { type: 'navigation'; how: 'go' | 'reload' | 'back' | 'forward'; address: string }
  /** The tab arrived at an address, by whatever means. */
  | { type: 'arrival'; address: string }
  | { type: 'dialog'; isAccepted: boolean; answer?: string }
  | { type: 'download'; name: string }
  | { type: 'tabOpened'; hasOpener: boolean }
  | { type: 'tabClosed' }
  /** The person has finished, or the browser has gone. */
  | { type: 'end' };

export type RecordedEvent = TabEvent & { tab: number; time: number };

const coalescing: Action['type'][] = ['fill', 'select', 'slide'];

/** Each action is kept as it was last reported. One that was undone, or redone straight away, is dropped. */
export function settled(all: RecordedEvent[]): RecordedEvent[] {
  const latest = new Map<string, RecordedEvent>();
  for (const each of all)
    if (each.type === 'action' || each.type === 'undone') latest.set(each.id, each);
  const inOrder = all.flatMap((each): RecordedEvent[] => {
    if (each.type !== 'action') return each.type === 'undone' ? [] : [each];
    const last = latest.get(each.id);
    latest.delete(each.id);
    // Only the action is updated, since the page may have moved on by the time that it was reported again.
    if (last?.type !== 'action') return [];
    const { action } = last;
    const byHand = action.type === 'select' ? action.byHand : undefined;
    return (byHand ?? [{ action, on: each.on }]).map((gesture) => ({
      ...each,
      on: undefined,
      ...gesture,
    }));
  });
  return inOrder.filter((each, index) => {
    const next = inOrder[index + 1];
    if (each.type !== 'action' || next?.type !== 'action' || !coalescing.includes(each.action.type))
      return true;
    return (
      next.action.type !== each.action.type ||
      next.tab !== each.tab ||
      JSON.stringify(next.on) !== JSON.stringify(each.on)
    );
  });
}

/** These are the texts that a person has typed, and the names of the rows and records that they have used. */
export function dataIn(events: RecordedEvent[]): string[] {
  return events.flatMap((event) => {
    if (event.type !== 'action') return [];
    const { action, on = [] } = event;
    const inPath = on.flatMap((segment) => {
      if (segment.type === 'row') return segment.name;
      return 'for' in segment ? (segment.for ?? []) : [];
    });
    return action.type === 'fill' ? [action.text, ...inPath] : inPath;
  });
}
