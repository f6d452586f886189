// A command calls the Playwright worker that has its browser by sending lines of JSON over a local socket.
import type { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { UsageError } from '../base/problem.js';
import { withoutCall } from '../page/playwright-errors.js';

type Methods<Service> = { [Name in keyof Service]: (...args: never[]) => unknown };

interface Reply {
  id?: number;
  value?: unknown;
  error?: string;
  event?: unknown;
}

const send = (socket: Socket, message: object): void =>
  void socket.write(`${JSON.stringify(message)}\n`);

function onLines<Message>(socket: Socket, handle: (message: Message) => void): Promise<void> {
  createInterface({ input: socket })
    .on('line', (line) => handle(JSON.parse(line) as Message))
    .on('error', () => undefined);
  return new Promise((resolve) => socket.on('error', () => undefined).on('close', () => resolve()));
}

/** The promise resolves when the caller has disconnected. */
export function serveCalls<Service extends Methods<Service>>(
  socket: Socket,
  create: (emit: (event: unknown) => void) => Service,
): Promise<void> {
  const service = create((event) => send(socket, { event }));
  return onLines<{ id: number; method: keyof Service; args: never[] }>(
    socket,
    ({ id, method, args }) => {
      Promise.resolve()
        .then(() => service[method](...args))
        .then(
          (value) => send(socket, { id, value }),
          (error: unknown) => send(socket, { id, error: withoutCall(error) }),
        );
    },
  );
}

export class Caller<Service extends Methods<Service>> {
  onEvent: (event: never) => void = () => undefined;
  readonly closed: Promise<void>;
  private readonly waiting = new Map<number | undefined, (reply: Reply) => void>();
  private calls = 0;

  constructor(private readonly socket: Socket) {
    this.closed = onLines<Reply>(socket, (reply) =>
      'event' in reply ? this.onEvent(reply.event as never) : this.waiting.get(reply.id)?.(reply),
    );
  }

  async call<Name extends keyof Service>(
    method: Name,
    ...args: Parameters<Service[Name]>
  ): Promise<Awaited<ReturnType<Service[Name]>>> {
    const id = ++this.calls;
    const replied = new Promise<Reply>((resolve) => this.waiting.set(id, resolve));
    send(this.socket, { id, method, args });
    const { value, error } = await Promise.race([
      replied,
      this.closed.then((): Reply => ({ error: 'The browser has gone.' })),
    ]);
    this.waiting.delete(id);
    if (error !== undefined) throw new UsageError(error);
    return value as Awaited<ReturnType<Service[Name]>>;
  }

  close(): Promise<void> {
    this.socket.end();
    return this.closed;
  }
}
