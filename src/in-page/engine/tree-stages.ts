// These stages find a node of a tree, and the parts of it that a step uses.
import type { NodeState } from '../../shared/facts.js';
import { joinPath, splitPath } from '../../shared/option-paths.js';
import { lettersOf } from '../../shared/plain-text.js';
import type { Obstacle } from '../../shared/protocol.js';
import { windowOn } from '../rows/virtual-window.js';
import { leadsAway } from '../widgets/pressables.js';
import {
  checkableOf,
  collapsedAbove,
  findNodes,
  isNodeExpanded,
  isNodeSelected,
  nodesOf,
  pathOf,
  toggleOf,
  type TreeNode,
} from '../widgets/tree.js';
import type { StageResult } from './stages.js';

export function findNode(trees: Element[], path: string): StageResult {
  const nodes = trees.flatMap(nodesOf);
  const { found, reached } = findNodes(nodes, path);
  const shown = found.filter(({ isShown }) => isShown);
  const meant = shown.length > 0 ? shown : found;
  const isClosed = (node: TreeNode): boolean =>
    !node.isShown || isNodeExpanded(node, nodes) === false;

  // A branch may draw its nodes only once it is expanded.
  const [onTheWay] =
    meant.length > 0 ? meant.filter(({ isShown }) => !isShown) : reached.filter(isClosed);
  const closedBranch = onTheWay && (collapsedAbove(onTheWay) ?? onTheWay);
  const doubt = (): Obstacle | undefined => {
    if (meant.length > 0) return undefined;
    const nearMiss = nodes.find(({ labels }) => lettersOf(labels[0]) === lettersOf(path));
    if (nearMiss) return { type: 'nearMiss', shown: nearMiss.labels[0] };
    const hidesNodes = (node: TreeNode): boolean =>
      isNodeExpanded(node, nodes) === false && !nodes.some(({ parent }) => parent === node);
    const closed = (splitPath(path) && reached.length > 0 ? reached : nodes).find(hidesNodes);
    if (closed) return { type: 'collapsed', branch: joinPath(pathOf(closed)) };
    const isVirtual = windowOn(
      nodes.filter(({ isShown }) => isShown).map(({ element }) => element),
    );
    return nodes.length === 0 || isVirtual ? { type: 'unreadNodes' } : undefined;
  };
  return {
    elements: meant.map(({ element }) => element),
    words: new Map(meant.map(({ element, words }) => [element, words])),
    tree: { nodes, meant, closedBranch: meant.length > 1 ? undefined : closedBranch },
    doubt,
  };
}

export function findTickBoxOfNode({ tree, words }: StageResult): StageResult {
  return { elements: tree?.meant.flatMap((node) => checkableOf(node) ?? []) ?? [], words };
}

export function nodeStateOf(node: TreeNode, nodes: TreeNode[]): NodeState {
  const label = node.words.find(({ source }) => source === 'text')?.holder;
  return {
    isExpanded: isNodeExpanded(node, nodes),
    isSelected: isNodeSelected(node),
    hasToggle: toggleOf(node) !== undefined,
    takesKeys: node.element.hasAttribute('tabindex'),
    isLink: node.ownParts.some((part) => leadsAway(part) && part.contains(label ?? null)),
  };
}
