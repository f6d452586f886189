import type { ValidateFunction } from 'ajv';
import { lazy, packageFile } from '../base/library.js';

export type SchemaName = 'scenario' | 'page' | 'keywords' | 'config' | 'locale';

/**
 * The schemas of catalog/schemas/, compiled by the build so that no command pays for ajv's
 * compiler.
 */
export const validators = lazy<Record<SchemaName, ValidateFunction>>(
  packageFile('dist', 'validators.cjs'),
);
