import { expect, test } from 'vitest';
import { endsWithPathOf } from '../../../src/compare/addresses.js';

test.each([
  ['/en/shop/', '/shop', true],
  ['/shop?page=2#top', '/shop', true],
  ['/shop', '/shop.html', true],
  ['/workshop', '/shop', false],
  ['/login?next=/shop', '/shop', false],
  ['/en', '/', true],
  ['/index.php', '/', true],
  ['/#/home', '/', true],
  ['/login', '/', false],
  ['/#/login', '/#/admin', false],
  ['/app/#/admin?tab=1', '/#/admin', true],
])('%s will do for %s: %s', (actual, own, willDo) => {
  expect(endsWithPathOf(`http://app${actual}`, `http://app${own}`)).toBe(willDo);
});
