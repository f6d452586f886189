// This file says which of several twins stands near some words, as in `"Edit" near "Billing"`.
// A twin that belongs to other words is not near, however short the way to it.
import { hasWholeWords } from '../../shared/whole-words.js';
import { areOnOneLine, boxOf, gapBetween, type Box } from '../dom/boxes.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, isControl } from '../dom/roles.js';
import { ancestry, closest, contains, descendants, styleOf } from '../dom/tree.js';
import { placesOfWords } from '../doubt/shown-words.js';
import { pixels, ratios } from '../guesses.js';
import { cellsOf, isTableRow } from '../rows/table.js';
import { boxOfWords, phrasesOf, type Phrase } from '../text/phrases.js';
import { spellingsOf } from '../text/spellings.js';
import { paintedPartOf } from '../visibility/control-visibility.js';
import { isBehindModal } from '../visibility/layers.js';
import { isVisible } from '../visibility/visibility.js';

export interface Nearness {
  /** Several twins may be equally near. */
  twins: Element[];
  /** Only a guess about the layout has ruled a twin out. */
  isInDoubt: boolean;
}

/** A pairing is one twin with one place of the words. */
interface Pairing {
  twin: Element;
  anchor: Phrase;
  /** This is the smallest element that holds both. */
  around: Element;
  /** These are their ancestors below `around`, the innermost first. */
  aboveTwin: Element[];
  aboveAnchor: Element[];
  gap: number;
  isOnOneLine: boolean;
}

/** Each of these is about one thing, to which the words and the controls in it belong. */
const units =
  'tr, li, section, article, fieldset, form, details, dialog, [role=row], [role=listitem], [role=region], [role=group], [role$=dialog]';

const boxOfPhrase = ({ pieces, holder }: Phrase): Box => boxOfWords(pieces) ?? boxOf(holder);
const boxOfTwin = (twin: Element): Box => boxOf(paintedPartOf(twin) ?? twin);

/** Words that stand alone win over the same words inside a longer text. */
export function anchorsFor(words: string, root: Element, twins: Element[]): Phrase[] {
  const isFree = ({ holder }: Phrase): boolean =>
    !isBehindModal(holder) && !twins.some((twin) => contains(twin, holder));
  const alone = placesOfWords([root], words).flatMap(({ phrase }) => phrase ?? []);
  const holdsWords = ({ pieces }: Phrase): boolean => hasWholeWords(spellingsOf(pieces), words);
  return (alone.some(isFree) ? alone : phrasesOf(root).filter(holdsWords)).filter(isFree);
}

function pair(twin: Element, anchor: Phrase): Pairing | undefined {
  const [ofTwin, ofAnchor] = [ancestry(twin), ancestry(anchor.holder)];
  const around = ofTwin.find((each) => ofAnchor.includes(each));
  if (!around) return undefined;
  const [twinBox, anchorBox] = [boxOfTwin(twin), boxOfPhrase(anchor)];
  return {
    twin,
    anchor,
    around,
    aboveTwin: ofTwin.slice(0, ofTwin.indexOf(around)),
    aboveAnchor: ofAnchor.slice(0, ofAnchor.indexOf(around)),
    gap: gapBetween(twinBox, anchorBox),
    isOnOneLine: areOnOneLine(twinBox, anchorBox),
  };
}

function phrasesBesideControls(box: Element): Phrase[] {
  const isInControl = ({ holder }: Phrase): boolean =>
    ancestry(holder).some(
      (each) => contains(box, each) && isControl(each) && !hasRole(each, 'link'),
    );
  return phrasesOf(box).filter((phrase) => !isInControl(phrase));
}

/** The box is about something: it shows more than the twin and other buttons. */
function subjectOf(box: Element, twin: Element): Phrase | undefined {
  return phrasesBesideControls(box).find(({ holder }) => !contains(twin, holder));
}

function lookAlike(one: Phrase, other: Phrase): boolean {
  const lookOf = ({ holder }: Phrase): string => {
    const { font, color } = styleOf(holder);
    return [holder.localName, font, color].join();
  };
  return lookOf(one) === lookOf(other);
}

/** The markup puts them into two rows or two sections, or the words into a navigation. */
function areApart({ twin, aboveTwin, aboveAnchor }: Pairing): boolean {
  if (aboveAnchor.some((each) => hasRole(each, 'navigation'))) return true;
  const arePeers = (one: Element, other: Element): boolean =>
    one.localName === other.localName &&
    (!isTableRow(one) || cellsOf(one).length === cellsOf(other).length);
  const anchorUnits = aboveAnchor.filter((each) => matchesCss(each, units));
  return aboveTwin.some(
    (unit) =>
      matchesCss(unit, units) &&
      anchorUnits.some((other) => arePeers(unit, other)) &&
      subjectOf(unit, twin) !== undefined,
  );
}

/** A heading opens a section, which ends at the next heading of its rank. */
function areInOtherSections({ twin, anchor, around, isOnOneLine }: Pairing): boolean {
  if (isOnOneLine) return false;
  const rankOf = (heading: Element): number =>
    Number(heading.getAttribute('aria-level') ?? /^h(\d)$/.exec(heading.localName)?.[1] ?? 2);
  const precedes = (one: Element, other: Element): boolean =>
    (one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
  const own = ancestry(anchor.holder).find((each) => hasRole(each, 'heading'));
  const headings = descendants(around, (each) => hasRole(each, 'heading') && isVisible(each));
  const between = headings.filter(
    (each) => each !== own && precedes(each, twin) !== precedes(each, anchor.holder),
  );
  if (!own) return between.length > 0;
  return precedes(twin, own) || between.some((each) => rankOf(each) <= rankOf(own));
}

/** Two cards or lines that are made of `div`s start in the same way, each with its own words. */
function lookApart({ twin, anchor, aboveTwin, aboveAnchor, isOnOneLine }: Pairing): boolean {
  const [twinSide, anchorSide] = [aboveTwin.at(-1), aboveAnchor.at(-1)];
  if (!twinSide || !anchorSide || closest(twinSide, 'tr, [role=row]')) return false;
  const [subject, anchorSubject] = [subjectOf(twinSide, twin), subjectOf(anchorSide, twin)];
  const isOneLine = isOnOneLine && !phrasesOf(anchorSide).some(({ startsLine }) => startsLine);
  if (!subject || !anchorSubject || isOneLine) return false;
  const areBoxesAlike =
    twinSide.localName === anchorSide.localName &&
    twinSide.classList[0] === anchorSide.classList[0];
  return areBoxesAlike && lookAlike(subject, anchorSubject) && lookAlike(anchor, anchorSubject);
}

/** Nothing but the distance speaks for the pairing, so no words like these may be nearer to the twin. */
function isNearByDistance({ twin, anchor, around, aboveAnchor, gap }: Pairing): boolean {
  const isInOwnRow = aboveAnchor.some((each) => isTableRow(each) || hasRole(each, 'listitem'));
  const isRival = (phrase: Phrase): boolean =>
    !contains(twin, phrase.holder) &&
    lookAlike(phrase, anchor) &&
    gapBetween(boxOfTwin(twin), boxOfPhrase(phrase)) < gap;
  return gap <= pixels.maxNearGap && !isInOwnRow && !phrasesBesideControls(around).some(isRival);
}

function nearestOf(pairings: Pairing[]): Pairing[] {
  const least = Math.min(...pairings.map(({ gap }) => gap));
  const limit = least * ratios.minFartherGap + pixels.sameEdge;
  return pairings.filter(({ gap }) => gap <= limit);
}

interface Finding extends Nearness {
  /** The markup or a shared line ties the twins to the words, and not their distance alone. */
  isTied: boolean;
}

function twinsNearAnchor(anchor: Phrase, twins: Element[]): Finding {
  const possible = twins
    .flatMap((twin) => pair(twin, anchor) ?? [])
    .filter((each) => !areApart(each));
  const likely = possible.filter((each) => !lookApart(each));
  const closestInMarkup = Math.min(...likely.map(({ aboveAnchor }) => aboveAnchor.length));
  const inSameBox = likely.filter(({ aboveAnchor }) => aboveAnchor.length === closestInMarkup);
  const found = (pairings: Pairing[], isTied: boolean, isInDoubt = false): Finding => ({
    twins: pairings.map(({ twin }) => twin),
    isTied,
    isInDoubt,
  });

  const [first] = inSameBox;
  const isOwnBox = (box: Element): boolean =>
    matchesCss(box, 'tr, li, [role=row], [role=listitem]') ||
    twins.some((twin) => !contains(box, twin));
  const onLine = inSameBox.filter(({ isOnOneLine }) => isOnOneLine);
  const inSection = inSameBox.filter((each) => !areInOtherSections(each));
  const hasOneHeading = (box: Element): boolean =>
    descendants(box, (each) => hasRole(each, 'heading')).length <= 1;
  if (first && inSameBox.length === 1 && isOwnBox(first.around) && hasOneHeading(first.around))
    return found(inSameBox, true);
  if (onLine.length > 0) return found(nearestOf(onLine), true);
  if (ancestry(anchor.holder).some((each) => hasRole(each, 'heading')))
    return found(inSection, true, likely.length < possible.length);
  const isInDoubt = likely.length < possible.length || inSection.length > 0;
  return found(nearestOf(inSection.filter(isNearByDistance)), false, isInDoubt);
}

export function twinsNear(anchors: Phrase[], twins: Element[]): Nearness {
  const findings = anchors.map((anchor) => twinsNearAnchor(anchor, twins));
  const tied = findings.filter((each) => each.isTied && each.twins.length > 0);
  return {
    twins: [...new Set((tied.length > 0 ? tied : findings).flatMap((each) => each.twins))],
    isInDoubt: findings.some(({ isInDoubt }) => isInDoubt),
  };
}
