import { items, saveBasket } from './basket.js';
import { $, complain, make, post } from './dom.js';

const countries = ['Austria', 'France', 'Germany', 'Japan'];

function countryPicker(): void {
  const [input, list] = [$('#country'), $('#countries')];
  const toggle = (open: boolean): void => {
    list.hidden = !open;
    input.ariaExpanded = String(open);
  };
  const pick = (name: string): void => {
    input.value = name;
    toggle(false);
  };
  const offer = (text: string): void => {
    list.replaceChildren(
      ...countries
        .filter((name) => name.toLowerCase().includes(text.toLowerCase()))
        .map((name) => make('li', { role: 'option', onclick: () => pick(name) }, name)),
    );
    toggle(true);
  };
  input.onclick = () => offer('');
  input.oninput = () => offer(input.value);
  input.onkeydown = ({ key }) => void (key === 'Escape' && toggle(false));
}

export function checkout(): void {
  countryPicker();
  const billing = $('[aria-controls=billing]');
  billing.onclick = () => {
    $('#billing').hidden = billing.ariaExpanded === 'true';
    billing.ariaExpanded = String(!$('#billing').hidden);
  };
  $('#email').onblur = () => {
    $('#email').ariaInvalid = String(!$('#email').validity.valid);
    complain($('#email').validity.valid ? '' : 'This is not an email address');
  };
  $('#agree').onchange = () => ($('#place').disabled = !$('#agree').checked);
  $('#read').onclick = () => $<HTMLDialogElement>('dialog').showModal();
  const form = $<HTMLFormElement>('form');
  form.onsubmit = async (event) => {
    event.preventDefault();
    const data = new FormData(form);
    const response = await post('/api/orders', {
      ...Object.fromEntries(data),
      extras: data.getAll('extras'),
      items,
    });
    const { id, error } = (await response.json()) as { id?: string; error?: string };
    if (!id) return complain(error ?? 'The order failed');
    items.length = 0;
    saveBasket();
    location.href = `/orders/${id}`;
  };
}
