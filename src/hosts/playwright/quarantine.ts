// A quarantined scenario that fails is made a skipped test, which fails nothing and is not green either.
import type { TestCase, TestResult } from '@playwright/test/reporter';
import type { Quarantine } from '../../plan/quarantine.js';

/** A tag with a link becomes an annotation too. The space keeps this one from being any tag's name. */
const annotationType = 'in quarantine';

/** The annotation tells our reporter of the quarantine, and shows in Playwright's own reports. */
export function quarantineAnnotation({ until }: Quarantine): {
  type: string;
  description?: string;
} {
  return { type: annotationType, description: until && `until ${until}` };
}

export function isQuarantined({ annotations }: TestCase): boolean {
  return annotations.some(({ type }) => type === annotationType);
}

/** This is done in the runner and not in the worker, so that the screenshot is taken and a dead worker counts too. */
export function excuseIfQuarantined(test: TestCase, result: TestResult): void {
  const hasFailed =
    ['failed', 'timedOut'].includes(result.status) && result.status !== test.expectedStatus;
  if (hasFailed && isQuarantined(test)) result.status = test.expectedStatus = 'skipped';
}

export function wasExcused(test: TestCase, { status, errors }: TestResult): boolean {
  return isQuarantined(test) && status === 'skipped' && errors.length > 0;
}
