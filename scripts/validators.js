import { Ajv } from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';
import { build } from 'esbuild';

/**
 * An Ajv that knows each schema by its name. The build saves its code; unit tests use it as it is.
 * @param {Record<string, object>} schemas
 */
export function ajvWith(schemas) {
  const ajv = new Ajv({
    code: { source: true },
    allErrors: true,
    verbose: true,
    strictTypes: false,
    strictRequired: false,
  });
  for (const [name, schema] of Object.entries(schemas)) ajv.addSchema(schema, name);
  return ajv;
}

/**
 * One file for each schema, since most commands need only one or two.
 * @param {Record<string, object>} schemas
 */
export async function saveValidators(schemas) {
  const ajv = ajvWith(schemas);
  for (const name of Object.keys(schemas)) {
    await build({
      stdin: { contents: standaloneCode.default(ajv, ajv.getSchema(name)), resolveDir: '.' },
      outfile: `dist/validators/${name}.cjs`,
      bundle: true,
      packages: 'external',
      platform: 'node',
      minify: true,
    });
  }
}
