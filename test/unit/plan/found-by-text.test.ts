import { expect, test } from 'vitest';
import { feature } from '../../support/writing.js';
import { MemoryProject } from '../support/memory-project.js';

const page = `
  page: Parcel
  elements:
    Carrier: text
    Inbox: text
    Notice: { kind: text, text: Saved }
    Status: { kind: text, role: status }
    Weight: value
`;

function problemsOf(step) {
  const files = { 'pages/a.yaml': page, 'features/a.feature': feature({ A: step }) };
  return new MemoryProject({
    ...files,
    'readthrough.config.yaml': 'unlistedElements: allow',
  }).problems();
}

test.each([
  ['"Carrier" should have text "Pigeon"', 'kind "value"'],
  ['"Carrier" should not contain text "Pigeon"', 'kind "value"'],
  ['"Carrier" should have text "${unique}"', 'kind "value"'],
  ['"Notice" should have text "Failed"', 'always "Saved"'],
  ['the "Town" text should have text "Bath"', 'the "Town" value'],
])('%s is warned of', (step, fix) => {
  expect(problemsOf(step)).toMatchObject([
    { code: 'found-by-text', severity: 'warning', message: expect.stringContaining(fix) },
  ]);
});

test.each([
  '"Carrier" should have text "Carrier:"',
  '"Carrier" should contain text "Carr"',
  '"Inbox" should have text "Inbox (3)"',
  '"Notice" should have text "Saved"',
  '"Status" should have text "Pigeon"',
  '"Weight" should have text "12"',
])('%s is not', (step) => {
  expect(problemsOf(step)).toEqual([]);
});
