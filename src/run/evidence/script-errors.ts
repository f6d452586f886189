// This file words a page's uncaught errors, and leaves out those that say nothing of the app.
import { translate } from '../../base/reasons.js';
import { firstLine } from '../../base/text.js';
import type { UncaughtError } from '../state/error-log.js';
import type { Incident } from './clues.js';
import { maskedAddress, shortWords, type Mask } from './masking.js';
import { isTracker } from './trackers.js';

/** Chromium, Firefox and WebKit say this of a request that failed. The request is told, if it matters. */
const failedFetch =
  /^(?:Failed to fetch|NetworkError when attempting to fetch resource\.|Load failed)$/;

const topFrame = /(https?:\/\/[^\s()]+):(\d+):(\d+)/;

export function errorIncident(
  { error, pageAddress = '' }: UncaughtError,
  mask: Mask,
): Incident | undefined {
  if (failedFetch.test(error.message)) return undefined;
  const name = error.name.replace(/^Uncaught(?: \(in promise\))? ?/, '');
  const message = shortWords(
    [name, firstLine(mask(error.message))].filter(Boolean).join(': '),
    mask,
  );
  const frames = error.stack?.replace(error.message, '') ?? '';
  const [, source = '', line, column] = topFrame.exec(frames) ?? [];
  if (!URL.canParse(source))
    return {
      type: 'error',
      key: message,
      text: translate`A script of the page threw ${message}.`,
      isGrave: true,
    };
  if (isTracker(source, pageAddress.startsWith(`${new URL(source).origin}/`))) return undefined;

  // A script that stands in the HTML has another address and line on each page.
  const { path } = maskedAddress(source, mask);
  const place = /\.[cm]?[jt]sx?$/.test(path) ? `${path}:${line}:${column}` : '';
  return {
    type: 'error',
    // One line of code may fail for many records, and name each in its message.
    key: place ? `${message.replace(/\d+/g, '0')} ${place}` : message,
    text: translate`A script of the page threw ${message} (${`${path}:${line}`}).`,
    isGrave: true,
  };
}
