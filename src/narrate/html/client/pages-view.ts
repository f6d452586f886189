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
      prose(word('journeysHint')),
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

function curve(points: MapModel['edges'][number]['points']): string {
  const bends = points.slice(1, -1).map(({ x, y }, index) => {
    const next = points[index + 2]!;
    return `Q${x},${y} ${index + 3 === points.length ? `${next.x},${next.y}` : `${(x + next.x) / 2},${(y + next.y) / 2}`}`;
  });
  return `M${points[0]?.x},${points[0]?.y} ${bends.join(' ')}`;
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
    edges.map(({ title, weight, points }) =>
      svg(
        'path',
        {
          class: 'edge',
          d: curve(points),
          'stroke-width': 1 + weight * 2.5,
          'marker-end': 'url(#arrow)',
        },
        svg('title', {}, title),
      ),
    ),
    nodes.map((node) =>
      svg(
        'g',
        {
          class: node.isUsed ? 'node' : 'node unused',
          transform: `translate(${node.x},${node.y})`,
        },
        svg('rect', {
          x: -node.width / 2,
          y: -node.height / 2,
          width: node.width,
          height: node.height,
          rx: 10,
        }),
        svg('text', { y: -3 }, node.label),
        svg('text', { y: 15, class: 'usage' }, node.usage),
      ),
    ),
  );
}

function card(
  { name, path, description, usage, elements }: PageCard,
  showScenarios: (page: string) => void,
): HTMLElement {
  const used = elements.filter(({ scenarios }) => scenarios > 0);
  const group = (label: 'used' | 'neverUsed', members: PageCard['elements']): Content =>
    members.length > 0 && [
      h('h4', {}, word(label)),
      h(
        'ul',
        { class: `elements ${label}` },
        members.map((element) =>
          h(
            'li',
            {},
            element.name,
            element.scenarios > 0 && h('span', { class: 'count' }, String(element.scenarios)),
          ),
        ),
      ),
    ];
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
      h('span', { style: `flex:${elements.length - used.length}` }),
    ),
    h('p', { class: 'path' }, word('usedElements', { used: used.length, total: elements.length })),
    group('used', used),
    group(
      'neverUsed',
      elements.filter(({ scenarios }) => scenarios === 0),
    ),
  );
}
