// Columns and unlisted elements are named only in steps. One is renamed if every step has put the same new name for it.
import { groupBy } from '../../base/collections.js';
import { nameKey } from '../../base/names.js';
import { translate } from '../../base/reasons.js';
import { quoted } from '../../base/text.js';
import { kindFamilyOf, traitsOf, type Catalog, type ElementSpec } from '../../catalog/catalog.js';
import {
  elementsOf,
  isText,
  knownText,
  reachableSteps,
  type Plan,
  type PlanStep,
  type Value,
} from '../../plan/plan.js';
import type { Finding } from './changes.js';

/** A mention is one place where a step has such a name. */
interface Mention {
  /** Names are compared only within one table, or one kind of element. */
  scope: string;
  name: string;
  table?: ElementSpec;
  step: PlanStep;
  rename(name: string): void;
}

function mentionsIn(steps: PlanStep[], catalog: Catalog): Mention[] {
  return reachableSteps(steps)
    .filter((step) => !step.steps)
    .flatMap((step) => [...columnsIn(step, catalog), ...unlistedIn(step)]);
}

function columnsIn(step: PlanStep, catalog: Catalog): Mention[] {
  const { element } = step.args;
  if (element?.type !== 'element') return [];
  const table = elementsOf(step).findLast(({ kind }) => catalog.kinds.get(kind)?.is.has('table'));
  const { namesColumns = '' } = traitsOf(step, catalog);
  const given =
    namesColumns === 'table' ? (step.table?.[0] ?? []) : [step.args[namesColumns]].filter(isText);
  const inSegments = element.segments.flatMap((each) =>
    each.type === 'cell' || each.type === 'header' ? [each] : [],
  );
  return [...inSegments, ...given].flatMap((holder: { value: Value }) => {
    const name = knownText(holder.value);
    const rename = (text: string): void => void (holder.value = [text]);
    return table && name
      ? { scope: `column ${nameKey(table.name)}`, name, table, step, rename }
      : [];
  });
}

function unlistedIn(step: PlanStep): Mention[] {
  const unlisted = elementsOf(step).filter(({ isUnlisted }) => isUnlisted);
  return unlisted.map((spec) => ({
    scope: kindFamilyOf(spec.kind),
    name: spec.name,
    step,
    rename: (name) => void Object.assign(spec, { name, locator: { name } }),
  }));
}

const keyOf = ({ scope, name }: Pick<Mention, 'scope' | 'name'>): string =>
  `${scope}\n${nameKey(name)}`;

export class StepRenames {
  private readonly newNames = new Map<string, string>();
  readonly findings: Finding[] = [];

  constructor(
    old: Plan[],
    now: Plan[],
    private readonly catalog: Catalog,
  ) {
    const current = new Map(
      now.map((plan) => [plan.scenario.key, mentionsIn(plan.steps, catalog)]),
    );
    const pairs = old.flatMap((plan) => {
      const [before, after] = [mentionsIn(plan.steps, catalog), current.get(plan.scenario.key)];
      return before.map((mention, index) => ({
        mention,
        successor: after?.length === before.length ? after[index] : undefined,
      }));
    });
    const oldKeys = new Set(pairs.map(({ mention }) => keyOf(mention)));
    const newKeys = new Set([...current.values()].flat().map(keyOf));

    for (const [key, group] of groupBy(pairs, ({ mention }) => keyOf(mention))) {
      const { mention, successor } = group[0]!;
      if (
        !successor ||
        newKeys.has(key) ||
        oldKeys.has(keyOf(successor)) ||
        successor.scope !== mention.scope
      )
        continue;
      const isEverywhere = group.every(
        (each) =>
          each.successor?.name === successor.name &&
          each.successor.step.keyword === each.mention.step.keyword,
      );
      if (isEverywhere && this.isThing(group.map((each) => each.mention)))
        this.add(mention, successor);
    }
  }

  /** The earlier version's steps take on the current names. */
  adoptIn(steps: PlanStep[]): void {
    if (this.newNames.size === 0) return;
    for (const mention of mentionsIn(steps, this.catalog)) {
      const name = this.newNames.get(keyOf(mention));
      if (name === undefined) continue;
      const { table } = mention;
      if (typeof table?.key === 'string' && nameKey(table.key) === nameKey(mention.name))
        table.key = name;
      mention.rename(name);
    }
  }

  /** Where steps only expect a name to be there, another name is another expectation. So is another name in a single step. */
  private isThing(mentions: Mention[]): boolean {
    const { catalog } = this;
    if (mentions[0]?.table)
      return mentions.some(
        ({ step }) =>
          !traitsOf(step, catalog).checksColumn &&
          !traitsOf(step, catalog).checksPresence &&
          !step.not,
      );
    return (
      mentions.length > 1 &&
      mentions.some(({ step }) => !catalog.keywords.get(step.keyword)?.isAssertion)
    );
  }

  private add(old: Mention, now: Mention): void {
    this.newNames.set(keyOf(old), now.name);
    const subject = now.table
      ? translate`The column ${quoted(old.name)} of ${quoted(now.table.name)}`
      : translate`The ${quoted(old.name)} ${old.scope}`;
    this.findings.push({
      text: translate`${subject} was renamed to ${quoted(now.name)}.`,
      file: now.step.at.file,
    });
  }
}
