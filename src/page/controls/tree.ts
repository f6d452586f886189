// This file selects, expands and reads the nodes of a tree.
import { translate } from '../../base/reasons.js';
import type { NodeFacts, NodeState } from '../../shared/facts.js';
import { spells, type Spellings } from '../../shared/plain-text.js';
import { stageToPart, type Target } from '../target.js';
import { Unknown } from '../unknown.js';
import { pollFor } from '../waiting.js';
import { confirm } from './confirming.js';
import { click } from './pointer.js';
import { whenUsable } from './usable.js';

/** A tree that listens to the arrow keys answers within this many milliseconds. */
const keyTime = 400;

/** A project's kind may have its own way to choose and to read. */
export function isTree(target: Target): boolean {
  const { choose, chosen, options } = target.kind?.operations ?? {};
  return target.is('tree') && !(choose ?? chosen ?? options);
}

export function isNode({ segments }: Target): boolean {
  return segments.at(-1)?.type === 'node';
}

export function nodeIn(tree: Target, path: string): Target {
  return tree.inside({ type: 'node', value: [path] });
}

export async function nodeStateIn(node: Target): Promise<NodeState> {
  const state = await node.read('node');
  if (!state) throw new Unknown(translate`${node.name()} was not found.`);
  return state;
}

/** An action first expands the branches on the way to its node. */
export async function revealNode(node: Target): Promise<void> {
  const tree = node.upTo(node.segments.length - 2);
  const expanded = new Set<string>();
  for (;;) {
    const closed = await node.untilKnown(async () => {
      const result = await node.look('closedBranch');
      const isFound = node.reportIn(result).matches > 0;
      const branch = result.value ?? undefined;
      if (branch !== undefined && !expanded.has(branch)) return branch;
      // The nodes of a branch that has just been expanded may be on their way.
      if (!isFound) await node.presence().then(() => node.read('nothing'));
      return undefined;
    });
    if (closed === undefined) return;
    expanded.add(closed);
    await setNodeExpanded(nodeIn(tree, closed), true);
  }
}

/** A node's own words are clicked only if it has no toggle and takes no keys, since that may select it too. */
export async function setNodeExpanded(node: Target, wanted: boolean): Promise<void> {
  await whenUsable(node, 'click', 'state');
  const { isExpanded, hasToggle, takesKeys, isLink } = await nodeStateIn(node);
  if (isExpanded === wanted) return;
  if (isExpanded === undefined) throw new Error(translate`${node.name()} has no nodes below it.`);
  const hasChangedWithin = (timeout: number): Promise<true | undefined> =>
    pollFor(
      node.page,
      timeout,
      async () => (await nodeStateIn(node)).isExpanded === wanted || undefined,
    );

  if (hasToggle) await node.locator(stageToPart('toggle')).click();
  else {
    if (takesKeys) await node.locator().press(wanted ? 'ArrowRight' : 'ArrowLeft');
    if (takesKeys && (await hasChangedWithin(keyTime))) return;
    if (!isLink) await click(node);
  }
  if (!(await hasChangedWithin(node.context.timeout)))
    throw new Error(
      wanted
        ? translate`${node.name()} could not be expanded.`
        : translate`${node.name()} could not be collapsed.`,
    );
}

export async function selectNode(tree: Target, path: string): Promise<void> {
  const node = nodeIn(tree, path);
  await revealNode(node);
  const { isSelected, isExpanded, isLink } = await nodeStateIn(node);
  // A second click would take the selection off again.
  if (isSelected) return;
  await click(node);
  // A click on a branch may only fold it, and one on a link leads elsewhere.
  if (isExpanded !== undefined || isLink) return;
  await confirm(tree, async () =>
    (await nodeStateIn(node)).isSelected === false
      ? translate`${node.name()} was clicked, and is not selected.`
      : undefined,
  );
}

async function nodesIn(tree: Target): Promise<NodeFacts[]> {
  const nodes = await tree.read('nodes');
  if (nodes.length === 0) throw tree.unknownFor({ type: 'unreadNodes' });
  return nodes;
}

/** A node is known by its name and by its path. */
function spellingsOf({ labels, path }: NodeFacts): Spellings {
  return [...labels, path];
}

export async function shownNodesIn(tree: Target): Promise<Spellings[]> {
  return (await nodesIn(tree)).filter(({ isShown }) => isShown).map(spellingsOf);
}

/** This gives the wanted node, or else those that show. It throws Unknown where a collapsed branch may hold it. */
export async function nodesAround(tree: Target, path: string): Promise<Spellings[]> {
  const { matches } = await nodeIn(tree, path).presence();
  return matches > 0 ? [[path]] : shownNodesIn(tree);
}

/** This gives the wanted node if that is selected, and else whichever are. */
export async function selectedNodesIn(tree: Target, path: string): Promise<Spellings[]> {
  const nodes = await nodesIn(tree);
  if (nodes.every(({ isSelected }) => isSelected === undefined))
    throw new Unknown(
      translate`${tree.name()} does not show what is chosen. Check what the choice does, or give it a kind with "chosen".`,
    );
  const selected = nodes.filter(({ isSelected }) => isSelected).map(spellingsOf);
  if (selected.some((labels) => spells(labels, path))) return selected;
  const node = nodeIn(tree, path);
  const isOnlyOne = (await node.presence()).matches === 1;
  return isOnlyOne && (await nodeStateIn(node)).isSelected ? [[path]] : selected;
}
