import type { ValidateFunction } from 'ajv';
import { lazy, packageFile } from '../base/library.js';

export type SchemaName = 'scenario' | 'page' | 'keywords' | 'config' | 'locale';

const loaded: Partial<Record<SchemaName, ValidateFunction>> = {};

/** The build compiles the schemas of catalog/schemas/, so that no command pays for ajv's compiler. */
export function validatorOf(schema: SchemaName): ValidateFunction {
  const load = (): ValidateFunction =>
    lazy<ValidateFunction>(packageFile('dist', 'validators', `${schema}.cjs`))();
  return (loaded[schema] ??= load());
}
