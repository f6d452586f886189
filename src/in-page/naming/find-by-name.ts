// This file finds elements by what a person sees, where no exact accessible name does.
import { nameForms } from '../../shared/name-forms.js';
import { comparable, lettersOf } from '../../shared/plain-text.js';
import type { NameQuery } from '../../shared/protocol.js';
import { perQuestion } from '../dom/memo.js';
import { matchesCss } from '../dom/properties.js';
import { isField } from '../dom/roles.js';
import { childrenOf, descendants, innermost, outermost } from '../dom/tree.js';
import { piecesOf } from '../text/pieces.js';
import { ownPiecesOf, spellingsOf } from '../text/spellings.js';
import { isControlVisible } from '../visibility/control-visibility.js';
import { isOfKind, oneForEachControl } from './candidates.js';
import { namesInPieces } from './labels.js';
import { labelNamesOf, namesOf } from './names.js';
import { cardsIn, headingInside } from './nearby-labels.js';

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
  if (by === 'text') return textNamesOf(element);
  if (by === 'label') return labelNamesOf(element).flatMap(nameForms);
  return nameForms(element.getAttribute(attributeOf[by]) ?? '');
}

function candidatesIn(scope: Element, { by, name = '', kinds, roles }: NameQuery): Element[] {
  if (by === 'text') return elementsShowing(scope, name);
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

/** A search is for one name. `allowed` are the matches of the locator's other keys, if it has any. */
export class NameSearch {
  private readonly candidates: Element[];
  private wanted: string | undefined;

  constructor(
    private readonly scopes: Element[],
    private readonly query: NameQuery,
    allowed: Element[] | undefined,
  ) {
    const inScopes = (): Element[] => [
      ...new Set(scopes.flatMap((scope) => candidatesIn(scope, query))),
    ];
    this.candidates = allowed ?? inScopes();
  }

  /** A file field is of use also where nothing shows it. */
  found(): Element[] {
    const usable = this.candidates.filter(
      (each) => isControlVisible(each) || matchesCss(each, 'input[type=file]'),
    );
    const named = usable.filter((each) => this.isNamed(each));
    if (!this.query.kinds.includes('panel')) return innermost(oneForEachControl(named));
    return outermost(named.length > 0 ? named : this.cards());
  }

  /** These have the name, but do not show. */
  hidden(): Element[] {
    return this.candidates.filter((each) => !isControlVisible(each) && this.isNamed(each));
  }

  /** A near miss is the name of something visible that differs from the wanted name only in case or punctuation. */
  nearMiss(): string | undefined {
    const letters = lettersOf(this.query.name ?? '');
    if (letters === '') return undefined;
    const names = this.candidates
      .filter(isControlVisible)
      .flatMap((each) => namesBy(this.query, each));
    return names.find((name) => lettersOf(name) === letters);
  }

  private isNamed(element: Element): boolean {
    const { name } = this.query;
    return (
      name === undefined ||
      namesBy(this.query, element).includes((this.wanted ??= comparable(name)))
    );
  }

  private cards(): Element[] {
    const { by, name } = this.query;
    if (by !== 'kind' || name === undefined) return [];
    const titlesOf = (card: Element): string[] =>
      headingInside(card).flatMap(namesInPieces).flatMap(nameForms);
    return [...new Set(this.scopes.flatMap(cardsIn))].filter((card) =>
      titlesOf(card).includes(comparable(name)),
    );
  }
}
