// This file holds the page's data, and the small builders that its views are made from.
import type { Prose } from '../../prose.js';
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
  const add = (item: Content): void => {
    if (Array.isArray(item)) item.forEach(add);
    else if (item) target.append(item);
  };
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
  const items = tags.map((tag) =>
    Object.hasOwn(model.links, tag)
      ? h('a', { href: model.links[tag], rel: 'noreferrer' }, tag)
      : h('span', {}, tag),
  );
  return items.length > 0 && h('p', { class: 'tags' }, items);
}

export function badge(label: Label | undefined): Content {
  return label && h('span', { class: `badge ${label}` }, word(label));
}

export function prose(description: Prose | undefined): Content {
  const draw = (node: Prose[number]): Content => {
    if (typeof node === 'string') return node;
    const { tag, content, href, start } = node;
    return h(tag, { href, start, rel: href && 'noreferrer' }, content.map(draw));
  };
  return description && h('div', { class: 'prose' }, description.map(draw));
}

export function table(header: Content[], rows: Content[][]): HTMLElement {
  const tableRow = (tag: 'th' | 'td', row: Content[]): HTMLElement => {
    // An empty cell is never a header cell.
    const cells = row.map((cell) => h(cell ? tag : 'td', {}, cell));
    return h('tr', {}, cells);
  };
  const head = header.length > 0 && h('thead', {}, tableRow('th', header));
  const bodyRows = rows.map((row) => tableRow('td', row));
  const body = h('tbody', {}, bodyRows);
  return h('div', { class: 'scrolls', tabindex: 0 }, h('table', {}, head, body));
}
