import { format, resolveConfig } from 'prettier';
import type { Keyword } from '../../src/catalog/catalog.js';
import { methodParameters } from '../../src/hosts/page-objects/page-objects.js';

function member(keyword: Keyword): string {
  const { definition, parameters } = keyword;
  const union = (words: readonly string[]): string => words.map((word) => `'${word}'`).join(' | ');
  const list = methodParameters(keyword).map((name) => {
    const { type, required } = parameters.get(name)!;
    const choices = definition.choices?.[name];
    return `${name}${required ? '' : '?'}: ${choices ? union(choices) : type === 'element' ? 'object' : type === 'record' ? 'Expression' : 'Text'}`;
  });
  return `${definition.name}: { kinds: ${definition.kinds ? union(definition.kinds) : 'string'}; call(${[...list, 'options?: StepOptions'].join(', ')}): Promise<void> };`;
}

/** The typed methods of elements in specs: one per built-in keyword that takes an element. */
export async function elementMethods(keywords: Keyword[]): Promise<string> {
  const members = (isAssertion: boolean): string =>
    keywords
      .filter(
        (keyword) =>
          keyword.parameters.get('element')?.type === 'element' &&
          keyword.isAssertion === isAssertion,
      )
      .map(member)
      .join('\n');
  const source = `// Written by \`npm run generate\` from src/keywords/.
import type { Expression, StepOptions, Text } from './method-types.js';

export interface ElementActions {\n${members(false)}\n}

export interface ElementAssertions {\n${members(true)}\n}`;
  return format(source, { ...(await resolveConfig('src/index.ts')), parser: 'typescript' });
}
