// This file finds, reads and checks the config, which is written in YAML or in code.
import { nameKey, suggest } from '../base/names.js';
import { messageOf, problemCodes, ProblemError, Problems, UsageError } from '../base/problem.js';
import { startOf } from '../base/range.js';
import { joinDocuments } from '../source/data/read-data.js';
import { isEncoding } from '../source/decode.js';
import { yamlExtension } from '../source/files.js';
import { gherkinLibrary } from '../source/gherkin/parse.js';
import type { Step } from '../source/scenario.js';
import { parseTagExpression, type TagFilter } from '../source/tags.js';
import { diskTexts, type Texts } from '../source/texts.js';
import {
  child,
  entriesOf,
  itemsOf,
  textAt,
  textOf,
  toPlain,
  toTree,
  type Node,
} from '../source/tree.js';
import { validate } from '../source/validate.js';
import { readYaml } from '../source/yaml/parse.js';
import { yamlSteps } from '../source/yaml/steps.js';
import { CodeLoader } from './code.js';
import type { ConfigFile, Environment, Folders } from './config-types.js';
import { checkDevice } from './devices.js';
import { fixedCodes } from './severities.js';

export interface Role {
  name: string;
  signIn: Step[];
  /** A saved sign-in is reused for this many seconds. */
  maxAge?: number;
}

export interface Hook {
  applies: TagFilter;
  before: Step[];
  after: Step[];
}

export interface Config extends Omit<ConfigFile, 'folders' | 'roles' | 'hooks' | 'setup'> {
  file?: string;
  tree?: Node;
  folders: Folders;
  roles: Map<string, Role>;
  hooks: Hook[];
  setup: Step[];
}

export const configFiles = ['yaml', 'yml', 'ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map(
  (extension) => `readthrough.config.${extension}`,
);

export const defaultFolders: Folders = {
  features: 'features',
  pages: 'pages',
  steps: 'steps',
  data: 'data',
  locales: 'locales',
  reports: 'reports',
};

/** Some commands need a project's config, but not its pages. */
export function configIn(root: string): Config {
  const texts = diskTexts(root);
  return loadConfig(texts, new CodeLoader(texts));
}

export function loadConfig(texts: Texts, loader: CodeLoader): Config {
  const exists = (file: string): boolean => texts.kindOf(file) !== undefined;
  const [file, second] = configFiles.filter(exists);
  if (second) throw new UsageError(`There are two configs, ${file} and ${second}. Keep one.`);
  const problems = new Problems();
  const config =
    file === undefined
      ? { folders: defaultFolders, roles: new Map(), hooks: [], setup: [] }
      : problems.attempt(() => readConfig(texts, file, loader, problems));
  if (!config || problems.hasErrors)
    throw new UsageError('The config has problems.', problems.list());
  return { fixtures: ['fixtures.ts', 'fixtures.js'].find(exists), ...config };
}

function readConfig(
  texts: Texts,
  file: string,
  loader: CodeLoader,
  problems: Problems,
): Config | undefined {
  const isYaml = yamlExtension.test(file);
  const { tree, values } = isYaml ? fromYaml(texts, file, problems) : fromCode(file, loader);
  if (!validate('config', tree, problems)) return undefined;
  const config = {
    ...values,
    file,
    tree,
    folders: { ...defaultFolders, ...values.folders },
    roles: rolesOf(tree, values),
    hooks: itemsOf(child(tree, 'hooks')).map(hookOf),
    setup: yamlSteps(child(tree, 'setup')),
  };
  checkModules(texts, config, tree);
  checkDialect(config, tree);
  checkSuites(config, tree);
  checkDevices(tree);
  checkProblems(tree);
  checkLinks(tree);
  if (config.encoding !== undefined && !isEncoding(config.encoding))
    throw wrongValue(
      tree,
      'encoding',
      `There is no encoding "${config.encoding}". Examples: shift_jis, gbk, windows-1251.`,
    );
  return config;
}

function rolesOf(tree: Node, values: ConfigFile): Map<string, Role> {
  const roles = new Map<string, Role>();
  for (const { key, value } of entriesOf(child(tree, 'roles'))) {
    const name = key.text;
    const signIn = yamlSteps(child(value, 'signIn'));
    roles.set(nameKey(name), { name, signIn, maxAge: values.roles?.[name]?.maxAge });
  }
  return roles;
}

function hookOf(node: Node): Hook {
  const tags = child(node, 'tags');
  return {
    applies: tags ? parseTagExpression(textOf(tags) ?? '', tags.at).matches : () => true,
    before: yamlSteps(child(node, 'before')),
    after: yamlSteps(child(node, 'after')),
  };
}

/** The config is held twice: the tree has source ranges, and the values can be trusted once the tree is valid. */
interface WrittenConfig {
  tree: Node;
  values: ConfigFile;
}

function fromYaml(texts: Texts, file: string, problems: Problems): WrittenConfig {
  const tree = joinDocuments(readYaml(texts, file, problems), file);
  const values = toPlain(tree) as ConfigFile;
  keepVariablesAsText(tree, values);
  const { environments } = values;
  if (environments) {
    for (const { key, value } of entriesOf(child(tree, 'environments'))) {
      // An environment that has only a name still counts, although `toPlain` drops its key.
      const environment = environments[key.text] ?? {};
      environments[key.text] = environment;
      keepVariablesAsText(value, environment);
    }
  }
  return { tree, values };
}

/** Variables are text as typed: 1.10 stays 1.10. */
function keepVariablesAsText(node: Node, environment: Environment): void {
  if (!environment.variables) return;
  const entries = entriesOf(child(node, 'variables'));
  environment.variables = Object.fromEntries(
    entries.map(({ key, value }) => [key.text, textOf(value) ?? '']),
  );
}

function fromCode(file: string, loader: CodeLoader): WrittenConfig {
  const { exports, locate } = loader.load(file);
  const values = (exports.default ?? exports) as ConfigFile;
  return { tree: toTree(values, startOf(file), locate), values };
}

function wrongValue(holder: Node, key: string, message: string): ProblemError {
  return new ProblemError('schema', (child(holder, key) ?? holder).at, message);
}

function checkModules(texts: Texts, config: Config, tree: Node): void {
  for (const key of ['fixtures', 'formatter'] as const) {
    const module = config[key];
    if (module !== undefined && !texts.kindOf(module))
      throw wrongValue(tree, key, `There is no file "${module}".`);
  }
}

function checkDialect({ dialect }: Config, tree: Node): void {
  if (dialect === undefined) return;
  const { dialects } = gherkinLibrary();
  if (Object.hasOwn(dialects, dialect)) return;
  const hint = suggest(dialect, Object.keys(dialects));
  throw wrongValue(tree, 'dialect', `Gherkin has no language "${dialect}".${hint}`);
}

function checkProblems(tree: Node): void {
  for (const { key } of entriesOf(child(tree, 'problems'))) {
    const code = problemCodes.find((known) => known === key.text);
    if (!code)
      throw new ProblemError(
        'schema',
        key.at,
        `There is no problem code "${key.text}".${suggest(key.text, problemCodes)}`,
      );
    if (fixedCodes.includes(code))
      throw new ProblemError(
        'schema',
        key.at,
        `${code} cannot be changed: a scenario could then pass without running. Remove this line.`,
      );
  }
}

function checkLinks(tree: Node): void {
  for (const { key, value } of entriesOf(child(tree, 'links'))) {
    try {
      new RegExp(key.text);
    } catch (error) {
      throw new ProblemError('schema', key.at, `${messageOf(error)}.`);
    }
    if (!/^https?:\/\//i.test(textOf(value) ?? ''))
      throw new ProblemError('schema', value.at, 'A link starts with https:// or http://.');
  }
}

function checkDevices(tree: Node): void {
  const environments = entriesOf(child(tree, 'environments')).map(({ value }) => value);
  for (const holder of [tree, ...itemsOf(child(tree, 'projects')), ...environments]) {
    const use = child(holder, 'use');
    const complaint = use && checkDevice(textAt(use, 'device'));
    if (complaint) throw wrongValue(use, 'device', complaint);
  }
}

function checkSuites(config: Config, tree: Node): void {
  const environments = Object.keys(config.environments ?? {});
  for (const { value: suite } of entriesOf(child(tree, 'suites'))) {
    const env = textAt(suite, 'env');
    if (env !== undefined && !environments.includes(env)) {
      const hint = suggest(env, environments);
      throw wrongValue(suite, 'env', `There is no environment "${env}".${hint}`);
    }
    const tags = child(suite, 'tags');
    if (tags?.type === 'scalar') parseTagExpression(tags.text, tags.at);
  }
}
