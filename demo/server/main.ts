// Leaf & Kettle: a small tea shop to test against. Its data lives in memory.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { apiRoutes } from './api.js';
import { assetRoutes } from './assets.js';
import { dispatch } from './http.js';
import { accountRoutes } from './pages/account.js';
import { adminRoutes } from './pages/admin.js';
import { brokenRoutes } from './pages/broken.js';
import { checkoutRoutes } from './pages/checkout.js';
import { joinRoutes } from './pages/join.js';
import { shopRoutes } from './pages/shop.js';

const routes = {
  ...shopRoutes,
  ...checkoutRoutes,
  ...accountRoutes,
  ...joinRoutes,
  ...adminRoutes,
  ...brokenRoutes,
  ...apiRoutes,
  ...assetRoutes,
};
const server = createServer((request, response) => void dispatch(routes, request, response));

new WebSocketServer({ server, path: '/live' }).on('connection', (socket) => {
  socket.on('error', () => socket.terminate());
  socket.on('message', () => socket.send('Free delivery on orders over €30'));
});

server.listen(Number(process.env.PORT ?? 4173), '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`),
);
