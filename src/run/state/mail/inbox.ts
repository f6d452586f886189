// The inbox keeps each mail as a file, so that all workers of a run see it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { isRunning } from '../../../base/process.js';
import { replaceFile } from '../../../base/replace-files.js';

export interface Inbox {
  port: number;
  host?: string;
  folder: string;
  /** The inbox stays open for as long as this process lives. */
  owner: number;
}

export interface Mail {
  /** The addresses come from the envelope, so they include blind copies. */
  to: string[];
  subject: string;
  text: string;
  html: string;
  /** This says why the mail may hold more than `text` and `html` do. */
  unreadable?: string;
  /** Its letters beyond ASCII may have been decoded wrongly. */
  isGarbled?: boolean;
}

/** A mailbox holds the inbox if the config has one, or the reason why it could not be opened. */
export interface Mailbox {
  inbox?: Inbox;
  failure?: string;
}

/** This is a scenario's state. */
export const mailbox = (): Mailbox => ({});

const listenerFile = ({ folder }: Inbox): string => path.join(folder, 'listener');

export function noteListening(inbox: Inbox): void {
  replaceFile(listenerFile(inbox), String(process.pid));
}

/** The result is the id of the process that receives the mail, or undefined if none does. */
export function listenerOf(inbox: Inbox): number | undefined {
  const file = listenerFile(inbox);
  const listener = existsSync(file) ? Number(readFileSync(file, 'utf8')) : 0;
  return isRunning(listener) ? listener : undefined;
}

let keptCount = 0;

export function keepMail({ folder }: Inbox, mail: Mail): void {
  const name = `${Date.now()}-${String(++keptCount).padStart(6, '0')}.json`;
  replaceFile(path.join(folder, name), JSON.stringify(mail));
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
