// This file finds elements by what a person sees, where no exact accessible name does.
import { nameForms, shortForms } from '../../shared/name-forms.js';
import { comparable, lettersOf } from '../../shared/plain-text.js';
import type { NameQuery } from '../../shared/protocol.js';
import { perQuestion } from '../dom/memo.js';
import { matchesCss } from '../dom/properties.js';
import { isField } from '../dom/roles.js';
import { childrenOf, descendants, innermost, outermost } from '../dom/tree.js';
import { isLayout } from '../rows/layouts.js';
import { piecesOf, type Piece } from '../text/pieces.js';
import { ownPiecesOf, spellingsOf } from '../text/spellings.js';
import { isControlVisible } from '../visibility/control-visibility.js';
import { isPressable } from '../widgets/pressables.js';
import { isOfKind, mayBeOfKind } from './candidates.js';
import { cardsIn, titledBoxesIn, type Card } from './headings.js';
import { namesInPieces } from './labels.js';
import { lesserNamesOf, wholeAndMainNames } from './lesser-names.js';
import { labelNamesOf, namesOf } from './names.js';
import { oneForEachControl } from './twins.js';

function textNamesOf(element: Element): string[] {
  const pieces = piecesOf(element);
  return [
    ...spellingsOf(pieces),
    ...namesInPieces(pieces),
    ...namesInPieces(ownPiecesOf(element)),
  ].flatMap(nameForms);
}

/** Only branches that show the name's letters are entered, which keeps a large page quick. */
function elementsShowing(scope: Element, name: string): Element[] {
  const letters = lettersOf(name);
  const showsLetters = (element: Element): boolean =>
    spellingsOf(piecesOf(element)).some((spelling) => lettersOf(spelling).includes(letters));
  const below = (parent: Element): Element[] =>
    childrenOf(parent)
      .filter(showsLetters)
      .flatMap((child) => [child, ...below(child)]);
  // A field's value is not a text of the page, and a frame is searched on its own.
  return below(scope).filter(
    (element) => !matchesCss(element, 'iframe, frame') && !isField(element),
  );
}

const attributeOf = { placeholder: 'placeholder', title: 'title', altText: 'alt' } as const;

const keptNames = perQuestion<Element, string[]>();
const keptCandidates = perQuestion<Element, Element[]>();

function namesBy(query: NameQuery, element: Element): string[] {
  return keptNames(element, query.by, () => readNames(query, element));
}

function readNames({ by }: NameQuery, element: Element): string[] {
  if (by === 'kind') return namesOf(element);
  if (by === 'text' || by === 'value') return textNamesOf(element);
  if (by === 'label') return labelNamesOf(element).flatMap(nameForms);
  return nameForms(element.getAttribute(attributeOf[by]) ?? '');
}

function candidatesIn(scope: Element, { by, name = '', kinds, roles }: NameQuery): Element[] {
  if (by === 'text' || by === 'value') return elementsShowing(scope, name);
  if (by === 'label')
    return descendants(
      scope,
      (each) => isField(each) || matchesCss(each, '[aria-label], [aria-labelledby]'),
    );
  if (by === 'kind')
    return keptCandidates(scope, `${kinds} ${roles}`, () =>
      descendants(scope, (each) => isOfKind(each, { kinds, roles })),
    );
  return descendants(scope, (each) => each.hasAttribute(attributeOf[by]));
}

/** A file field is of use also where nothing shows it. */
function isUsable(element: Element): boolean {
  return isControlVisible(element) || matchesCss(element, 'input[type=file]');
}

/** A search is for one name. `allowed` are the matches of the locator's other keys, if it has any. */
export class NameSearch {
  private readonly candidates: Element[];
  private readonly wanted: string | undefined;
  private result: Element[] | undefined;

  constructor(
    readonly scopes: Element[],
    readonly query: NameQuery,
    readonly allowed: Element[] | undefined,
  ) {
    const inScopes = (): Element[] => [
      ...new Set(scopes.flatMap((scope) => candidatesIn(scope, query))),
    ];
    this.candidates = allowed ?? inScopes();
    this.wanted = query.name === undefined ? undefined : comparable(query.name);
  }

  found(): Element[] {
    return (this.result ??= this.search());
  }

  /** These are the things of the kind that show, whatever they are called. */
  shown(): Element[] {
    return this.candidates.filter(isControlVisible);
  }

  /** These have the name, but do not show. */
  hidden(): Element[] {
    return this.candidates.filter((each) => !isControlVisible(each) && this.isNamed(each));
  }

  /** A near miss is the name of something visible that differs from the wanted name only in case or punctuation. */
  nearMiss(): string | undefined {
    const letters = lettersOf(this.query.name ?? '');
    if (letters === '') return undefined;
    const hasLetters = (name: string): boolean => lettersOf(name) === letters;
    const whole = this.shown().flatMap((each) => namesBy(this.query, each));
    return (
      whole.find(hasLetters) ??
      this.lesserCandidates()
        .flatMap((each) => this.lesserNames(each))
        .find(hasLetters)
    );
  }

  /** A whole name wins over a lesser one, and one that shows over a tooltip. A heading names the rows of data under it before it names their filters or tabs. */
  private search(): Element[] {
    const { kinds } = this.query;
    const whole = this.candidates.filter((each) => isUsable(each) && this.isNamed(each));
    const mayBeLayout = ['table', 'list', 'select'].some((kind) => kinds.includes(kind));
    const holdsData = (each: Element): boolean =>
      !mayBeLayout || this.wanted === undefined || !isLayout(each);
    const lesser = (): Element[] =>
      this.lesserCandidates().filter((each) => this.lesserNames(each).includes(this.wanted ?? ''));
    const tries = [
      () => whole.filter((each) => holdsData(each) && this.showsName(each)),
      () => whole.filter(holdsData),
      () => this.cards(cardsIn, (title) => namesInPieces(title).flatMap(nameForms)),
      () => lesser().filter(holdsData),
      () => this.cards(titledBoxesIn, (title) => wholeAndMainNames(title).flatMap(shortForms)),
      () => whole,
      lesser,
    ];
    for (const each of tries) {
      const named = each();
      if (named.length > 0)
        return kinds.includes('panel') ? outermost(named) : innermost(oneForEachControl(named));
    }
    return [];
  }

  private isNamed(element: Element): boolean {
    return this.wanted === undefined || namesBy(this.query, element).includes(this.wanted);
  }

  private lesserCandidates(): Element[] {
    const { by, name, kinds } = this.query;
    if (name === undefined || (by !== 'kind' && by !== 'label')) return [];
    const inScope = (scope: Element): Element[] =>
      keptCandidates(scope, `lesser ${kinds}`, () =>
        descendants(scope, (each) => mayBeOfKind(each, this.query)),
      );
    const others = this.allowed ? [] : this.scopes.flatMap(inScope);
    return [...new Set([...this.candidates, ...others])].filter(isUsable);
  }

  private lesserNames(element: Element): string[] {
    const { kinds } = this.query;
    return keptNames(element, `lesser ${kinds}`, () => lesserNamesOf(element, kinds));
  }

  private showsName(element: Element): boolean {
    return (
      isPressable(element) &&
      namesInPieces(piecesOf(element))
        .flatMap(nameForms)
        .includes(this.wanted ?? '')
    );
  }

  private cards(
    find: (scope: Element) => Card[],
    namesIn: (title: Piece[]) => string[],
  ): Element[] {
    const { wanted, query } = this;
    if (query.by !== 'kind' || !query.kinds.includes('panel') || wanted === undefined) return [];
    const named = this.scopes.flatMap(find).filter(({ title }) => namesIn(title).includes(wanted));
    return [...new Set(named.map(({ box }) => box))];
  }
}
