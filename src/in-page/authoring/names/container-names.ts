// This file names tables, lists, dialogs and the sections of a page.
import { idOf, matchesCss } from '../../dom/properties.js';
import { hasRole, roleOf } from '../../dom/roles.js';
import { ancestry, childrenOf, closest, contains, referencedBy } from '../../dom/tree.js';
import { counts } from '../../guesses.js';
import { isDrawnAsTabs } from '../../naming/candidates.js';
import { isHeading, sectionHeadingOf } from '../../naming/headings.js';
import { containerKindOf, controlKindOf } from '../../naming/kind-of.js';
import { spokenNamesOf } from '../../naming/spoken-names.js';
import { isHeaderOnly } from '../../rows/table.js';
import { phrasesOf } from '../../text/phrases.js';
import { joined } from '../../text/spellings.js';
import { isBolderThan } from '../../visibility/looks.js';
import { isPainted } from '../../visibility/visibility.js';
import { regionOf } from '../regions.js';
import { repeatOf } from '../repeats.js';
import { mainWordsOf, recordNamesIn, shownWordsOf, standsInAddress } from './data-links.js';
import { meaningfulClassesOf, nameInIdentifier } from './markup-names.js';
import { plainName, startsWithAction } from './plain-name.js';

function asNames(texts: (string | null | undefined)[]): string[] {
  const names = texts.flatMap((text) => (text ? (plainName(text) ?? []) : []));
  return [...new Set(names)].filter((name) => name.length <= counts.maxContainerNameLength);
}

/** The markup ties these words to the container. */
function givenTitlesOf(container: Element): (string | null)[] {
  const captions = childrenOf(container).filter(
    (child) => matchesCss(child, 'caption, legend') && isPainted(child),
  );
  const labels = referencedBy(container, 'aria-labelledby');
  return [
    ...captions.map(mainWordsOf),
    container.getAttribute('aria-label'),
    ...labels.map((label) => mainWordsOf(label) || label.textContent),
  ];
}

/** "Orders of Ada" gives "Orders". */
function withoutRecord(words: string): string {
  const record = recordNamesIn(document).find((name) => words.endsWith(` ${name}`));
  return record
    ? words.slice(0, -record.length).replace(/(?: (?:of|for|by|in|from))? $/, '')
    : words;
}

/** The heading of a record's page is that record's name. */
export function isDataHeading(heading: Element): boolean {
  const words = mainWordsOf(heading);
  const name = plainName(words);
  const hasNumber = /#\d/.test(shownWordsOf(heading));
  return (
    name === undefined ||
    hasNumber ||
    withoutRecord(name) !== name ||
    /^[^(]*[:：] /.test(words) ||
    standsInAddress(name, location.href)
  );
}

/** The site's name may be a main heading that links to its start. */
export function isBrand(heading: Element): boolean {
  return (
    matchesCss(heading, 'h1:has(a)') && ['header', 'navigation'].includes(regionOf(heading) ?? '')
  );
}

/** This matches `issues` and `issue-list`. */
const rowsClass = /^[a-z]{3,}[^su]s$|[a-z]{3}[-_](?:list|table|feed)$/;

/** A heading such as "Select a ship" says what to do, and not what the rows are. */
function titleOfRowsIn(heading: Element): string | undefined {
  const words = mainWordsOf(heading);
  const isInstruction = startsWithAction(words) && words.includes(' ') && !words.endsWith('s');
  if (isInstruction) return undefined;
  const general = withoutRecord(words);
  return general !== words || !isDataHeading(heading) ? general : undefined;
}

function rowsNamesOf(container: Element): string[] {
  const isRival = (other: Element): boolean =>
    !isHeaderOnly(other) && !contains(other, container) && repeatOf(other) !== undefined;
  const heading = headingRightBefore(container) ?? sectionHeadingOf(container, isRival);
  const isTitle = heading && !isBrand(heading) && !isDrawnAsTabs(heading);
  const title = isTitle ? titleOfRowsIn(heading) : undefined;
  const before = container.previousElementSibling;
  const plural = meaningfulClassesOf(container).find((name) => rowsClass.test(name));
  return asNames([
    ...givenTitlesOf(container),
    matchesCss(before, 'label') && before ? mainWordsOf(before) : undefined,
    title,
    nameInIdentifier(idOf(container)),
    nameInIdentifier(plural ?? null),
  ]);
}

/** A section's title is a heading or a bold line at its start, or a heading right before it. */
export function titleOf(section: Element): string | undefined {
  const isInControl = (holder: Element): boolean =>
    ancestry(holder).some((each) => contains(section, each) && controlKindOf(each));
  const phrases = phrasesOf(section);
  const first = phrases.find(({ holder }) => !isInControl(holder) || closest(holder, 'legend'));
  const holders = first ? ancestry(first.holder).filter((each) => contains(section, each)) : [];
  const isTitle =
    first !== undefined &&
    !closest(first.holder, 'label') &&
    phrases.indexOf(first) < counts.maxPhrasesToTitle &&
    (holders.some(isHeading) || isBolderThan(first.holder, section));
  const before = headingRightBefore(section);
  const titles = [isTitle ? joined(first.pieces, 'written') : '', before && mainWordsOf(before)];
  return asNames([...givenTitlesOf(section), ...titles])[0];
}

export function headingRightBefore(section: Element): Element | undefined {
  const before = section.previousElementSibling;
  return before && hasRole(before, 'heading') && isPainted(before) ? before : undefined;
}

export function containerNamesOf(container: Element): string[] {
  const kind = containerKindOf(container);
  if (repeatOf(container) || kind === 'table' || kind === 'list') return rowsNamesOf(container);
  if (kind === 'frame')
    return asNames([container.getAttribute('title'), ...givenTitlesOf(container)]);
  if (kind === 'tabs') return asNames(givenTitlesOf(container));
  const isSection = kind === 'panel' || roleOf(container) === undefined;
  return asNames([isSection ? titleOf(container) : undefined, ...spokenNamesOf(container)]);
}
