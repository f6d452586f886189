// This file serves a protocol on standard input and output, and keeps users' code from writing into it.
import { spawn } from 'node:child_process';
import { Socket } from 'node:net';
import { stopSignals } from '../../base/process.js';

export interface Streams {
  input: NodeJS.ReadableStream & import('node:stream').Readable;
  output: import('node:stream').Writable;
}

const marker = 'READTHROUGH_PROTOCOL_CHILD';

/**
 * The command starts itself again, with the protocol on two further pipes. Whatever that process
 * or its children print goes to standard error.
 */
export function serveProtocol(serve: (streams: Streams) => unknown): Promise<number> {
  if (process.env[marker]) return serveHere(serve);
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    env: { ...process.env, [marker]: '1' },
    stdio: ['ignore', 2, 2, 'pipe', 'pipe'],
  });
  const [toChild, fromChild] = child.stdio.slice(3) as [Socket, Socket];
  process.stdin.pipe(toChild).on('error', () => undefined);
  fromChild.pipe(process.stdout);
  // A client that can no longer be answered has gone.
  process.stdout.on('error', () => {
    fromChild.resume();
    toChild.end();
  });
  for (const signal of stopSignals) process.on(signal, () => child.kill(signal));
  return new Promise((resolve) =>
    child.on('close', (status) => {
      process.stdin.destroy();
      resolve(status ?? 1);
    }),
  );
}

async function serveHere(serve: (streams: Streams) => unknown): Promise<number> {
  delete process.env[marker];
  // Users' code may leave a timer or a promise behind that fails.
  for (const event of ['uncaughtException', 'unhandledRejection'])
    process.on(event, (error) => console.error(error));
  await serve({
    input: new Socket({ fd: 3, writable: false }),
    output: new Socket({ fd: 4, readable: false }),
  });
  return 0;
}
