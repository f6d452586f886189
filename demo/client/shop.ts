import type { Product } from '../server/store.js';
import { addToBasket } from './basket.js';
import { $, complain, euros, make, post, show } from './dom.js';

function card(tea: Product): HTMLElement {
  return make(
    'li',
    {},
    make('img', {
      src: `/cup.svg?colour=${encodeURIComponent(tea.colour)}`,
      alt: '',
      width: 96,
      height: 96,
    }),
    make(
      'div',
      {},
      make('a', { href: `/teas/${tea.id}`, className: 'name' }, tea.name),
      make('small', { className: 'note' }, tea.note),
      make('b', { className: 'price' }, euros(tea.price)),
    ),
    make('button', { disabled: !tea.inStock, onclick: () => addToBasket(tea) }, 'Add'),
  );
}

export async function shop(): Promise<void> {
  const socket = new WebSocket(`ws://${location.host}/live`);
  socket.onopen = () => socket.send('subscribe');
  socket.onmessage = ({ data }) => show('news', String(data));

  let teas: Product[] = [];
  const draw = (): void => {
    const category = $('[role=tab][aria-selected=true]').textContent;
    const sort = $('#sort').value;
    const shown = teas
      .filter(
        (tea) =>
          [tea.category, 'All'].includes(category) &&
          tea.name.toLowerCase().includes($('#search').value.toLowerCase()),
      )
      .filter(
        (tea) =>
          tea.price <= Number($('#highest-price').value) &&
          (tea.inStock || !$('#in-stock').checked),
      )
      .sort((a, b) =>
        sort === 'name' ? a.name.localeCompare(b.name) : sort === 'price' ? a.price - b.price : 0,
      );
    $('.teas').replaceChildren(...shown.map(card));
  };
  $('form').oninput = draw;
  $('form').onsubmit = (event) => event.preventDefault();
  const tabs = [...document.querySelectorAll<HTMLElement>('[role=tab]')];
  for (const tab of tabs) {
    tab.onclick = () => {
      for (const other of tabs) other.ariaSelected = String(other === tab);
      draw();
    };
  }
  try {
    const response = await post('/graphql', {
      operationName: 'Products',
      query: 'query Products { products { id name price } }',
    });
    teas = ((await response.json()) as { data: { products: Product[] } }).data.products;
    draw();
  } catch {
    complain('The teas could not be loaded');
  }
  $('#loading').remove();
}
