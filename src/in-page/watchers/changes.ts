// This watcher notes which nodes have changed since the last input, for a check that could not be tried before it.
import type { Ledger } from './ledger.js';

/** `emptied` is a node that has only lost a child. */
export type NodeChange = 'added' | 'altered' | 'emptied';

export function watchChanges(ledger: Ledger): void {
  /** A page that changes more than this has redrawn itself. */
  const maxChanges = 500;
  /** Events that follow each other within this many milliseconds are one gesture. */
  const gestureGap = 250;
  const changes = new Map<Node, NodeChange>();
  let lastInputAt = -Infinity;
  let isStale = true;

  function note(node: Node, change: NodeChange): void {
    if (change === 'added' || (changes.get(node) ?? 'emptied') === 'emptied')
      changes.set(node, change);
  }

  function noteAll(records: MutationRecord[]): void {
    for (const { type, target, addedNodes, attributeName } of records) {
      if (type === 'childList') note(target, 'emptied');
      else
        note(target, type === 'characterData' || attributeName === 'hidden' ? 'added' : 'altered');
      for (const node of addedNodes) note(node, 'added');
      if (changes.size > maxChanges) return observer.disconnect();
    }
  }
  const observer = new MutationObserver(noteAll);

  ledger.onInput((event) => {
    if (event.type === 'pointerover' && !isStale) return;
    if (isStale || (event.isTrusted && ledger.now() - lastInputAt > gestureGap)) {
      observer.takeRecords();
      changes.clear();
      const everything = { childList: true, characterData: true, attributes: true, subtree: true };
      observer.observe(document, everything);
    }
    isStale = false;
    lastInputAt = ledger.now();
  });

  ledger.beforeReport(({ beforeAction }) => void (isStale ||= beforeAction));

  ledger.answer('changes', () => {
    noteAll(observer.takeRecords());
    if (changes.size > maxChanges) return false;
    for (const [node, change] of changes) ledger.pointAt(node, change);
    return true;
  });
}
