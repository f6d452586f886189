import { randomBytes } from 'node:crypto';
import { json, type Reply, type Routes, type Visit } from './http.js';
import { customers, orders, products, signIn, signIns } from './store.js';

const newId = (): string => randomBytes(4).toString('hex');

const forAdmin =
  (route: (visit: Visit) => Reply) =>
  (visit: Visit): Reply =>
    visit.account?.isAdmin
      ? route(visit)
      : json({ error: 'Only for staff' }, visit.account ? 403 : 401);

export const apiRoutes: Routes = {
  'POST /api/sessions': ({ body }) => {
    const token = signIn(body);
    return token
      ? json({ token }, 201, { 'set-cookie': `session=${token}; Path=/; HttpOnly; Max-Age=3600` })
      : json({ error: 'Wrong name or password' }, 401);
  },
  'GET /api/me': ({ account }) =>
    account ? json({ name: account.name }) : json({ error: 'Not signed in' }, 401),
  'GET /api/products': ({ query }) =>
    json({
      products: products.filter(({ category }) => category === (query.get('category') ?? category)),
    }),
  'POST /graphql': ({ body }) =>
    json(
      /\bproducts\b/.test(String(body.query))
        ? { data: { products } }
        : { errors: [{ message: 'Unknown query' }] },
    ),
  'GET /api/delivery': () => json({ days: 2, carrier: 'Post' }),

  'POST /api/orders': ({ body }) => {
    if (!body.name) return json({ error: 'An order needs a name' }, 422);
    const id = typeof body.id === 'string' ? body.id : `A-${newId()}`;
    orders.set(id, { ...body, id, polls: 0 });
    return json({ id }, 201, { location: `/api/orders/${id}` });
  },
  // An order is packed once it has been asked for three times, which gives polling something to wait for.
  'GET /api/orders/:id': ({ id }) => {
    const order = orders.get(id);
    return order
      ? json({ ...order, polls: undefined, state: ++order.polls > 2 ? 'packed' : 'received' })
      : json({ error: 'No such order' }, 404);
  },
  'DELETE /api/orders/:id': ({ id }) => ({ status: orders.delete(id) ? 204 : 404 }),

  'GET /api/customers': forAdmin(({ query }) =>
    json({ customers: customers.filter(({ email }) => email === (query.get('email') ?? email)) }),
  ),
  'POST /api/customers': forAdmin(({ body }) => {
    const customer = {
      id: newId(),
      name: String(body.name),
      email: String(body.email),
      manager: String(body.manager ?? 'Kim'),
      orders: Number(body.orders ?? 0),
    };
    customers.push(customer);
    return json(customer, 201);
  }),
  'DELETE /api/customers/:id': forAdmin(({ id }) => {
    const index = customers.findIndex((customer) => customer.id === id || customer.email === id);
    if (index >= 0) customers.splice(index, 1);
    return { status: index >= 0 ? 204 : 404 };
  }),
  'GET /api/customers.csv': forAdmin(() => ({
    headers: {
      'content-type': 'text/csv',
      'content-disposition': 'attachment; filename="customers.csv"',
    },
    body: ['name,email', ...customers.map(({ name, email }) => `${name},${email}`)].join('\n'),
  })),

  'GET /api/state': () =>
    json({ data: { products, customers, orders: [...orders.keys()] }, signIns }),
};
