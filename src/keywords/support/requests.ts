import type { Request } from '@playwright/test';
import type { RunningScenario } from '../../catalog/context.js';
import { decoded } from '../../shared/addresses.js';
import { wildcardSource } from '../../shared/regexp.js';
import { methods } from '../api-requests.js';

export const anyMethod = { method: [...methods, 'all'] };

/** `*` is any text within a segment, and `**` is any text at all. A query counts only if the pattern has one. */
export function urlMatcher(scenario: RunningScenario, pattern: string): (url: URL) => boolean {
  const address = pattern.startsWith('*') ? pattern : scenario.url(pattern);
  const [path = '', ...afterMarks] = address.split('?');
  const query = afterMarks.join('?');
  const toPattern = (text: string): RegExp => new RegExp(`^${wildcardSource(text)}$`);
  // An encoded slash or star stays encoded, so that it neither splits a segment nor stands for any text.
  const plain = (text: string): string =>
    decoded(text.replace(/%(2[fa])/gi, (_, code: string) => `%25${code.toUpperCase()}`)).replace(
      /^ws/,
      'http',
    );
  const hasPlainHost = URL.canParse(path) && !/^[^/]*\/\/[^/]*\*/.test(path);
  const wanted = toPattern(plain(hasPlainHost ? new URL(path).href : path));
  const parameters = [...new URLSearchParams(query)];
  return (url) =>
    wanted.test(plain(url.origin + url.pathname)) &&
    parameters.every(([name, value]) =>
      url.searchParams.getAll(name).some((given) => toPattern(value).test(given)),
    );
}

export function hasMethod(request: Pick<Request, 'method'>, method: string): boolean {
  return method === 'all' || request.method() === method;
}
