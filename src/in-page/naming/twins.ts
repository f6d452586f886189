// Several elements may have one name. This file says when they are one thing, or when a person would know which is meant.
import { builtIn } from '../dom/properties.js';
import { hasRole } from '../dom/roles.js';
import { closest, contains, isTag, parentOf } from '../dom/tree.js';
import { isHeaderOnly, otherHalfOf } from '../rows/table.js';
import { paintedPartOf } from '../visibility/control-visibility.js';
import { isBehindModal } from '../visibility/layers.js';
import { isPainted } from '../visibility/visibility.js';
import { groupOfSegment } from '../widgets/date-segments.js';
import { editorBeside } from '../widgets/editors.js';
import { addressOf, leadsAway } from '../widgets/pressables.js';
import { selectWidgetOf } from '../widgets/select-widget.js';
import { isInert } from '../widgets/usability.js';

/** Several parts of one control may bear its name: a hidden native field, a search field, the open list, a date's segments. */
export function oneForEachControl(matches: Element[]): Element[] {
  if (matches.length < 2) return matches;
  const editors = new Set(matches.map((each) => editorBeside(each)?.input));
  const isHeaderOfAnother = (each: Element): boolean =>
    isHeaderOnly(each) && matches.some((other) => other === otherHalfOf(each));
  const fields = matches.filter((each) => !editors.has(each) && !isHeaderOfAnother(each));
  const wholes = [...new Set(fields.map((each) => groupOfSegment(each) ?? each))];
  const triggerOf = (each: Element): Element | undefined => selectWidgetOf(each)?.trigger;
  const triggers = wholes.flatMap((each) => triggerOf(each) ?? []);
  if (triggers.length === 0) return wholes;

  const overlaps = (a: Element, b: Element): boolean => contains(a, b) || contains(b, a);
  const widgets = wholes.filter((each) => {
    const trigger = triggerOf(each);
    if (!trigger)
      return (
        !hasRole(each, 'listbox') &&
        !triggers.some((other) => contains(other, each)) &&
        !(isTag(each, 'select') && !isPainted(each))
      );
    return (
      wholes.find((other) => overlaps(triggerOf(other) ?? other, trigger) && triggerOf(other)) ===
      each
    );
  });
  return widgets;
}

/** A script may tell two links to one address apart by these. */
function instructionsOn(link: Element): string {
  const isWithinPage = link.getAttribute('href')?.startsWith('#');
  const instructs = ({ name }: Attr): boolean =>
    /^(?:on|hx-|target$|download$|data-(?:turbo-)?(?:method|params|remote))/.test(name) ||
    Boolean(isWithinPage && /^data-(?!test)/.test(name));
  return [...builtIn(link, 'attributes')]
    .filter(instructs)
    .map(({ name, value }) => `${name}=${value}`)
    .sort()
    .join();
}

/** Links within the page that stand in different rows each act on their own row. */
function areOneLink([first, ...others]: Element[]): boolean {
  const address = first && addressOf(first);
  if (!first || address === undefined) return false;
  const rowOf = (link: Element): Element | undefined =>
    closest(link, 'tr, [role=row], li, [role=listitem]');
  const listOf = (link: Element): Element | undefined => parentOf(rowOf(link) ?? link);
  const isInOtherRow = (link: Element): boolean =>
    !leadsAway(link) && rowOf(link) !== rowOf(first) && listOf(link) === listOf(first);
  return others.every(
    (link) =>
      addressOf(link) === address &&
      instructionsOn(link) === instructionsOn(first) &&
      !isInOtherRow(link),
  );
}

/** Where a dialog covers some of the twins, a person thinks only of the others. */
export function withinReach(twins: Element[]): Element[] {
  const inReach = twins.filter(
    (each) => !isInert(each) && !isBehindModal(paintedPartOf(each) ?? each),
  );
  return inReach.length > 0 ? inReach : twins;
}

/** Of several that show, a step means those that no dialog covers. Links to one address are one. */
export function meantAmong(twins: Element[]): Element[] {
  if (twins.length < 2) return twins;
  const meant = withinReach(twins);
  return areOneLink(meant) ? meant.slice(0, 1) : meant;
}
