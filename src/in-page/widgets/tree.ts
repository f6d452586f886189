// This file reads the nodes of a tree, whether they are nested in the markup or only drawn so.
import type { NodeFacts } from '../../shared/facts.js';
import { shortForms } from '../../shared/name-forms.js';
import { joinPath, splitPath } from '../../shared/option-paths.js';
import { cleaned, spells, type Spellings } from '../../shared/plain-text.js';
import { boxOf } from '../dom/boxes.js';
import { hasClass } from '../dom/classes.js';
import { perReading } from '../dom/memo.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole } from '../dom/roles.js';
import { ancestry, childNodesOf, childrenOf, descendants, isElement, isTag } from '../dom/tree.js';
import { pixels } from '../guesses.js';
import { boxOfWords, mainPhraseAmong, phrasesIn } from '../text/phrases.js';
import { piecesOf, type Piece } from '../text/pieces.js';
import { sourceTextOf } from '../text/source-text.js';
import { showsWords, spellingsOf } from '../text/spellings.js';
import { isControlVisible } from '../visibility/control-visibility.js';
import { isPainted, isVisible } from '../visibility/visibility.js';
import { leadsAway } from './pressables.js';

export interface TreeNode {
  element: Element;
  parent: TreeNode | undefined;
  /** These are the node and the elements in it, without the nodes below it. */
  ownParts: Element[];
  words: Piece[];
  labels: Spellings;
  isShown: boolean;
}

/** With no roles, a tree is a list of lists. */
function nodeElementsIn(tree: Element): Element[] {
  const withRole = descendants(tree, (each) =>
    matchesCss(each, '[role=treeitem], [role=row][aria-level]'),
  );
  return withRole.length > 0 ? withRole : descendants(tree, (each) => isTag(each, 'li'));
}

function ownPartsOf(element: Element, nodes: Set<Element>): Element[] {
  const children = childrenOf(element).filter((child) => !nodes.has(child));
  return [element, ...children.flatMap((child) => ownPartsOf(child, nodes))];
}

function labelsOf(ownParts: Element[], words: Piece[], isShown: boolean): Spellings {
  if (!isShown) {
    const texts = ownParts.flatMap(childNodesOf).filter((node) => !isElement(node));
    const written = cleaned(texts.map(sourceTextOf).join(' '));
    return [written, ...shortForms(written)];
  }
  const main = mainPhraseAmong(phrasesIn(words))?.pieces ?? [];
  const [first = '', ...others] = [main, words].flatMap(spellingsOf);
  return [first, ...others, ...shortForms(first)];
}

/** A node's depth is its level, or how deep it is nested, or else how far its words are indented. */
function depthsOf(nodes: Omit<TreeNode, 'parent'>[], all: Set<Element>): number[] {
  const levels = nodes.map(({ element }) => Number(element.getAttribute('aria-level') ?? NaN));
  if (!levels.some(Number.isNaN)) return levels;
  const nestings = nodes.map(
    ({ element }) =>
      ancestry(element).filter((each) => all.has(each) || hasRole(each, 'group')).length,
  );
  if (new Set(nestings).size > 1) return nestings;
  return nodes.map(({ element, words }) =>
    Math.round((boxOfWords(words) ?? boxOf(element)).left / pixels.minIndent),
  );
}

export const nodesOf = perReading((tree: Element): TreeNode[] => {
  const elements = new Set(nodeElementsIn(tree));
  const read = [...elements].map((element) => {
    const ownParts = ownPartsOf(element, elements);
    const words = piecesOf(element).filter(({ holder }) => !holder || ownParts.includes(holder));
    const isShown = isVisible(element) && words.some(({ source }) => source === 'text');
    return { element, ownParts, words, isShown, labels: labelsOf(ownParts, words, isShown) };
  });
  const named = read.filter(({ labels }) => labels[0] !== '');
  const depths = depthsOf(named, elements);

  const nodes: TreeNode[] = [];
  for (const [index, node] of named.entries()) {
    const parent = nodes.findLast((_, above) => (depths[above] ?? 0) < (depths[index] ?? 0));
    nodes.push({ ...node, parent });
  }
  return nodes;
});

/** A leaf gives undefined. */
export function isNodeExpanded(node: TreeNode, nodes: TreeNode[]): boolean | undefined {
  const children = nodes.filter(({ parent }) => parent === node);
  if (children.some(({ isShown }) => isShown)) return true;
  const state = node.ownParts.find((part) => part.hasAttribute('aria-expanded'));
  if (state) return state.getAttribute('aria-expanded') === 'true';
  return children.length > 0 || node.ownParts.some((part) => hasClass(part, 'closedBranch'))
    ? false
    : undefined;
}

export function isNodeSelected({ element, ownParts }: TreeNode): boolean | undefined {
  const isOn = (part: Element): boolean =>
    matchesCss(part, '[aria-selected=true], [aria-current]:not([aria-current=false])');
  if (ownParts.some(isOn)) return true;
  if (element.hasAttribute('aria-selected')) return false;
  // A tree with no check boxes may tell its selection as if it had them.
  if (element.hasAttribute('aria-checked') && !tickBoxOf({ ownParts }))
    return matchesCss(element, '[aria-checked=true]');
  return ownParts.some((part) => hasClass(part, 'currentNode')) || undefined;
}

function tickBoxOf({ ownParts }: Pick<TreeNode, 'ownParts'>): Element | undefined {
  return ownParts.find((part) => hasRole(part, 'checkbox') && isControlVisible(part));
}

/** A node with no box of its own may be one itself. */
export function checkableOf(node: TreeNode): Element | undefined {
  return tickBoxOf(node) ?? (node.element.hasAttribute('aria-checked') ? node.element : undefined);
}

/** The toggle is the arrow or the plus sign that expands a node, and does nothing else. */
export function toggleOf({ element, ownParts }: TreeNode): Element | undefined {
  const parts = ownParts.filter((part) => part !== element && isPainted(part) && !leadsAway(part));
  const isIcon = (part: Element): boolean => !showsWords(part) && !hasRole(part, 'checkbox');
  // jsTree has its icon before the element with the role.
  const before = element.previousElementSibling;
  const isMarked = (part: Element): boolean =>
    isIcon(part) &&
    (hasClass(part, 'treeToggle') || matchesCss(part, '[slot=chevron], [part~=expand-button]'));
  return (
    parts.find((part) => part.hasAttribute('aria-expanded') && isIcon(part)) ??
    [...parts, ...(before && isPainted(before) ? [before] : [])].find(isMarked) ??
    parts.find((part) => isTag(part, 'summary'))
  );
}

export function pathOf({ parent, labels }: TreeNode): string[] {
  return [...(parent ? pathOf(parent) : []), labels[0]];
}

export interface NodeSearch {
  found: TreeNode[];
  /** These nodes are on the way, as far as the path could be followed. */
  reached: TreeNode[];
}

/** A node with the very name wins over a path. A path may start at any depth. */
export function findNodes(nodes: TreeNode[], path: string, among = nodes): NodeSearch {
  const named = (name: string): TreeNode[] => {
    const all = among.filter(({ labels }) => spells(labels, name));
    const roots = all.filter(({ parent }) => !parent);
    return roots.length > 0 && splitPath(path) ? roots : all;
  };
  const whole = named(path);
  const split = splitPath(path);
  if (whole.length > 0 || !split) return { found: whole, reached: [] };

  const starts = named(split.first);
  const children = nodes.filter(({ parent }) => parent && starts.includes(parent));
  const { found, reached } = findNodes(nodes, split.rest, children);
  return { found, reached: reached.length > 0 ? reached : starts };
}

export function nodeFactsOf(tree: Element): NodeFacts[] {
  return nodesOf(tree).map((node) => ({
    labels: node.labels,
    path: joinPath(pathOf(node)),
    isShown: node.isShown,
    isSelected: isNodeSelected(node),
  }));
}

/** This is the outermost collapsed node above a node that does not show. */
export function collapsedAbove(node: TreeNode): TreeNode | undefined {
  const { parent } = node;
  if (node.isShown || !parent) return undefined;
  return parent.isShown ? parent : collapsedAbove(parent);
}
