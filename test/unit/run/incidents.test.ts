import { expect, test } from 'vitest';
import { maskedRoute } from '../../../src/run/evidence/masking.js';
import { requestIncident } from '../../../src/run/evidence/requests.js';
import { errorIncident } from '../../../src/run/evidence/script-errors.js';
import { Masker } from '../../../src/run/secrets/masker.js';

const baseURL = 'http://shop.test';
function maskOf(secret) {
  const masker = new Masker();
  masker.add(secret);
  return (text) => masker.mask(text);
}
const incidentAt = (url, secret, outcome = { status: 500 }) =>
  requestIncident(
    { method: 'POST', url, resourceType: 'fetch', ...outcome },
    { host: { baseURL }, mask: maskOf(secret) },
  );

test.each([
  ['/orders/17', '/orders/4', true],
  ['/orders/A-1f2e3d4c/pay', '/orders/A-9e8d7c6b/pay', true],
  ['/users/ada%40a.test', '/users/kim%40a.test', true],
  ['/search?q=tea', '/search?q=cup', true],
  ['/connect/oauth2', '/connect/s3', false],
  ['/v1/orders', '/v2/orders', false],
  ['/index.php?action=save', '/index.php?action=delete', false],
])('%s and %s are one request: %s', (one, other, isSame) => {
  expect(incidentAt(baseURL + one).key === incidentAt(baseURL + other).key).toBe(isSame);
});

test.each([
  [`${baseURL}/hooks/Zq7token`, `${baseURL}/hooks/Zq7token`],
  ['https://hooks.test/Zq7token?a=1#b', 'https://hooks.test/Zq7token?a=1'],
  ['Zq7token?x=1#rest', `${baseURL}/keys/Zq7token?x=1`],
  ['Zq7token', 'https://ada:Zq7token@api.test/'],
])('no part of the secret %s stays in an address', (secret, url) => {
  const error = { name: 'Error', message: 'Oops', stack: `Error: Oops\n    at ${url}:1:2` };
  const told = [
    incidentAt(url, secret),
    incidentAt(url, secret, { reason: 'net::ERR_CONNECTION_REFUSED' }),
    errorIncident({ error }, maskOf(secret)),
    maskedRoute(url, maskOf(secret)),
  ];
  expect(JSON.stringify(told)).not.toContain('Zq7');
});

test.each([
  ['Zqlong0123456789', 'BAD KEY ZQLONG0123456789', 'BAD KEY •••'],
  ['Zqlong0123456789', '"Zqlong0123"... is not valid JSON', '"•••"... is not valid JSON'],
  ['password', 'WRONG PASSWORD', 'WRONG PASSWORD'],
])('with the secret %s, %s is told as %s', (secret, text, told) => {
  expect(maskOf(secret)(text)).toBe(told);
});

test('a script in the HTML is one error on every page, and a file has one for each place', () => {
  const keyAt = (place) =>
    errorIncident(
      { error: { name: 'Error', message: 'Oops', stack: `at ${baseURL}${place}` } },
      maskOf(),
    ).key;
  expect(keyAt('/users:62:1')).toBe(keyAt('/issues:74:1'));
  expect(keyAt('/app.js:62:1')).not.toBe(keyAt('/app.js:74:1'));
});
