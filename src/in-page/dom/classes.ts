import { classNames } from '../guesses.js';

export function hasClass(element: Element, meaning: keyof typeof classNames): boolean {
  return classNames[meaning].test(element.getAttribute('class') ?? '');
}
