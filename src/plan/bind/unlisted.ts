// With `unlistedElements: allow`, a step such as `I click the "Apply" link` needs no entry in a page file.
import { nameKey, slipsBetween } from '../../base/names.js';
import { ProblemError } from '../../base/problem.js';
import type { Range } from '../../base/range.js';
import type { Catalog, Element, ElementSpec } from '../../catalog/catalog.js';
import { isBuiltInKind, kindTable, textFields, tickable } from '../../shared/kinds.js';
import { escapeExpressions } from '../../source/tokens.js';
import type { Binding } from '../scope.js';
import { isAnyOf, kindFromWord } from './kind-words.js';

/** A mention is all that a step says of an element. */
export interface Mention {
  name: string;
  kindWord: string | undefined;
  /** The step takes only these kinds. */
  accepted: readonly string[] | undefined;
  at: Range;
}

export function asElement(spec: ElementSpec): Element {
  return { spec, needsFor: false, later: false, mask: false, elements: new Map() };
}

/** The result is undefined where the config or the step does not allow an unlisted element. */
export function unlistedElement(
  mention: Mention,
  listed: Element[],
  binding: Binding,
): Element | undefined {
  if (!binding.allowsUnlisted) return undefined;
  const { name, kindWord, at } = mention;
  const earlier = binding.unlisted.filter(({ spec }) => nameKey(spec.name) === nameKey(name));
  // Once a scenario has said what kind of thing a name means, its later steps may leave that out.
  if (kindWord === undefined) return soleThing(earlier, mention, binding.catalog);

  const kind = requireKind(mention, kindWord, binding.catalog);
  refuseNearMiss(mention, kind, listed, binding.catalog);
  // The run knows an element by its spec, so a scenario's steps share one.
  const known = earlier.find(({ spec }) => spec.kind === kind && spec.name === name);
  if (known) return known;
  const locator = { name: escapeExpressions(name) };
  const element = asElement({ name, kind, locator, at, isUnlisted: true });
  binding.unlisted = [...binding.unlisted, element];
  return element;
}

/** The name is only known in the run, as in `the "${order}" link`. It is passed on as the `for` value. */
export function elementNamedInRun(mention: Mention, kindWord: string, catalog: Catalog): Element {
  const { name, at } = mention;
  const kind = requireKind(mention, kindWord, catalog);
  return asElement({ name, kind, locator: { name: '${for}' }, at, isUnlisted: true });
}

function requireKind({ name, accepted, at }: Mention, kindWord: string, catalog: Catalog): string {
  if (name.trim() === '')
    throw new ProblemError('invalid-argument', at, 'An element cannot be named by empty text.');
  const kind = kindFromWord(kindWord, name, accepted, catalog);
  if (kind !== undefined) return kind;
  throw new ProblemError('wrong-kind', at, `There is no kind "${kindWord}".`);
}

function soleThing(
  namesakes: Element[],
  { accepted }: Mention,
  catalog: Catalog,
): Element | undefined {
  const fitting = namesakes.filter(({ spec }) => isAnyOf(spec.kind, accepted, catalog));
  const candidates = fitting.length > 0 ? fitting : namesakes;
  const families = new Set(candidates.map(({ spec }) => familyOf(spec.kind, catalog)));
  return families.size === 1 ? candidates.at(-1) : undefined;
}

const fieldKinds = [...textFields, ...tickable, 'select', 'radiogroup', 'slider', 'file'];

/** People mix up a button and a link, or a text field and a select. They do not take one family for another. */
function familyOf(kind: string, catalog: Catalog): string {
  if (kind !== 'menuitem' && isAnyOf(kind, fieldKinds, catalog)) return 'field';
  const builtIn = [...(catalog.kinds.get(kind)?.is ?? [])].find(isBuiltInKind);
  return builtIn ? kindTable[builtIn].category : 'control';
}

function refuseNearMiss(
  { name, kindWord, at }: Mention,
  kind: string,
  listed: Element[],
  catalog: Catalog,
): void {
  const family = familyOf(kind, catalog);
  const meant = listed.find(
    ({ spec }) => isNearMiss(name, spec.name) && familyOf(spec.kind, catalog) === family,
  )?.spec.name;
  if (meant === undefined) return;
  throw new ProblemError(
    'unknown-element',
    at,
    `No page file lists "${name}". Did you mean "${meant}"? If this is another ${kindWord}, add it to a file in pages/.`,
    { subject: nameKey(name), missingName: name, suggestion: meant },
  );
}

/** A name of this many characters may have two typos. */
const longName = 9;
const opposingPrefix = /^(?:un|de|dis|in|im|ex|en)/;

/** Names that differ in a number or an opposing prefix are different on purpose: "Line 2", "Unpublish". */
function isNearMiss(name: string, listedName: string): boolean {
  const [written, listed] = [nameKey(name), nameKey(listedName)];
  const numbersOf = (key: string): string | undefined => key.match(/\d+/g)?.join();
  const lettersOf = (key: string): string => key.replace(/[^\p{L}\p{N}]/gu, '');
  const stemOf = (key: string): string => key.replace(opposingPrefix, '');
  if (written === listed || numbersOf(written) !== numbersOf(listed)) return false;
  if (lettersOf(written) !== '' && lettersOf(written) === lettersOf(listed)) return true;
  if ([stemOf(listed), listed].includes(stemOf(written)) || written === stemOf(listed))
    return false;

  const length = Math.max(written.length, listed.length);
  // One sign is a whole word in a very short name, as in "No" and "Go".
  if (length < 4) return false;
  return slipsBetween(written, listed) <= (length >= longName ? 2 : 1);
}

/** This sentence ends the message about a name that no page file has. */
export function hintAboutUnlisted({ name, kindWord }: Mention, binding: Binding): string {
  if (binding.allowsUnlisted) return ` Or say its kind, as in: the "${name}" button.`;
  return kindWord === undefined ? '' : ' `readthrough check --fix` adds what a page file lacks.';
}
