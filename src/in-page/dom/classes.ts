import { classNames } from '../guesses.js';

/** A class is matched whole, so a utility's variant such as `data-[placeholder]:italic` means nothing. */
export function hasClass(element: Element, meaning: keyof typeof classNames): boolean {
  const classes = element.getAttribute('class')?.split(/\s+/) ?? [];
  return classes.some((name) => classNames[meaning].test(name));
}
