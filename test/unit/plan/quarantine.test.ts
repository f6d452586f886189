import { afterEach, expect, test, vi } from 'vitest';
import { feature } from '../../support/writing.js';
import { formProject } from '../support/memory-project.js';

afterEach(() => vi.useRealTimers());

const tagged = (tags) => ({
  'features/a.feature': feature({ [`${tags} A`.trim()]: 'I should see "Saved"' }),
});

test.each([
  ['@quarantine', {}, []],
  ['@quarantine:2031-03-01', { until: '2031-03-01' }, []],
  ['@quarantine:2031-02-28', undefined, ['error quarantine-ended']],
  ['@quarantine:2031-04-31', undefined, ['error invalid-tag']],
  ['@quarantine:2031-13-01', undefined, ['error invalid-tag']],
  ['@quarantine:soon', undefined, ['error invalid-tag']],
  ['@quarantine:SHOP-12', undefined, ['warning invalid-tag']],
])('%s, late on the 1st of March 2031', (tag, quarantine, problems) => {
  vi.setSystemTime(new Date(2031, 2, 1, 23, 59));
  const project = formProject(tagged(tag));
  expect(project.plans()[0].options.quarantine).toEqual(quarantine);
  expect(project.problems().map(({ severity, code }) => `${severity} ${code}`)).toEqual(problems);
});

test.each([
  ['', '@quarantine', 'weaker'],
  ['@quarantine:2991-01-01', '@quarantine:2992-01-01', 'weaker'],
  ['@quarantine:2991-01-01', '@quarantine', 'weaker'],
  ['@quarantine', '@quarantine:2991-01-01', 'stronger'],
  ['@quarantine', '', 'stronger'],
  ['@skip', '@quarantine', undefined],
])('diff calls "%s" to "%s" %s', (before, after, weight) => {
  const changes = formProject(tagged(before)).commit().write(tagged(after)).changes();
  expect(['weaker', 'stronger'].filter((each) => changes[each].length > 0)).toEqual(
    weight ? [weight] : [],
  );
});
