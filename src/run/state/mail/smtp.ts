// The SMTP server that fills an inbox.
import { mkdirSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { lazy } from '../../../base/library.js';
import { codeOf, UsageError } from '../../../base/problem.js';
import { keepMail, noteListening, type Inbox, type Mail } from './inbox.js';
import { parseMail } from './parse-mail.js';

const smtp = lazy<typeof import('smtp-server')>('smtp-server');

const maxMailBytes = 25 * 2 ** 20;

/** The server does not keep its process alive. */
export async function listenForMail(inbox: Inbox): Promise<void> {
  const { port, host = '127.0.0.1', folder } = inbox;
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const server = new (smtp().SMTPServer)({
    disableReverseLookup: true,
    // An app may sign in with anything, and could not trust our certificate.
    authOptional: true,
    allowInsecureAuth: true,
    disabledCommands: ['STARTTLS'],
    onAuth: ({ username }, _, done) => done(null, { user: username || 'anyone' }),
    onData(stream, { envelope }, done) {
      const to = envelope.rcptTo.map(({ address }) => address);
      receive(stream, to)
        .then((mail) => keepMail(inbox, mail))
        .then(() => done(), done);
    },
  });
  await new Promise<void>((resolve, reject) => {
    server.on('error', (error) => {
      const reason = codeOf(error) === 'EADDRINUSE' ? 'the port is in use' : error.message;
      reject(
        new UsageError(
          `The inbox cannot listen on ${host}:${port}: ${reason}. Stop what uses it, or change "mail" in the config.`,
        ),
      );
    });
    server
      .listen(port, host, resolve)
      .on('connection', (socket: { unref(): void }) => socket.unref())
      .unref();
  });
  noteListening(inbox);
}

/** A mail that is too large is cut short. If it were refused, it would pass for one that was never sent. */
async function receive(stream: Readable, to: string[]): Promise<Mail> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream as AsyncIterable<Buffer>)
    if ((size += chunk.length) <= maxMailBytes) chunks.push(chunk);
  const mail = await parseMail(Buffer.concat(chunks), to);
  if (size <= maxMailBytes) return mail;
  return { ...mail, unreadable: `it is larger than ${maxMailBytes / 2 ** 20} MB` };
}
