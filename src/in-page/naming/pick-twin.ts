// A step may say which of several twins it means: by its place among them, or by the words that it is near.
import type { Obstacle, TwinPick } from '../../shared/protocol.js';
import { areOnOneLine, boxOf } from '../dom/boxes.js';
import { contains, styleOf } from '../dom/tree.js';
import { virtualListsIn } from '../rows/virtual-lists.js';
import { paintedPartOf } from '../visibility/control-visibility.js';
import { anchorsFor, twinsNear } from './nearness.js';
import { withinReach } from './twins.js';

export interface Picked {
  elements: Element[];
  obstacle?: Obstacle;
  doubt?(): Obstacle | undefined;
}

/** Twins are read line by line, whatever their order in the markup. */
function inReadingOrder(twins: Element[]): Element[] {
  const boxOfTwin = (twin: Element): DOMRect => boxOf(paintedPartOf(twin) ?? twin);
  const lines: Element[][] = [];
  for (const twin of twins.toSorted((one, other) => boxOfTwin(one).top - boxOfTwin(other).top)) {
    const line = lines.at(-1);
    if (line?.[0] && areOnOneLine(boxOfTwin(line[0]), boxOfTwin(twin))) line.push(twin);
    else lines.push([twin]);
  }
  const rightward = twins[0] && styleOf(twins[0]).direction === 'rtl' ? -1 : 1;
  return lines.flatMap((line) =>
    line.sort((one, other) => rightward * (boxOfTwin(one).left - boxOfTwin(other).left)),
  );
}

function pickByPlace(twins: Element[], nth: number, root: Element): Picked {
  const isInVirtualList = virtualListsIn(root).some(({ container }) =>
    twins.some((twin) => contains(container, twin)),
  );
  if (isInVirtualList) return { elements: [], obstacle: { type: 'undrawnTwins' } };
  const twin = inReadingOrder(twins).at(nth > 0 ? nth - 1 : nth);
  return { elements: twin ? [twin] : [] };
}

function pickByNeighbour(twins: Element[], words: string, root: Element): Picked {
  const anchors = anchorsFor(words, root, twins);
  if (anchors.length === 0) return { elements: [], obstacle: { type: 'noAnchor', words } };
  const { twins: elements, isInDoubt } = twinsNear(anchors, twins);
  return { elements, doubt: () => (isInDoubt ? { type: 'mayBeNear', words } : undefined) };
}

/** `shown` are all the twins that show. */
export function pickTwin(shown: Element[], pick: TwinPick, root: Element): Picked {
  const twins = withinReach(shown);
  return 'nth' in pick
    ? pickByPlace(twins, pick.nth, root)
    : pickByNeighbour(twins, pick.near, root);
}
