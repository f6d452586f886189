export { defineConfig } from './catalog/config-file.js';
export { defineKeyword, defineKind, definePage, defineAssertion } from './catalog/define.js';
export type { Fixtures, StepContext } from './catalog/context.js';
export type { Formatter } from './narrate/formatter.js';
