// TypeScript cannot load the DOM's and a worker's types together, so the little that is used is declared here.
interface WorkerEvent {
  request: Request;
  data: { text(): string };
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const release: number;
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => unknown): void;
};

async function sendOutbox(): Promise<void> {
  const outbox = await caches.open('outbox');
  for (const key of await outbox.keys()) {
    await fetch('/api/orders', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: await (await outbox.match(key))!.text(),
    });
    await outbox.delete(key);
  }
}

self.addEventListener('install', (event) =>
  event.waitUntil(
    caches
      .open(`shop-v${release}`)
      .then((cache) => cache.addAll(['/app', '/app.js', '/style.css'])),
  ),
);
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', () => self.skipWaiting());
self.addEventListener('fetch', (event) =>
  event.respondWith(
    fetch(event.request).catch(async () => (await caches.match(event.request)) ?? Response.error()),
  ),
);
self.addEventListener('push', (event) =>
  event.waitUntil(self.registration.showNotification('Leaf & Kettle', { body: event.data.text() })),
);
self.addEventListener('sync', (event) => event.waitUntil(sendOutbox()));
