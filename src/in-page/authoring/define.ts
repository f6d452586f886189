// This file makes a page file's entry for an element. It uses the name that a person sees, wherever that finds it.
import type { PathSegment } from '../../shared/authoring-protocol.js';
import type { LocatorDefinition } from '../../shared/definitions.js';
import { kindAdoptingRole } from '../../shared/kinds.js';
import { cleaned, lettersOf } from '../../shared/plain-text.js';
import { literal } from '../../shared/selectors.js';
import { idOf, markupChildrenOf, matchesCss } from '../dom/properties.js';
import { hasRole, roleOf } from '../dom/roles.js';
import { ancestry, only } from '../dom/tree.js';
import { identifiers } from '../guesses.js';
import { cssPathOf } from '../naming/css-path.js';
import { controlKindOf } from '../naming/kind-of.js';
import { isStable, nameFromMarkup, spokenNamesOf } from '../naming/spoken-names.js';
import { sourceTextOf } from '../text/source-text.js';
import { isSameControl } from './control-parts.js';
import type { Finder } from './locate.js';
import { controlsIn } from './repeats.js';

export type NewSegment = Extract<PathSegment, { type: 'new' }>;

const maxNameLength = 60;

/** A name must serve as a key of a page file, and stand in a step's quotes. */
function asName(text: string): string {
  const plain = text.replaceAll('${', '{');
  return plain.length > maxNameLength
    ? plain.slice(0, maxNameLength).replace(/\s+\S*$/, '')
    : plain;
}

export class Definer {
  constructor(private readonly finder: Finder) {}

  /** `otherRows` are the rows beside `scope`, where that is a row. A name that they lack is data. */
  byName(
    element: Element,
    kind: string,
    scope: Element,
    otherRows: Element[] = [],
  ): NewSegment | undefined {
    // The words of a text are what a step checks, so they cannot also find it.
    if (kind === 'text' && !element.hasAttribute('aria-label')) return undefined;
    const role = roleOf(element);
    const needsRole = kindAdoptingRole.get(role) === 'button' && !matchesCss(element, 'button');
    for (const name of spokenNamesOf(element)) {
      const locator = needsRole
        ? { role, name: literal(name) }
        : { [kind === 'text' ? 'label' : 'name']: literal(name) };
      if (this.finds(element, kind, locator, scope, otherRows))
        return {
          type: 'new',
          name: lettersOf(name) ? asName(name) : this.nameInMarkup(element, kind, true),
          definition: { kind, ...locator },
        };
    }
    return undefined;
  }

  /** This uses the most lasting thing in the element's markup. With `mayUsePath`, its place is the last resort. */
  byMarkup(
    element: Element,
    kind: string,
    scope: Element,
    otherRows: Element[] | undefined,
    mayUsePath: boolean,
  ): NewSegment | undefined {
    const isInRow = otherRows !== undefined;
    const locator =
      this.locatorsFor(element, kind, isInRow).find((each) =>
        this.finds(element, kind, each, scope, otherRows ?? []),
      ) ?? (mayUsePath ? { css: cssPathOf(element, scope, isInRow) } : undefined);
    if (!locator) return undefined;
    const said = isInRow
      ? sharedWordsOf(element, otherRows)
      : kind !== 'text' && spokenNamesOf(element).find(lettersOf);
    return {
      type: 'new',
      name: said ? asName(said) : this.nameInMarkup(element, kind, isInRow),
      definition: { kind, ...locator },
    };
  }

  /** These locators are for an element whose name finds several, or none. */
  private locatorsFor(element: Element, kind: string, isInRow: boolean): LocatorDefinition[] {
    const attribute = (name: string): string | undefined => {
      const value = element.getAttribute(name);
      return value ? literal(value) : undefined;
    };
    const tag = element.localName;
    const role = roleOf(element);
    const hasRareRole =
      isInRow ||
      ['status', 'alert', 'table', 'grid', 'tablist', 'dialog', 'alertdialog', 'slider'].includes(
        role ?? '',
      );
    const cssFor = (name: string): string | undefined =>
      attribute(name) && `${tag}[${name}=${literal(JSON.stringify(element.getAttribute(name)))}]`;
    const [name] = kind === 'text' || isInRow ? [] : spokenNamesOf(element).map(literal);
    const classes = [...element.classList]
      .filter(isStable)
      .map((each) => `${tag}.${CSS.escape(each)}`);
    const holder = ancestry(element)
      .slice(1)
      .find((each) => idOf(each) && isStable(idOf(each)));
    const locators: LocatorDefinition[] = [
      { testId: attribute(this.finder.testIdAttribute) },
      { placeholder: attribute('placeholder') },
      { title: attribute('title') },
      { role: hasRareRole && role !== 'paragraph' ? role : undefined },
      {
        css:
          idOf(element) && isStable(idOf(element)) && !isInRow
            ? `#${CSS.escape(idOf(element))}`
            : undefined,
      },
      { css: isStable(element.getAttribute('name') ?? '') ? cssFor('name') : undefined },
      ...classes.map((css) => ({ css })),
      ...classes.map((css) => ({ name, css })),
      { name, css: holder && `#${CSS.escape(idOf(holder))} ${tag}` },
      { css: isInRow ? tag : cssFor('href') },
      { css: iconIn(element) && `${tag}:has(> .${iconIn(element)})` },
      { css: tag === 'input' ? cssFor('type') : undefined },
    ];
    return locators.filter((locator) => Object.values(locator).every(Boolean));
  }

  private finds(
    element: Element,
    kind: string,
    locator: LocatorDefinition,
    scope: Element,
    otherRows: Element[],
  ): boolean {
    const found = only(this.finder.all({ kind, locator }, scope));
    if (!found || !isSameControl(found, element)) return false;
    const counts = otherRows.map((row) => this.finder.all({ kind, locator }, row).length);
    const isMarkup = locator.css !== undefined || locator.testId !== undefined;
    return (
      counts.every((count) => count <= 1) &&
      (counts.length === 0 || counts.includes(1) || isMarkup || isOwnWord(element, locator))
    );
  }

  private nameInMarkup(element: Element, kind: string, isInRow: boolean): string {
    const classesInside = controlKindOf(element)
      ? [...(element.querySelector('[class]')?.classList ?? [])]
      : [];
    const icon = classesInside
      .filter((name) => identifiers.iconPrefix.test(name))
      .map((name) => name.replace(identifiers.iconPrefix, ''));
    // An id belongs to one row only.
    const candidates = [
      element.getAttribute(this.finder.testIdAttribute),
      isInRow ? '' : idOf(element),
      element.getAttribute('name'),
      matchesCss(element, '[type=search]') ? 'search' : '',
      ...(['tabs', 'table', 'dialog'].includes(kind) ? [kind] : []),
      ...icon,
      ...element.classList,
    ];
    const isDescriptive = (each: string | null): boolean =>
      each !== null && each.length > 2 && isStable(each) && !identifiers.appearance.test(each);
    return nameFromMarkup(
      candidates.find(isDescriptive) ?? (kind === 'text' ? roleOf(element) : undefined) ?? kind,
    );
  }
}

/** A button that only some rows have, such as "Restore", is still no data. */
function isOwnWord(element: Element, { name }: LocatorDefinition): boolean {
  return (
    hasRole(element, 'button') &&
    name !== undefined &&
    name === cleaned(sourceTextOf(element)) &&
    !name.includes(' ')
  );
}

/** The buttons "Delete Ada" and "Delete Bob" share "Delete". */
function sharedWordsOf(element: Element, otherRows: Element[]): string | undefined {
  const words = element.getAttribute('aria-label')?.split(' ') ?? [];
  const labels = otherRows
    .flatMap(controlsIn)
    .map((control) => `${control.getAttribute('aria-label')} `);
  const starts = words.map((_, count) => words.slice(0, count + 1).join(' '));
  return starts.findLast((start) => labels.some((label) => label.startsWith(`${start} `)));
}

/** This gives the class of the element's only child, escaped for CSS. */
function iconIn(element: Element): string | undefined {
  const name = [...(only(markupChildrenOf(element))?.classList ?? [])].findLast(isStable);
  return name && CSS.escape(name);
}
