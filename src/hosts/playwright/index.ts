export type { App, Kinds, PageObject, Pages } from './page-types.js';
export { test } from './spec-fixture.js';
export { withReadthrough } from './with-readthrough.js';
