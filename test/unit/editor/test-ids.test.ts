import { expect, test } from 'vitest';
import { idsOf, placeOfId, specsById } from '../../../editors/vscode/src/test-ids.js';

const at = (line, title) => ({ file: 'features/a.feature', line, title });

test('rows that share a line have ids of their own, and each gets its own results', () => {
  const [plain, first, second] = [at(2, 'A'), at(9, 'B'), at(9, 'B (2)')];
  const ids = idsOf([plain, first, second]);
  expect(ids.map(placeOfId)).toEqual([2, 9, 9].map((line) => `features/a.feature:${line}`));

  const inTwoBrowsers = specsById([plain, first, second, plain, first, second]);
  expect(ids.map((id) => inTwoBrowsers.get(id))).toEqual(
    [plain, first, second].map((spec) => [spec, spec]),
  );
});
