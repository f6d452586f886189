// jiti reads some TypeScript otherwise than Playwright does. Such a file is first compiled with Playwright's choice
// of Babel's plugins: standard decorators, class fields as the tsconfig wants them, and `using`.
import type { PluginItem, PluginObj } from '@babel/core';
import { lazy } from '../../base/library.js';
import type { CompilerOptions } from './tsconfig.js';

type PluginName =
  'decorators' | 'classProperties' | 'staticBlocks' | 'resources' | 'privateMethods' | 'typescript';

/** The build makes one bundle of Babel and these plugins, from scripts/vendor/babel.js. */
const babel = lazy<
  Pick<typeof import('@babel/core'), 'transformSync'> & Record<PluginName, PluginItem>
>('@babel/core');

export interface Dialect {
  /** A class defines its fields as JavaScript does, and does not assign them after its parameter properties. */
  definesFields: boolean;
  /** jiti's own decorators are these. Playwright has none of them, but a tsconfig may ask for them. */
  hasLegacyDecorators: boolean;
}

export function dialectOf(configs: CompilerOptions[]): Dialect {
  const byTarget = (target: string): boolean => /^es(?:next|202[2-9]|20[3-9]\d)$/i.test(target);
  const choices = configs.map(
    ({ useDefineForClassFields, target }) =>
      useDefineForClassFields ?? (target === undefined ? undefined : byTarget(target)),
  );
  return {
    definesFields: choices.find((choice) => choice !== undefined) ?? true,
    hasLegacyDecorators: configs[0]?.experimentalDecorators === true,
  };
}

const commentLines = /^\s*(?:\/\/.*|(?:\/\*|\* )(?:(?!\*\/).)*)/gm;
/** A text may match too, which costs only time. */
const mayDecorate = /(?<![\w'"`])@\s*[\p{L}_$(]/u;
/** Only a standard decorator can stand there. */
const decoratesAfterExport = /\bexport\s+(?:default\s+)?@/;
const mayBeNewSyntax = /\b(?:using\s+[\p{L}_$][\w$]*\s*(?:[=:]|of\b)|accessor\s+[\p{L}_$#])/u;

export function needsLowering(source: string, dialect: Dialect): boolean {
  const code = source.replace(commentLines, '');
  const hasClass = /\bclass\b/.test(code);
  const isDecorated = hasClass && mayDecorate.test(code);
  if (isDecorated) return !dialect.hasLegacyDecorators || decoratesAfterExport.test(code);
  return (hasClass && !dialect.definesFields) || mayBeNewSyntax.test(code);
}

/** The result is JavaScript with the same imports and exports, and on the same lines. */
export function lower(source: string, filename: string, { definesFields }: Dialect): string {
  const {
    transformSync,
    decorators,
    classProperties,
    privateMethods,
    staticBlocks,
    resources,
    typescript,
  } = babel();
  const plugins: PluginItem[] = [
    forCommonJs,
    withoutTypeOnlyFields(definesFields),
    [decorators, { version: '2023-05' }],
    ...(definesFields ? [] : [classProperties, privateMethods]),
    staticBlocks,
    resources,
  ];
  // A preset runs after the plugins, which need to see the types.
  const withoutTypes = { plugins: [[typescript, { allowDeclareFields: true }]] };
  const result = transformSync(source, {
    filename,
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
    parserOpts: { plugins: ['deprecatedImportAssert' as 'importAttributes'] },
    retainLines: true,
    compact: false,
    highlightCode: false,
    assumptions: { setPublicClassFields: true },
    plugins,
    presets: [withoutTypes],
  });
  return result?.code ?? '';
}

/** jiti turns the modules into CommonJS afterwards. Once told so, Babel takes `import a = require()` and `export =`. */
const forCommonJs: PluginObj = {
  pre: (file) =>
    void (file as unknown as Map<string, string>).set(
      '@babel/plugin-transform-modules-*',
      'commonjs',
    ),
  visitor: {},
};

/** A field that only declares a type must not become one that is set to undefined. */
function withoutTypeOnlyFields(definesFields: boolean): PluginObj {
  const fields: PluginObj['visitor'] = {
    ClassProperty(field) {
      const { declare, value, decorators } = field.node;
      field.node.definite = false;
      if (declare || (!definesFields && !value && !decorators?.length)) field.remove();
    },
  };
  return { visitor: { Program: (program) => program.traverse(fields, undefined as never) } };
}
