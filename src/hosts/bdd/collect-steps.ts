// This program loads a team's step files with stand-ins for the hosts, and writes down what they define.
import { existsSync, readFileSync, statSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { replaceFile } from '../../base/replace-files.js';
import { relativeTo } from '../../base/paths.js';
import { rangeAt, type Range } from '../../base/range.js';
import { userFrames } from '../../base/stack.js';
import { loadingProblem } from '../../catalog/code.js';
import type { Collected, TeamStep } from '../../catalog/team-steps.js';
import { createLoader } from '../../catalog/typescript/loader.js';
import { playwrightTest } from '../playwright/playwright-host.js';

const root = process.cwd();
const found: Collected = { steps: [], parameterTypes: {}, problems: [], loaded: [] };

/** This stands in for anything else from a host. It can be called, extended or used as a decorator, to no effect. */
const anything: unknown = new Proxy(function () {}, {
  get(target, key) {
    if (key === 'prototype') return target.prototype;
    // A loader may bind what a module exports.
    if (key === 'bind') return () => anything;
    return typeof key === 'string' && key !== 'then' ? anything : undefined;
  },
  apply: () => idle,
});

/** As a decorator, this leaves its class or method as it is. */
function idle(): void {}

function withRest(own: object): object {
  const standIn: object = new Proxy(own, {
    get(target, key) {
      if (key === 'default') return standIn;
      return key in target
        ? Reflect.get(target, key)
        : (key !== 'then' && key !== '__esModule' && anything) || undefined;
    },
  });
  return standIn;
}

function callerPlace(): Range | undefined {
  const frame = userFrames(new Error()).find(({ file }) => !file.includes('node_modules'));
  return frame && rangeAt({ file: relativeTo(root, frame.file), line: frame.line, column: 1 }, 0);
}

function definers(host: TeamStep['host']): object {
  const define = (patterns: string | RegExp | (string | RegExp)[]): unknown => {
    for (const pattern of [patterns].flat()) {
      const written =
        typeof pattern === 'string'
          ? { pattern }
          : { pattern: pattern.source, flags: pattern.flags };
      found.steps.push({ ...written, host, at: callerPlace() });
    }
    return idle;
  };
  return { Given: define, When: define, Then: define, Step: define, defineStep: define };
}

function defineParameterType({
  name,
  regexp,
}: {
  name: string;
  regexp: string | RegExp | (string | RegExp)[];
}): void {
  found.parameterTypes[name] = [regexp]
    .flat()
    .map((each) => (typeof each === 'string' ? each : each.source));
}

const cucumber = withRest({ ...definers('cucumber-js'), defineParameterType });
const standIns: Record<string, object> = {
  '@cucumber/cucumber': cucumber,
  cucumber,
  'playwright-bdd': withRest({
    createBdd: () => withRest(definers('playwright-bdd')),
    defineParameterType,
    get test() {
      return playwrightTest().test;
    },
  }),
  'playwright-bdd/decorators': withRest(definers('playwright-bdd')),
  'readthrough/cucumber': withRest({}),
  'readthrough/playwright-bdd': withRest({}),
};

// CommonJS files are loaded by Node itself, and all others by jiti.
const loading = Module as unknown as { _load(id: string, ...rest: unknown[]): unknown };
const load = loading._load;
loading._load = (id, ...rest) => (Object.hasOwn(standIns, id) ? standIns[id] : load(id, ...rest));

const loader = createLoader(root, standIns);
const files = JSON.parse(readFileSync(0, 'utf8')) as string[];
for (const file of files) {
  const absolute = path.resolve(root, file);
  try {
    // The file is evaluated from its text, so that an ES module gets the stand-ins too.
    if (!loader.cache[absolute])
      await loader.evalModule(readFileSync(absolute, 'utf8'), {
        filename: absolute,
        async: true,
        forceTranspile: true,
      });
  } catch (error) {
    found.problems.push(loadingProblem(error, file, absolute).problem);
  }
}

const imported = Object.keys(createRequire(import.meta.url).cache).filter(
  (file) => !file.includes('node_modules') && existsSync(file),
);
found.loaded = [...files.map((file) => path.resolve(root, file)), ...imported].map((file) => [
  file,
  statSync(file).mtimeMs,
]);
replaceFile(process.argv[2] ?? '', JSON.stringify(found));
// A file may have left a connection or a timer open.
process.exit(0);
