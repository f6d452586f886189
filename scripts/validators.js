import { Ajv } from 'ajv';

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
