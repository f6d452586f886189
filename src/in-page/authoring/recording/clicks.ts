// This file reads what a click means, before the page reacts to it.
import {
  anyText,
  type Action,
  type ElementPath,
  type Gesture,
} from '../../../shared/authoring-protocol.js';
import { withOptions } from '../../../shared/kinds.js';
import { lettersOf } from '../../../shared/plain-text.js';
import { boxOf } from '../../dom/boxes.js';
import { matchesCss } from '../../dom/properties.js';
import { hasRole } from '../../dom/roles.js';
import { closest } from '../../dom/tree.js';
import { kindOf } from '../../naming/kind-of.js';
import { phrasesOf } from '../../text/phrases.js';
import { piecesOf } from '../../text/pieces.js';
import { joined, ownPiecesOf } from '../../text/spellings.js';
import { isExpanded } from '../../widgets/disclosures.js';
import { checkedStateOf } from '../../widgets/fields.js';
import { optionFactsOf } from '../../widgets/option-facts.js';
import { controlsIn, groupOf } from '../control-parts.js';
import { containerNamesOf } from '../names/container-names.js';
import { plainName } from '../names/plain-name.js';
import { dataRowAround } from '../repeats.js';
import type { ActionReporter } from './action-reporter.js';

export const plainClick: Action = { type: 'click', button: 'left', modifiers: [] };

export function intentOf(control: Element, reporter: ActionReporter): Required<Gesture> {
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
function choiceIn(group: Element, member: Element, reporter: ActionReporter): Required<Gesture> {
  const isKnown = (elementPath: ElementPath | undefined): boolean =>
    elementPath?.at(-1)?.type === 'known';
  const [label] = optionFactsOf(member).labels;
  const ownName = reporter.referrer.known.pathTo({ element: member });
  const ofGroup = reporter.refer(group, ...withOptions);
  const hasName = isKnown(ofGroup) || containerNamesOf(group).length > 0;
  if (label && hasName && (isKnown(ofGroup) || !isKnown(ownName)))
    return { on: ofGroup, action: { type: 'select', labels: [label] } };
  return {
    on: reporter.refer(member),
    action: hasRole(member, 'radio') ? { type: 'check' } : plainClick,
  };
}

/** A thing with no words that is no larger than this, in pixels, is an icon or a handle. */
const maxIconSize = 64;

/** This gives what a person means by pointing at something that is no control. Empty space gives undefined. */
export function thingAt(hit: Element): Element | undefined {
  const hasWords = ownPiecesOf(hit).some(({ shown }) => lettersOf(shown) !== '');
  if (hasWords || matchesCss(hit, 'img, td, [role=cell], [role=gridcell], li')) return hit;
  if (matchesCss(hit, 'canvas')) return undefined;
  const drawing = closest(hit, 'svg') ?? hit;
  const { width, height } = boxOf(drawing);
  if (Math.max(width, height) <= maxIconSize) return drawing;
  const row = dataRowAround(hit);
  const isOneLine =
    height <= maxIconSize && phrasesOf(hit).length === 1 && controlsIn(hit).length === 0;
  return row ?? (isOneLine || drawing !== hit ? hit : undefined);
}

/** Words that are clicked are found by themselves. In a row they are its name, or a part of it that has none. */
export function referToThing(thing: Element, reporter: ActionReporter): ElementPath {
  const elementPath = reporter.refer(thing);
  const [row, last] = [elementPath.at(-2), elementPath.at(-1)];
  if (last?.type !== 'new' || last.definition.kind !== 'text') return elementPath;
  const text = joined(piecesOf(thing), 'written');
  if (row?.type.startsWith('row')) {
    const isName = row.type === 'row' && row.name === text;
    return isName && last.isNameless ? elementPath.slice(0, -1) : elementPath;
  }
  if (!reporter.referrer.findsByText(thing, text)) return elementPath;
  const name = plainName(text);
  if (name === text)
    return [{ type: 'new', name, definition: { kind: 'text', name }, isLater: last.isLater }];
  return [{ type: 'new', ...anyText, for: text, isSiteWide: window === top }];
}
