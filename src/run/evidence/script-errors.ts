// This file words a page's uncaught errors, and leaves out those that say nothing of the app.
import { translate } from '../../base/reasons.js';
import { firstLine } from '../../base/text.js';
import type { UncaughtError } from '../state/error-log.js';
import type { Incident } from './clues.js';
import { isTracker } from './trackers.js';

/** Chromium, Firefox and WebKit say this of a request that failed. The request is told, if it matters. */
const failedFetch =
  /^(?:Failed to fetch|NetworkError when attempting to fetch resource\.|Load failed)$/;

const topFrame = /(https?:\/\/[^\s()]+):(\d+):(\d+)/;

/** `shorten` makes the app's words fit for a report. */
export function errorIncident(
  { error, pageAddress = '' }: UncaughtError,
  shorten: (text: string) => string,
): Incident | undefined {
  if (failedFetch.test(error.message)) return undefined;
  const frames = error.stack?.replace(error.message, '') ?? '';
  const [, address = '', line, column] = topFrame.exec(frames) ?? [];
  const source = URL.canParse(address) ? new URL(address) : undefined;
  if (source && isTracker(address, pageAddress.startsWith(`${source.origin}/`))) return undefined;

  const name = error.name.replace(/^Uncaught(?: \(in promise\))? ?/, '');
  const message = shorten([name, firstLine(error.message)].filter(Boolean).join(': '));
  // One line of code may fail for many records, and name each in its message or in its page's address.
  const withoutNumbers = `${message} ${source?.pathname}`.replace(/\d+/g, '0');
  return {
    type: 'error',
    key: source ? `${withoutNumbers}:${line}:${column}` : message,
    text: source
      ? translate`A script of the page threw ${message} (${`${source.pathname}:${line}`}).`
      : translate`A script of the page threw ${message}.`,
    isGrave: true,
  };
}
