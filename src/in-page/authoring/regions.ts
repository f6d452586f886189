// This file says in which part of a page an element is, and whether that part is the same all over the site.
import { boxOf } from '../dom/boxes.js';
import { perReading } from '../dom/memo.js';
import { idOf, matchesCss } from '../dom/properties.js';
import { hasRole } from '../dom/roles.js';
import { ancestry, closest, contains, descendants, parentOf } from '../dom/tree.js';
import { isDrawnAsTabs } from '../naming/candidates.js';
import { phrasesOf, type Phrase } from '../text/phrases.js';
import { isVisible } from '../visibility/visibility.js';
import { regionNames } from './names/word-lists.js';

const landmarks: [selector: string, name: string][] = [
  ['[aria-label*=breadcrumb i]', 'breadcrumb'],
  ['[aria-label*=pagination i]', 'pagination'],
  ['nav, [role=navigation], [role=menubar]', 'navigation'],
  ['header, [role=banner], #header', 'header'],
  ['footer, [role=contentinfo]', 'footer'],
  ['aside, [role=complementary]', 'sidebar'],
  ['[role=toolbar]', 'toolbar'],
  ['#menu', 'navigation'],
];

const ownRegionOf = perReading((element: Element): string | undefined => {
  if (matchesCss(element, 'html, body')) return undefined;
  const marks = [idOf(element), ...element.classList];
  const byMark = regionNames.find(([pattern]) => marks.some((mark) => pattern.test(mark)));
  return byMark?.[1] ?? landmarks.find(([selector]) => matchesCss(element, selector))?.[1];
});

/** The result is a name such as "footer" or "sidebar". */
export function regionOf(element: Element): string | undefined {
  return ancestry(element).map(ownRegionOf).find(Boolean);
}

export function isAmongTabs(element: Element): boolean {
  const isTabBar = (each: Element): boolean => hasRole(each, 'tablist') || isDrawnAsTabs(each);
  return ancestry(element).slice(1, 3).some(isTabBar);
}

const siteRegions = ['navigation', 'header', 'footer', 'top menu', 'main menu'];
const pageRegions = ['breadcrumb', 'pagination'];
/** A header or footer that is narrower than this share of the window belongs to a panel. */
const minBarShare = 0.5;
const minBarLinks = 3;
const pageContent = 'main, [role=main], article, section, form, dialog, [role=dialog]';

/** A header with no links is a page's own, and so is any part of its content. */
const isSiteRegion = perReading((element: Element): boolean => {
  const parent = parentOf(element);
  const isNavigation = matchesCss(element, 'nav, [role=navigation]');
  if (!parent || !(isNavigation || siteRegions.includes(ownRegionOf(element) ?? ''))) return false;
  if (closest(parent, pageContent) || element.querySelector('main, [role=main]')) return false;
  const isBar = ['header', 'footer'].includes(ownRegionOf(element) ?? '');
  if (isBar && boxOf(element).width < minBarShare * innerWidth) return false;
  const leadsOn = (each: Element): boolean =>
    hasRole(each, 'link', 'menuitem') || matchesCss(each, 'a[href], nav button');
  return ownRegionOf(element) === 'footer' || descendants(element, leadsOn).length > 0;
});

/** With nothing to mark it, navigation is a line of links, and nothing else, that comes first on a page with a heading. */
const isTopBar = perReading((element: Element): boolean => {
  const [first] = phrasesOf(document.body ?? element);
  if (!first || !contains(element, first.holder) || closest(element, pageContent)) return false;
  const links = descendants(element, (each) => hasRole(each, 'link') && isVisible(each));
  const isInLink = ({ holder }: Phrase): boolean => links.some((link) => contains(link, holder));
  const heading = document.querySelector('h1, h2');
  return (
    links.length >= minBarLinks &&
    heading !== null &&
    !contains(element, heading) &&
    phrasesOf(element).every(isInLink)
  );
});

export function isSiteWide(element: Element): boolean {
  const line = ancestry(element);
  const isPagesOwn = line.some((each) => pageRegions.includes(ownRegionOf(each) ?? ''));
  return window === top && !isPagesOwn && line.some((each) => isSiteRegion(each) || isTopBar(each));
}
