// The SMTP inbox keeps each mail as a file, so that all workers of a run see it.
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { lazy } from '../../base/library.js';
import { replaceFile } from '../../base/replace-files.js';
import { codeOf, UsageError } from '../../base/problem.js';

const smtp = lazy<typeof import('smtp-server')>('smtp-server');
const mime = lazy<typeof import('postal-mime')>('postal-mime');

export interface Inbox {
  port: number;
  host?: string;
  folder: string;
}

export interface Mail {
  /** The addresses come from the envelope, so they include blind copies. */
  to: string[];
  subject: string;
  text: string;
  html: string;
}

const maxMailBytes = 25 * 2 ** 20;

/** This scenario state holds the inbox, if the config has one. */
export const mailbox = (): { inbox?: Inbox } => ({});

export function inboxFolder(stateFolder: string): string {
  return path.join(stateFolder, 'mail');
}

const ownerFile = (folder: string): string => path.join(folder, 'owner');

/** The owner is the id of the process that opened the inbox, or undefined if none has. */
export function inboxOwner({ folder }: Inbox): number | undefined {
  return existsSync(ownerFile(folder))
    ? Number(readFileSync(ownerFile(folder), 'utf8'))
    : undefined;
}

/** The inbox's server does not keep its process alive. */
export async function openInbox({ port, host = '127.0.0.1', folder }: Inbox): Promise<void> {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  let count = 0;
  const keep = async (raw: Buffer, to: string[]): Promise<void> => {
    const { subject = '', text = '', html = '' } = await mime().default.parse(raw);
    const name = `${Date.now()}-${String(++count).padStart(6, '0')}.json`;
    replaceFile(
      path.join(folder, name),
      JSON.stringify({ to, subject, text, html } satisfies Mail),
    );
  };
  const server = new (smtp().SMTPServer)({
    size: maxMailBytes,
    disableReverseLookup: true,
    // An app may sign in with anything, and could not trust our certificate.
    authOptional: true,
    allowInsecureAuth: true,
    disabledCommands: ['STARTTLS'],
    onAuth: ({ username }, _, done) => done(null, { user: username || 'anyone' }),
    onData(stream, { envelope }, done) {
      const to = envelope.rcptTo.map(({ address }) => address);
      stream
        .toArray()
        .then((chunks) => keep(Buffer.concat(chunks), to))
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
  replaceFile(ownerFile(folder), String(process.pid));
}

/** The file names are sorted with the oldest mail first. */
export function mailFiles({ folder }: Inbox): string[] {
  return existsSync(folder)
    ? readdirSync(folder)
        .filter((name) => /^\d.*\.json$/.test(name))
        .sort()
    : [];
}

export function readMail({ folder }: Inbox, name: string): Mail {
  return JSON.parse(readFileSync(path.join(folder, name), 'utf8')) as Mail;
}
