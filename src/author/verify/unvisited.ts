// `verify` cannot open a page that no scenario reaches. If it has no path, its elements may have shown on other pages.
import type { Problem } from '../../base/problem.js';
import { identityOf, type Element, type Page } from '../../catalog/catalog.js';
import type { Expectations } from './expectations.js';
import { neverSeen, type Verification } from './verifier.js';
import type { Visited } from './visit.js';

/** The elements of the site's page should show on some page. Those of any other may need a click first. */
export function verifyUnvisited(
  { name, path, elements }: Page,
  isSite: boolean,
  visits: Visited[],
  expectations: Expectations,
): Verification {
  const found = new Set(visits.flatMap(({ shared }) => shared[name] ?? []));
  const unseen = [...elements.values()].filter(
    ({ spec, needsFor }) => !needsFor && !found.has(spec.name),
  );
  const problemsWith = ({ spec, later }: Element): Problem[] => {
    const { isPresent, absentAt } = expectations[identityOf(spec)] ?? {};
    if (path === undefined && absentAt && !isPresent) return [neverSeen(spec, absentAt)];
    if (!isSite || later) return [];
    const message = `"${spec.name}" is on none of the pages that were opened. Correct its locator. If it appears only later, add "later: true".`;
    return [{ code: 'element-missing', severity: 'warning', at: spec.at, message }];
  };
  const reason = `${name}: the page ${path === undefined ? 'has no path' : 'needs parameters'}, and no scenario reaches it`;
  return {
    problems: unseen.flatMap(problemsWith),
    checked: isSite ? found.size : 0,
    unchecked: isSite ? [] : [reason],
  };
}
