import type { Locator } from '@playwright/test';
import { Problems, type Problem } from '../base/problem.js';
import type { Element, Page } from '../catalog/catalog.js';
import { hasRows } from '../catalog/kinds.js';
import { closestTo } from '../page/closest.js';
import { pollFor } from '../page/waiting.js';
import type { Segment } from '../plan/plan.js';
import type { InspectContext } from './inspect-context.js';
import { otherKindOf } from './other-kind.js';
import { countOf, firstRows, targetAt } from './targets.js';

export interface Verification {
  problems: Problem[];
  checked: number;
  /** Each line names an element that could not be looked for, and says why. */
  unchecked: string[];
}

export class Verifier {
  readonly problems = new Problems();
  readonly unchecked: string[] = [];
  checked = 0;
  /** One wait for late content serves a whole page. */
  private deadline = 0;

  constructor(private readonly context: InspectContext) {}

  /** The page must be open. `foundElsewhere` are the names of its elements that need not be here. */
  async page({ name, elements }: Page, foundElsewhere: string[]): Promise<void> {
    const { page, timeout } = this.context;
    this.deadline = Date.now() + timeout;
    const wanted = [...elements].filter(([, { spec }]) => !foundElsewhere.includes(spec.name));
    this.checked += elements.size - wanted.length;
    await this.elements(new Map(wanted), [[]], page.locator(':root'), name);
  }

  /** This names the page's elements that match exactly once here, and that hold no others. */
  async present({ elements }: Page): Promise<string[]> {
    const simple = [...elements.values()].filter(
      (each) => !each.later && !each.needsFor && each.elements.size === 0,
    );
    const counts = await Promise.all(
      simple.map(({ spec }) => countOf(targetAt([{ type: 'element', spec }], this.context))),
    );
    return simple.filter((_, index) => counts[index] === 1).map(({ spec }) => spec.name);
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
      if (later || needsFor)
        this.unchecked.push(
          `${owner}: "${spec.name}" ${later ? 'appears later' : 'needs a "for" value'}`,
        );
      else await this.element(element, roots, around, owner);
    }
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
    if (most > 1)
      return this.problems.error(
        'element-not-unique',
        spec.at,
        `"${spec.name}" matches ${most} elements, and a step needs exactly one. Make its locator more specific.`,
      );
    if (!found) {
      const closest = await closestTo(spec, kind, around);
      const fix = closest
        ? `The closest thing is the ${closest.role} "${closest.name}": { role: ${closest.role}, name: ${JSON.stringify(closest.name)} }.`
        : 'Correct its locator.';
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

    const rows = (await firstRows(found, 20)).map((row) => [...path, row]);
    if (rows[0])
      await this.elements(elements, rows, targetAt(rows[0], this.context).locator(), owner);
    else if (elements.size > 0)
      this.unchecked.push(`${owner}: "${spec.name}" has no rows to look in`);
  }
}
