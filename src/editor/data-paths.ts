// This file finds the paths, definitions and uses of `${data.…}` expressions.
import { nameKey } from '../base/names.js';
import { Problems } from '../base/problem.js';
import { rangeInText, startOf, type Position, type Range } from '../base/range.js';
import type { Catalog } from '../catalog/catalog.js';
import { findFiles } from '../source/files.js';
import { entriesOf, type Node } from '../source/tree.js';
import { rangeHolds, textOfFile } from './edits.js';

const maxPaths = 500;
const dataExpression = /\$\{(data\.[^{}()]+)\}/g;

/** The paths name every data file, and the fields inside the one whose name has been typed. */
export function dataPaths({ data }: Catalog, typed: string): string[] {
  const paths: string[] = [];
  const add = (node: Node | undefined, path: string): void => {
    paths.push(path);
    if (paths.length > maxPaths) return;
    if (node?.type === 'list')
      node.items.slice(0, 10).forEach((item, index) => add(item, `${path}.${index}`));
    for (const { key, value } of entriesOf(node)) add(value, `${path}.${key.text}`);
  };
  const ignored = new Problems();
  for (const name of data.names()) {
    const isNear =
      nameKey(typed).startsWith(`data.${name}`) || (typed === 'data.' && data.names().length < 20);
    add(isNear ? ignored.attempt(() => data.read(name, ignored)) : undefined, `data.${name}`);
  }
  return paths;
}

function keyOfPath(path: string): string {
  return nameKey(path.replace(/\[(\d+)\]/g, '.$1'));
}

/** This finds where a path's value is written. */
export function dataDefinition({ data }: Catalog, path: string): Range | undefined {
  const wanted = keyOfPath(path);
  const name = data.names().findLast((each) => `${wanted}.`.startsWith(`data.${each}.`));
  const ignored = new Problems();
  let node = name === undefined ? undefined : ignored.attempt(() => data.read(name, ignored));
  let at = node && startOf(node.at.file);
  for (const step of wanted.slice(`data.${name}.`.length).split('.').filter(Boolean)) {
    const entry = entriesOf(node).find(({ key }) => nameKey(key.text) === step);
    node = node?.type === 'list' ? node.items[Number(step)] : entry?.value;
    at = entry?.key.at ?? node?.at ?? at;
  }
  return at;
}

function dataUsesIn(text: string, file: string): { path: string; at: Range }[] {
  return [...text.matchAll(dataExpression)].map(({ 1: path = '', index }) => ({
    path,
    at: rangeInText(text, index + 2, file, path.length),
  }));
}

/** The position may be in a `${data.…}` expression, or on a key in a data file. */
export function dataPathAt(catalog: Catalog, position: Position): string | undefined {
  const used = dataUsesIn(textOfFile(catalog.texts, position.file), position.file).find(({ at }) =>
    rangeHolds(at, position),
  );
  if (used || !position.file.startsWith(`${catalog.config.folders.data}/`)) return used?.path;
  const all = catalog.data.names().flatMap((name) => dataPaths(catalog, `data.${name}`));
  return all.findLast((path) => {
    const at = dataDefinition(catalog, path);
    return at?.file === position.file && rangeHolds(at, position);
  });
}

/** The uses of the fields inside the path count too. */
export function dataUses(catalog: Catalog, path: string): Range[] {
  const { texts, config } = catalog;
  const { features, pages, steps, data } = config.folders;
  const files = [features, pages, steps, data].flatMap((folder) =>
    findFiles(texts, folder, /\.(?:feature|md|ya?ml|json|[cm]?[jt]s)$/i),
  );
  const uses = [...files, ...(config.file ? [config.file] : [])].flatMap((file) =>
    dataUsesIn(textOfFile(texts, file), file),
  );
  return uses
    .filter((use) => `${keyOfPath(use.path)}.`.startsWith(`${keyOfPath(path)}.`))
    .map(({ at }) => at);
}
