import { nameKey, suggest } from '../base/names.js';
import { ProblemError, Problems, UsageError } from '../base/problem.js';
import { startOf } from '../base/range.js';
import { joinDocuments } from '../source/data/read-data.js';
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

export interface Role {
  name: string;
  signIn: Step[];
  /** Seconds for which a saved sign-in is reused. */
  maxAge?: number;
}

export interface Hook {
  applies: TagFilter;
  before: Step[];
  after: Step[];
}

export interface Config extends Omit<ConfigFile, 'folders' | 'roles' | 'hooks'> {
  file?: string;
  tree?: Node;
  folders: Folders;
  roles: Map<string, Role>;
  hooks: Hook[];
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

/** For commands that need the config of a folder, and not its pages. */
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
      ? { folders: defaultFolders, roles: new Map(), hooks: [] }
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
  const { tree, values } = /\.ya?ml$/.test(file)
    ? fromYaml(texts, file, problems)
    : fromCode(file, loader);
  if (!validate('config', tree, problems)) return undefined;
  const roles = entriesOf(child(tree, 'roles')).map(({ key, value }): [string, Role] => [
    nameKey(key.text),
    {
      name: key.text,
      signIn: yamlSteps(child(value, 'signIn')),
      maxAge: values.roles?.[key.text]?.maxAge,
    },
  ]);
  const hooks = itemsOf(child(tree, 'hooks')).map((hook) => ({
    applies: child(hook, 'tags')
      ? parseTagExpression(textAt(hook, 'tags') ?? '', child(hook, 'tags')?.at).matches
      : () => true,
    before: yamlSteps(child(hook, 'before')),
    after: yamlSteps(child(hook, 'after')),
  }));
  const config = {
    ...values,
    file,
    tree,
    folders: { ...defaultFolders, ...values.folders },
    roles: new Map(roles),
    hooks,
  };
  checkReferences(texts, config, tree);
  return config;
}

function fromYaml(
  texts: Texts,
  file: string,
  problems: Problems,
): { tree: Node; values: ConfigFile } {
  const tree = joinDocuments(readYaml(texts, file, problems), file);
  const values = toPlain(tree) as ConfigFile;
  // Variables are text as typed: 1.10 stays 1.10.
  const keepText = (node: Node | undefined, environment: Environment | undefined): void => {
    const entries = entriesOf(child(node, 'variables')).map(({ key, value }) => [
      key.text,
      textOf(value) ?? '',
    ]);
    if (environment?.variables)
      environment.variables = Object.fromEntries(entries) as Record<string, string>;
  };
  keepText(tree, values);
  for (const { key, value } of entriesOf(child(tree, 'environments'))) {
    if (values.environments) keepText(value, (values.environments[key.text] ??= {}));
  }
  return { tree, values };
}

function fromCode(file: string, loader: CodeLoader): { tree: Node; values: ConfigFile } {
  const { exports, locate } = loader.load(file);
  const values = (exports.default ?? exports) as ConfigFile;
  return { tree: toTree(values, startOf(file), locate), values };
}

function checkReferences(texts: Texts, config: Config, tree: Node): void {
  const fail = (node: Node | undefined, message: string): never => {
    throw new ProblemError('schema', (node ?? tree).at, message);
  };
  for (const key of ['fixtures', 'formatter'] as const) {
    const module = config[key];
    if (module !== undefined && !texts.kindOf(module))
      fail(child(tree, key), `There is no file "${module}".`);
  }
  if (config.dialect !== undefined && !Object.hasOwn(gherkinLibrary().dialects, config.dialect)) {
    fail(
      child(tree, 'dialect'),
      `Gherkin has no language "${config.dialect}".${suggest(config.dialect, Object.keys(gherkinLibrary().dialects))}`,
    );
  }
  const environments = Object.keys(config.environments ?? {});
  for (const { value } of entriesOf(child(tree, 'suites'))) {
    const [env, tags] = [textAt(value, 'env'), child(value, 'tags')];
    if (env !== undefined && !environments.includes(env))
      fail(child(value, 'env'), `There is no environment "${env}".${suggest(env, environments)}`);
    if (tags?.type === 'scalar') parseTagExpression(tags.text, tags.at);
  }
}
