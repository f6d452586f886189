import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** What each folder of src/ may import besides base/. docs/architecture.md says why. */
const mayImport = {
  base: [],
  source: [],
  catalog: ['source'],
  plan: ['source', 'catalog'],
  page: ['catalog', 'plan'],
  keywords: ['source', 'catalog', 'page'],
  project: ['source', 'catalog', 'plan', 'keywords'],
  narrate: ['source', 'catalog', 'plan', 'project'],
  run: ['source', 'catalog', 'plan', 'page', 'project', 'narrate'],
  reports: ['source', 'catalog', 'plan', 'project', 'narrate', 'run'],
  author: ['source', 'catalog', 'plan', 'page', 'project', 'run'],
  editor: ['source', 'catalog', 'plan', 'project', 'narrate', 'author'],
  hosts: ['source', 'catalog', 'plan', 'page', 'project', 'narrate', 'run', 'author'],
  cli: [
    'source',
    'catalog',
    'plan',
    'page',
    'keywords',
    'project',
    'narrate',
    'run',
    'reports',
    'author',
    'editor',
    'hosts',
  ],
};

const direction = Object.entries(mayImport).map(([folder, allowed]) => {
  const refused = Object.keys(mayImport).filter(
    (other) => ![folder, 'base', ...allowed].includes(other),
  );
  const patterns = [
    {
      regex: '^(@playwright/test|playwright(-core)?)/lib',
      message: "Use only Playwright's public API.",
    },
    ...refused.map((other) => ({
      regex: `^(\\.\\./)+${other}/`,
      message: `${folder}/ must not import ${other}/.`,
    })),
  ];
  if (folder !== 'hosts') {
    const message = 'Only hosts/ loads Playwright, so that a dry run never does.';
    patterns.push({ regex: '^(@playwright/test|playwright)', allowTypeImports: true, message });
  }
  return {
    files: [`src/${folder}/**`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
});

export default tseslint.config(
  { ignores: ['dist', 'reports', 'exports', 'bench/.work', '**/.readthrough'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser, ...globals.serviceworker } },
  },
  // Playwright reads a fixture's needs from its first parameter, which may be `{}`.
  { rules: { 'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }] } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^_' }] } },
  {
    files: ['src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      'no-nested-ternary': 'error',
      'no-new-func': 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
    },
  },
  direction,
);
