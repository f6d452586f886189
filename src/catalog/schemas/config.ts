import { anyObject, either, listOf, mapOf, object, ref, string, text, toggle, whole, type Schema } from './parts.js';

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

const environment = {
  baseURL: string,
  variables: mapOf(text),
  use: anyObject,
  webServer: either('array', listOf(server), either('boolean', { const: false }, server)),
};

const ratio = { type: 'number', minimum: 0, maximum: 1 };

export const configSchema: Schema = object({
  ...environment,
  environments: mapOf(object(environment)),
  roles: mapOf(object({ signIn: { ...listOf(ref('step')), minItems: 1 }, maxAge: whole }, ['signIn'])),
  hooks: listOf(object({ tags: string, before: ref('steps'), after: ref('steps') })),
  suites: mapOf(object({ tags: string, env: string, browsers: listOf(string), retries: whole, mocks: toggle })),
  folders: object({ features: string, pages: string, steps: string, data: string, locales: string, reports: string }),
  browser: string,
  projects: listOf(object({ name: string, browser: string, use: anyObject }, ['name'])),
  reporter: listOf({ type: 'array', minItems: 1 }),
  timeout: whole,
  expectTimeout: whole,
  retries: whole,
  workers: { type: ['integer', 'string'] },
  fixtures: string,
  formatter: string,
  language: string,
  dialect: string,
  fakeLocale: string,
  hostSteps: listOf(string),
  timings: string,
  visual: object({ maxDiffPixelRatio: ratio, maxDiffPixels: whole, threshold: ratio }),
  accessibility: object({ level: { enum: ['A', 'AA', 'AAA'] }, except: listOf(string) }),
});
