import { json, type Routes } from '../http.js';
import { orders } from '../store.js';
import { bare, escape, field, page } from './layout.js';

const basket = `<table aria-label="Items"><thead><tr><th scope="col">Tea<th scope="col">Quantity<th scope="col">Price<td></thead><tbody></tbody>
<tfoot><tr><th scope="row">Total<td><td data-testid="total"><td></tfoot></table>
<p class="row"><a class="button" href="/checkout">Check out</a><button class="quiet" id="note">Add a gift note</button><button class="quiet" id="empty">Empty the basket</button></p>
<p data-testid="gift-note"></p>`;

function address(title: string): string {
  const input = (label: string): string =>
    `<label class="field">${label}<input name="${title === 'Delivery address' ? label.toLowerCase() : `billing-${label.toLowerCase()}`}"></label>`;
  return `<fieldset class="card"><legend>${title}</legend><div class="row">${['Name', 'Street', 'City'].map(input).join('')}</div></fieldset>`;
}

const checkout = `<form aria-label="Order" novalidate>${address('Delivery address')}
<p><button type="button" class="quiet" aria-expanded="false" aria-controls="billing">Another billing address</button></p><div id="billing" hidden>${address('Billing address')}</div>
<div class="card row">${field('Email', 'type="email" aria-describedby="email-hint"')}
<div class="field"><label for="country">Country</label><input id="country" name="country" role="combobox" aria-expanded="false" aria-controls="countries" autocomplete="off"><ul role="listbox" id="countries" aria-label="Countries" hidden></ul></div>
${field('Delivery date', 'type="date"')}${field('Boxes', 'type="number" value="1"')}${field('Currency', 'value="EUR" readonly')}<small id="email-hint">For your receipt</small></div>
<div class="card row"><fieldset role="radiogroup"><legend>Shipping</legend>${['Standard', 'Express'].map((name, index) => `<label class="tick"><input type="radio" name="shipping" value="${name}" ${index ? '' : 'checked'}> ${name}</label>`).join('')}</fieldset>
<p class="field"><label for="extras">Extras</label><select id="extras" name="extras" multiple size="3"><option>Gift wrap<option>Tin<option>Strainer</select></p>
<p class="field"><label for="remarks">Remarks</label><textarea id="remarks" name="remarks"></textarea></p></div>
<iframe title="Payment" src="/payment" height="210"></iframe>
<p class="row"><label class="tick"><input type="checkbox" id="agree"> I accept the terms</label><button type="button" class="quiet" id="read">Read the terms</button><button id="place" disabled>Place order</button></p>
<p role="alert" class="problem" hidden></p></form>
<dialog aria-label="Terms"><h2>Terms</h2><p>Unopened tea can be returned for 30 days.</p><form method="dialog"><button>Close</button></form></dialog>`;

export const checkoutRoutes: Routes = {
  'GET /basket': (visit) => page(visit, 'Your basket', 'basket', basket),
  'GET /checkout': (visit) => page(visit, 'Checkout', 'checkout', checkout),
  'GET /payment': () =>
    bare(
      'Payment',
      `<body class="framed">${field('Card number')}<iframe title="Bank check" src="/payment/check" height="96"></iframe></body>`,
    ),
  'GET /payment/check': () =>
    bare('Bank check', `<body class="framed">${field('Security code')}</body>`),
  'GET /orders/:id': (visit) => {
    const order = orders.get(visit.id);
    if (!order) return json({ error: 'No such order' }, 404);
    return page(
      visit,
      'Thank you',
      '',
      `<p class="lead">Order <b data-testid="order-number">${escape(order.id)}</b> is on its way to <span data-testid="recipient">${escape(order.name)}</span>.</p>`,
    );
  },
};
