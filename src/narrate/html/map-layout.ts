import { lazy } from '../../base/library.js';
import type { Language } from '../language.js';
import type { SiteMap } from '../site-map.js';
import type { MapModel } from './model.js';

const dagre = lazy<typeof import('@dagrejs/dagre')>('@dagrejs/dagre');

type Box = MapModel['nodes'][number];
type Size = Pick<MapModel, 'width' | 'height'>;

/** More arrows would be unreadable and slow to lay out, so the least travelled are left out. */
const maxJourneys = 80;
const maxLabel = 28;
const margin = 12;
const boxHeight = 52;
const gap = 16;
/** Chinese, Japanese and Korean letters are twice as wide as others. */
const wideLetters = /[\u2e80-\uffef]/g;

/** The pages and the journeys between them are laid out here, so that the browser only has to draw. */
export function layOutMap({ pages, journeys }: SiteMap, language: Language): MapModel {
  const count = (scenarios: number): string =>
    language.word('scenarios', { count: String(scenarios) });
  const boxes = pages
    .filter(({ path }) => path !== undefined)
    .map(({ name, scenarios }) => boxOf(name, count(scenarios), scenarios > 0));
  const idOf = (name: string): string => String(boxes.findIndex((box) => box.name === name));
  const drawn = journeys.toSorted((a, b) => b.scenarios - a.scenarios).slice(0, maxJourneys);
  const travelled = new Set(drawn.flatMap(({ from, to }) => [from, to]));

  // Dagre writes its results into the objects that it is given.
  const { graphlib, layout } = dagre();
  const spacing = { nodesep: 18, ranksep: 64, marginx: margin, marginy: margin };
  const graph = new graphlib.Graph().setGraph({ rankdir: 'LR', ...spacing });
  for (const box of boxes) if (travelled.has(box.name)) graph.setNode(idOf(box.name), box);
  const arrows = drawn.map(({ from, to, scenarios }) => {
    const title = `${from} → ${to}: ${count(scenarios)}`;
    const edge: MapModel['edges'][number] = { title, weight: 1, points: [] };
    graph.setEdge(idOf(from), idOf(to), edge);
    return { edge, scenarios };
  });
  if (drawn.length > 0) layout(graph);

  const apart = boxes.filter(({ name }) => !travelled.has(name));
  const laidOut: Partial<Size> = graph.graph();
  const { width, height } = placeBelow(apart, {
    width: laidOut.width ?? 0,
    height: laidOut.height ?? 0,
  });
  const most = drawn[0]?.scenarios ?? 1;
  const edges = arrows.map(({ edge: { title, points }, scenarios }) => ({
    title,
    points,
    weight: scenarios / most,
  }));
  return { width, height, nodes: boxes.map(withoutDagreFields), edges };
}

function boxOf(name: string, usage: string, isUsed: boolean): Box {
  const label = name.length > maxLabel ? `${name.slice(0, maxLabel - 1)}…` : name;
  const columns = label.length + (label.match(wideLetters)?.length ?? 0);
  const width = Math.max(124, columns * 8.5 + 28);
  return { name, label, usage, isUsed, x: 0, y: 0, width, height: boxHeight };
}

/** Pages that no journey reaches go in rows below the others. The result is the size of the whole map. */
function placeBelow(boxes: Box[], above: Size): Size {
  const rowWidth = Math.max(above.width, 900);
  let { width } = above;
  let left = margin;
  let top = above.height + margin;
  for (const box of boxes) {
    if (left + box.width > rowWidth) {
      left = margin;
      top += boxHeight + gap;
    }
    box.x = left + box.width / 2;
    box.y = top + boxHeight / 2;
    left += box.width + gap;
    width = Math.max(width, left);
  }
  return { width, height: boxes.length > 0 ? top + boxHeight + margin : top };
}

function withoutDagreFields({ name, label, usage, isUsed, x, y, width, height }: Box): Box {
  return { name, label, usage, isUsed, x, y, width, height };
}
