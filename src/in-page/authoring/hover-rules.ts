// This file reads from a page's style sheets what shows only under the pointer.
import { perReading } from '../dom/memo.js';
import { closest, parentOf, selfAndDescendants } from '../dom/tree.js';
import { controlKindOf } from '../naming/kind-of.js';
import { isControlVisible } from '../visibility/control-visibility.js';

interface HoverRule {
  /** This selects what the pointer must be over. */
  revealer: string;
  /** This selects what then shows, wherever the pointer is now. */
  revealed: string;
}

function rulesIn(holder: CSSStyleSheet | CSSRule): CSSStyleRule[] {
  try {
    const rules = [...((holder as CSSGroupingRule).cssRules ?? [])];
    return rules.flatMap((rule) =>
      rule.type === CSSRule.STYLE_RULE ? (rule as CSSStyleRule) : rulesIn(rule),
    );
  } catch {
    // A style sheet of another origin refuses to be read.
    return [];
  }
}

/** This matches a selector such as `li:hover .delete`. */
const hoverOfAncestor = /^([^,]*?):hover(?:[^\s>]*)[\s>]+\S/;

function reveals({ style }: CSSStyleRule): boolean {
  const isDisplayed = style.display !== '' && style.display !== 'none';
  return isDisplayed || style.visibility === 'visible' || style.opacity === '1';
}

function isSelector(text: string): boolean {
  return CSS.supports(`selector(${text})`);
}

const hoverRulesOf = perReading((document: Document): HoverRule[] =>
  [...document.styleSheets]
    .flatMap(rulesIn)
    .filter((rule) => rule.selectorText.includes(':hover') && reveals(rule))
    .flatMap(({ selectorText }) => selectorText.split(','))
    .flatMap((selector) => {
      const revealer = hoverOfAncestor.exec(selector.trim())?.[1];
      const revealed = selector.replace(/(?<!\\):hover/, '');
      // The comma may have been inside brackets.
      return revealer && isSelector(revealer) && isSelector(revealed) ? { revealer, revealed } : [];
    }),
);

/** The pointer must be over the revealer for the element to show. */
export function revealerOf(element: Element): Element | undefined {
  const revealers = hoverRulesOf(document).map(({ revealer, revealed }) => {
    const shown = closest(element, revealed);
    const around = shown && parentOf(shown);
    return around && closest(around, revealer);
  });
  return revealers.find(Boolean);
}

/** Each of these would show a control that is hidden now. */
export function revealersIn(root: Element): Element[] {
  const isHiddenControl = (each: Element): boolean =>
    controlKindOf(each) !== undefined && !isControlVisible(each);
  const hidden = hoverRulesOf(document)
    .flatMap(({ revealed }) => [...root.querySelectorAll(revealed)])
    .filter((each) => selfAndDescendants(each, isHiddenControl).length > 0);
  return [...new Set(hidden.flatMap((each) => revealerOf(each) ?? []))];
}
