import type { Customer } from '../server/store.js';
import { $, make, post, toast } from './dom.js';

const pageSize = 5;

export async function customers(): Promise<void> {
  let all: Customer[] = [];
  let [start, byOrders] = [0, false];
  const row = ({ id, name, email, manager, orders }: Customer): HTMLElement => {
    const remove = (): void =>
      void (
        confirm(`Delete ${name}?`) && fetch(`/api/customers/${id}`, { method: 'DELETE' }).then(load)
      );
    return make(
      'tr',
      {},
      ...[name, email, manager, String(orders)].map((text) => make('td', {}, text)),
      make('td', {}, make('button', { className: 'quiet', onclick: remove }, 'Delete')),
    );
  };
  const draw = (from: number): void => {
    const found = all
      .filter(({ name, email }) => `${name} ${email}`.includes($('#search').value))
      .sort((a, b) => (byOrders ? b.orders - a.orders : 0));
    start = from;
    $('tbody').replaceChildren(...found.slice(start, start + pageSize).map(row));
    $('#previous').disabled = start === 0;
    $('#next').disabled = start + pageSize >= found.length;
  };
  const load = async (): Promise<void> => {
    all = ((await (await fetch('/api/customers')).json()) as { customers: Customer[] }).customers;
    draw(0);
  };
  $('#search').oninput = () => draw(0);
  $('#previous').onclick = () => draw(start - pageSize);
  $('#next').onclick = () => draw(start + pageSize);
  $('#by-orders').onclick = () => {
    byOrders = true;
    draw(0);
  };
  $('#add').onclick = () => $<HTMLDialogElement>('dialog').showModal();
  const form = $<HTMLFormElement>('dialog form');
  form.onsubmit = async (event) => {
    event.preventDefault();
    await post('/api/customers', Object.fromEntries(new FormData(form)));
    await load();
    $<HTMLDialogElement>('dialog').close();
    toast('Customer saved');
  };
  await load();
}

export function packing(): void {
  let dragged: Node;
  document.ondragstart = ({ target }) => (dragged = target as Node);
  for (const list of document.querySelectorAll<HTMLElement>('.board')) {
    list.ondragover = (event) => event.preventDefault();
    list.ondrop = () => list.append(dragged);
  }
}
