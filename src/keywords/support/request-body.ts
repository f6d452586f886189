// A browser does not hand over every request's body. One that it keeps back must not count as empty.
import type { AskedRequest } from './redirects.js';

/** A released Firefox gives no body at all, and Chromium none that holds a file. */
export function hasUnreadBody(request: AskedRequest): boolean {
  if (request.postData() !== null) return false;
  const { 'content-length': length, 'content-type': type = '' } = request.headers();
  return Number(length) > 0 || type.startsWith('multipart/');
}
