// These ESLint rules keep imports between the folders of src/ pointing one way. docs/architecture.md says why.

const foundation = ['shared', 'base'];
const binding = [...foundation, 'source', 'catalog', 'plan'];
const dryRun = [...binding, 'project', 'narrate'];
const running = [...dryRun, 'page', 'run/state', 'run'];

/**
 * Each folder may import from the folders that it lists. A nested folder that is listed here is not part of its parent.
 * @type {Record<string, string[]>}
 */
const mayImport = {
  shared: [],
  'in-page': ['shared'],
  base: ['shared'],
  compare: foundation,
  source: foundation,
  catalog: [...foundation, 'source'],
  plan: [...foundation, 'source', 'catalog'],
  page: [...foundation, 'compare', 'catalog', 'plan'],
  'run/state': [...foundation, 'catalog', 'page'],
  keywords: [...foundation, 'compare', 'source', 'catalog', 'page', 'run/state'],
  project: [...binding, 'keywords'],
  narrate: [...binding, 'compare', 'project'],
  run: [...dryRun, 'compare', 'page', 'run/state'],
  reports: [...dryRun, 'run'],
  author: [...binding, 'page', 'project', 'run/state', 'run'],
  editor: [...dryRun, 'author'],
  hosts: running,
  launch: [...running, 'author', 'hosts'],
  'author/client': [...running, 'author', 'launch'],
  trials: [...running, 'compare', 'author', 'editor', 'hosts', 'launch'],
  cli: [
    ...running,
    'keywords',
    'reports',
    'author',
    'editor',
    'hosts',
    'launch',
    'author/client',
    'trials',
  ],
};

/** page/ may load these parts of in-page/: a table of plain data, and functions that it sends to the page as text. */
const readerFilesForNode = ['guesses.ts', 'activity/next-change.ts', 'watchers'];

const folders = Object.keys(mayImport);

/** @type {(folder: string) => string[]} */
const foldersInside = (folder) => folders.filter((other) => other.startsWith(`${folder}/`));

/** @type {(folder: string, refused: string) => object} */
function zoneAgainst(folder, refused) {
  const nested = foldersInside(refused).map((inner) => inner.slice(refused.length + 1));
  const isPageFromReader = folder === 'page' && refused === 'in-page';
  return {
    target: 'src',
    from: `src/${refused}`,
    except: isPageFromReader ? readerFilesForNode : nested,
    message: `${folder}/ must not import ${refused}/.`,
  };
}

const privatePlaywright = {
  regex: '^(@playwright/test|playwright(-core)?)/lib',
  message: "Use only Playwright's public API.",
};

const anyPlaywright = {
  regex: '^(@playwright/test|playwright)',
  allowTypeImports: true,
  message: 'Only hosts/ loads Playwright, so that a dry run never does.',
};

export const importRules = Object.entries(mayImport).map(([folder, allowed]) => {
  const refused = folders.filter((other) => other !== folder && !allowed.includes(other));
  const zones = refused.map((other) => zoneAgainst(folder, other));
  const patterns = folder === 'hosts' ? [privatePlaywright] : [privatePlaywright, anyPlaywright];
  return {
    files: [`src/${folder}/**/*.ts`],
    ignores: foldersInside(folder).map((inner) => `src/${inner}/**`),
    rules: {
      'import-x/no-restricted-paths': ['error', { zones }],
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
    },
  };
});
