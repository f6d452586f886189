import path from 'node:path';
import type { Catalog, Element, Page } from '../catalog/catalog.js';
import { keywordsOfPage, methodName } from '../hosts/playwright/page-objects.js';
import { openProject } from '../project/project.js';
import { Problems } from '../base/problem.js';
import { writeGenerated } from './support/generated-files.js';
import { print, tellProblems } from './support/output.js';

const marker = '// Written by `readthrough types`. Run it again after editing a page.';

export function types(_: string[], { out }: { out: string }): number {
  const problems = new Problems();
  const { catalog } = openProject(process.cwd(), problems);
  if (tellProblems(catalog.root, problems)) return 1;
  // JSON is a TypeScript type too, so every name stays a string literal.
  const literal = (entries: [string, unknown][]): string =>
    JSON.stringify(Object.fromEntries(entries), null, 2).replaceAll('\n', '\n  ');
  const pages = literal(
    [...catalog.pages.values()].map((page) => [page.name, shapeOf(page, catalog)]),
  );
  const kinds = [...catalog.kinds.values()]
    .filter(({ is }) => is.size > 1)
    .map(
      ({ name, is }) =>
        `    ${JSON.stringify(name)}: ${[...is].map((each) => JSON.stringify(each)).join(' | ')};\n`,
    );
  const content = `${marker}\n/* eslint-disable */\nimport 'readthrough/playwright';\n\ndeclare module 'readthrough/playwright' {\n  interface Pages ${pages}\n  interface Kinds {\n${kinds.join('')}  }\n}\n`;
  writeGenerated(new Map([[path.resolve(out), content]]), marker);
  print(`Wrote ${out}\n`);
  return 0;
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
  return Object.fromEntries(
    [...elements.values()].map(({ spec, needsFor, elements: inner }) => [
      spec.name,
      needsFor || inner.size > 0
        ? { kind: spec.kind, name: needsFor ? '${for}' : undefined, elements: elementShapes(inner) }
        : spec.kind,
    ]),
  );
}
