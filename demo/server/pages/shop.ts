import { json, type Routes } from '../http.js';
import { products, type Product } from '../store.js';
import { bare, field, page } from './layout.js';

const shop = `<p class="lead" data-testid="news">Fresh from this year's harvest</p>
<div role="tablist" aria-label="Category">${['All', 'Green', 'Black', 'Herbal'].map((name) => `<button role="tab" aria-selected="${name === 'All'}">${name}</button>`).join('')}</div>
<form class="row" aria-label="Filters">${field('Search', 'type="search"')}
<p class="field"><label for="sort">Sort by</label><select id="sort"><option value="">Featured<option value="name">Name<option value="price">Price</select></p>
${field('Highest price', 'type="range" min="4" max="30" value="30"')}
<label class="tick"><input type="checkbox" role="switch" id="in-stock"> In stock only</label></form>
<p role="alert" class="problem" hidden></p><p id="loading">Loading teas…</p><ul class="teas" aria-label="Teas"></ul>`;

function product({ name, note, price, colour }: Product): string {
  return `<div class="columns"><img class="hero" alt="A cup of ${name}" width="240" height="240" src="/cup.svg?colour=${encodeURIComponent(colour)}"><div>
<p class="lead">${note}. <b data-testid="price">€${price.toFixed(2)}</b></p><p data-testid="delivery">Checking delivery…</p>
<p><a href="/guide" target="_blank">Brewing guide</a> <button class="quiet" id="origin" aria-describedby="origin-tip">Origin</button> <span role="tooltip" id="origin-tip" hidden>Bought from the grower</span></p>
<div role="menu" aria-label="Picture" hidden><button role="menuitem" class="quiet">Save picture</button></div>
<details><summary>Storage</summary><p data-testid="storage">Keep it dry and dark.</p></details>
<section class="card" aria-label="Timer"><span id="minutes-label">Minutes</span>
<div role="slider" tabindex="0" aria-labelledby="minutes-label" aria-valuemin="1" aria-valuemax="6" aria-valuenow="3">3</div>
<button id="start">Start timer</button> <span data-testid="timer">Not started</span></section>
<section class="card" aria-label="Your review"><tea-rating></tea-rating>
<div role="textbox" aria-multiline="true" aria-label="Review" contenteditable="true" class="editor"></div>
${field('Photo', 'type="file" multiple')}<button id="publish">Publish</button></section></div></div>`;
}

const visit = `<dl class="card facts">${['Today', 'Your time zone', 'A pot of tea', 'Distance', 'Theme', 'Screen', 'Pointer'].map((name) => `<dt>${name}</dt><dd data-testid="${name.toLowerCase().replaceAll(' ', '-')}"></dd>`).join('')}</dl>
<p><button id="locate">How far is it?</button></p>
<section class="card" aria-label="Cookies" hidden><p>We would like to remember your visit.</p><button id="consent">Allow</button></section>`;

const app = `<p class="lead">The shop works without a connection, and tells you when your tea is on its way.</p>
<p><button id="install" hidden>Install</button> <button id="update" hidden>Update now</button></p>
<form class="card" aria-label="Quick order">${field('Reference')}<button>Order the usual</button></form>
<p><button class="quiet" id="stock">Check stock</button></p>`;

export const shopRoutes: Routes = {
  'GET /': (request) => page(request, 'Our teas', 'shop', shop),
  'GET /teas/:id': (request) => {
    const found = products.find(({ id }) => id === request.id);
    return found
      ? page(request, found.name, 'product', product(found))
      : json({ error: 'No such tea' }, 404);
  },
  'GET /guide': (request) =>
    page(
      request,
      'How to brew',
      '',
      '<ol aria-label="Method" class="card"><li>Warm the pot</li><li>Add the leaves</li><li>Pour and wait</li></ol>',
    ),
  'GET /visit': (request) => page(request, 'Visit us', 'visit', visit),
  'GET /app': (request) => page(request, 'Get the app', 'app', app),
  // No text, so that its picture is the same whatever fonts a machine has.
  'GET /wrapping': () => wrapping(products),
};

export function wrapping(teas: Product[]): ReturnType<typeof bare> {
  const tiles = teas.map(
    ({ name, colour }) =>
      `<img alt="${name}" width="160" height="160" src="/cup.svg?colour=${encodeURIComponent(colour)}">`,
  );
  const stamp = `<div data-testid="stamp" style="width:160px;height:160px;background:hsl(${Math.random() * 360} 80% 40%)"></div>`;
  return bare(
    'Wrapping paper',
    `<main class="wrapping" data-testid="paper">${tiles.join('')}${stamp}</main>`,
  );
}
