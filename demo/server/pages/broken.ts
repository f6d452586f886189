// Pages that are broken on purpose, for checks to fail on.
import { setTimeout as delay } from 'node:timers/promises';
import { json, type Routes } from '../http.js';
import { products } from '../store.js';
import { bare } from './layout.js';
import { wrapping } from './shop.js';

const inaccessible = `<main><h1>Newsletter</h1><img src="/cup.svg"><p style="color:#ccc">Hard to read</p>
<input data-testid="email" tabindex="2"><button data-testid="join" tabindex="1"></button><a href="/">Back</a></main>`;

const sluggish = `<main><h1>Offers</h1><div id="late"></div><button>Show more</button><p style="height:60vh;background:#eee">All offers end on Sunday.</p></main><script src="/broken/heavy.js" async></script>`;

const heavyScript = `document.querySelector('#late').innerHTML = '<p style="height:300px;font-size:80px">A banner that pushes everything down</p>';
document.querySelector('button').onclick = ({ target }) => { for (const end = performance.now() + 400; performance.now() < end; ); target.textContent = 'No more'; };
console.error('The offers could not be priced');
// ${'x'.repeat(400_000)}`;

export const brokenRoutes: Routes = {
  'GET /broken/newsletter': () => bare('Newsletter', inaccessible),
  'GET /broken/wrapping': () => wrapping(products.toReversed()),
  'GET /broken/offers': () => delay(300).then(() => bare('Offers', sluggish)),
  'GET /broken/heavy.js': () =>
    delay(700).then(() => ({ headers: { 'content-type': 'text/javascript' }, body: heavyScript })),
  'GET /broken/app': () =>
    bare('App', '<main><h1>App</h1></main>', '<link rel="manifest" href="/broken/manifest.json">'),
  'GET /broken/manifest.json': () =>
    json({
      name: 'Leaf & Kettle',
      display: 'browser',
      icons: [{ src: '/cup.svg?size=48', sizes: '512x512' }],
    }),
};
