// Only the page's own world knows its listeners. page/click-listeners.ts notes them there.
import { clickListenerQuestion } from '../../shared/protocol.js';
import { hasRole } from '../dom/roles.js';
import { ancestry, contains } from '../dom/tree.js';
import { phrasesOf } from '../text/phrases.js';
import type { ShownWords } from './shown-words.js';

function listensForClicks(element: Element): boolean {
  const question = new Event(clickListenerQuestion, { cancelable: true, composed: true });
  element.dispatchEvent(question);
  return question.defaultPrevented;
}

/** A box that holds more than these words, or a heading, listens on behalf of what is inside it. */
export function listenerAt({ holder }: ShownWords): Element | undefined {
  const around = ancestry(holder);
  const heading = around.find((each) => hasRole(each, 'heading'));
  const outermost = heading ?? document.body;
  const showsOnlyThem = (each: Element): boolean =>
    each !== document.body && contains(outermost, each) && phrasesOf(each).length <= 1;
  const firstWithMore = around.findIndex((each) => !showsOnlyThem(each));
  return around.slice(0, firstWithMore).find(listensForClicks);
}
