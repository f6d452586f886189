import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** What each stage of the pipeline may import; everything else under src/ is refused. */
const mayImport = {
  source: [],
  catalog: ['source'],
  keywords: ['source', 'catalog'],
  plan: ['source', 'catalog', 'keywords'],
  narrate: ['source', 'catalog', 'plan'],
  perform: ['source', 'catalog', 'plan'],
  hosts: ['source', 'catalog', 'plan', 'narrate', 'perform'],
  cli: ['source', 'catalog', 'plan', 'narrate', 'perform', 'hosts'],
};

const layers = Object.entries(mayImport).map(([layer, allowed]) => {
  const refused = Object.keys(mayImport).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    { regex: '^(@playwright/test|playwright(-core)?)/lib', message: "Use only Playwright's public API." },
    ...refused.map((other) => ({ regex: `^(\\.\\./)+${other}/`, message: `${layer}/ must not import ${other}/.` })),
  ];
  if (layer !== 'hosts') {
    const message = 'Only hosts/ loads Playwright, so that a dry run never does.';
    patterns.push({ regex: '^(@playwright/test|playwright)', allowTypeImports: true, message });
  }
  return {
    files: [`src/${layer}/**`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
});

export default tseslint.config(
  { ignores: ['dist', 'reports', 'exports', 'bench/.work', '**/.readthrough'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser, ...globals.serviceworker } } },
  // Playwright reads a fixture's needs from its first parameter, which may be `{}`.
  { rules: { 'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }] } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^_' }] } },
  {
    files: ['src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  layers,
);
