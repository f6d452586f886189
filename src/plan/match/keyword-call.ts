import { emptyRecord } from '../../base/collections.js';
import { suggest } from '../../base/names.js';
import { ProblemError } from '../../base/problem.js';
import type { Keyword } from '../../catalog/catalog.js';
import type { Step } from '../../source/scenario.js';
import { child, isBlank, type Mapping, type Node, type Scalar } from '../../source/tree.js';
import { yamlStep } from '../../source/yaml/steps.js';
import type { Match, RawElement, RawSegment } from './match.js';

type Call = NonNullable<Step['call']>;

const rowKeys = ['row', 'rowContaining', 'rowNumber', 'header'] as const;
const detailKeys = ['kind', 'for', 'nth', 'near'] as const;
const elementKeys = ['element', ...detailKeys, 'in', ...rowKeys, 'cell', 'page'];

interface Signature {
  takesStep: boolean;
  hasElement: boolean;
  /** A call may give only these keys. */
  allowed: string[];
}

const signatures = new WeakMap<Keyword, Signature>();

function signatureOf(keyword: Keyword): Signature {
  const known = signatures.get(keyword);
  if (known) return known;
  const { parameters, isNegatable, isAssertion } = keyword;
  const takesStep = [...parameters.values()].some(({ type }) => type === 'step');
  const hasElement = parameters.get('element')?.type === 'element';
  const allowed = [
    ...parameters.keys(),
    ...(hasElement ? elementKeys : []),
    ...(isNegatable ? ['not'] : []),
    ...(isAssertion ? ['soft', 'within'] : []),
  ];
  const signature = { takesStep, hasElement, allowed };
  signatures.set(keyword, signature);
  return signature;
}

/** A YAML keyword's named parameters give the same match that its sentence would. */
export function readCall(keyword: Keyword, call: Call, matchStep: (step: Step) => Match[]): Match {
  const { parameters } = keyword;
  const { takesStep, hasElement, allowed } = signatureOf(keyword);
  const given =
    call.parameters.type === 'map' && !takesStep ? call.parameters : shorthand(keyword, call);
  refuseOtherKeys(given, allowed, `"${call.name.text}"`);
  const reserved = (key: string): Node | undefined =>
    parameters.has(key) && key !== 'element' ? undefined : child(given, key);

  const args: Match['args'] = emptyRecord();
  for (const [name, { type, required }] of parameters) {
    const node = child(given, name);
    if (name === 'element' && hasElement && elementKeys.some(reserved))
      args[name] = elementOf(given, reserved);
    else if (node && type === 'element') args[name] = nestedElement(node);
    else if (node && type === 'step') args[name] = matchStep(yamlStep(node));
    else if (node) args[name] = scalar(node, name);
    else if (required)
      throw new ProblemError(
        'invalid-argument',
        call.name.at,
        `"${call.name.text}" needs "${name}".`,
      );
  }
  const not = switchOf(reserved('not'), 'not');
  const phrase = phraseFor(keyword, args, not, call);
  const within = reserved('within');
  return {
    keyword,
    phrase,
    args,
    not,
    soft: switchOf(reserved('soft'), 'soft') || undefined,
    within: within && { amount: scalar(within, 'within'), unit: '' },
  };
}

/** The result is the index of the phrase that has exactly these arguments. */
function phraseFor({ phrases }: Keyword, args: Match['args'], not: boolean, call: Call): number {
  const given = Object.keys(args).length;
  const position = phrases.findIndex(
    (phrase) =>
      phrase.not === not &&
      phrase.slots.length === given &&
      phrase.slots.every(({ name }) => name in args),
  );
  if (position >= 0) return position;
  const forms = phrases
    .filter((phrase) => !phrase.not)
    .map(({ slots }) => `{ ${slots.map(({ name }) => name).join(', ')} }`);
  throw new ProblemError(
    'invalid-argument',
    call.name.at,
    `"${call.name.text}" takes ${[...new Set(forms)].join(' or ')}.`,
  );
}

/** In `open: Todos`, the value goes to the keyword's only required parameter, or to its first if none is required. */
function shorthand({ parameters }: Keyword, { name, parameters: value }: Call): Mapping {
  if (isBlank(value)) return { type: 'map', entries: [], at: name.at };
  const keys = [...parameters.keys()];
  const required = keys.filter((key) => parameters.get(key)?.required);
  const meant = required[0] ?? keys[0];
  if (meant !== undefined && required.length <= 1)
    return { type: 'map', entries: [{ key: { ...name, text: meant }, value }], at: name.at };
  const blanks = keys.map((key) => `${key}: …`).join(', ');
  const form = keys.length === 0 ? 'no value' : `{ ${blanks} }`;
  throw new ProblemError('invalid-argument', value.at, `"${name.text}" takes ${form}.`);
}

function refuseOtherKeys(given: Mapping, allowed: string[], owner: string): void {
  const other = given.entries.find(({ key }) => !allowed.includes(key.text))?.key;
  if (other)
    throw new ProblemError(
      'schema',
      other.at,
      `${owner} has no parameter "${other.text}".${suggest(other.text, allowed)}`,
    );
}

function nestedElement(node: Node): RawElement {
  if (node.type !== 'map')
    return { segments: [{ type: 'element', name: scalar(node, 'element') }] };
  refuseOtherKeys(node, elementKeys, 'An element');
  return elementOf(node, (key) => child(node, key));
}

function elementOf(holder: Mapping, get: (key: string) => Node | undefined): RawElement {
  const text = (key: string): Scalar | undefined => {
    const node = get(key);
    return node && scalar(node, key);
  };
  const named = get('element');
  const container = get('in');
  const cell = text('cell');
  const given = <Key extends string>(keys: readonly Key[]): [Key, Scalar][] =>
    keys.flatMap((key) => {
      const value = text(key);
      return value ? [[key, value]] : [];
    });
  const details = given(detailKeys);
  const [row, otherRow] = given(rowKeys);
  if (row && otherRow)
    throw new ProblemError(
      'invalid-argument',
      otherRow[1].at,
      `Give "${row[0]}" or "${otherRow[0]}", not both.`,
    );
  const anyRow = row?.[1];
  const part = anyRow ?? cell;
  if (part && !container)
    throw new ProblemError(
      'invalid-argument',
      part.at,
      'Add "in" with the list or table that has this row.',
    );
  if (!named && (details.length > 0 || !anyRow))
    throw new ProblemError(
      'invalid-argument',
      holder.at,
      'Add "element" with the name of the element.',
    );
  const inner = named && nestedElement(named);
  const segments: RawSegment[] = [...(inner?.segments ?? [])];
  const { kind, ...picks } = Object.fromEntries(details);
  if (segments[0]?.type === 'element')
    segments[0] = { ...segments[0], ...picks, ...(kind && { kindWord: kind }) };
  if (cell) segments.push({ type: 'cell', value: cell });
  if (row) segments.push(rowSegment(...row));
  const outer = container && nestedElement(container);
  return {
    segments: [...segments, ...(outer?.segments ?? [])],
    page: text('page') ?? outer?.page ?? inner?.page,
  };
}

function rowSegment(type: (typeof rowKeys)[number], value: Scalar): RawSegment {
  if (type === 'rowNumber' && value.text === 'first') return { type: 'firstRow' };
  if (type === 'rowNumber' && value.text === 'last') return { type: 'lastRow' };
  return { type, value };
}

function scalar(node: Node, key: string): Scalar {
  if (node.type === 'scalar') return node;
  throw new ProblemError(
    'needs-quotes',
    node.at,
    `"${key}" must be text. If it is, put it in quotes.`,
  );
}

function switchOf(node: Node | undefined, key: string): boolean {
  if (!node) return false;
  if (node.type === 'scalar' && ['true', 'false'].includes(node.text)) return node.text === 'true';
  throw new ProblemError('schema', node.at, `"${key}" takes only true or false.`);
}
