// This stands in for the little of a browser context that Activity listens to.
import { EventEmitter } from 'node:events';
import { Activity } from '../../../src/page/activity.js';

/** The page never changes by itself, so a wait on it is paced by the clock alone. */
export function fakePage() {
  const page = {
    isOpen: true,
    isClosed: () => !page.isOpen,
    mainFrame: () => frame,
    evaluate: (_, limit) => new Promise((resolve) => setTimeout(resolve, limit)),
  };
  const frame = { page: () => page, isDetached: () => false };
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

  return { activity, page, send, stopWatching };
}
