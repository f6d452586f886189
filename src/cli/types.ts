// `readthrough types` declares the project's pages and kinds for tests in TypeScript.
import path from 'node:path';
import { marked } from '../base/ownership.js';
import { Problems } from '../base/problem.js';
import type { Catalog, Element, Page } from '../catalog/catalog.js';
import type { Kind } from '../catalog/kinds.js';
import { keywordsOfPage, methodName } from '../hosts/page-objects/page-objects.js';
import { openProject } from '../project/project.js';
import { writeGenerated } from './support/generated-files.js';
import { print, reportProblems } from './support/output.js';

const marker = '// Written by `readthrough types`. Run it again after editing a page.';

export function types(_: string[], { out }: { out: string }): number {
  const problems = new Problems();
  const { catalog } = openProject(process.cwd(), problems);
  if (reportProblems(catalog.root, problems)) return 1;
  writeGenerated(new Map([[path.resolve(out), declarations(catalog)]]), marked(marker));
  print(`Wrote ${out}\n`);
  return 0;
}

function declarations(catalog: Catalog): string {
  const shapes = [...catalog.pages.values()].map((page) => [page.name, shapeOf(page, catalog)]);
  // JSON is a TypeScript type too, so every name stays a string literal.
  const pages = JSON.stringify(Object.fromEntries(shapes), null, 2);
  const kindsLikeOthers = [...catalog.kinds.values()].filter(({ is }) => is.size > 1);
  const lines = [
    marker,
    '/* eslint-disable */',
    "import 'readthrough/playwright';",
    '',
    "declare module 'readthrough/playwright' {",
    `  interface Pages ${pages.replaceAll('\n', '\n  ')}`,
    '  interface Kinds {',
    ...kindsLikeOthers.map(kindLine),
    '  }',
    '}',
  ];
  return `${lines.join('\n')}\n`;
}

function kindLine({ name, is }: Kind): string {
  const union = [...is].map((each) => JSON.stringify(each)).join(' | ');
  return `    ${JSON.stringify(name)}: ${union};`;
}

function shapeOf(page: Page, catalog: Catalog): object {
  // A composite keyword takes {page} as text, where one with code takes a page.
  const keywords = keywordsOfPage(catalog, page.name).map((keyword) => [
    keyword.phrases[0]?.text.replace('{page}', '{page:text}'),
    { name: methodName(keyword) },
  ]);
  return {
    elements: elementShapes(page.elements),
    keywords: Object.fromEntries(keywords.toReversed()),
  };
}

function elementShapes(elements: Map<string, Element>): object {
  const shapes = [...elements.values()].map((element) => [
    element.spec.name,
    elementShape(element),
  ]);
  return Object.fromEntries(shapes);
}

function elementShape({ spec: { kind }, needsFor, elements }: Element): string | object {
  if (!needsFor && elements.size === 0) return kind;
  return { kind, name: needsFor ? '${for}' : undefined, elements: elementShapes(elements) };
}
