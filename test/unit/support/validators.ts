import { ajvWith } from '../../../scripts/validators.js';
import { schemasFor } from '../../../src/catalog/schemas/index.js';

const ajv = ajvWith(schemasFor());

/** Stands in for src/source/validators.ts, which loads what the build has compiled. */
export const validatorOf = (name) => ajv.getSchema(name);
