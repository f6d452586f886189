export function $<Found extends HTMLElement = HTMLInputElement>(selector: string): Found {
  return document.querySelector<Found>(selector)!;
}

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function show(testId: string, text: string): void {
  $(`[data-testid=${testId}]`).textContent = text;
}

export function toast(text: string): void {
  $('[role=status]').textContent = text;
}

export function complain(text: string): void {
  Object.assign($('[role=alert]'), { textContent: text, hidden: text === '' });
}

export function post(url: string, body: unknown): Promise<Response> {
  return fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
}

export const euros = (amount: number): string => `€${amount.toFixed(2)}`;
