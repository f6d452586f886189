export type { App, Kinds, PageObject, Pages } from '../page-objects/page-types.js';
export { test } from '../page-objects/spec-fixture.js';
export { withReadthrough } from './with-readthrough.js';
