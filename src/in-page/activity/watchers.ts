// This file puts questions to the watchers, which run in the page's own world.
import { watcherEvents, type WatcherTopics } from '../../shared/work.js';

type Topic = keyof WatcherTopics;

/** The answer is undefined in a document that is not watched. */
export function askWatchers<Name extends Topic>(
  topic: Name,
  argument?: Parameters<WatcherTopics[Name]>[0],
  { performance }: Window = window,
): ReturnType<WatcherTopics[Name]> | undefined {
  let answer: string | undefined;
  const hear = (event: Event): void => void (answer = (event as CustomEvent<string>).detail);
  performance.addEventListener(watcherEvents.answer, hear);
  const detail = JSON.stringify([topic, argument]);
  performance.dispatchEvent(new CustomEvent(watcherEvents.question, { detail }));
  performance.removeEventListener(watcherEvents.answer, hear);
  return answer === undefined ? undefined : (JSON.parse(answer) as ReturnType<WatcherTopics[Name]>);
}

/** This gives the nodes that a watcher points at, each with what it says of it, or undefined if it cannot tell. */
export function nodesFromWatchers(
  topic: 'changes' | 'bubble',
  view: Window = window,
): Map<Node, string> | undefined {
  const nodes = new Map<Node, string>();
  const hear = (event: Event): void =>
    void nodes.set(event.composedPath()[0] as Node, (event as CustomEvent<string>).detail);
  view.addEventListener(watcherEvents.pointer, hear, true);
  const canTell = askWatchers(topic, undefined, view);
  view.removeEventListener(watcherEvents.pointer, hear, true);
  return canTell ? nodes : undefined;
}
