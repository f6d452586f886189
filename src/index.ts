export { defineConfig } from './catalog/config-file.js';
export { defineAssertion, defineKeyword, defineKind, definePage } from './catalog/define.js';
export type { Fixtures, StepContext } from './catalog/context.js';
export type { Formatter } from './narrate/formatter.js';
