// This file words each recorded action as a built-in step.
import { tidy } from '../../base/text.js';
import type { Action, Check } from '../../shared/authoring-protocol.js';
import { escapeExpressions, quote } from '../../source/tokens.js';
import type { WrittenStep } from '../written-steps.js';
import type { Passwords } from './passwords.js';

export interface Subject {
  /** The element is spelt as a step names it. It is empty if the action has none. */
  element: string;
  /** The target is where a dragged element was dropped. */
  target: string;
  /** These are the names in data/ of the files that were uploaded. */
  files: string[];
}

const verbs = {
  doubleClick: 'double-click',
  hover: 'hover over',
  check: 'check',
  uncheck: 'uncheck',
  expand: 'expand',
  collapse: 'collapse',
};

function checkWording(check: Check, element: string, passwords: Passwords): string {
  if (check.type === 'visible') return `${element} should be visible`;
  if (check.type === 'checked')
    return `${element} should ${check.isChecked ? '' : 'not '}be checked`;
  const value = passwords.quote(tidy(check.text));
  if (element === '') return `I should see ${value}`;
  if (check.type === 'selected') return `${element} should have ${value} selected`;
  if (check.text === '') return `${element} should be empty`;
  return `${element} should have ${check.type} ${value}`;
}

export function stepFor(
  action: Action,
  { element, target, files }: Subject,
  passwords: Passwords,
): WrittenStep {
  const column = (values: string[]): string[][] => values.map((value) => [passwords.spell(value)]);
  switch (action.type) {
    case 'click':
      if (action.button === 'right') return { text: `I right-click ${element}` };
      return {
        text: `I click ${element}${action.modifiers.length > 0 ? ` while holding ${quote(action.modifiers.join('+'))}` : ''}`,
      };
    case 'fill':
      if (action.text === '') return { text: `I clear ${element}` };
      if (/[\r\n]/.test(action.text))
        return { text: `I fill ${element} with`, docString: passwords.spell(action.text) };
      return { text: `I fill ${element} with ${passwords.quote(action.text)}` };
    case 'select':
      if (action.labels.length === 1)
        return { text: `I select ${passwords.quote(action.labels.join())} in ${element}` };
      return { text: `I select these options in ${element}`, table: column(action.labels) };
    case 'type':
      return { text: `I type ${passwords.quote(action.text)}` };
    case 'slide':
      return { text: `I slide ${element} to ${Number(action.value)}` };
    case 'press':
      return { text: `I press ${quote(action.key)}${element && ` in ${element}`}` };
    case 'drag':
      return { text: `I drag ${element} to ${target}` };
    case 'upload':
      if (files.length === 1) return { text: `I upload ${quote(files.join())} to ${element}` };
      return {
        text: `I upload these files to ${element}`,
        table: files.map((file) => [escapeExpressions(file)]),
      };
    case 'expect':
      return { text: checkWording(action.check, element, passwords), isCheck: true };
    case 'unwritable':
      return { text: action.what, leftOutBecause: 'no step can do this' };
    default:
      return { text: `I ${verbs[action.type]} ${element}` };
  }
}
