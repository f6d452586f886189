// This watcher notes the messages on a WebSocket that have had no reply yet.
import type { Ledger, Work } from './ledger.js';

export function watchSockets(ledger: Ledger): void {
  interface Talk {
    /** The oldest comes first. */
    awaited: Work[];
    lastHeardAt: number;
    /** The server has sent messages of these shapes unasked, this many times each. */
    unasked: Map<string, number>;
    /** Messages of these shapes have been met with silence. */
    unanswered: Set<string>;
  }
  const { bounds, now } = ledger;
  const maxShapes = 200;
  const talks = new WeakMap<WebSocket, Talk>();

  /** Two messages that differ only in their numbers have one shape. */
  function shapeOf(message: unknown): string {
    if (typeof message === 'string') return message.slice(0, 200).replace(/[\d.]+/g, '0');
    return `${(message as ArrayBuffer | null)?.byteLength ?? (message as Blob | null)?.size} bytes`;
  }

  function dropOverdue(talk: Talk): void {
    const isOverdue = (work: Work): boolean => now() - work.startedAt > bounds.socketReply;
    for (const work of talk.awaited.filter(isOverdue)) {
      if (talk.lastHeardAt < work.startedAt) talk.unanswered.add(work.signature);
      // Node must still see it, to say that it gave up.
      work.expiresAt = now() + bounds.settling;
    }
    talk.awaited = talk.awaited.filter((work) => !isOverdue(work));
  }

  /** The result is the message that this one answers. A ticker's messages answer none. */
  function hear(talk: Talk, message: unknown): Work | undefined {
    dropOverdue(talk);
    const shape = shapeOf(message);
    const timesUnasked = talk.unasked.get(shape) ?? 0;
    if (timesUnasked > 1) return undefined;
    talk.lastHeardAt = now();
    const asked = talk.awaited.shift();
    if (asked) ledger.end(asked);
    else if (talk.unasked.size < maxShapes) talk.unasked.set(shape, timesUnasked + 1);
    return asked;
  }

  ledger.onConstruct('WebSocket', (socket: WebSocket) => {
    const talk: Talk = { awaited: [], lastHeardAt: 0, unasked: new Map(), unanswered: new Set() };
    const opening = ledger.begin({ kind: 'socket', cause: ledger.cause(), label: socket.url });
    const unasked = { ...opening, isBackground: true };
    talks.set(socket, talk);
    ledger.adopt(socket, opening);

    socket.addEventListener('open', () => ledger.end(opening));
    socket.addEventListener('message', ({ data }) =>
      ledger.adopt(socket, hear(talk, data) ?? unasked),
    );
    socket.addEventListener('close', () => {
      for (const work of [opening, ...talk.awaited.splice(0)]) ledger.end(work);
      ledger.adopt(socket, unasked);
    });
  });

  ledger.trap(WebSocket.prototype, 'send', (call, args, socket: WebSocket) => {
    const result = call(args);
    const talk = talks.get(socket);
    if (!talk || socket.readyState !== socket.OPEN) return result;
    dropOverdue(talk);
    const signature = shapeOf(args[0]);
    if (talk.unanswered.has(signature)) return result;
    const cause = ledger.cause();
    const work = ledger.begin({ kind: 'socket', cause, label: socket.url, signature });
    // A heartbeat is not waited for, but its reply must not be taken for that of another message.
    talk.awaited.push(work);
    return result;
  });
}
