import { $, post, toast } from './dom.js';

type Registration = ServiceWorkerRegistration & { sync: { register(tag: string): Promise<void> } };

export async function app(): Promise<void> {
  addEventListener('beforeinstallprompt', (offer) => {
    offer.preventDefault();
    $('#install').hidden = false;
    $('#install').onclick = () => (offer as Event & { prompt(): void }).prompt();
  });
  $('#stock').onclick = () =>
    fetch('/api/products').then(
      () => toast('Stock is up to date'),
      () => toast('You are offline'),
    );
  $('form').onsubmit = async (event) => {
    event.preventDefault();
    const order = { id: $('#reference').value, name: 'The usual' };
    if (await post('/api/orders', order).catch(() => undefined)) return toast('Ordered');
    await (await caches.open('outbox')).put(`/outbox/${order.id}`, Response.json(order));
    await ((await navigator.serviceWorker.ready) as Registration).sync.register('outbox');
    toast('Saved, to be sent when you are online');
  };

  const registration = await navigator.serviceWorker.register('/worker.js');
  registration.onupdatefound = () => {
    const next = registration.installing!;
    next.onstatechange = () =>
      ($('#update').hidden = next.state !== 'installed' || !navigator.serviceWorker.controller);
  };
  $('#update').onclick = () => registration.waiting?.postMessage('take over');
}
