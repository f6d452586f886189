// This is the entry point of the process that keep-open.ts starts. It receives mail until its run has ended.
import { existsSync, rmSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { messageOf } from '../../../base/problem.js';
import { isRunning } from '../../../base/process.js';
import type { Inbox } from './inbox.js';
import { listenForMail } from './smtp.js';

const pollTime = 100;
/** The inbox of the run before may be about to close. */
const triesToListen = 5;

const inbox = JSON.parse(process.argv[2] ?? '') as Inbox;

async function listen(triesLeft: number): Promise<string | undefined> {
  const failure = await listenForMail(inbox).then(() => undefined, messageOf);
  if (failure === undefined || triesLeft === 1) return failure;
  await pause(pollTime);
  return listen(triesLeft - 1);
}

const failure = await listen(triesToListen);
process.stdout.on('error', () => undefined).write(`${failure ?? ''}\n`);
if (failure === undefined) {
  while (isRunning(inbox.owner) && existsSync(inbox.folder)) await pause(pollTime);
  // Mail holds links and codes that sign a person in.
  rmSync(inbox.folder, { recursive: true, force: true });
}
