// This file marks the words of a search in what is drawn.
import { escapeRegExp } from '../../../shared/regexp.js';

let anyWord: RegExp | undefined;

export function lookFor(words: string[]): void {
  const longestFirst = words.toSorted((a, b) => b.length - a.length).map(escapeRegExp);
  anyWord = words.length > 0 ? new RegExp(`(${longestFirst.join('|')})`, 'iu') : undefined;
}

/** A keyword is opened if it has a hit that its own sentence lacks. */
export function withHitsMarked<Root extends HTMLElement>(root: Root): Root {
  if (!anyWord) return root;
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  for (const text of texts) {
    const pieces = text.data.normalize().split(anyWord);
    if (pieces.length > 1 && !text.parentElement?.closest('mark'))
      text.replaceWith(...pieces.map((piece, index) => (index % 2 ? marked(piece) : piece)));
  }
  for (const keyword of root.querySelectorAll<HTMLDetailsElement>(
    'details.line:has(> .below mark)',
  ))
    keyword.open ||= !keyword.querySelector(':scope > summary mark');
  return root;
}

function marked(text: string): HTMLElement {
  return Object.assign(document.createElement('mark'), { textContent: text });
}
