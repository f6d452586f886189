import { $, euros, make, show, toast } from './dom.js';

interface Item {
  name: string;
  price: number;
  quantity: number;
}

export const items = JSON.parse(localStorage.getItem('basket') ?? '[]') as Item[];

export function showBasketCount(): void {
  show('basket-count', String(items.reduce((sum, { quantity }) => sum + quantity, 0)));
}

export function saveBasket(): void {
  localStorage.setItem('basket', JSON.stringify(items));
  showBasketCount();
}

export function addToBasket({ name, price }: Omit<Item, 'quantity'>): void {
  const item = items.find((each) => each.name === name);
  if (item) item.quantity++;
  else items.push({ name, price, quantity: 1 });
  saveBasket();
  toast(`${name} is in your basket`);
}

export function basket(): void {
  const sum = (): void =>
    show('total', euros(items.reduce((total, { price, quantity }) => total + price * quantity, 0)));
  const row = (item: Item): HTMLElement => {
    const price = make('td', {}, euros(item.price * item.quantity));
    const quantity = make('input', {
      type: 'number',
      ariaLabel: 'Quantity',
      min: '1',
      value: String(item.quantity),
    });
    quantity.oninput = () => {
      item.quantity = Number(quantity.value);
      price.textContent = euros(item.price * item.quantity);
      saveBasket();
      sum();
    };
    const remove = (): void =>
      void (confirm(`Remove ${item.name}?`) && drop(items.indexOf(item), 1));
    return make(
      'tr',
      {},
      make('th', { scope: 'row' }, item.name),
      make('td', {}, quantity),
      price,
      make('td', {}, make('button', { className: 'quiet', onclick: remove }, 'Remove')),
    );
  };
  const drop = (start: number, count: number): void => {
    items.splice(start, count);
    saveBasket();
    $('tbody').replaceChildren(...items.map(row));
    sum();
  };
  $('#note').onclick = () => show('gift-note', prompt('What should the card say?') ?? '');
  $('#empty').onclick = () => {
    if (!confirm('Empty the basket?')) return;
    drop(0, items.length);
    alert('Your basket is empty');
  };
  drop(0, 0);
}
