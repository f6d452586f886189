// These guesses only keep noise out of a failure's evidence. No verdict rests on them.
import { isIP } from 'node:net';

const trackerHost =
  /(?:^|[.-])(?:analytics|track(?:er|ing)?|telemetry|stats|metrics|ads?|pixel|googletagmanager|googlesyndication|doubleclick|facebook|hotjar|segment|mixpanel|amplitude|sentry|posthog|plausible|matomo|clarity|datadoghq|nr-data|intercom)[.-]/;
const trackerPath =
  /\/(?:analytics|telemetry|beacon|collect|tracker|pixel|gtag|gtm|matomo|piwik|favicon|apple-touch-icon)(?:[./]|$)/i;
/** On the app's own server these may be features, such as the tracking of a parcel. */
const foreignTrackerPath = /\/(?:track(?:ing)?|ads?|hit|ping|rum|metrics)(?:[./]|$)/i;

export function isTracker(address: string, isOwnOrigin: boolean): boolean {
  const { hostname, pathname } = new URL(address);
  if (trackerPath.test(pathname)) return true;
  return !isOwnOrigin && (trackerHost.test(hostname) || foreignTrackerPath.test(pathname));
}

/** An app and its API are often on two ports of one machine, or on two hosts of one domain. */
export function isSameSite(one: string, other: string): boolean {
  return URL.canParse(one) && URL.canParse(other) && siteOf(one) === siteOf(other);
}

function siteOf(address: string): string {
  const { hostname } = new URL(address);
  if (['127.0.0.1', '[::1]'].includes(hostname)) return 'localhost';
  return isIP(hostname) ? hostname : hostname.split('.').slice(-2).join('.');
}
