import { UsageError } from '../../base/problem.js';
import type { Config } from '../../catalog/config.js';
import type { ChosenEnvironment } from '../../catalog/environment.js';
import type { Inbox } from '../state/mail/inbox.js';
import type { SharedRun } from './shared-run.js';
import { expandVariables } from './variables.js';

/** The result is undefined if the config has no inbox. */
export function inboxOf(
  { mail, file }: Config,
  environment: ChosenEnvironment,
  { inboxFolder, owner }: SharedRun,
): Inbox | undefined {
  if (!mail) return undefined;
  const { port, host } = expandVariables(mail, environment);
  if (!/^\d+$/.test(String(port)) || Number(port) > 65_535)
    throw new UsageError(
      `The "port" of "mail" in ${file} is ${mail.port}, which gives "${port}". Set it to a number, such as 2525.`,
    );
  return { port: Number(port), host: host || undefined, folder: inboxFolder, owner };
}
