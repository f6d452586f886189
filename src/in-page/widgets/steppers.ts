// A stepper shows the steps of a form in a line, each with a number or a tick before its words.
import { hasClass } from '../dom/classes.js';
import { perReading } from '../dom/memo.js';
import { matchesCss } from '../dom/properties.js';
import { isField } from '../dom/roles.js';
import { childrenOf, descendants, only, parentOf } from '../dom/tree.js';
import { selectors } from '../guesses.js';
import { phrasesOf } from '../text/phrases.js';
import type { Piece } from '../text/pieces.js';
import { joined, showsWords } from '../text/spellings.js';
import { isPainted } from '../visibility/visibility.js';

const stepNumber = /^(?:step )?(\d+)[.):]?$/i;

function numberOf(step: Element): number | undefined {
  const [, number] = stepNumber.exec(joined(phrasesOf(step)[0]?.pieces ?? [])) ?? [];
  return number === undefined ? undefined : Number(number);
}

/** These are the words after a step's number. */
export function wordsOfStep(step: Element): Piece[] {
  return phrasesOf(step)[numberOf(step) === undefined ? 0 : 1]?.pieces ?? [];
}

function wordedChildrenOf(element: Element): Element[] {
  return childrenOf(element).filter((child) => isPainted(child) && showsWords(child));
}

/** A step that is done may show a tick in place of its number. */
const areSteps = perReading((line: Element): boolean => {
  const steps = wordedChildrenOf(line);
  const isInPlace = (step: Element, index: number): boolean =>
    step.localName === steps[0]?.localName &&
    (numberOf(step) ?? index + 1) === index + 1 &&
    wordsOfStep(step).length > 0;
  const isMarked = (step: Element): boolean =>
    numberOf(step) !== undefined ||
    hasClass(step, 'step') ||
    matchesCss(step, '[aria-current=step]');
  return (
    steps.length > 1 &&
    steps.every(isInPlace) &&
    steps.some(isMarked) &&
    descendants(line, isField).length === 0
  );
});

/** The line of steps may stand in wrappers. Anything but a stepper gives none. */
export function stepsIn(element: Element): Element[] {
  if (areSteps(element)) return wordedChildrenOf(element);
  const inner = only(wordedChildrenOf(element));
  return inner ? stepsIn(inner) : [];
}

/** A step's button may be the step itself, or stand in it. */
export function isStep(element: Element): boolean {
  const lines = [parentOf(element), parentOf(parentOf(element) ?? element)];
  return numberOf(element) !== undefined
    ? lines.some((line) => line && areSteps(line))
    : Boolean(lines[0] && areSteps(lines[0]));
}

export function isCurrentStep(step: Element): boolean {
  const isMarked = (part: Element): boolean =>
    matchesCss(part, `[aria-current]:not([aria-current=false]), ${selectors.currentStep}`) ||
    hasClass(part, 'currentStep');
  // The line that leads to the open step may have its mark too, and stands in the step before.
  const steps = wordedChildrenOf(parentOf(step) ?? step);
  return steps.some(isMarked) ? isMarked(step) : descendants(step, isMarked).length > 0;
}
