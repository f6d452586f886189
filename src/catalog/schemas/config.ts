// This schema says what a config may hold. `npm run generate` writes catalog/config-types.ts from it.
import {
  anyObject,
  either,
  listOf,
  mapOf,
  object,
  ref,
  string,
  text,
  toggle,
  whole,
  type Schema,
} from './parts.js';

/** `tsType` gives the generated type where JSON Schema cannot be as exact as TypeScript. */
const typed = (schema: Schema, tsType: string): Schema => ({ ...schema, tsType });
const described = (description: string, schema: Schema): Schema => ({ ...schema, description });

const server = object(
  {
    command: string,
    url: string,
    port: whole,
    cwd: string,
    env: mapOf(text),
    name: string,
    timeout: whole,
    reuseExistingServer: toggle,
    ignoreHTTPSErrors: toggle,
    stdout: { enum: ['pipe', 'ignore'] },
    stderr: { enum: ['pipe', 'ignore'] },
    gracefulShutdown: anyObject,
    wait: object({ stdout: string, stderr: string }),
  },
  ['command'],
);
const servers = either('array', listOf(server), either('boolean', { const: false }, server));
const use = typed(anyObject, 'Use');
const variable = { pattern: String.raw`^\$\{env\.[^{}]+\}$` };
const port = typed(either('string', { ...string, ...variable }, whole), 'number | string');
const ratio = { type: 'number', minimum: 0, maximum: 1 };
const steps = typed(ref('steps'), 'readonly StepDefinition[]');
const signIn = typed({ ...listOf(ref('step')), minItems: 1 }, 'readonly StepDefinition[]');

const labels = described(
  "A map in data/, from the suite's words to those that the app shows.",
  string,
);

const environment = {
  baseURL: string,
  variables: described('Defaults for `${env.NAME}`.', mapOf(text)),
  use,
  labels,
  webServer: described(
    '`false` in an environment starts none.',
    typed(servers, "PlaywrightTestConfig['webServer'] | false"),
  ),
};

const suite = {
  tags: string,
  env: string,
  browsers: listOf(string),
  retries: whole,
  mocks: toggle,
  maxFailures: described('The run stops after this many failures.', whole),
  repeatEach: { ...whole, minimum: 1 },
  shuffle: toggle,
  failOnFlakyTests: toggle,
};

const folders = {
  features: string,
  pages: string,
  steps: string,
  data: string,
  locales: string,
  reports: string,
};

const checkSettings = {
  visual: object({ maxDiffPixelRatio: ratio, maxDiffPixels: whole, threshold: ratio }),
  accessibility: object({ level: { enum: ['A', 'AA', 'AAA'] }, except: listOf(string) }),
};

const project = {
  environments: mapOf(typed(object(environment), 'Environment')),
  roles: mapOf(object({ signIn, maxAge: whole }, ['signIn'])),
  setup: described('Steps that run once, before all scenarios of a run or shard.', steps),
  hooks: { ...listOf(object({ tags: string, before: steps, after: steps })), tsReadonly: true },
  suites: mapOf(typed(object(suite), 'Suite')),
  unlistedElements: described(
    "With `allow`, a step that says an element's kind needs no entry in a page file.",
    { enum: ['allow', 'error'] },
  ),
  folders: typed(object(folders), 'Partial<Folders>'),
  browser: described("A browser's name or the path of its program.", string),
  projects: listOf(object({ name: string, browser: string, use, labels }, ['name'])),
  reporter: listOf(typed({ type: 'array', minItems: 1 }, '[string, unknown?]')),
  timeout: whole,
  expectTimeout: whole,
  retries: whole,
  workers: { type: ['integer', 'string'] },
  fixtures: described(
    "A module that exports a Playwright `test` with the project's fixtures.",
    string,
  ),
  formatter: described('A module whose default export writes sentences.', string),
  language: described('The language of narratives.', string),
  dialect: described('The Gherkin dialect of files that name none.', string),
  fakeLocale: string,
  hostSteps: described(
    'Steps that playwright-bdd or cucumber-js defines, as Cucumber or /regular/ expressions.',
    listOf(string),
  ),
  stepDefinitions: described(
    'Globs of the step files of playwright-bdd or cucumber-js.',
    listOf(string),
  ),
  problems: described(
    'The severity of a problem, by its code.',
    mapOf({ enum: ['off', 'warning'] }),
  ),
  links: described(
    'Addresses for tags, by a regular expression. `$1` stands for its first group.',
    mapOf(string),
  ),
  encoding: described('The encoding of files that are not UTF-8, such as shift_jis.', string),
  mail: described('An SMTP inbox for the run.', object({ port, host: string }, ['port'])),
  timings: described('The file of recorded durations that balances shards.', string),
};

/** Each entry becomes an interface in catalog/config-types.ts, and its key is the text after `interface`. */
export const configInterfaces: Record<string, Schema> = {
  Environment: object(environment),
  Suite: object(suite),
  Folders: object(folders, Object.keys(folders)),
  CheckSettings: object(checkSettings),
  'ConfigFile extends Environment, CheckSettings': object(project),
};

export const configSchema: Schema = withoutTypeHints(
  object({ ...environment, ...project, ...checkSettings }),
);

function withoutTypeHints(schema: Schema): Schema {
  const isHint = (key: string): boolean => key === 'tsType' || key === 'tsReadonly';
  const json = JSON.stringify(schema, (key, value: unknown) => (isHint(key) ? undefined : value));
  return JSON.parse(json) as Schema;
}
