import type { Reply, Visit } from '../http.js';

export function escape(text: unknown): string {
  return String(text).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

export function field(label: string, attributes = ''): string {
  const name = label.toLowerCase().replaceAll(' ', '-');
  return `<p class="field"><label for="${name}">${label}</label><input id="${name}" name="${name}" ${attributes}></p>`;
}

export function bare(
  title: string,
  body: string,
  head = '<link rel="manifest" href="/manifest.json">',
): Reply {
  return {
    headers: { 'content-type': 'text/html; charset=utf-8' },
    body: `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width, initial-scale=1"><title>${escape(title)} · Leaf &amp; Kettle</title>
<link rel="icon" href="data:,"><link rel="stylesheet" href="/style.css">${head}${body}</html>`,
  };
}

/** `script` names the part of the client that the page needs. */
export function page({ account }: Visit, title: string, script: string, content: string): Reply {
  return bare(
    title,
    `<body data-script="${script}"><header><a class="brand" href="/">Leaf &amp; Kettle</a>
<nav aria-label="Main"><a href="/">Shop</a><a href="/visit">Visit us</a><a href="/app">Get the app</a>${account?.isAdmin ? '<a href="/admin/customers">Office</a>' : ''}
<a href="/basket">Basket</a><span class="count" data-testid="basket-count">0</span>
${account ? `<span data-testid="user">${account.name}</span>` : '<a href="/login">Log in</a>'}</nav></header>
<main><h1>${escape(title)}</h1>${content}</main><p role="status" class="toast"></p><footer data-testid="footer">Loose tea since 1998.</footer><script src="/app.js"></script></body>`,
  );
}
