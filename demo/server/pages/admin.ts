import { redirect, type Reply, type Routes, type Visit } from '../http.js';
import { field, page } from './layout.js';

const customers = `<div class="row">${field('Search', 'type="search"')}<button id="add">Add customer</button><a href="/api/customers.csv">Export</a></div>
<table aria-label="Customers"><thead><tr><th scope="col">Name<th scope="col">Email<th scope="col">Manager<th scope="col"><button class="quiet" id="by-orders">Orders</button><td></thead><tbody></tbody></table>
<p class="row"><button class="quiet" id="previous">Previous page</button><button class="quiet" id="next">Next page</button></p>
<dialog aria-label="New customer"><h2>New customer</h2><form>${field('Name')}${field('Email')}${field('Manager')}<button>Save</button></form></dialog>`;

const column = (title: string, cards: string[]): string =>
  `<section class="card"><h2>${title}</h2><ul class="board" aria-label="${title}">${cards.map((card) => `<li draggable="true">${card}</li>`).join('')}</ul></section>`;

function office(visit: Visit, title: string, script: string, content: string): Reply {
  const menu =
    '<nav aria-label="Office" class="row"><a href="/admin/customers">Customers</a><a href="/admin/packing">Packing</a></nav>';
  return visit.account?.isAdmin ? page(visit, title, script, menu + content) : redirect('/login');
}

export const adminRoutes: Routes = {
  'GET /admin/customers': (visit) => office(visit, 'Customers', 'customers', customers),
  'GET /admin/packing': (visit) =>
    office(
      visit,
      'Packing',
      'packing',
      `<div class="columns even">${column('To pack', ['Order 101', 'Order 102'])}${column('Packed', [])}</div>`,
    ),
};
