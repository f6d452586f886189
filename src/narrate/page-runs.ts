interface Paged {
  page?: string;
  sentences?: Paged[];
}

function firstPage({ page, sentences }: Paged): string | undefined {
  return page ?? sentences?.map(firstPage).find((name) => name !== undefined);
}

/**
 * Consecutive steps on one page are grouped, so that the page is named once. A step that names no page stays
 * with those before it.
 */
export function runsByPage<Step extends Paged>(
  steps: Step[],
): { page: string | undefined; steps: Step[] }[] {
  const runs: { page: string | undefined; steps: Step[] }[] = [];
  for (const step of steps) {
    const last = runs.at(-1);
    const page = firstPage(step);
    if (last && (page === undefined || page === last.page)) last.steps.push(step);
    else runs.push({ page, steps: [step] });
  }
  return runs;
}

/** An outline's column may stand for a page. */
export function isColumn(page: string): boolean {
  return /^<.*>$/.test(page);
}
