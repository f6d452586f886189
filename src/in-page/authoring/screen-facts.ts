// This file says what a new page would be called, and how it can be told from other pages.
import type { ScreenFacts } from '../../shared/authoring-protocol.js';
import { hasRole } from '../dom/roles.js';
import { closest, descendants, only } from '../dom/tree.js';
import { controlKindOf } from '../naming/kind-of.js';
import { columnsOf } from '../rows/table.js';
import { isControlVisible } from '../visibility/control-visibility.js';
import { isVisible } from '../visibility/visibility.js';
import { isBrand, isDataHeading } from './names/container-names.js';
import { controlNamesOf } from './names/control-names.js';
import { mainWordsOf } from './names/data-links.js';
import { plainName } from './names/plain-name.js';
import { isSiteWide, regionOf } from './regions.js';
import { repeatAround, repeatOf } from './repeats.js';

const maxLayoutSize = 60;

/** The site's own name is no page's. */
function headingOfPage(): string {
  const isPagesOwn = (heading: Element): boolean =>
    isVisible(heading) &&
    !isSiteWide(heading) &&
    !isBrand(heading) &&
    regionOf(heading) !== 'sidebar' &&
    !closest(heading, 'dialog, [role=dialog]');
  const headingsOf = (tag: string): Element[] =>
    [...document.querySelectorAll(tag)].filter(isPagesOwn);
  // Of several lesser headings, each names only its section.
  const heading = headingsOf('h1')[0] ?? only(headingsOf('h2'));
  return heading && !isDataHeading(heading) ? (plainName(mainWordsOf(heading)) ?? '') : '';
}

/** Links and rows are another in each folder or record. Fields, buttons and columns stay. */
function layoutOfPage(): string[] {
  const root = document.documentElement;
  const isFixed = (each: Element): boolean =>
    controlKindOf(each) !== undefined &&
    !hasRole(each, 'link') &&
    isControlVisible(each) &&
    !isSiteWide(each) &&
    regionOf(each) !== 'breadcrumb' &&
    !repeatAround(each, root);
  const controls = descendants(root, isFixed, { outermost: true }).slice(0, maxLayoutSize);
  const tables = descendants(
    root,
    (each) => hasRole(each, 'table', 'grid') && repeatOf(each) !== undefined,
  );
  const columns = tables.flatMap((table) => columnsOf(table).map(({ name }) => name));
  return [...new Set([...controls.flatMap((each) => controlNamesOf(each)[0] ?? []), ...columns])];
}

export function screenFacts(): ScreenFacts {
  return { title: headingOfPage(), layout: layoutOfPage() };
}
