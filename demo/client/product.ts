import { $, make, show, toast } from './dom.js';

class TeaRating extends HTMLElement {
  connectedCallback(): void {
    const verdict = make('output', {}, 'Not rated');
    const stars = [1, 2, 3, 4, 5].map((count) =>
      make(
        'button',
        {
          ariaLabel: `${count} of 5`,
          className: 'star',
          onclick: () => (verdict.value = `Rated ${count} of 5`),
        },
        '★',
      ),
    );
    this.attachShadow({ mode: 'open' }).append(
      make(
        'style',
        {},
        'button { all: unset; color: #96690a; font-size: 24px; width: 28px; cursor: pointer } button:focus-visible { outline: auto }',
      ),
      ...stars,
      verdict,
    );
  }
}

export async function product(): Promise<void> {
  customElements.define('tea-rating', TeaRating);
  $('#origin').onmouseenter = () => ($('#origin-tip').hidden = false);
  $('.hero').oncontextmenu = (event) => {
    event.preventDefault();
    $('[role=menu]').hidden = false;
  };
  $('.hero').ondblclick = () => $('.hero').classList.toggle('zoomed');
  const minutes = $('[role=slider]');
  minutes.onkeydown = ({ key }) => {
    const next =
      Number(minutes.ariaValueNow) + (key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0);
    minutes.textContent = minutes.ariaValueNow = String(Math.min(6, Math.max(1, next)));
  };
  $('#start').onclick = () => {
    show('timer', 'Brewing');
    setTimeout(() => show('timer', 'Ready'), Number(minutes.ariaValueNow) * 60_000);
  };
  const photos = (): string[] => Array.from($('#photo').files ?? [], ({ name }) => name);
  const publish = (): void =>
    toast(
      `Published "${$('.editor').innerText.trim()}" with ${photos().join(' and ') || 'no photo'}`,
    );
  $('#publish').onclick = publish;
  $('.editor').onkeydown = ({ key, ctrlKey }) => void (key === 'Enter' && ctrlKey && publish());

  const response = await fetch('/api/delivery').catch(() => undefined);
  const delivery = response?.ok
    ? ((await response.json()) as { days: number; carrier: string })
    : undefined;
  show(
    'delivery',
    delivery
      ? `With you in ${delivery.days} days by ${delivery.carrier}`
      : 'Delivery times are unknown',
  );
}
