// This watcher notes which nodes have changed since the last input, for a check that could not be tried before it.
import type { GoneText } from '../../shared/work.js';
import type { Ledger } from './ledger.js';

/** `emptied` is a node that has only lost a child. */
export type NodeChange = 'added' | 'altered' | 'emptied';

export function watchChanges(ledger: Ledger): void {
  /** A page that changes more than this has redrawn itself. */
  const maxChanges = 500;
  /** Events that follow each other within this many milliseconds are one gesture. */
  const gestureGap = 250;
  /** A message has at most this many characters, and lies at most this deep in its alert. */
  const [maxMessage, maxLevelsAround] = [300, 3];
  const changes = new Map<Node, NodeChange>();
  const addedTo = new WeakMap<Node, Node>();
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
      for (const node of addedNodes) {
        note(node, 'added');
        addedTo.set(node, target);
      }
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

  function goneTextOf(node: Node): GoneText {
    const holders = node instanceof Element ? [...node.querySelectorAll('*')] : [];
    let around: Node | null | undefined = node;
    for (let level = 0; around && level < maxLevelsAround; level++) {
      if (around instanceof Element) holders.push(around);
      around = around.parentNode ?? addedTo.get(around);
    }
    const words = document.createTreeWalker(node, NodeFilter.SHOW_TEXT);
    const texts = [node.nodeValue];
    while (words.nextNode()) texts.push(words.currentNode.nodeValue);
    return {
      text: texts.join(' '),
      roles: holders.flatMap((holder) => holder.getAttribute('role') ?? []),
      classes: holders.flatMap((holder) => [...holder.classList]),
    };
  }

  ledger.answer('goneTexts', () => {
    noteAll(observer.takeRecords());
    const gone = [...changes.keys()].filter((node) => addedTo.has(node) && !node.isConnected);
    const isMessage = ({ textContent }: Node): boolean => (textContent ?? '').length <= maxMessage;
    return gone.filter(isMessage).map(goneTextOf);
  });

  ledger.answer('changes', () => {
    noteAll(observer.takeRecords());
    if (changes.size > maxChanges) return false;
    for (const [node, change] of changes) ledger.pointAt(node, change);
    return true;
  });
}
