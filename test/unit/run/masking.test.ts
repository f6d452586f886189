import { gunzipSync, gzipSync } from 'node:zlib';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Masker } from '../../../src/run/secrets/masker.js';
import { scrub } from '../../../src/run/secrets/scrub.js';

const secret = 'p&ss "wörd"/1';
const maskerOf = (text) => {
  const masker = new Masker();
  masker.add(text);
  return masker;
};
const masker = maskerOf(secret);

test.each([
  ['as it is', secret],
  ['in JSON', JSON.stringify(secret).slice(1, -1)],
  ['in JSON twice', JSON.stringify(JSON.stringify(secret).slice(1, -1)).slice(1, -1)],
  ['in a URL', encodeURIComponent(secret)],
  ['in a form', new URLSearchParams({ a: secret }).toString().slice(2)],
  ['in HTML', 'p&amp;ss &quot;w&#246;rd&quot;/1'],
  ['with a terminal colour inside', 'p&ss \x1b[7m"wörd"/1'],
])('a secret is masked %s', (_, spelling) => {
  expect(masker.mask(`[${spelling}]`)).toBe('[•••]');
});

test.each(['', 'a:', 'ada:'])('a secret is masked in Base64 after %j', (prefix) => {
  const encoded = Buffer.from(prefix + secret).toString('base64');
  const left = masker.mask(encoded).replace('•••', '');
  expect(left.length).toBeLessThan(encoded.length - 14);
});

test('the start of a shortened secret is masked, and other text is not', () => {
  expect(maskerOf('correct horse battery').mask('got "correct hor…" or "correctly"')).toBe(
    'got "•••…" or "correctly"',
  );
});

test('a secret of digits leaves the numbers of JSON alone', () => {
  const json = Buffer.from('{"time":1234,"pin":"1234"}');
  expect(JSON.parse(scrub(json, maskerOf('1234')))).toEqual({ time: 1234, pin: '•••' });
});

test('archives are cleaned inside, and what cannot be read is withheld', () => {
  const zipped = Buffer.from(zipSync({ 'a.txt': strToU8(`is ${secret}`) }));
  expect(Buffer.from(unzipSync(scrub(zipped, masker))['a.txt']).toString()).toBe('is •••');
  expect(gunzipSync(scrub(gzipSync(`is ${secret}`), masker)).toString()).toBe('is •••');
  expect(scrub(Buffer.from('%PDF-1.7'), masker)).toBeUndefined();
});
