// This watcher notes what the browser does in a later task: loading, navigating, posted messages and database work.
import type { Ledger, Work } from './ledger.js';

export function watchTasks(ledger: Ledger): void {
  const { bounds, now } = ledger;

  const beginBrief = (kind: Work['kind'], label: string): Work =>
    ledger.begin({ kind, cause: ledger.cause(), label, expiresAt: now() + bounds.task });

  function endOn(target: EventTarget, types: string[], work: Work): void {
    for (const type of types) target.addEventListener(type, () => ledger.end(work), { once: true });
  }

  // A form's field may hide the form's own `matches`.
  const { matches } = Element.prototype;
  const replacesDocument = (form: Element): boolean =>
    !matches.call(form, '[method=dialog i], [target=_blank]');

  if (document.readyState !== 'complete') {
    const loading = ledger.begin({ kind: 'navigation', cause: undefined, label: location.href });
    endOn(window, ['load'], loading);
    // A load that is stopped, or whose document is written anew, ends with no event.
    ledger.beforeReport(() => void (document.readyState === 'complete' && ledger.cancel(loading)));
  }

  // Node hears of a navigation a moment after the page has begun it.
  const navigation = Reflect.get(window, 'navigation') as EventTarget | undefined;
  navigation?.addEventListener('navigate', (event) => {
    const { destination, hashChange, downloadRequest } = event as NavigateEvent;
    if (hashChange) endOn(window, ['hashchange'], beginBrief('task', destination.url));
    else if (!destination.sameDocument && downloadRequest === null)
      beginBrief('navigation', destination.url);
  });

  // A form that is sent begins its navigation only in a later task.
  const submissions = new Map<Event, Work>();
  addEventListener('submit', (event) => submissions.set(event, beginBrief('task', 'submit')), true);
  ledger.trap(HTMLFormElement.prototype, 'submit', (call, args, form: HTMLFormElement) => {
    if (replacesDocument(form)) beginBrief('task', 'submit');
    return call(args);
  });
  ledger.beforeReport(() => {
    for (const [{ defaultPrevented, target }, work] of submissions)
      if (defaultPrevented || !replacesDocument(target as Element)) ledger.cancel(work);
    submissions.clear();
  });

  // Node sees the request for a shared worker's script begin, and never sees it end.
  ledger.onConstruct('SharedWorker', (_, [address]) => {
    const label = `GET ${new URL(String(address), document.baseURI).href}`;
    ledger.begin({ kind: 'request', cause: undefined, label, isBackground: true });
  });

  // React and other schedulers post themselves a message to go on with their work.
  const posted = new WeakMap<MessagePort, Work[]>();
  ledger.onConstruct('MessageChannel', ({ port1, port2 }: MessageChannel) => {
    for (const [from, to] of [
      [port1, port2],
      [port2, port1],
    ] as const) {
      const queue: Work[] = [];
      posted.set(from, queue);
      to.addEventListener('message', () => {
        // Where the other port has gone to a worker, a message is the reply to this port's own.
        const work = queue.shift() ?? posted.get(to)?.shift();
        if (work) ledger.end(work);
        if (work) ledger.adopt(to, work);
      });
    }
  });
  ledger.trap(MessagePort.prototype, 'postMessage', (call, args, port: MessagePort) => {
    const result = call(args);
    const queue = posted.get(port);
    // A worker may never reply.
    if (queue?.[0] && now() - queue[0].startedAt > bounds.settling) posted.delete(port);
    else queue?.push(beginBrief('task', 'message'));
    return result;
  });

  const beginStorage = (): Work =>
    ledger.begin({ kind: 'task', cause: ledger.cause(), label: 'IndexedDB' });
  ledger.trap(window.IDBFactory?.prototype, 'open', (call, args) => {
    const request = call(args) as IDBOpenDBRequest;
    endOn(request, ['success', 'error', 'blocked'], beginStorage());
    return request;
  });
  ledger.trap(window.IDBDatabase?.prototype, 'transaction', (call, args) => {
    const transaction = call(args) as IDBTransaction;
    endOn(transaction, ['complete', 'abort'], beginStorage());
    return transaction;
  });
}
