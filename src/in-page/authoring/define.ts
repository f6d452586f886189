// This file makes a page file's entry for an element: the name that a person would give it, and what finds it.
import type { NewSegment } from '../../shared/authoring-protocol.js';
import type { LocatorDefinition } from '../../shared/definitions.js';
import { containerKinds } from '../../shared/kinds.js';
import { capitalised } from '../../shared/plain-text.js';
import { literal } from '../../shared/selectors.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, roleOf } from '../dom/roles.js';
import { counts } from '../guesses.js';
import { cssPathOf } from '../naming/css-path.js';
import { meantAmong } from '../naming/twins.js';
import { editorAround } from '../widgets/editors.js';
import { isSameControl } from './control-parts.js';
import type { Finder } from './locate.js';
import { locatorsFor } from './locators.js';
import { containerNamesOf, isDataHeading } from './names/container-names.js';
import { controlNamesOf, lastingSpellingsOf } from './names/control-names.js';
import { mainWordsOf } from './names/data-links.js';
import { nameInAttributes, nameInClasses, nameOfIcon } from './names/markup-names.js';
import { plainName } from './names/plain-name.js';

/** A subject is an element that needs an entry. */
export interface Subject {
  element: Element;
  kind: string;
  scope: Element;
  /** These are the rows beside `scope`, where that is a row. */
  otherRows?: Element[];
}

/** A wording holds the words that may name an element, and those that may find it. The best come first. */
export interface Wording {
  names: string[];
  spellings: string[];
  showsData?: boolean;
}

const kindsInWords: Record<string, string> = { textbox: 'text field', textarea: 'text area' };

export function wordingOf({ element, kind }: Subject): Wording {
  const same = (names: string[]): Wording => ({ names, spellings: names });
  // The words of a text are what a step checks, so they cannot also find it.
  if (kind === 'text')
    return same([plainName(element.getAttribute('aria-label') ?? '') ?? []].flat());
  if (kind === 'heading')
    return isDataHeading(element)
      ? { names: ['Heading'], spellings: [] }
      : { names: [plainName(mainWordsOf(element)) ?? ''], spellings: lastingSpellingsOf(element) };
  if ((containerKinds as string[]).includes(kind)) return same(containerNamesOf(element));
  return { names: controlNamesOf(element), spellings: lastingSpellingsOf(element) };
}

/** Words that are data can neither name an element nor find it. */
export function wordingOfData(name: string | undefined): Wording {
  return { names: name ? [name] : [], spellings: [], showsData: true };
}

export class Definer {
  constructor(readonly finder: Finder) {}

  /** The entry is undefined where no words find the element alone. */
  byWords(subject: Subject, { names, spellings } = wordingOf(subject)): NewSegment | undefined {
    const { element, kind } = subject;
    const needsRole = kind === 'button' && hasRole(element, 'option', 'treeitem');
    const locatorOf = (spelling: string): LocatorDefinition => ({
      ...(needsRole && { role: roleOf(element) }),
      [kind === 'text' ? 'label' : 'name']: literal(spelling),
    });
    const spelling = spellings.find((each) => this.finds(subject, locatorOf(each)));
    if (spelling === undefined) return undefined;
    // "Phone (home)" needs its brackets where there is a "Phone (work)" too.
    const [best] = names;
    const isFullerName =
      best !== undefined &&
      spelling.startsWith(best) &&
      spelling.length <= counts.maxContainerNameLength &&
      this.finder.all({ kind, locator: locatorOf(best) }, subject.scope).length > 1;
    const naming = isFullerName ? { name: spelling } : this.naming(subject, names);
    return { type: 'new', ...naming, definition: { kind, ...locatorOf(spelling) } };
  }

  /** This uses the most lasting thing in the element's markup. Its place is the last resort. */
  byMarkup(subject: Subject, { names, spellings, showsData } = wordingOf(subject)): NewSegment {
    const { element, kind, scope, otherRows } = subject;
    const isInRow = otherRows !== undefined;
    const name =
      kind === 'text' || showsData
        ? undefined
        : (this.spellingThatMatches(subject, spellings) ?? names[0]);
    const { testIdAttribute } = this.finder;
    const candidates = locatorsFor(element, { scope, isInRow, showsData, testIdAttribute, name });
    const locator = candidates.find((each) => this.finds(subject, each)) ?? {
      css: cssPathOf(element, scope, isInRow),
    };
    return { type: 'new', ...this.naming(subject, names), definition: { kind, ...locator } };
  }

  /** The spelling finds the element, though it may find others too. */
  spellingThatMatches({ element, kind, scope }: Subject, spellings: string[]): string | undefined {
    return spellings.find((name) =>
      this.finder.all({ kind, locator: { name: literal(name) } }, scope).includes(element),
    );
  }

  finds({ element, kind, scope, otherRows = [] }: Subject, locator: LocatorDefinition): boolean {
    const matches = this.finder.all({ kind, locator }, scope);
    // Links to one address may stand for each other only where they have the same words.
    const isSole = (found: Element[]): boolean =>
      (locator.name === undefined ? found : meantAmong(found)).length <= 1;
    return (
      matches.some((match) => isSameControl(match, element)) &&
      isSole(matches) &&
      otherRows.every((row) => isSole(this.finder.all({ kind, locator }, row)))
    );
  }

  private naming(subject: Subject, [name]: string[]): Pick<NewSegment, 'name' | 'isNameless'> {
    const given = name ?? this.nameInMarkup(subject);
    if (given !== undefined) return { name: given };
    const { element, kind } = subject;
    const role =
      kind === 'text' && hasRole(element, 'status', 'alert') ? roleOf(element) : undefined;
    if (role) return { name: capitalised(role) };
    return { name: capitalised(kindsInWords[kind] ?? kind), isNameless: true };
  }

  private nameInMarkup({ element, kind, otherRows }: Subject): string | undefined {
    const isInRow = otherRows !== undefined;
    const inAttributes = [element, ...hiddenFieldsOf(element, kind)]
      .map((each) => nameInAttributes(each, this.finder.testIdAttribute, isInRow))
      .find(Boolean);
    const icon = ['button', 'link', 'disclosure', 'tab', 'menuitem'].includes(kind)
      ? nameOfIcon(element)
      : undefined;
    return inAttributes ?? icon ?? nameInClasses(element);
  }
}

/** A select or an editor that a library draws keeps its value in a hidden field, which has the name. */
function hiddenFieldsOf(element: Element, kind: string): Element[] {
  const inside = kind === 'select' ? element.querySelector('input[type=hidden]') : null;
  const before = editorAround(element)?.previousElementSibling;
  return [inside, matchesCss(before, 'textarea') ? before : null].flatMap((each) => each ?? []);
}
