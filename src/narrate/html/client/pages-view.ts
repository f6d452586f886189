import type { MapModel, PageCard } from '../model.js';
import { button, fill, h, model, prose, word, type Content } from './dom.js';

function svg(
  tag: string,
  attributes: Parameters<typeof fill>[1],
  ...content: Content[]
): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, content);
}

export function pagesView(showScenarios: (page: string) => void): HTMLElement {
  return h(
    'div',
    { class: 'pages' },
    model.map.nodes.length > 0 && [
      h('h2', {}, word('journeys')),
      prose([word('journeysHint')]),
      h('div', { class: 'scrolls map', tabindex: 0 }, drawMap(model.map)),
    ],
    h('h2', {}, word('pagesView')),
    h(
      'div',
      { class: 'cards' },
      model.pages.map((page) => card(page, showScenarios)),
    ),
  );
}

/** The curve is smooth: each inner point is the control point of a bend that ends halfway to the next point. */
function curve([start, ...points]: MapModel['edges'][number]['points']): string {
  const bends = points.flatMap(({ x, y }, index) => {
    const next = points[index + 1];
    if (!next) return [];
    const halfway = { x: (x + next.x) / 2, y: (y + next.y) / 2 };
    const end = index + 2 === points.length ? next : halfway;
    return `Q${x},${y} ${end.x},${end.y}`;
  });
  return `M${start?.x},${start?.y} ${bends.join(' ')}`;
}

function drawMap({ width, height, nodes, edges }: MapModel): SVGElement {
  const arrow = svg(
    'marker',
    {
      id: 'arrow',
      viewBox: '0 0 10 10',
      refX: 9,
      refY: 5,
      markerWidth: 11,
      markerHeight: 11,
      markerUnits: 'userSpaceOnUse',
      orient: 'auto',
    },
    svg('path', { d: 'M0,0 L10,5 L0,10 z' }),
  );
  return svg(
    'svg',
    {
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      role: 'img',
      'aria-label': [word('journeys'), ...edges.map(({ title }) => title)].join('. '),
    },
    svg('defs', {}, arrow),
    edges.map(drawEdge),
    nodes.map(drawNode),
  );
}

function drawEdge({ title, weight, points }: MapModel['edges'][number]): SVGElement {
  const line = {
    class: 'edge',
    d: curve(points),
    'stroke-width': 1 + weight * 2.5,
    'marker-end': 'url(#arrow)',
  };
  return svg('path', line, svg('title', {}, title));
}

function drawNode(node: MapModel['nodes'][number]): SVGElement {
  const { x, y, width, height } = node;
  return svg(
    'g',
    { class: node.isUsed ? 'node' : 'node unused', transform: `translate(${x},${y})` },
    svg('rect', { x: -width / 2, y: -height / 2, width, height, rx: 10 }),
    svg('text', { y: -3 }, node.label),
    svg('text', { y: 15, class: 'usage' }, node.usage),
  );
}

function elementGroup(label: 'used' | 'neverUsed', elements: PageCard['elements']): Content {
  if (elements.length === 0) return undefined;
  const items = elements.map(({ name, scenarios }) =>
    h('li', {}, name, scenarios > 0 && h('span', { class: 'count' }, String(scenarios))),
  );
  return [h('h4', {}, word(label)), h('ul', { class: `elements ${label}` }, items)];
}

function card(
  { name, path, prose: description, usage, elements }: PageCard,
  showScenarios: (page: string) => void,
): HTMLElement {
  const used = elements.filter(({ scenarios }) => scenarios > 0);
  const neverUsed = elements.filter(({ scenarios }) => scenarios === 0);
  return h(
    'article',
    {},
    h(
      'header',
      {},
      h('h3', {}, name),
      button(usage, () => showScenarios(name)),
    ),
    path !== undefined && h('p', { class: 'path' }, path),
    prose(description),
    h(
      'div',
      { class: 'bar' },
      h('span', { class: 'covered', style: `flex:${used.length}` }),
      h('span', { style: `flex:${neverUsed.length}` }),
    ),
    h('p', { class: 'path' }, word('usedElements', { used: used.length, total: elements.length })),
    elementGroup('used', used),
    elementGroup('neverUsed', neverUsed),
  );
}
