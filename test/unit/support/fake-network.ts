// This stands in for the little of a browser that Activity listens to and asks.
import { EventEmitter } from 'node:events';
import { Activity } from '../../../src/page/activity/activity.js';

/** The page never changes by itself, so a wait on it is paced by the clock alone. It has watchers if it has `work`. */
export function fakePage() {
  const page = {
    isOpen: true,
    isClosed: () => !page.isOpen,
    on: () => page,
    url: () => 'http://app/',
    mainFrame: () => frame,
    frames: () => [frame],
    evaluate: (_, { limit }) => new Promise((resolve) => setTimeout(resolve, limit)),
    locator: () => locator,
  };
  const frame = {
    page: () => page,
    isDetached: () => false,
    parentFrame: () => null,
    url: page.url,
  };
  const aged = ({ startedAt, ...item }) => ({ ...item, age: performance.now() - startedAt });
  const report = () =>
    page.work && { document: 1, lastId: page.lastId, items: page.work.map(aged) };
  const locator = {
    or: () => locator,
    describe: () => locator,
    textContent: async () => JSON.stringify([{ stages: [], value: report() }]),
  };
  return page;
}

export function watchedPage() {
  const [context, activity, page] = [new EventEmitter(), new Activity(), fakePage()];
  const stopWatching = activity.watch(context);

  function send(url, { type = 'fetch', method = 'GET', frame = page.mainFrame() } = {}) {
    const request = {
      url: () => url,
      method: () => method,
      resourceType: () => type,
      frame: () => frame,
      redirectedFrom: () => null,
      isNavigationRequest: () => type === 'document',
      answer: (headers = {}, status = 200) =>
        context.emit('response', {
          request: () => request,
          headers: () => headers,
          status: () => status,
          ok: () => status < 300,
        }),
      finish: () => context.emit('requestfinished', request),
      fail: () => context.emit('requestfailed', request),
    };
    context.emit('request', request);
    return request;
  }

  /** The page's watchers report this work, until `end` is called. */
  function begin(kind, fields = {}) {
    const id = (page.lastId = (page.lastId ?? 0) + 1);
    const item = {
      id,
      chain: id,
      kind,
      label: '',
      signature: '',
      startedAt: performance.now(),
      ...fields,
    };
    page.work = [...(page.work ?? []), item];
    return { id, end: () => void (page.work = page.work.filter((each) => each !== item)) };
  }

  return { activity, page, send, begin, stopWatching };
}
