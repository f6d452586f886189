// This file reads what a click means, before the page reacts to it.
import type { Action, ElementPath } from '../../../shared/authoring-protocol.js';
import { withOptions } from '../../../shared/kinds.js';
import { lettersOf } from '../../../shared/plain-text.js';
import { matchesCss } from '../../dom/properties.js';
import { hasRole } from '../../dom/roles.js';
import { closest } from '../../dom/tree.js';
import { kindOf } from '../../naming/kind-of.js';
import { piecesOf } from '../../text/pieces.js';
import { joined, ownPiecesOf } from '../../text/spellings.js';
import { isExpanded } from '../../widgets/disclosures.js';
import { checkedStateOf } from '../../widgets/fields.js';
import { optionFactsOf } from '../../widgets/option-facts.js';
import { groupOf } from '../control-parts.js';
import { spokenNamesOf } from '../../naming/spoken-names.js';
import type { ActionReporter } from './action-reporter.js';

export interface Intent {
  action: Action;
  on: ElementPath;
}

export const plainClick: Action = { type: 'click', button: 'left', modifiers: [] };

export function intentOf(control: Element, reporter: ActionReporter): Intent {
  const group = groupOf(control);
  if (group) return choiceIn(group, control, reporter);
  const on = reporter.refer(control);
  const last = on.at(-1);
  const kind = (last?.type === 'known' && last.kind) || kindOf(control);
  const state = checkedStateOf(control);
  if (state && ['checkbox', 'switch', 'radio'].includes(kind))
    return { on, action: { type: state === 'checked' && kind !== 'radio' ? 'uncheck' : 'check' } };
  const wasExpanded = isExpanded(control);
  if (kind === 'disclosure' && wasExpanded !== undefined)
    return { on, action: { type: wasExpanded ? 'collapse' : 'expand' } };
  return { on, action: plainClick };
}

/** A page file may name the radio button or tab itself, or its group. */
function choiceIn(group: Element, member: Element, reporter: ActionReporter): Intent {
  const isKnown = (elementPath: ElementPath | undefined): boolean =>
    elementPath?.at(-1)?.type === 'known';
  const [label] = optionFactsOf(member).labels;
  const ownName = reporter.referrer.known.pathTo({ element: member });
  const ofGroup = reporter.refer(group, ...withOptions);
  const hasName = isKnown(ofGroup) || hasRole(member, 'tab') || spokenNamesOf(group).length > 0;
  if (label && hasName && (isKnown(ofGroup) || !isKnown(ownName)))
    return { on: ofGroup, action: { type: 'select', labels: [label] } };
  return {
    on: reporter.refer(member),
    action: hasRole(member, 'radio') ? { type: 'check' } : plainClick,
  };
}

/** This gives the element whose own words are under the pointer. */
export function wordsAt(hit: Element): Element | undefined {
  const hasWords = ownPiecesOf(hit).some(({ shown }) => lettersOf(shown) !== '');
  return hasWords || matchesCss(hit, 'img, td, [role=cell], [role=gridcell], li')
    ? hit
    : closest(hit, 'svg');
}

/** Words that are clicked are found by themselves. */
export function referToWords(words: Element, reporter: ActionReporter): ElementPath {
  const elementPath = reporter.refer(words);
  const last = elementPath.at(-1);
  const text = joined(piecesOf(words), 'written');
  const isInRow = elementPath.some(({ type }) => type === 'row' || type === 'rowNumber');
  if (last?.type !== 'new' || isInRow || !reporter.referrer.findsByText(words, text))
    return elementPath;
  return [{ type: 'new', name: text, definition: { kind: 'text', name: text } }];
}
