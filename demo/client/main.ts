import { app } from './app.js';
import { basket, showBasketCount } from './basket.js';
import { checkout } from './checkout.js';
import { club } from './club.js';
import { join, member } from './join.js';
import { customers, packing } from './office.js';
import { product } from './product.js';
import { shop } from './shop.js';
import { visit } from './visit.js';

const scripts: Record<string, () => unknown> = {
  app,
  basket,
  checkout,
  club,
  customers,
  join,
  member,
  packing,
  product,
  shop,
  visit,
};

showBasketCount();
scripts[document.body.dataset.script ?? '']?.();
