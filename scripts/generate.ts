// Writes the committed files that are derived from the source. With --check it fails where one is stale.
import { devices } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { builtInKeyword } from '../src/catalog/keywords.js';
import { builtInKinds } from '../src/catalog/kinds.js';
import { schemasFor } from '../src/catalog/schemas/index.js';
import { staleFiles, writeGenerated } from '../src/cli/support/generated-files.js';
import { builtInKeywords } from '../src/keywords/index.js';
import { apiReports } from './generators/api-report.js';
import { configTypes } from './generators/config-types.js';
import { elementMethods } from './generators/element-methods.js';
import { stepReference } from './generators/step-reference.js';

const keywords = builtInKeywords.map(builtInKeyword);
// The shipped schemas know the built-in steps, and allow a project's own beside them.
const schemas = schemasFor({
  keywords,
  pages: [],
  kinds: [...builtInKinds().keys()],
  isOpen: true,
});
function deviceList(): string {
  const names = Object.keys(devices).join('\n');
  return `// Written by \`npm run generate\`, from Playwright's list.\nexport const deviceNames = \`${names}\`.split('\\n');\n`;
}

const files = new Map<string, string>([
  ...Object.entries(schemas).map(
    ([name, schema]) =>
      [`schemas/${name}.schema.json`, `${JSON.stringify(schema, null, 2)}\n`] as const,
  ),
  ['docs/steps.md', stepReference(keywords)],
  ['src/hosts/page-objects/element-methods.ts', await elementMethods(keywords)],
  ['src/catalog/config-types.ts', await configTypes()],
  ['src/catalog/device-names.ts', deviceList()],
  ...apiReports(),
]);

const checks = process.argv.includes('--check');
const stale = checks ? staleFiles(files) : [];
if (!checks) writeGenerated(files, { file: () => true });
const narrate = [
  'dist/cli.js',
  'narrate',
  '--format',
  'markdown',
  '--out',
  'reports/narrative',
  ...(checks ? ['--check'] : []),
];
if (spawnSync(process.execPath, narrate, { stdio: 'inherit' }).status !== 0)
  stale.push('reports/narrative');
if (stale.length > 0) {
  console.error(`Stale: ${stale.join(', ')}. Run \`npm run generate\`.`);
  process.exitCode = 1;
}
