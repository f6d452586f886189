// A worker ends after each failure. So where no command of ours receives the mail, a process of its own does.
import { spawn } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { lazy, packageFile } from '../../../base/library.js';
import { messageOf } from '../../../base/problem.js';
import { listenerOf, type Inbox, type Mailbox } from './inbox.js';

const lockfile = lazy<typeof import('proper-lockfile')>('proper-lockfile');

/** A port that was taken is not tried again for each scenario. */
const failures = new Map<string, string | undefined>();

/** The app may send mail in any scenario. Only a step that reads mail fails if the inbox cannot be opened. */
export async function openMailbox(
  state: Mailbox,
  configured: () => Inbox | undefined,
): Promise<void> {
  if (state.inbox ?? state.failure) return;
  try {
    state.inbox = configured();
    state.failure = state.inbox && (await keepInboxOpen(state.inbox));
  } catch (error) {
    state.failure = messageOf(error);
  }
}

/** The result says why the inbox could not be opened, if it could not. */
async function keepInboxOpen(inbox: Inbox): Promise<string | undefined> {
  if (listenerOf(inbox)) return undefined;
  const { folder } = inbox;
  if (failures.get(folder)) return failures.get(folder);

  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const retries = { forever: true, minTimeout: 20, maxTimeout: 100 };
  const release = await lockfile().lock(folder, { retries });
  try {
    if (!listenerOf(inbox)) failures.set(folder, await startListener(inbox));
  } finally {
    await release();
  }
  return failures.get(folder);
}

/** The process prints one line, which is empty if it listens. */
async function startListener(inbox: Inbox): Promise<string | undefined> {
  const args = [packageFile('dist', 'inbox.js'), JSON.stringify(inbox)];
  const child = spawn(process.execPath, args, {
    stdio: ['ignore', 'pipe', 'ignore'],
    detached: true,
    windowsHide: true,
  });
  child.unref();
  for await (const line of child.stdout) return String(line).trim() || undefined;
  return 'The inbox could not be started.';
}
