import type { Label, PageModel } from '../model.js';

export const model = JSON.parse(document.getElementById('narrative')!.textContent) as PageModel;

export type Content = Node | string | false | undefined | Content[];
type Attributes = Record<string, string | number | boolean | undefined>;

/** Strings become text nodes, so nothing that a user wrote is ever parsed as HTML. */
export function fill<Target extends Element>(
  target: Target,
  attributes: Attributes,
  content: Content[],
): Target {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false)
      target.setAttribute(name, value === true ? '' : String(value));
  }
  const add = (item: Content): void =>
    Array.isArray(item) ? item.forEach(add) : item ? target.append(item) : undefined;
  add(content);
  return target;
}

export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...content: Content[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, content);
}

export function button(
  label: string,
  onClick: (pressed: HTMLButtonElement) => void,
  attributes: Attributes = {},
): HTMLButtonElement {
  const element = h('button', { type: 'button', ...attributes }, label);
  element.addEventListener('click', () => onClick(element));
  return element;
}

export function word(label: Label, values: Record<string, string | number> = {}): string {
  return model.words[label].replace(/\{(\w+)\}/g, (slot, name: string) =>
    String(values[name] ?? slot),
  );
}

export function duration(milliseconds: number): string {
  return milliseconds < 1000
    ? `${Math.round(milliseconds)} ms`
    : `${(milliseconds / 1000).toFixed(1)} s`;
}

export function tagList(tags: string[]): Content {
  return (
    tags.length > 0 &&
    h(
      'p',
      { class: 'tags' },
      tags.map((tag) => h('span', {}, tag)),
    )
  );
}

export function prose(text: string | undefined): Content {
  return Boolean(text) && h('p', { class: 'prose' }, text);
}

export function table(header: Content[], rows: Content[][]): HTMLElement {
  const cells = (tag: 'th' | 'td', row: Content[]): HTMLElement =>
    h(
      'tr',
      {},
      row.map((cell) => h(cell ? tag : 'td', {}, cell)),
    );
  return h(
    'div',
    { class: 'scrolls', tabindex: 0 },
    h(
      'table',
      {},
      header.length > 0 && h('thead', {}, cells('th', header)),
      h(
        'tbody',
        {},
        rows.map((row) => cells('td', row)),
      ),
    ),
  );
}
