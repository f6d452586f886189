import { emptyRecord } from '../../base/collections.js';
import { suggest } from '../../base/names.js';
import { ProblemError } from '../../base/problem.js';
import type { Keyword } from '../../catalog/catalog.js';
import type { Step } from '../../source/scenario.js';
import { child, isBlank, type Mapping, type Node, type Scalar } from '../../source/tree.js';
import { yamlStep } from '../../source/yaml/steps.js';
import type { Match, RawElement, RawLink } from './match.js';

const elementKeys = ['element', 'for', 'in', 'row', 'rowNumber', 'cell', 'page'];

/** Reads a YAML keyword's named parameters as the match that its sentence would give. */
export function readCall(
  keyword: Keyword,
  call: NonNullable<Step['call']>,
  matchStep: (step: Step) => Match[],
): Match {
  const { parameters, isNegatable, isAssertion } = keyword;
  const takesStep = [...parameters.values()].some(({ type }) => type === 'step');
  const given =
    call.parameters.type === 'map' && !takesStep ? call.parameters : shorthand(keyword, call);
  const hasElement = parameters.get('element')?.type === 'element';
  const allowed = [
    ...parameters.keys(),
    ...(hasElement ? elementKeys : []),
    ...(isNegatable ? ['not'] : []),
    ...(isAssertion ? ['soft', 'within'] : []),
  ];
  refuseOtherKeys(given, allowed, `"${call.name.text}"`);
  const reserved = (key: string): Node | undefined =>
    parameters.has(key) && key !== 'element' ? undefined : child(given, key);

  const args: Match['args'] = emptyRecord();
  for (const [name, { type, required }] of parameters) {
    const node = child(given, name);
    if (name === 'element' && hasElement && elementKeys.some(reserved))
      args[name] = elementOf(given, reserved);
    else if (node)
      args[name] =
        type === 'element'
          ? nestedElement(node)
          : type === 'step'
            ? matchStep(yamlStep(node))
            : scalar(node, name);
    else if (required)
      throw new ProblemError(
        'invalid-argument',
        call.name.at,
        `"${call.name.text}" needs "${name}".`,
      );
  }
  const not = switchOf(reserved('not'), 'not');
  const names = Object.keys(args);
  const phrase = keyword.phrases.findIndex(
    (known) =>
      known.not === not &&
      known.slots.length === names.length &&
      known.slots.every(({ name }) => name in args),
  );
  if (phrase < 0) {
    const forms = keyword.phrases
      .filter((known) => !known.not)
      .map(({ slots }) => `{ ${slots.map(({ name }) => name).join(', ')} }`);
    throw new ProblemError(
      'invalid-argument',
      call.name.at,
      `"${call.name.text}" takes ${[...new Set(forms)].join(' or ')}.`,
    );
  }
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

/** `open: Todos` gives the keyword's only parameter. */
function shorthand(
  { parameters }: Keyword,
  { name, parameters: value }: NonNullable<Step['call']>,
): Mapping {
  if (isBlank(value)) return { type: 'map', entries: [], at: name.at };
  const required = [...parameters].filter(([, parameter]) => parameter.required);
  const [only] = required.length === 1 ? required : required.length === 0 ? [...parameters] : [];
  if (only)
    return { type: 'map', entries: [{ key: { ...name, text: only[0] }, value }], at: name.at };
  const form =
    parameters.size === 0
      ? 'no value'
      : `{ ${[...parameters.keys()].map((key) => `${key}: …`).join(', ')} }`;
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
  if (node.type !== 'map') return { links: [{ type: 'element', name: scalar(node, 'element') }] };
  refuseOtherKeys(node, elementKeys, 'An element');
  return elementOf(node, (key) => child(node, key));
}

function elementOf(holder: Mapping, get: (key: string) => Node | undefined): RawElement {
  const text = (key: string): Scalar | undefined => {
    const node = get(key);
    return node && scalar(node, key);
  };
  const [named, container, row, rowNumber, cell, value] = [
    get('element'),
    get('in'),
    text('row'),
    text('rowNumber'),
    text('cell'),
    text('for'),
  ];
  if (row && rowNumber)
    throw new ProblemError(
      'invalid-argument',
      rowNumber.at,
      'Give "row" or "rowNumber", not both.',
    );
  if (!container && (row ?? rowNumber ?? cell))
    throw new ProblemError(
      'invalid-argument',
      (row ?? rowNumber ?? cell)!.at,
      'Add "in" with the list or table that has this row.',
    );
  if (!named && (value ?? !(row ?? rowNumber)))
    throw new ProblemError(
      'invalid-argument',
      holder.at,
      'Add "element" with the name of the element.',
    );
  const inner = named && nestedElement(named);
  const links: RawLink[] = [...(inner?.links ?? [])];
  if (value && links[0]?.type === 'element') links[0] = { ...links[0], for: value };
  if (cell) links.push({ type: 'cell', value: cell });
  if (row) links.push({ type: 'row', value: row });
  if (rowNumber)
    links.push(
      rowNumber.text === 'first'
        ? { type: 'firstRow' }
        : rowNumber.text === 'last'
          ? { type: 'lastRow' }
          : { type: 'rowNumber', value: rowNumber },
    );
  const outer = container && nestedElement(container);
  return {
    links: [...links, ...(outer?.links ?? [])],
    page: text('page') ?? outer?.page ?? inner?.page,
  };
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
  if (node.type === 'scalar' && /^(?:true|false)$/.test(node.text)) return node.text === 'true';
  throw new ProblemError('schema', node.at, `"${key}" takes only true or false.`);
}
