// This file works out the check that a person means by pointing at something.
import type { Check, ElementPath, Picking } from '../../../shared/authoring-protocol.js';
import { isField } from '../../dom/roles.js';
import { controlKindOf } from '../../naming/kind-of.js';
import { piecesOf } from '../../text/pieces.js';
import { joined } from '../../text/spellings.js';
import { isSegmented } from '../../widgets/date-segments.js';
import { checkedStateOf } from '../../widgets/fields.js';
import { controlAt } from '../control-parts.js';
import type { ActionReporter } from './action-reporter.js';
import { chosenIn, isPasswordField, textInField } from './field-values.js';

function contentOf(element: Element): Check {
  const kind = controlKindOf(element) ?? '';
  const state = checkedStateOf(element);
  if (isPasswordField(element)) return { type: 'visible' };
  if (state && ['checkbox', 'switch', 'radio'].includes(kind))
    return { type: 'checked', isChecked: state === 'checked' };
  const [chosen] = kind === 'select' ? chosenIn(element) : [];
  if (chosen !== undefined) return { type: 'selected', text: chosen };
  if (isField(element) || isSegmented(element))
    return { type: 'value', text: textInField(element) };
  const text = joined(piecesOf(element));
  return text === '' ? { type: 'visible' } : { type: 'text', text };
}

export function pickedAt(hit: Element): Element {
  return controlAt(hit) ?? hit;
}

export function reportCheck(hit: Element, picking: Picking, reporter: ActionReporter): void {
  const element = pickedAt(hit);
  const on = reporter.refer(element);
  const content = contentOf(element);
  // Words with nothing to name or find them by are simply seen.
  if (content.type === 'text' && !controlKindOf(element) && isNameless(on))
    reporter.report({ type: 'expect', check: content }, undefined);
  else {
    const isOnlySeen =
      picking === 'visible' || (content.type === 'text' && isFoundBy(content.text, on));
    reporter.report({ type: 'expect', check: isOnlySeen ? { type: 'visible' } : content }, on);
  }
}

/** What is found by its words has them, so a check of those could not fail. */
function isFoundBy(words: string, elementPath: ElementPath): boolean {
  const last = elementPath.at(-1);
  if (last?.type !== 'new' && last?.type !== 'known') return false;
  return last.for === words || (last.type === 'new' && last.definition.name === words);
}

function isNameless(elementPath: ElementPath): boolean {
  const last = elementPath.at(-1);
  return (
    last?.type === 'new' &&
    (last.isNameless === true || /:nth-of-type/.test(last.definition.css ?? ''))
  );
}
