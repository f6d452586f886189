// These small helpers build JSON Schemas.
export type Schema = Record<string, unknown>;

/** YAML editors read `007` and `no` as a number and a boolean, but Readthrough reads them as text. */
export const text: Schema = { type: ['string', 'number', 'boolean'] };
export const string: Schema = { type: 'string' };
export const toggle: Schema = { type: 'boolean' };
export const whole: Schema = { type: 'integer', minimum: 0 };
export const anyObject: Schema = { type: 'object' };

export function object(properties: Record<string, Schema>, required: string[] = []): Schema {
  return {
    type: 'object',
    properties,
    additionalProperties: false,
    ...(required.length > 0 && { required }),
  };
}

export function listOf(items: Schema): Schema {
  return { type: 'array', items };
}

export function mapOf(values: Schema): Schema {
  return { type: 'object', additionalProperties: values };
}

export function ref(name: string): Schema {
  return { $ref: `#/definitions/${name}` };
}

/** Branching on the type gives one clear error, where `anyOf` would give one per branch. */
export function either(type: string, then: Schema, otherwise: Schema): Schema {
  return { if: { type }, then, else: otherwise };
}

/** Editors complete the text from `names`, but other spellings are accepted too. */
export function completing(names: string[]): Schema {
  return names.length > 0 ? { anyOf: [{ enum: [...new Set(names)] }, text] } : text;
}

export function document(title: string, body: Schema, definitions: Record<string, Schema>): Schema {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: `Readthrough ${title}`,
    ...body,
    definitions,
  };
}
