import { builtInKinds } from '../../../src/catalog/kinds.js';

/** What the authoring code knows of a project that has these elements, in reach everywhere. */
export function vocabularyWith(elements = []) {
  const kinds = [...builtInKinds().values()].map(({ name, roles, by, is }) => ({
    name,
    roles,
    by,
    is: [...is],
  }));
  return { kinds, testIdAttribute: 'data-testid', pages: [{ elements }] };
}
