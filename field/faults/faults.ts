// Each fault is an edit of the demo shop. `cause` is what a red run must say of it, and `side` whose fault it looks like.
const answers500 = (file, route, message) => [
  file,
  `'${route}': `,
  `'${route}': () => ({ status: 500, body: '${message}' }),\n  'was ${route}': `,
];

export const faults = {
  'orders cannot be stored': {
    edit: answers500('server/api.ts', 'POST /api/orders', 'The table is locked'),
    kind: 'request',
    cause: /^POST \/api\/orders was answered with status 500/,
  },
  'the list of teas cannot be loaded': {
    edit: answers500('server/api.ts', 'POST /graphql', 'No connection'),
    kind: 'request',
    cause: /^POST \/graphql \(Products\) was answered with status 500/,
  },
  'delivery times cannot be loaded': {
    edit: answers500('server/api.ts', 'GET /api/delivery', 'The carrier is down'),
    kind: 'request',
    cause: /^GET \/api\/delivery was answered with status 500/,
  },
  'the checkout page is gone': {
    edit: ['server/pages/checkout.ts', "'GET /checkout'", "'GET /check-out'"],
    kind: 'request',
    cause: /^GET \/checkout was answered with status 404/,
  },
  'staff cannot sign in through the API': {
    edit: ['server/api.ts', 'const token = signIn(body);', 'const token = undefined;'],
    kind: 'request',
    cause: /^POST \/api\/sessions was answered with status 401/,
  },
  'adding to the basket throws': {
    edit: ['client/basket.ts', 'if (item) item.quantity++;', 'if (item.quantity) item.quantity++;'],
    kind: 'error',
    cause: /^A script of the page threw TypeError: .*quantity/,
  },
  "the tea's page throws as it loads": {
    edit: ['client/product.ts', "$('#origin').onmouseenter", "$('#source').onmouseenter"],
    kind: 'error',
    cause: /^A script of the page threw TypeError: .*onmouseenter/,
  },
  '"Add" is renamed': {
    edit: ['client/shop.ts', "}, 'Add')", "}, 'Buy')"],
    kind: 'element',
    side: 'suite',
    cause: /^"Add" in .* was not found.*"Buy"/,
  },
  '"Place order" is renamed': {
    edit: ['server/pages/checkout.ts', '>Place order<', '>Place your order<'],
    kind: 'element',
    side: 'suite',
    cause: /^"Place order" was not found.*"Place your order"/,
  },
  "the username's label is renamed": {
    edit: [
      'server/pages/account.ts',
      "field('Username')",
      "field('Login', 'name=username').replace('name=\"login\"', '')",
    ],
    kind: 'element',
    side: 'suite',
    cause: /^"Username" was not found/,
  },
  'a column of the customers is renamed': {
    edit: ['server/pages/admin.ts', '"col">Manager', '"col">Owner'],
    kind: 'element',
    side: 'suite',
    cause: /has no column "Manager"/,
  },
  'the office sends everyone to the sign-in': {
    edit: ['server/pages/admin.ts', 'visit.account?.isAdmin ?', 'visit.account?.isStaff ?'],
    kind: 'address',
    cause: /led to \/login/,
  },
  'the total leaves out quantities': {
    edit: ['client/basket.ts', 'total + price * quantity', 'total + price'],
    kind: 'value',
    cause: /"Total" to have text "€26.50".*"€14.50"/,
  },
  'the terms give 14 days': {
    edit: ['server/pages/checkout.ts', '30 days', '14 days'],
    kind: 'value',
    cause: /"Terms" to contain .*30 days.*14 days/,
  },
};

/** This edit is no fault: every page asks in vain for an optional setting, and for a tracker. */
export const noise = [
  'client/main.ts',
  'showBasketCount();',
  `showBasketCount();
   if (!navigator.serviceWorker?.controller && document.body.dataset.script !== 'app') {
     void fetch('/api/preferences').then((answer) => answer.text());
     void fetch('/analytics/collect', { method: 'POST' }).then((answer) => answer.text());
   }`,
];
