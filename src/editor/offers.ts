// This file lists the completions for each part of a step.
import { nameKey } from '../base/names.js';
import { place } from '../base/range.js';
import type { Catalog, Keyword } from '../catalog/catalog.js';
import type { ParameterType } from '../catalog/define.js';
import { hasRows } from '../catalog/kinds.js';
import { spellPhrase } from '../catalog/phrase.js';
import { elementsInReach, type Found } from '../plan/bind/lookup.js';
import { hasOtherSubject, inPersonOf, withoutSubject } from '../plan/match/person.js';
import type { SlotUse } from '../plan/match/phrase-index.js';
import { browserNames } from '../plan/options.js';
import { quote, tokenize } from '../source/tokens.js';
import type { Completion } from './completion.js';
import { dataPaths } from './data-paths.js';
import { textOfFile } from './edits.js';
import { scenarioFiles } from './name-uses.js';
import type { OpenProject } from './open-project.js';
import type { Surroundings } from './step-context.js';

const optionTags = [
  '@draft',
  '@manual',
  '@skip',
  '@fixme',
  '@fail',
  '@slow',
  '@only',
  '@no-mocks',
  '@retries:2',
  '@timeout:60000',
  '@lock:name',
];
const knownTags = new WeakMap<Catalog, Set<string>>();

function tagsIn(text: string): string[] {
  return [...text.matchAll(/^\s*(@.*)$/gm)].flatMap(
    ([, line = '']) => line.match(/@[^\s@#]+/g) ?? [],
  );
}

/** Gherkin writes a tag with its `@`, and YAML without. */
export function tagCompletions(
  open: OpenProject,
  catalog: Catalog,
  withMark: boolean,
): Completion[] {
  const saved =
    knownTags.get(catalog) ??
    new Set(
      scenarioFiles(catalog).flatMap((file) =>
        open.documents.has(file) ? [] : tagsIn(textOfFile(catalog.texts, file)),
      ),
    );
  knownTags.set(catalog, saved);
  const all = new Set([
    ...saved,
    ...[...open.documents.values()].flatMap(tagsIn),
    ...optionTags,
    ...browserNames.map((name) => `@browser:${name}`),
  ]);
  return [...all].map((tag) => ({ label: withMark ? tag : tag.slice(1), type: 'tag' }));
}

/** Only names are offered, since a value may be a secret. */
export function valueCompletions(
  { project: { catalog }, variables }: Surroundings,
  typed: string,
): Completion[] {
  const sources = [
    'unique',
    'date(today)',
    'fake.person.fullName',
    'fake.internet.email',
    'secret.',
    'new.',
  ];
  const ofConfig = Object.keys(catalog.config.variables ?? {}).map((name) => `env.${name}`);
  const names = [...variables, ...dataPaths(catalog, typed), ...ofConfig, ...sources];
  return [...new Set(names)].map((label) => ({ label, type: 'value' }));
}

function takes({ definition }: Keyword, kind: string, { kinds }: Catalog): boolean {
  return (
    !definition.kinds ||
    definition.kinds.some((accepted) => kinds.get(kind)?.is.has(nameKey(accepted)))
  );
}

/** Elements that share a name are offered once. */
function elementCompletions(
  { project: { catalog }, page }: Surroundings,
  fits: (found: Found) => boolean,
): Completion[] {
  const inReach = elementsInReach(page ? [page] : [], catalog).filter(fits);
  const items = inReach.map(
    ({ element: { spec }, page: own, containers }): [string, Completion] => {
      const where = containers
        .map((container) => ` in "${container.spec.name}"`)
        .reverse()
        .join('');
      return [
        spec.name,
        {
          label: spec.name,
          type: 'element',
          detail: `${spec.kind}${where} on the ${own.name} page`,
        },
      ];
    },
  );
  return [...new Map(items).values()];
}

function pageCompletions({ pages }: Catalog): Completion[] {
  return [...pages.values()].map(({ name, path, description }) => ({
    label: name,
    type: 'page',
    detail: path,
    documentation: description,
  }));
}

function slotCompletions(context: Surroundings, uses: SlotUse[]): Completion[] {
  const { catalog } = context.project;
  const having = (type: ParameterType): SlotUse[] => uses.filter(({ slot }) => slot.type === type);
  const values = (labels: Iterable<string>): Completion[] =>
    [...new Set(labels)].map((label) => ({ label, type: 'value' }));
  const fits = ({ element }: Found): boolean =>
    having('element').some(
      ({ keyword, slot }) => slot.name !== 'element' || takes(keyword, element.spec.kind, catalog),
    );
  const { data } = catalog.config.folders;
  return [
    ...elementCompletions(context, fits),
    ...(having('page').length > 0 ? pageCompletions(catalog) : []),
    ...(having('role').length > 0
      ? values([...catalog.config.roles.values()].map(({ name }) => name))
      : []),
    ...(having('file').length > 0 ? values(catalog.texts.filesIn(data)) : []),
    ...values(uses.flatMap(({ keyword, slot }) => keyword.definition.choices?.[slot.name] ?? [])),
  ];
}

/** This completes the quoted value that stands between `head` and `tail`. */
export function argumentCompletions(
  context: Surroundings,
  head: string,
  tail: string,
): Completion[] {
  const { catalog, binder } = context.project;
  if (/\bon the $/.test(head)) return pageCompletions(catalog);
  if (/\b(?:row (?:\S+ |containing ".*" )?|header )(?:of|in) $/.test(head))
    return elementCompletions(context, ({ element }) =>
      hasRows(catalog.kinds.get(element.spec.kind)),
    );
  if (/\b(?:for|near|containing) $/.test(head)) return [];

  // `the "…"` is a row, a cell or a page if the next word says so. Otherwise a kind, such as "button", may follow.
  const plainHead = /^ (?:row|cell|header|page)\b/.test(tail) ? head : head.replace(/\bthe $/, '');
  const all = [...new Set([head, plainHead])].flatMap((each) =>
    binder.reader.index.slotsAtEnd(tokenize(`${each}"_"`)),
  );
  const meant = new Set(binder.reader.matchText(`${head}"_"${tail}`).map(({ keyword }) => keyword));
  const narrowed = all.filter(({ keyword }) => meant.has(keyword));
  const uses = narrowed.length > 0 ? narrowed : all;

  const inner = /"((?:[^"\\]|\\.)*)" in $/.exec(head)?.[1];
  const holders = elementsInReach([], catalog)
    .filter(({ element }) => nameKey(element.spec.name) === nameKey(inner ?? ''))
    .flatMap(({ containers }) => containers);
  // In `I select "Name" in "`, "Name" is an option, even if an element has that name too.
  const isPhrasesOwn =
    uses.some(
      ({ keyword, slot }) =>
        slot.type === 'element' && keyword.phrases[0]?.slots[0]?.type !== 'element',
    ) && head.split('"').length === 3;
  if (holders.length > 0 && !isPhrasesOwn)
    return elementCompletions(context, ({ element }) => holders.includes(element));
  return slotCompletions(context, uses);
}

/** This completes a value in YAML. Its key is a keyword's name, one of its parameters, or a key of a page file. */
export function yamlValueCompletions(
  context: Surroundings,
  key: string,
  line: string,
): Completion[] {
  const { catalog } = context.project;
  if (['page', 'leadsTo', 'extends'].includes(key)) return pageCompletions(catalog);
  if (key === 'kind') return [...catalog.kinds.keys()].map((label) => ({ label, type: 'value' }));
  if (key === 'in')
    return elementCompletions(
      context,
      ({ element }) => element.elements.size > 0 || hasRows(catalog.kinds.get(element.spec.kind)),
    );

  const name = /^\s*- +(\w+):/.exec(line)?.[1];
  const keyword = [...catalog.keywords.values()].find(
    ({ definition }) => name !== undefined && definition.name === name,
  );
  if (!keyword) return key === 'element' ? elementCompletions(context, () => true) : [];
  const parameters = [...keyword.parameters];
  const parameter =
    key === name
      ? (parameters.find(([, { required }]) => required) ?? parameters[0])
      : parameters.find(([own]) => own === key);
  return parameter
    ? slotCompletions(context, [{ keyword, slot: { name: parameter[0], type: parameter[1].type } }])
    : [];
}

const escapeSnippet = (text: string): string => text.replace(/[$}\\]/g, '\\$&');

/** Phrases are offered with the subject that has been typed, or with none where their verb has been begun. */
function inTypedPerson(phrase: string, typed: string): string {
  const tokens = tokenize(typed);
  if (hasOtherSubject(tokens)) return inPersonOf(tokens, phrase);
  const begun = tokens[0]?.key ?? '';
  const fromVerb = withoutSubject(phrase);
  return begun.length > 1 && fromVerb.startsWith(begun) ? fromVerb : phrase;
}

/** Whole steps are offered, and the values that have been typed stay in their places. */
export function stepCompletions(
  context: Surroundings,
  typed: string,
  mayBeName: boolean,
): Completion[] {
  const { catalog } = context.project;
  const values = typed.match(/"(?:[^"\\]|\\.)*"/g) ?? [];
  const subject = typed.startsWith('"')
    ? elementsInReach(context.page ? [context.page] : [], catalog).find(
        ({ element }) => nameKey(quote(element.spec.name)) === nameKey(values[0] ?? ''),
      )
    : undefined;
  const keywords = [...catalog.keywords.values()].filter(
    (keyword) => !subject || takes(keyword, subject.element.spec.kind, catalog),
  );

  return keywords.flatMap((keyword) => {
    const { description: documentation, name } = keyword.definition;
    const detail = keyword.at ? place(keyword.at) : undefined;
    const steps = keyword.phrases.map(({ text }): Completion => {
      const names: string[] = [];
      const phrase = spellPhrase(text, (slot) => (names.push(slot), '\0'));
      const parts = inTypedPerson(phrase, typed).split('\0');
      const weave = (piece: (part: string) => string, slot: (index: number) => string): string =>
        parts
          .map((part, index) => piece(part) + (index < names.length ? slot(index) : ''))
          .join('');
      const isBare = (index: number): boolean =>
        ['number', 'step'].includes(keyword.parameters.get(names[index] ?? '')?.type ?? '');
      const blank = (index: number, inside: string): string =>
        isBare(index) ? inside : `"${inside}"`;
      const label = weave(String, (index) => values[index] ?? blank(index, names[index] ?? ''));
      const snippet = weave(escapeSnippet, (index) =>
        values[index]
          ? escapeSnippet(values[index])
          : blank(index, `\${${index + 1}:${names[index]}}`),
      );
      return { label, snippet, type: 'step', detail, documentation };
    });
    return mayBeName && name
      ? [...steps, { label: `${name}:`, text: `${name}: `, type: 'step', detail, documentation }]
      : steps;
  });
}
