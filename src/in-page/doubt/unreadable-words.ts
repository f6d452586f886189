// A canvas and a closed shadow root cannot be read. page/unreadable-words.ts notes the words that go into them.
import { shortestForms } from '../../shared/name-forms.js';
import { lettersOf } from '../../shared/plain-text.js';
import { unreadableWordsEvents } from '../../shared/protocol.js';
import { matchesCss } from '../dom/properties.js';
import { isTag, selfAndDescendants } from '../dom/tree.js';
import { isPainted } from '../visibility/visibility.js';

/** Events are all that the page's own world and this one share. */
function wordsNotedFor(element: Element): string[] {
  const { question, answer } = unreadableWordsEvents;
  let words: string[] = [];
  const take = (event: Event): void =>
    void (words = JSON.parse((event as CustomEvent<string>).detail) as string[]);
  element.addEventListener(answer, take);
  element.dispatchEvent(new Event(question));
  element.removeEventListener(answer, take);
  return words;
}

export function unreadableWordsIn(scope: Element): string[] {
  const mayHide = (each: Element): boolean =>
    isTag(each, 'canvas') ||
    isTag(each, 'iframe') ||
    (!each.shadowRoot && (each.localName.includes('-') || matchesCss(each, 'div:empty')));
  return selfAndDescendants(scope, mayHide).flatMap((each) => {
    const body = isTag(each, 'iframe') ? each.contentDocument?.body : undefined;
    const words = body ? unreadableWordsIn(body) : wordsNotedFor(each);
    return words.length > 0 && isPainted(each) ? words : [];
  });
}

export function isDrawnUnreadably(scopes: Element[], name: string): boolean {
  const letters = lettersOf(name);
  const forms = scopes.flatMap(unreadableWordsIn).flatMap(shortestForms);
  return letters !== '' && forms.some((form) => lettersOf(form) === letters);
}
