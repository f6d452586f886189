// What the recorder has seen in the browser, in order.
import type { Deed, Reference } from '../../shared/authoring-protocol.js';

export interface DeedDone {
  type: 'deed';
  id: string;
  deed: Deed;
  on?: Reference;
  /** Of the tab, also for a deed in a frame. */
  address: string;
  title: string;
}

export type Occurrence =
  | DeedDone
  | { type: 'undone'; id: string }
  | { type: 'file'; id: string; base64: string }
  /** By the browser's own bar or buttons. */
  | { type: 'navigation'; how: 'go' | 'reload' | 'back' | 'forward'; address: string }
  /** However it came there. */
  | { type: 'arrival'; address: string }
  | { type: 'dialog'; isAccepted: boolean; answer?: string }
  | { type: 'download'; name: string }
  | { type: 'tabOpened'; hasOpener: boolean }
  | { type: 'tabClosed' }
  /** The person has finished, or the browser has gone. */
  | { type: 'end' };

export type Happening = Occurrence & { tab: number; time: number };

const coalescing: Deed['type'][] = ['fill', 'select', 'slide'];

/** Each deed as it was told last, without those that were taken back or done over at once. */
export function settled(all: Happening[]): Happening[] {
  const latest = new Map<string, Happening>();
  for (const each of all)
    if (each.type === 'deed' || each.type === 'undone') latest.set(each.id, each);
  const inOrder = all.flatMap((each): Happening[] => {
    if (each.type !== 'deed') return each.type === 'undone' ? [] : [each];
    const last = latest.get(each.id);
    latest.delete(each.id);
    // The page may have moved on by the time that the deed was told again.
    return last?.type === 'deed' ? [{ ...each, deed: last.deed }] : [];
  });
  return inOrder.filter((each, index) => {
    const next = inOrder[index + 1];
    if (each.type !== 'deed' || next?.type !== 'deed' || !coalescing.includes(each.deed.type))
      return true;
    return (
      next.deed.type !== each.deed.type ||
      next.tab !== each.tab ||
      JSON.stringify(next.on) !== JSON.stringify(each.on)
    );
  });
}
