// What shows is never absent, and what shows can be named.
import { named } from './steps.js';

/** This runs in the page. Links to one address are one link, and a hidden field is the box that is drawn for it. */
function includesMarked(found, mark) {
  const element = document.querySelector(`[data-witness="${mark}"]`);
  const isSameLink = (each) =>
    element.matches('a[href]:not([href$="#"])') && each.href === element.href;
  const isDrawnFor = (each) =>
    each.matches('select, textarea, input') &&
    !each.hasAttribute('data-witness') &&
    each.parentElement.contains(element);
  return found.some(
    (each) =>
      each.contains(element) || element.contains(each) || isSameLink(each) || isDrawnFor(each),
  );
}

async function lookFor(steps, { kind, mark }, words) {
  const target = steps.target(kind, words);
  const { visible, matches } = target.reportIn(await target.look('nothing'));
  if (visible === 0) return 'not found';
  if (!(await target.locator().evaluateAll(includesMarked, mark))) return 'another';
  return matches > 1 ? 'twins' : 'found';
}

/** The result has the `naming` of a control that the witness gave, and the words by which it `isAbsentAs`. */
export async function tryNaming(steps, control) {
  const outcomes = [];
  const isAbsentAs = [];
  for (const words of control.wordings) {
    const outcome = await lookFor(steps, control, words);
    outcomes.push(outcome);
    if (outcome !== 'not found') continue;
    const { status } = await steps.run(
      `${named(control.kind, words)} should not be visible within 1 ms`,
    );
    if (status === 'passed') isAbsentAs.push(words);
  }
  const naming = ['found', 'twins', 'another', 'not found'].find((each) => outcomes.includes(each));
  return { naming: naming ?? 'no words', isAbsentAs };
}
