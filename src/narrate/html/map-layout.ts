import { lazy } from '../../base/library.js';
import type { Language } from '../language.js';
import type { SiteMap } from '../site-map.js';
import type { MapModel } from './model.js';

const dagre = lazy<typeof import('@dagrejs/dagre')>('@dagrejs/dagre');

/** More arrows than this cannot be read, and take long to lay out; the least travelled are left out. */
const maxJourneys = 80;
const maxLabel = 28;

export function layOutMap({ pages, journeys }: SiteMap, language: Language): MapModel {
  const graph = new (dagre().graphlib.Graph)().setGraph({
    rankdir: 'LR',
    nodesep: 18,
    ranksep: 64,
    marginx: 12,
    marginy: 12,
  });
  const count = (scenarios: number): string =>
    language.word('scenarios', { count: String(scenarios) });
  const drawn = journeys.toSorted((a, b) => b.scenarios - a.scenarios).slice(0, maxJourneys);
  const shown = pages.filter(({ path }) => path !== undefined);
  const idOf = (name: string): string => String(shown.findIndex((page) => page.name === name));
  const nodes = shown.map(({ name, scenarios }) => {
    const label = name.length > maxLabel ? `${name.slice(0, maxLabel - 1)}…` : name;
    const wideLetters = label.replace(/[^\u2e80-\uffef]/g, '').length;
    return {
      name,
      label,
      usage: count(scenarios),
      isUsed: scenarios > 0,
      x: 0,
      y: 0,
      width: Math.max(124, (label.length + wideLetters) * 8.5 + 28),
      height: 52,
    };
  });
  const travelled = new Set(drawn.flatMap(({ from, to }) => [from, to]));
  for (const node of nodes.filter(({ name }) => travelled.has(name)))
    graph.setNode(idOf(node.name), node);
  const edges = drawn.map(({ from, to, scenarios }) => {
    const edge = {
      title: `${from} → ${to}: ${count(scenarios)}`,
      weight: 1,
      points: [] as MapModel['edges'][number]['points'],
    };
    graph.setEdge(idOf(from), idOf(to), edge);
    return { edge, scenarios };
  });
  if (drawn.length > 0) dagre().layout(graph);
  const laidOut = graph.graph() as { width?: number; height?: number };

  // Pages that no journey reaches stand in rows below the others.
  const rowWidth = Math.max(laidOut.width ?? 0, 900);
  let [width, left, top] = [laidOut.width ?? 0, 12, (laidOut.height ?? 0) + 12];
  const apart = nodes.filter(({ name }) => !travelled.has(name));
  for (const node of apart) {
    if (left + node.width > rowWidth) [left, top] = [12, top + 68];
    Object.assign(node, { x: left + node.width / 2, y: top + 26 });
    left += node.width + 16;
    width = Math.max(width, left);
  }
  const most = drawn[0]?.scenarios ?? 1;
  return {
    width,
    height: apart.length > 0 ? top + 64 : top,
    nodes: nodes.map(({ name, label, usage, isUsed, x, y, width, height }) => ({
      name,
      label,
      usage,
      isUsed,
      x,
      y,
      width,
      height,
    })),
    edges: edges.map(({ edge: { title, points }, scenarios }) => ({
      title,
      points,
      weight: scenarios / most,
    })),
  };
}
