// A typed step finds a new element on the page that the browser is on. A saved scenario may have to say which page that is.
import { isDeepStrictEqual } from 'node:util';
import { nameKey } from '../base/names.js';
import { Problems } from '../base/problem.js';
import type { PlanStep } from '../plan/plan.js';
import type { Project } from '../project/project.js';
import { quote } from '../source/tokens.js';
import { elementArguments } from './listing/uses.js';
import { attachmentLines, readTypedStep, type WrittenStep } from './written-steps.js';

export function arrivalAt(page: string): WrittenStep {
  return { text: `I should be on the ${quote(page)} page`, isCheck: true };
}

/** These are the pages of the step's elements. One that no page file lists yet goes to `current`. */
export function pagesOfElements(
  step: PlanStep,
  current: string | undefined,
): (string | undefined)[] {
  return elementArguments(step).map(({ page, segments: [first] }) =>
    first?.type === 'element' && first.spec.isUnlisted ? current : page,
  );
}

/** An arrival is added only before a step that would otherwise mean another page's element, or none. */
export function withArrivals(steps: WrittenStep[], project: Project): WrittenStep[] {
  const problems = new Problems();
  const { binding, bind } = project.binder.open(problems);
  const bindWritten = (written: WrittenStep): PlanStep =>
    bind(readTypedStep([written.text, ...attachmentLines(written)].join('\n'), project));

  return steps.flatMap((written) => {
    if (written.call) return written;
    const before = { ...binding };
    const found = pagesOfElements(bindWritten(written), undefined);
    const { current, ofElements } = written.pages ?? {};
    const hasPath =
      current !== undefined && project.catalog.pages.get(nameKey(current))?.path !== undefined;
    if (!hasPath || isDeepStrictEqual(found, ofElements)) return written;

    Object.assign(binding, before);
    const arrival = arrivalAt(current);
    for (const each of [arrival, written]) bindWritten(each);
    return [arrival, written];
  });
}
