// After a failure, this file lists what a page has in place of the one element that a step wanted.
import type { Twin } from '../../shared/facts.js';
import type { KindQuery } from '../../shared/protocol.js';
import { idOf, matchesCss } from '../dom/properties.js';
import { ancestry, closest, contains, only } from '../dom/tree.js';
import { phrasesOf } from '../text/phrases.js';
import { piecesOf } from '../text/pieces.js';
import { joined } from '../text/spellings.js';
import { cssPathOf } from './css-path.js';
import { NameSearch } from './find-by-name.js';
import { sectionHeadingOf } from './headings.js';
import { isStable, spokenNamesOf } from './spoken-names.js';

/** A page may have thousands of links, and a message lists a few. */
const maxThings = 300;
const maxTwins = 6;
const maxPlaceLength = 40;

/** These are the names that things of the kind show in the scopes. */
export function namesOfKindIn(scopes: Element[], kind: KindQuery): string[] {
  const search = new NameSearch(scopes, { ...kind, by: 'kind' }, undefined);
  const names = search
    .shown()
    .slice(0, maxThings)
    .flatMap((each) => spokenNamesOf(each)[0] ?? []);
  return [...new Set(names)];
}

/** A twin is told from the others by the row that it is in, or else by the heading above it. */
function placeOf(twin: Element): string | undefined {
  const row = closest(twin, 'tr, [role=row], li, [role=listitem]');
  const title = row && phrasesOf(row).find(({ holder }) => !contains(twin, holder));
  const heading = sectionHeadingOf(twin, () => false);
  const pieces = title?.pieces ?? (heading && piecesOf(heading));
  return pieces && joined(pieces).slice(0, maxPlaceLength);
}

/** The selector is as short as it can be, and need only tell the twin from the others. */
function cssAmong(twin: Element, twins: Element[], scope: Element): string | undefined {
  const marksOf = (each: Element): string[] => [
    ...[idOf(each)].filter((id) => id && isStable(id)).map((id) => `#${CSS.escape(id)}`),
    ...[...each.classList].filter(isStable).map((name) => `.${CSS.escape(name)}`),
    ...(matchesCss(each, 'nav, main, header, footer, aside, dialog, form') ? [each.localName] : []),
  ];
  const around = ancestry(twin)
    .slice(1)
    .filter((each) => each !== scope && contains(scope, each));
  const selectors = [
    ...marksOf(twin),
    ...around.flatMap(marksOf).map((mark) => `${mark} ${twin.localName}`),
  ];
  return selectors.find((css) => only(twins.filter((each) => matchesCss(each, css))) === twin);
}

export function describeTwins(twins: Element[], scopes: Element[]): Twin[] {
  return twins.slice(0, maxTwins).map((twin) => {
    const scope = scopes.find((each) => contains(each, twin)) ?? document.documentElement;
    return {
      place: placeOf(twin),
      mark: cssAmong(twin, twins, scope),
      path: cssPathOf(twin, scope),
    };
  });
}
