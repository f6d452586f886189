// A check makes one or more claims about the app. They follow from the question that its keyword declares.
import { nameKey } from '../../../base/names.js';
import { baselinesFolderOf, structureEnding } from '../../../catalog/baseline-files.js';
import { kindFamilyOf } from '../../../catalog/catalog.js';
import { readings, type Acceptance } from '../../../catalog/questions.js';
import { isObject } from '../../../compare/json.js';
import { comparisons, type Side } from '../../../compare/numbers.js';
import { otherSides, type Accepted } from './accepted.js';
import type { Inputs } from './inputs.js';
import { readSchema } from './schemas.js';
import { wordingOf, type Entry, type Timeline } from './timeline.js';

/** Each facet is one thing that must be so. What has no facet may be anything. */
type Facets = Record<string, Accepted>;

export interface Claim {
  reads: string;
  path: string[];
  /** The name says which one is read, as of a cookie. */
  name: string;
  facets: Facets;
  isNegated: boolean;
  /** The claim is about text that shows, so it also holds for whatever contains its element. */
  isShownText: boolean;
  holdsInside: boolean;
  /** The check cannot pass unless its element is there. */
  needsElement: boolean;
}

const sidesOf: Record<string, Side[]> = {
  'exact count': [0],
  'least count': [0, 1],
  'greatest count': [-1, 0],
  below: [-1],
  ...comparisons,
};

const countOf = (count: number | string, sides: Side[] = [0]): Accepted => ({
  is: 'number',
  sides,
  bound: String(count),
  isCount: true,
});

const known = new WeakMap<Entry, Claim[]>();

export function claimsOf(check: Entry, timeline: Timeline): Claim[] {
  const claims = known.get(check) ?? claimsWith(check.inputs, check, timeline);
  known.set(check, claims);
  return claims;
}

/** The check would make these claims if it had these inputs. */
export function claimsWith(inputs: Inputs, check: Entry, timeline: Timeline): Claim[] {
  return new ClaimReader(check, timeline, inputs).claims().map(inUsualForm);
}

/** Two wordings of one claim, such as `should appear 0 times` and `should be hidden`, get one form. */
function inUsualForm(claim: Claim): Claim {
  const [only, ...others] = Object.entries(claim.facets);
  const [facet = '', accepted] = only ?? [];
  if (accepted?.is !== 'number' || others.length > 0) return claim;
  if (claim.reads === readings.appearances) {
    const isHidden = accepted.bound === '0';
    const isVisible = accepted.bound === '1' && !claim.isNegated;
    const isNegated = claim.isNegated !== isHidden;
    if (isHidden || isVisible) return { ...claim, reads: readings.visible, facets: {}, isNegated };
  }
  if (!claim.isNegated) return claim;
  return { ...claim, facets: { [facet]: otherSides(accepted) }, isNegated: false };
}

class ClaimReader {
  private readonly texts: Record<string, string>;
  private readonly base: Claim;
  /** Each part of a table makes a claim of its own. */
  private parts: Partial<Claim>[] = [{}];

  constructor(
    private readonly check: Entry,
    private readonly timeline: Timeline,
    private readonly inputs: Inputs,
  ) {
    const { step, traits } = check;
    const { asks = {} } = traits;
    const { [asks.namedBy ?? '']: name = '', ...texts } = {
      ...asks.defaults?.(timeline.catalog.config),
      ...inputs.texts,
    };
    this.texts = texts;
    const isOfElement = inputs.path.length > 0;
    this.base = {
      reads: asks.reads ?? wordingOf(check),
      path: inputs.path,
      name: nameKey(name),
      facets: {},
      isNegated: Boolean(step.not) !== Boolean(asks.isOpposite),
      isShownText: traits.seeksText === true && kindFamilyOf(this.kind ?? '') !== 'field',
      holdsInside: asks.holdsInside ?? false,
      needsElement: isOfElement && !traits.checksPresence && asks.reads !== readings.appearances,
    };
  }

  claims(): Claim[] {
    const { expects = {}, alsoExpects = {} } = this.check.traits.asks ?? {};
    const acceptances = { ...expects, ...alsoExpects };
    if (expects.element) this.addNothing();
    if (this.inputs.table) this.addTable(this.inputs.table, acceptances.table);
    for (const [parameter, text] of Object.entries(this.texts)) {
      const isUsedUp = parameter === 'comparison' || (parameter === 'for' && expects.page);
      const facet = parameter in expects ? 'value' : parameter;
      if (!isUsedUp) this.addText(facet, parameter, text, acceptances[parameter]);
    }
    return this.parts.map((part) => ({
      ...this.base,
      ...part,
      facets: { ...this.base.facets, ...part.facets },
    }));
  }

  private get kind(): string | undefined {
    const { element } = this.check.step.args;
    return element?.type === 'element' ? element.kind : undefined;
  }

  private isOfKind(kind: string): boolean {
    return this.timeline.catalog.kinds.get(this.kind ?? '')?.is.has(kind) ?? false;
  }

  private addNothing(): void {
    const hasRows = this.isOfKind('list') || this.isOfKind('table');
    if (hasRows) this.parts = [{ reads: readings.rows, facets: { count: countOf(0) } }];
    else this.base.facets.value = { is: 'whole', text: '' };
  }

  private addText(facet: string, parameter: string, text: string, acceptance?: Acceptance): void {
    const { facets } = this.base;
    const { catalog, plan } = this.timeline;
    switch (acceptance) {
      case 'exact count':
      case 'least count':
      case 'greatest count':
        facets.count = countOf(text, sidesOf[acceptance]);
        return;
      case 'below':
      case 'at most':
      case 'comparison': {
        const sides = sidesOf[this.texts.comparison ?? acceptance] ?? [];
        facets[facet] = { is: 'number', sides, bound: text };
        return;
      }
      case 'this choice or a later one': {
        const choices = this.check.keyword?.definition.choices?.[parameter] ?? [];
        facets[facet] = countOf(choices.indexOf(text), [0, 1]);
        return;
      }
      case 'this or all':
        facets[facet] = { is: 'wildcard', text: text === 'all' ? '*' : text };
        return;
      case 'exceptions':
        facets[facet] = {
          is: acceptance,
          items: text
            .split(/\s*,\s*/)
            .filter(Boolean)
            .sort(),
        };
        return;
      case 'schema':
        facets[facet] = { is: acceptance, file: text, schema: readSchema(catalog.texts, text) };
        return;
      case 'structure': {
        const file = `${baselinesFolderOf(plan.scenario.at.file)}/${text}${structureEnding}`;
        const stored = (): string =>
          catalog.texts.kindOf(file) === 'file' ? catalog.texts.read(file).toString() : '';
        facets[facet] =
          parameter === 'docString'
            ? { is: acceptance, text }
            : { is: acceptance, file: text, text: stored() };
        return;
      }
      case 'body':
        return this.addBody(text);
      case 'some rows':
      case 'budgets': {
        const { page } = this.check.step.args;
        return this.addTable(page?.type === 'page' ? page.budgets : [[text]], acceptance);
      }
      case 'whole':
      case 'part':
      case 'pattern':
      case 'wildcard':
        facets[facet] = { is: acceptance, text };
        return;
      default:
        facets[facet] = { is: 'one of them', text };
    }
  }

  private addBody(text: string): void {
    const { facets, isNegated } = this.base;
    const json = jsonIn(text);
    const reads = this.check.traits.asks?.readsFieldsAs;
    if (json === undefined) facets.value = { is: 'part', text };
    else if (reads === undefined || isNegated) Object.assign(facets, fieldFacets(json, 'field'));
    else this.parts = fieldClaims(json, '').map((claim) => ({ ...claim, reads }));
  }

  private addTable(table: string[][], acceptance: Acceptance | undefined): void {
    const { facets, isNegated } = this.base;
    if (acceptance === 'pairs')
      for (const [name = '', text = ''] of table)
        facets[`pair ${nameKey(name)}`] = { is: 'one of them', text };
    else if (acceptance === 'budgets' && !isNegated)
      this.parts = table.map(([metric = '', bound = '']) => ({
        name: nameKey(metric),
        facets: { value: { is: 'number', sides: [-1], bound } },
      }));
    else if (acceptance === 'all rows' || acceptance === 'some rows')
      this.parts = this.rowFacets(table, acceptance).map((each) => ({ facets: each }));
    else facets.table = { is: 'one of them', text: JSON.stringify(table) };
  }

  private rowFacets(table: string[][], acceptance: 'all rows' | 'some rows'): Facets[] {
    const hasHeader = this.kind === undefined || this.isOfKind('table');
    const [columns, rows] = hasHeader ? [table[0] ?? [], table.slice(1)] : [[''], table];
    const byColumn = (prefix: string, textOf: (index: number) => string): Facets =>
      Object.fromEntries(
        columns.map((column, index) => [
          `${prefix} ${nameKey(column)}`,
          { is: 'one of them', text: textOf(index) },
        ]),
      );
    const members = rows.map((row) => byColumn('cell', (index) => row[index] ?? ''));
    const { isNegated } = this.base;
    if (acceptance === 'some rows') {
      // With `should not`, each of the rows must be missing.
      return isNegated ? members : [...members, { count: countOf(1, [0, 1]) }];
    }
    const count = { count: countOf(rows.length) };
    const order = byColumn('column', (index) => JSON.stringify(rows.map((row) => row[index])));
    if (rows.length === 0) return [count];
    return isNegated ? [order] : [...members, count, order];
  }
}

/** A value that only a run knows may stand in JSON without quotes. */
const stringOrBareValue = /"(?:\\.|[^"\\])*"|([\ue000-\ue0ff]+)/g;

/** Any text but a JSON object or list gives undefined. */
function jsonIn(text: string): object | undefined {
  const quoted = text.replace(stringOrBareValue, (token, bare) => (bare ? `"${token}"` : token));
  try {
    const json: unknown = JSON.parse(quoted);
    return isObject(json) ? json : undefined;
  } catch {
    return undefined;
  }
}

function fieldClaims(value: unknown, path: string): Pick<Claim, 'name' | 'facets'>[] {
  const name = nameKey(path || '$');
  if (!isObject(value)) return [{ name, facets: { value: { is: 'whole', text: String(value) } } }];
  const fields = Array.isArray(value) ? [] : Object.entries(value);
  if (fields.length === 0) return [{ name, facets: { value: { is: 'json', value } } }];
  return fields.flatMap(([key, inner]) => fieldClaims(inner, path ? `${path}.${key}` : key));
}

function fieldFacets(value: unknown, path: string): Facets {
  if (!isObject(value) || Array.isArray(value)) return { [path]: { is: 'json', value } };
  const facets: Facets = { [path]: { is: 'json', value: {} } };
  for (const [key, inner] of Object.entries(value))
    Object.assign(facets, fieldFacets(inner, `${path}\0${key}`));
  return facets;
}
