// This watcher notes fetches, XMLHttpRequests and event streams, until the app has heard their answers.
import type { Ledger, Work } from './ledger.js';

export function watchRequests(ledger: Ledger): void {
  const { bounds, now } = ledger;
  const { then } = Promise.prototype;
  const { Request, URL } = window;
  const roundsOfPoll = 3;
  /** Only this many streams are listed, since the page never learns that one has ended. */
  const maxStreams = 20;
  const polled = new Set<string>();
  const streams: Work[] = [];

  function labelOf(method: unknown, address: unknown): string {
    const url = URL.canParse(String(address), document.baseURI)
      ? new URL(String(address), document.baseURI).href
      : '';
    return `${String(method ?? 'GET').toUpperCase()} ${url.split('#')[0]}`;
  }

  function begin(label: string, body: unknown): Work {
    const text = typeof body === 'string' ? body.slice(0, 500) : '';
    // A time stamp or a random number only keeps a cache from answering.
    const signature = `${label} ${text}`.replace(/\d{9,}/g, '');
    const likeness = signature.replace(/\d+/g, '');
    let cause = ledger.cause();
    if (cause?.isBackground) {
      // A clock may send what the user has typed, so only the second such request is a poll.
      if (!polled.has(likeness) && !cause.runs.has(signature)) cause = undefined;
      polled.add(likeness);
    }

    const { rounds = 0, startedAt = now() } = cause?.runs.get(signature) ?? {};
    const run = { rounds: rounds + 1, startedAt, length: now() - startedAt };
    const bound = cause?.isOfInput ? bounds.poll : bounds.timer;
    const isPoll = run.rounds >= roundsOfPoll && run.length > bound;
    return ledger.begin({
      kind: 'request',
      cause,
      label,
      signature,
      isBackground: isPoll || (cause?.isBackground ?? false),
      runs: new Map(cause?.runs).set(signature, run),
    });
  }

  function beginStream(label: string, cause: Work | undefined): Work {
    const stream = ledger.begin({ kind: 'stream', cause, label });
    if (streams.push(stream) > maxStreams) ledger.cancel(streams.shift() as Work);
    return stream;
  }

  /** The app gets a promise of its own, so a rejection that it does not handle is still reported. */
  function endingWith(promise: unknown, work: Work, keep?: (value: never) => void): unknown {
    const end = (): void => {
      ledger.end(work);
      ledger.enter(work);
    };
    const fulfilled = (value: never): unknown => (keep?.(value), end(), value);
    const rejected = (error: unknown): never => {
      end();
      throw error;
    };
    return Reflect.apply(then, promise, [fulfilled, rejected]);
  }

  const fetched = new WeakMap<Response, Work>();
  ledger.trap(window, 'fetch', (call, args) => {
    const [input, options] = args as [unknown, RequestInit | undefined];
    const request = input instanceof Request ? input : undefined;
    const promise = call(args);
    const label = labelOf(options?.method ?? request?.method, request?.url ?? input);
    const work = begin(label, options?.body);
    return endingWith(promise, work, (response) => fetched.set(response, work));
  });
  for (const name of ['json', 'text', 'blob', 'arrayBuffer', 'bytes', 'formData'])
    ledger.trap(Response.prototype, name, (call, args, response: Response) => {
      const cause = fetched.get(response);
      if (!cause) return call(args);
      return endingWith(call(args), ledger.begin({ kind: 'request', cause, label: cause.label }));
    });
  ledger.trap(Response.prototype, 'clone', (call, args, response: Response) => {
    const copy = call(args) as Response;
    const work = fetched.get(response);
    if (work) fetched.set(copy, work);
    return copy;
  });
  const streamed = new WeakSet<Work>();
  ledger.trap(Response.prototype, 'body', (call, args, response: Response) => {
    const work = fetched.get(response);
    if (work && !streamed.has(work)) beginStream(work.label, work);
    if (work) streamed.add(work);
    return call(args);
  });

  const labels = new WeakMap<XMLHttpRequest, string>();
  const sent = new WeakMap<XMLHttpRequest, Work>();
  const endSent = (request: XMLHttpRequest): void => {
    const work = sent.get(request);
    if (work) ledger.end(work);
  };
  ledger.trap(XMLHttpRequest.prototype, 'open', (call, args, request: XMLHttpRequest) => {
    // Opening it again ends its request without any event.
    endSent(request);
    labels.set(request, labelOf(args[0], args[1]));
    return call(args);
  });
  ledger.trap(XMLHttpRequest.prototype, 'send', (call, args, request: XMLHttpRequest) => {
    if (request.readyState !== request.OPENED) return call(args);
    const work = begin(labels.get(request) ?? '', args[0]);
    sent.set(request, work);
    ledger.adopt(request, work);
    const endIfDone = (): void => void (request.readyState === request.DONE && ledger.end(work));
    request.addEventListener('loadend', endIfDone, { once: true });
    try {
      return call(args);
    } finally {
      endIfDone();
    }
  });

  ledger.onConstruct('EventSource', (source: EventSource) => {
    const stream = beginStream(labelOf('GET', source.url), ledger.cause());
    ledger.adopt(source, { ...stream, isBackground: !stream.isOfInput });
  });
}
