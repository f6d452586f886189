// Playwright tells its errors apart by their words alone. This is the one module that reads them.
import { stripVTControlCharacters } from 'node:util';
import { messageOf } from '../base/problem.js';
import { translate } from '../base/reasons.js';
import { firstLine } from '../base/text.js';

/** This is what can be read from an error that Playwright raised. */
export interface PlaywrightFailure {
  /** A matcher may say what it expected and what it received. */
  expected: string | undefined;
  actual: string | undefined;
  /** The reason is in a tester's words. */
  reason: string;
}

function textOf(error: unknown): string {
  return stripVTControlCharacters(messageOf(error)).trim();
}

/** A call's error starts with the call, as in "locator.click: ". */
const callPrefix = /^\w+\.\w+: (?:Error: )?/;

function isFromMatcher(error: unknown): boolean {
  return (
    typeof error === 'object' &&
    error !== null &&
    'matcherResult' in error &&
    error.matcherResult !== undefined
  );
}

export function isTimeout(error: unknown): boolean {
  return error instanceof Error && error.name === 'TimeoutError';
}

/** It may come from an element that is missing, hidden, or not the only one. */
export function isAboutElement(error: unknown): boolean {
  return (
    isFromMatcher(error) || isTimeout(error) || textOf(error).includes('strict mode violation')
  );
}

/** A navigation ended whatever was being read on the old page. */
export function isCutByNavigation(error: unknown): boolean {
  return /Execution context was destroyed|Frame was detached/.test(textOf(error));
}

/** Chromium refuses some questions for a moment after a new document has come. */
export function isBetweenDocuments(error: unknown): boolean {
  return textOf(error).includes('Not attached to an active page');
}

/** The page, its browser context or the whole test ended while the call was under way. */
export function isTargetClosed(error: unknown): boolean {
  return /has been closed|(?:context|has been) disposed|Test ended/.test(textOf(error));
}

export function isRefusedConnection(error: unknown): boolean {
  return /CONNECTION_REFUSED|ECONNREFUSED|Could not connect/.test(textOf(error));
}

/** No server answered, or the browser has gone. */
export function isUnreachable(error: unknown): boolean {
  const noAnswer =
    /ERR_(?:CONNECTION_(?:RESET|CLOSED|TIMED_OUT)|NAME_NOT_RESOLVED|EMPTY_RESPONSE|ADDRESS_|TIMED_OUT|CERT_|SSL_|FILE_NOT_FOUND)|ENOTFOUND|EAI_AGAIN|ECONNRESET|ETIMEDOUT|socket hang up|[Pp]age crashed|Target crashed/;
  const wasLoading = /^(?:page\.(?:goto|reload)|apiRequestContext\.)/.test(textOf(error));
  return (
    isRefusedConnection(error) || noAnswer.test(textOf(error)) || (wasLoading && isTimeout(error))
  );
}

/** This gives the system's name for why an API request got no answer, such as ECONNREFUSED. */
export function networkErrorIn(error: unknown): string | undefined {
  const reason = /\bE(?:CONN[A-Z]+|NOTFOUND|AI_AGAIN|TIMEDOUT)\b|socket hang up/.exec(
    textOf(error),
  );
  return reason?.[0];
}

/** The browser or the scenario has called the request off. The reasons are those of Chromium, Firefox and WebKit. */
export function isCalledOff(reason: string): boolean {
  return /ABORTED|BLOCKED_BY_CLIENT|INTERNET_DISCONNECTED|NS_ERROR_OFFLINE|cancelled/i.test(reason);
}

/** The selector engine that reads the page is not registered, or was not when the page was opened. */
export function lacksEngine(error: unknown): boolean {
  return /Unknown engine "readthrough"/.test(textOf(error));
}

/** The element was ready, and Playwright had begun to click it. */
export function hasActed(error: unknown): boolean {
  return /performing \w+ action/.test(textOf(error));
}

/** The click has landed, and Playwright was waiting for the page that it leads to. */
export function hasClicked(error: unknown): boolean {
  const log = textOf(error);
  return log.lastIndexOf('action done') > log.lastIndexOf('intercepts pointer events');
}

export function isCovered(error: unknown): boolean {
  return textOf(error).includes('intercepts pointer events');
}

export function isDropRejected(error: unknown): boolean {
  return textOf(error).includes('did not accept the drop');
}

/** The address that was opened is a file to save. */
export function isDownloadInstead(error: unknown): boolean {
  return textOf(error).includes('Download is starting');
}

/** A matcher got as far as comparing. */
export function hasCompared(error: unknown): boolean {
  return textOf(error).includes('Received:');
}

/** A screenshot was taken, and differs from its baseline. */
export function hasComparedPictures(error: unknown): boolean {
  return /\d+ pixels .* different|Expected an image|Expected result should be different/.test(
    textOf(error),
  );
}

/** The expected ARIA snapshot could not be parsed. */
export function isMalformedSnapshot(error: unknown): boolean {
  const text = textOf(error);
  return /aria snapshot/i.test(firstLine(text)) && !text.includes('toMatchAriaSnapshot(');
}

/** This gives the message without the name of the call and without its log. */
export function withoutCall(error: unknown): string {
  return textOf(error)
    .replace(callPrefix, '')
    .replace(/\nCall log:[^]*/, '');
}

/** An error that is not Playwright's gives undefined. */
export function readPlaywrightFailure(error: unknown): PlaywrightFailure | undefined {
  const text = textOf(error);
  const isPlaywrights = isFromMatcher(error) || callPrefix.test(text) || text.startsWith('expect(');
  if (!isPlaywrights) return undefined;
  return {
    expected: /^Expected[\w ]*: +(.*)$/m.exec(text)?.[1]?.trim(),
    actual: /^Received[\w ]*: +(.*)$/m.exec(text)?.[1]?.trim(),
    reason: reasonFor(text),
  };
}

const reasons: [sign: RegExp, reason: () => string][] = [
  [/intercepts pointer events/, () => translate`Something else covers the element.`],
  [/element is not enabled/, () => translate`The element is disabled.`],
  [/element is not editable/, () => translate`The element is read-only.`],
  [/element is not stable/, () => translate`The element did not stop moving.`],
  [
    /into input\[type=number\]/,
    () =>
      translate`The field takes a plain number, with a point before decimals and no thousands marks.`,
  ],
  [
    /ERR_CONNECTION_REFUSED|ECONNREFUSED/,
    () =>
      translate`Nothing answers at this address. Start the app, or check baseURL and webServer in the config.`,
  ],
  [/ERR_INTERNET_DISCONNECTED/, () => translate`The page cannot be loaded while offline.`],
];

function reasonFor(text: string): string {
  if (/Timeout \d+ms exceeded/.test(text) && hasClicked(text))
    return translate`The click was made, but the server did not answer it in time. If it is only slow, raise "actionTimeout" under "use" in the config.`;
  const known = reasons.find(([sign]) => sign.test(text));
  if (known) return known[1]();
  return text.startsWith('expect(')
    ? translate`This was not so.`
    : firstLine(text).replace(callPrefix, '');
}
