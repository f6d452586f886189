// A step scrolls to its element by itself. Scrolling matters only where it makes the app load more.
import { ancestry } from '../../dom/tree.js';
import type { ActionReporter } from './action-reporter.js';

export class Scrolling {
  /** This is what was scrolled since the last click or key, and how tall its content was at first. */
  private scrolled: { scroller: Element; height: number; count: number } | undefined;

  constructor(private readonly reporter: ActionReporter) {}

  wheel(hit: Element): void {
    const scrolls = (each: Element): boolean =>
      each.scrollHeight > each.clientHeight + 1 &&
      /auto|scroll/.test(getComputedStyle(each).overflowY);
    const scroller = ancestry(hit).find(scrolls) ?? document.documentElement;
    if (this.scrolled?.scroller === scroller) return;
    this.end();
    this.scrolled = { scroller, height: scroller.scrollHeight, count: elementCountIn(scroller) };
  }

  /** This is called before the next action is reported. */
  end(): void {
    const { scroller, height = 0, count = 0 } = this.scrolled ?? {};
    this.scrolled = undefined;
    if (scroller && scroller.scrollHeight > height && elementCountIn(scroller) > count)
      this.reporter.report(
        { type: 'unwritable', what: 'Scrolling until more has loaded' },
        undefined,
      );
  }
}

function elementCountIn(scroller: Element): number {
  return scroller.querySelectorAll('*').length;
}
