import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { json, type Reply, type Routes } from './http.js';

const clientFile = (name: string): string =>
  fileURLToPath(new URL(`../client/${name}`, import.meta.url));
const bundle = (name: string): string =>
  buildSync({ entryPoints: [clientFile(name)], bundle: true, write: false }).outputFiles[0]!.text;
const [app, worker, style] = [
  bundle('main.ts'),
  bundle('worker.ts'),
  readFileSync(clientFile('style.css')),
];
const asset = (type: string, body: Reply['body']): Reply => ({
  headers: { 'content-type': type },
  body,
});

function cup(colour: string, size = 192): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}" viewBox="0 0 48 48"><rect width="48" height="48" fill="#f4efe3"/><circle cx="35" cy="25" r="4.5" fill="none" stroke="${colour}" stroke-width="2"/><path d="M11 18h23v8a10 10 0 0 1-10 10h-3a10 10 0 0 1-10-10z" fill="${colour}"/><path d="M9 39h28M18 14c-2-3 2-3 0-6M26 14c-2-3 2-3 0-6" stroke="${colour}" stroke-width="1.5" stroke-linecap="round" fill="none"/></svg>`;
}

export const assetRoutes: Routes = {
  'GET /app.js': () => asset('text/javascript', app),
  'GET /style.css': () => asset('text/css', style),
  // A cookie picks the release, so that one visitor can get an update while others do not.
  'GET /worker.js': ({ cookies }) =>
    asset('text/javascript', `const release = ${Number(cookies.release ?? 1)};\n${worker}`),
  'GET /cup.svg': ({ query }) =>
    asset(
      'image/svg+xml',
      cup(
        /^#[\da-f]{6}$/.exec(query.get('colour') ?? '')?.[0] ?? '#2f5d46',
        Number(query.get('size') ?? 192),
      ),
    ),
  'GET /manifest.json': () =>
    json({
      name: 'Leaf & Kettle',
      start_url: '/app',
      display: 'standalone',
      theme_color: '#2f5d46',
      icons: [192, 512].map((size) => ({
        src: `/cup.svg?size=${size}`,
        sizes: `${size}x${size}`,
        type: 'image/svg+xml',
      })),
    }),
};
