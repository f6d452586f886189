// This file says which failed requests may bear on a failure, and words them.
import { translate } from '../../base/reasons.js';
import { anyOf, masked, quoted } from '../../base/text.js';
import { isCalledOff, isRefusedConnection } from '../../page/playwright-errors.js';
import { decoded } from '../../shared/addresses.js';
import type { AttemptContext } from '../host.js';
import type { FailedRequest } from '../state/error-log.js';
import type { Incident } from './clues.js';
import { maskedAddress } from './masking.js';
import { isSameSite, isTracker } from './trackers.js';

const dataTypes = ['fetch', 'xhr', 'eventsource'];
const lookTypes = ['image', 'font', 'stylesheet', 'media'];

/** Adminer, MediaWiki, Roundcube and the like say with these parameters, and not with the path, what is asked for. */
const routeParameter = /^_?(?:action|task|route|controller|cmd|op|do|method|rest_route)$/i;

/** A record is named by a number, a hash, a code such as A-1042, or a mail address. "oauth2" and "v1" name none. */
const recordId = anyOf(/^\d+$/, /[\da-f]{8}/i, /\d{4}/, /[-_]\d+$/, /@/);

export interface Concern {
  /** The step is about how the page looks, so pictures, fonts and styles count. */
  isAboutLooks: boolean;
  /** A script has thrown, which a library that did not load would explain. */
  hasUncaughtError: boolean;
}

export function bearsOn(failed: FailedRequest, concern: Concern): boolean {
  const { url, resourceType, status = 0, reason, pageAddress = url } = failed;
  if (reason && isCalledOff(reason)) return false;
  if (resourceType === 'api' || resourceType === 'document') return true;
  if (!/^https?:/.test(url)) return false;

  const isOwn = originOf(pageAddress) === originOf(url);
  // An app's own "/analytics" may be a feature, and an error of its server is then no blocker's work.
  const isOwnServerError = isOwn && status >= 500 && dataTypes.includes(resourceType);
  if (isTracker(url, isOwn) && !isOwnServerError) return false;
  if (lookTypes.includes(resourceType)) return concern.isAboutLooks;
  if (resourceType === 'script') return isOwn || concern.hasUncaughtError;
  if (resourceType !== 'frame' && !dataTypes.includes(resourceType)) return false;
  // A foreign host that gives no answer cannot be told from one that is blocked.
  return status > 0 || isSameSite(url, pageAddress);
}

function originOf(address: string): string | undefined {
  return URL.canParse(address) ? new URL(address).origin : undefined;
}

/** `message` is what the server said. */
export function requestIncident(
  failed: FailedRequest,
  context: Pick<AttemptContext, 'host' | 'mask'>,
  message?: string,
): Incident {
  const { method, status, reason } = failed;
  const { origin, path: pathname } = maskedAddress(failed.url, context.mask);
  if (reason && (isRefusedConnection(reason) || /NAME_NOT_RESOLVED|ENOTFOUND/.test(reason))) {
    const text = translate`Nothing answers at ${origin || masked} (${`${method} ${pathname}`}: ${reason}).`;
    return { type: 'request', key: origin || pathname, text, isGrave: true };
  }

  const { label, route } = requestName(failed, context);
  const isPageOrScript = ['document', 'script'].includes(failed.resourceType);
  return {
    type: 'request',
    key: `${route} ${status ?? reason ?? 'open'}`,
    text: sentenceOf(label, failed, message),
    words: message,
    isGrave: status === undefined || status >= 500 || (status === 404 && isPageOrScript),
  };
}

type NamedRequest = Pick<FailedRequest, 'method' | 'url' | 'request' | 'pageAddress'>;

/** The label leaves out the app's own origin. The route is the same for all records. */
export function requestName(
  { method, url, request, pageAddress }: NamedRequest,
  { host: { baseURL }, mask }: Pick<AttemptContext, 'host' | 'mask'>,
): { label: string; route: string } {
  const { origin, path, query: parameters } = maskedAddress(url, mask);
  // The rest of a query may hold a token.
  const routing = [...parameters].filter(([name]) => routeParameter.test(name));
  const query = routing.length > 0 ? `?${new URLSearchParams(routing)}` : '';
  const operation = operationOf(request);
  const suffix = operation ? ` (${operation})` : '';
  const host = origin === originOf(baseURL ?? pageAddress ?? '') ? '' : origin;
  const nameWith = (pathname: string): string => `${method} ${host}${pathname}${query}${suffix}`;
  const segments = path.split('/').map((each) => (recordId.test(decoded(each)) ? '*' : each));
  return { label: nameWith(path), route: nameWith(segments.join('/')) };
}

function sentenceOf(label: string, { status, reason }: FailedRequest, message?: string): string {
  if (status === undefined)
    return reason === undefined
      ? translate`${label} has not been answered.`
      : translate`${label} failed with no answer (${reason}).`;
  return message
    ? translate`${label} was answered with status ${status}: ${quoted(message)}.`
    : translate`${label} was answered with status ${status}.`;
}

/** All of a GraphQL app's requests go to one address. */
function operationOf(request: FailedRequest['request']): string | undefined {
  return /"operationName"\s*:\s*"(\w{1,80})"/.exec(request?.postData() ?? '')?.[1];
}

/** The message is that of a JSON error, or a short answer in plain text. A page of HTML has none. */
export function messageIn(answer: string): string | undefined {
  try {
    return messageInJson(JSON.parse(answer));
  } catch {
    return answer.trimStart().startsWith('<') ? undefined : answer.trim().split('\n', 1)[0];
  }
}

/** These fields are those of RFC 9457, JSON:API, GraphQL and the usual frameworks. */
function messageInJson(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return messageInJson(value[0]);
  if (typeof value !== 'object' || value === null) return undefined;
  const { message, detail, errorMessage, error, errors, title } = value as Record<string, unknown>;
  return [message, detail, errorMessage, error, errors, title].map(messageInJson).find(Boolean);
}
