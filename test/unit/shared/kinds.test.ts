import { expect, test } from 'vitest';
import { kindTable } from '../../../src/shared/kinds.js';

test('no role gives an element two kinds', () => {
  const claimed = Object.values(kindTable).flatMap(
    ({ roles = [], ownRoles = roles, adoptedRoles = [] }) => [...ownRoles, ...adoptedRoles],
  );
  expect(claimed).toEqual([...new Set(claimed)]);
});
