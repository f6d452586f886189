import { format, resolveConfig } from 'prettier';
import { configInterfaces } from '../../src/catalog/schemas/config.js';

/** The part of JSON Schema that the config uses, with its hints for TypeScript. */
interface Schema {
  type?: string | string[];
  enum?: string[];
  items?: Schema;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | false;
  required?: string[];
  description?: string;
  tsType?: string;
  tsReadonly?: boolean;
}

function typeOf(schema: Schema): string {
  const { tsType, tsReadonly, items, properties, additionalProperties, type = 'unknown' } = schema;
  if (tsType) return tsType;
  if (schema.enum) return schema.enum.map((word) => `'${word}'`).join(' | ');
  if (items) return `${tsReadonly ? 'readonly ' : ''}${typeOf(items)}[]`;
  if (properties) return `{ ${membersOf(schema).join(' ')} }`;
  if (additionalProperties) return `Record<string, ${typeOf(additionalProperties)}>`;
  return [type]
    .flat()
    .map((name) => (name === 'integer' ? 'number' : name))
    .join(' | ');
}

function membersOf({ properties = {}, required = [] }: Schema): string[] {
  return Object.entries(properties).map(([name, schema]) => {
    const comment = schema.description ? `/** ${schema.description} */\n` : '';
    return `${comment}${name}${required.includes(name) ? '' : '?'}: ${typeOf(schema)};`;
  });
}

/** The config's TypeScript types, from its schema. */
export async function configTypes(): Promise<string> {
  const interfaces = Object.entries(configInterfaces).map(
    ([heading, schema]) => `export interface ${heading} {\n${membersOf(schema).join('\n')}\n}`,
  );
  const source = `// Written by \`npm run generate\` from schemas/config.ts.
import type { PlaywrightTestConfig } from '@playwright/test';
import type { StepDefinition } from './step-definition.js';

type Use = NonNullable<PlaywrightTestConfig['use']> & { device?: string } & Record<string, unknown>;

${interfaces.join('\n\n')}`;
  return format(source, { ...(await resolveConfig('src/index.ts')), parser: 'typescript' });
}
