// This file looks for a page file's elements on a page that is open.
import type { Locator } from '@playwright/test';
import { Problems, type Problem } from '../../base/problem.js';
import { place, type Range } from '../../base/range.js';
import { identityOf, type Element, type ElementSpec, type Page } from '../../catalog/catalog.js';
import { hasRows } from '../../catalog/kinds.js';
import { closestTo } from '../../page/closest.js';
import { showsData } from '../../page/controls/rows.js';
import { pollFor } from '../../page/waiting.js';
import type { Segment } from '../../plan/plan.js';
import type { InspectContext } from '../inspect-context.js';
import type { Expectation, Expectations } from './expectations.js';
import { otherKindOf } from './other-kind.js';
import { verifyRows } from './rows.js';
import { countOf, firstRows, reportOn, targetAt } from './targets.js';

export interface Verification {
  problems: Problem[];
  checked: number;
  /** Each line names an element that could not be looked for, and says why. */
  unchecked: string[];
}

/** A locator that is wrong passes every check of absence. */
export function neverSeen({ name, at }: ElementSpec, absentAt: Range, hint?: string): Problem {
  const fix = hint ?? 'Add a scenario in which it shows, or correct its locator.';
  const message = `"${name}" is only ever expected to be absent, as at ${place(absentAt)}, and it matches nothing. So those steps would pass with a wrong locator too. ${fix}`;
  return { code: 'element-never-seen', severity: 'warning', at, message };
}

export class Verifier {
  readonly problems = new Problems();
  readonly unchecked: string[] = [];
  checked = 0;
  /** One wait for late content serves a whole page. */
  private deadline = 0;

  constructor(
    private readonly context: InspectContext,
    private readonly expectations: Expectations = {},
  ) {}

  /** The page must be open. `foundElsewhere` are the names of its elements that need not be here. */
  async page({ name, elements }: Page, foundElsewhere: string[]): Promise<void> {
    const { page, timeout } = this.context;
    this.deadline = Date.now() + timeout;
    const wanted = [...elements].filter(([, { spec }]) => !foundElsewhere.includes(spec.name));
    this.checked += elements.size - wanted.length;
    await this.elements(new Map(wanted), [[]], page.locator(':root'), name);
  }

  /** This names the elements of a page with no path that are here, and sound in all their parts. */
  async present({ name, elements }: Page): Promise<string[]> {
    const root = this.context.page.locator(':root');
    const names: string[] = [];
    for (const element of elements.values()) {
      const { spec, needsFor } = element;
      if (needsFor || !(await this.isThere(spec, [[]]))) continue;
      const trial = new Verifier(this.context, this.expectations);
      await trial.element(element, [[]], root, name);
      if (!trial.problems.hasErrors) names.push(spec.name);
    }
    return names;
  }

  /** `roots` lead to the rows of a list, or to the one place to look. */
  async elements(
    elements: Map<string, Element>,
    roots: Segment[][],
    around: Locator,
    owner: string,
  ): Promise<void> {
    for (const element of elements.values()) {
      const { spec, later, needsFor } = element;
      const { isPresent, absentAt } = this.expectationOf(spec);
      if (needsFor) this.unchecked.push(`${owner}: "${spec.name}" needs a "for" value`);
      else if (!later) await this.element(element, roots, around, owner);
      else if (isPresent || !absentAt)
        this.unchecked.push(`${owner}: "${spec.name}" appears later`);
      else if (await this.isThere(spec, roots)) this.checked++;
      else this.problems.add(neverSeen(spec, absentAt, await this.hintAbout(spec, around)));
    }
  }

  private expectationOf(spec: ElementSpec): Expectation {
    return (
      this.expectations[identityOf(spec)] ?? { isPresent: false, hasTwins: false, columns: [] }
    );
  }

  /** An element that is hidden for now still shows that its locator is right. */
  private async isThere(spec: ElementSpec, roots: Segment[][]): Promise<boolean> {
    const targets = roots.map((root) =>
      targetAt([...root, { type: 'element', spec }], this.context),
    );
    const reports = await Promise.all(targets.map(reportOn));
    return reports.some(({ matches, hidden }) => matches + hidden > 0);
  }

  private async hintAbout(spec: ElementSpec, around: Locator): Promise<string | undefined> {
    const closest = await closestTo(spec, this.context.catalog.kinds.get(spec.kind), around);
    return (
      closest &&
      `The closest thing is the ${closest.role} "${closest.name}": { role: ${closest.role}, name: ${JSON.stringify(closest.name)} }.`
    );
  }

  private async element(
    { spec, elements }: Element,
    roots: Segment[][],
    around: Locator,
    owner: string,
  ): Promise<void> {
    const { kinds } = this.context.catalog;
    const kind = kinds.get(spec.kind);
    const paths = roots.map((root): Segment[] => [...root, { type: 'element', spec }]);
    const targets = paths.map((path) => targetAt(path, this.context));
    const [only] = targets;
    if (only && targets.length === 1)
      await pollFor(
        only.page,
        this.deadline - Date.now(),
        async () => (await countOf(only)) || undefined,
      );
    const counts = await Promise.all(targets.map(countOf));
    const found = targets[counts.indexOf(1)];
    const path = paths[counts.indexOf(1)] ?? [];
    const most = Math.max(...counts);
    this.checked++;
    const { hasTwins, columns } = this.expectationOf(spec);
    if (most > 1 && hasTwins) return;
    if (most > 1)
      return this.problems.error(
        'element-not-unique',
        spec.at,
        `"${spec.name}" matches ${most} elements, and a step needs exactly one. Make its locator more specific.`,
      );
    if (!found) {
      const fix = (await this.hintAbout(spec, around)) ?? 'Correct its locator.';
      return this.problems.error(
        'element-missing',
        spec.at,
        `"${spec.name}" matches nothing on the ${owner} page. ${fix} If it appears only later, add "later: true".`,
      );
    }
    const actual = await otherKindOf(found);
    if (actual)
      return this.problems.error(
        'element-other-kind',
        spec.at,
        `"${spec.name}" is listed as a ${spec.kind}, but is a ${actual} on the page. Write "kind: ${actual}", or correct its locator.`,
      );

    if (kind?.is.has('frame'))
      return this.elements(
        elements,
        [path],
        found.locator().contentFrame().locator(':root'),
        owner,
      );
    if (!hasRows(kind)) return this.elements(elements, [path], found.locator(), owner);

    await verifyRows(spec, path, columns, this.context, this.problems);
    const rows = (await firstRows(found, 20)).map((row) => [...path, row]);
    if (rows[0])
      await this.elements(elements, rows, targetAt(rows[0], this.context).locator(), owner);
    else if (spec.row && (await showsData(found.locator())))
      this.problems.warn(
        'element-missing',
        spec.at,
        `"${spec.name}" shows text, and its "row:" matches nothing. Correct that locator.`,
      );
    else if (elements.size > 0)
      this.unchecked.push(`${owner}: "${spec.name}" has no rows to look in`);
  }
}
