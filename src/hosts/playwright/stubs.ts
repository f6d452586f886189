// Stubs are generated spec files. They declare each scenario as a Playwright test, and map its
// line back to the scenario's file.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { lazy, packageFile } from '../../base/library.js';
import { replaceFile } from '../../base/replace-files.js';
import { place, type Position } from '../../base/range.js';
import { isOtherBrowser } from '../../catalog/browsers.js';
import type { Catalog } from '../../catalog/catalog.js';
import { linksOf } from '../../catalog/links.js';
import { isSkipped, type ScenarioOptions } from '../../plan/options.js';
import { reachableSteps, type Needs, type Plan } from '../../plan/plan.js';
import type { PlannedFile } from '../../project/project.js';
import type { RunSettings } from '../../run/settings/settings.js';
import type { SharedRun } from '../../run/settings/shared-run.js';
import { findFiles } from '../../source/files.js';
import type { ScenarioFile } from '../../source/read-scenarios.js';
import type { Heading } from '../../source/scenario.js';
import { diskTexts } from '../../source/texts.js';
import { quarantineAnnotation } from './quarantine.js';
import { uniqueTitles, writeScenarioKeys } from './test-titles.js';

const mapping = lazy<typeof import('@jridgewell/gen-mapping')>('@jridgewell/gen-mapping');

export const stubEnding = '.spec.js';

/** A test with an annotation of this type is skipped in other browsers. */
export const needsChromium = 'needs Chromium';

/** The digest changes with the file, and with the data files that its Examples come from. */
export function digest({ text, definitions }: ScenarioFile): string {
  const rows = definitions.flatMap(({ examples }) =>
    examples.flatMap((block) => (block.file ? block.rows : [])),
  );
  return createHash('sha256').update(text).update(JSON.stringify(rows)).digest('hex').slice(0, 16);
}

/** This digest changes with all else that a scenario is made of: its pages, its data and its keywords. */
export function planDigest({ steps }: Plan, { keywords }: Catalog): string {
  const own = reachableSteps(steps).flatMap(({ keyword }) => {
    const { at, definition } = keywords.get(keyword) ?? {};
    return at && definition
      ? [definition.says, definition.run, definition.observe, definition.judge]
      : [];
  });
  return createHash('sha256')
    .update(JSON.stringify(steps))
    .update(own.join())
    .digest('hex')
    .slice(0, 12);
}

export interface StubSources {
  catalog: Catalog;
  files: PlannedFile[];
  /** Under `--only-changed`, this lists the changed files that a scenario file depends on. */
  changesFor?(file: PlannedFile): string[];
}

/** The returned path is the value for READTHROUGH_RUN. */
export function writeRunFile(folder: string, run: SharedRun): string {
  const file = path.join(folder, 'run.json');
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  writeIfChanged(file, JSON.stringify(run));
  return file;
}

export function writeStubFolder(folder: string): void {
  mkdirSync(folder, { recursive: true });
  writeIfChanged(path.join(folder, '.gitignore'), '*\n');
  // Stubs are CommonJS, which Playwright loads much faster than ES modules.
  writeIfChanged(path.join(folder, 'package.json'), '{ "type": "commonjs" }\n');
}

/** Each scenario file gets one stub, and other stubs are removed. A stub finds its settings by READTHROUGH_RUN. */
export function writeStubs(folder: string, sources: StubSources, settings: RunSettings): void {
  const { files } = sources;
  writeScenarioKeys(
    folder,
    files.map(({ source }) => source),
  );
  const stale = new Set(findFiles(diskTexts(folder), '.', /\.spec\.js$/));
  for (const file of files) {
    const name = stubNameOf(file.source.file);
    stale.delete(name);
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeIfChanged(path.join(folder, name), stubOf(file, sources, settings));
  }
  for (const name of stale) rmSync(path.join(folder, name), { force: true });
}

/** The name has nothing that would put a stub outside its folder (`..`, a drive's colon) or hide it. */
function stubNameOf(file: string): string {
  const leadingDotOrColon = /(?<=^|\/)\.(?=.)|:/g;
  const nodeModules = /(?<=^|\/)node_modules\//g;
  return file.replace(leadingDotOrColon, '_').replace(nodeModules, '_node_modules/') + stubEnding;
}

/** An existing file is replaced atomically, so that another run never reads half of it. */
function writeIfChanged(file: string, content: string): void {
  if (!existsSync(file)) return writeFileSync(file, content);
  if (readFileSync(file, 'utf8') === content) return;
  replaceFile(file, content);
}

/** Source maps are upset by the two Unicode line separators, and by a `#` or `@` that starts a comment. */
const upsetsSourceMap = /[\u2028\u2029]|(?<=\/\/)[#@]|(?<=\/\*)[#@]/g;

/** The value is written as JavaScript source. */
function literal(value: unknown): string {
  const escape = (mark: string): string => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(upsetsSourceMap, escape);
}

function stubOf(
  file: PlannedFile,
  { catalog, changesFor }: StubSources,
  settings: RunSettings,
): string {
  const { source, plans } = file;
  const { GenMapping, addMapping, toEncodedMap } = mapping();
  const map = new GenMapping();
  const lines: string[] = [];
  const add = (code: string, { line, column }: Position): void => {
    lines.push(code);
    addMapping(map, {
      generated: { line: lines.length, column: 0 },
      source: path.resolve(settings.root, source.file),
      original: { line, column: column - 1 },
    });
  };
  const top = { file: source.file, line: 1, column: 1 };
  const runtime = `require(${literal(packageFile('dist', 'stub-runtime.js'))})`;
  add(
    `const { test, on, options, run } = ${runtime}.open(process.env.READTHROUGH_RUN, ${literal(source.file)}, "${digest(source)}");`,
    top,
  );

  const indexes = new Map(source.scenarios.map((scenario, index) => [scenario, index]));
  const titles = uniqueTitles(source);
  // These are the feature and rule whose `describe` blocks are not closed yet.
  let open: Heading[] = [];
  for (const plan of plans) {
    const { definition, at } = plan.scenario;
    const groups = [definition.feature, ...(definition.rule ? [definition.rule] : [])];
    const kept = open.filter((heading, depth) => groups[depth] === heading);
    open.slice(kept.length).forEach(() => add('});', top));
    for (const heading of groups.slice(kept.length))
      add(`test.describe(${literal(heading.name)}, () => {`, heading.at);
    open = groups;
    const index = indexes.get(plan.scenario) ?? 0;
    const which = `${index}, "${planDigest(plan, catalog)}"`;
    add(testLine(plan, titles[index] ?? '', which, settings, catalog), at);
  }
  open.forEach(() => add('});', top));
  // Playwright selects a test whose own file requires a changed one, and does not follow source maps for that.
  const changes = changesFor?.(file) ?? [];
  if (changes.length > 0) {
    const children = changes.map((filename) => ({ filename, children: [] }));
    return `${lines.join('\n')}\nmodule.children.push(...${literal(children)});\n`;
  }
  const encodedMap = Buffer.from(JSON.stringify(toEncodedMap(map))).toString('base64');
  return `${lines.join('\n')}\n//# sourceMappingURL=data:application/json;base64,${encodedMap}\n`;
}

/** `which` holds the arguments by which `run` finds its scenario. */
function testLine(
  { scenario, options, needs }: Plan,
  title: string,
  which: string,
  { dryRun }: RunSettings,
  { config }: Catalog,
): string {
  const skipped = dryRun || isSkipped(options);
  const modifier = modifierOf(options, skipped);
  const quarantine = skipped ? undefined : options.quarantine;
  const annotations = [
    // Playwright's report shows an address here as a link.
    ...[...linksOf(scenario.tags, config)].map(([tag, description]) => ({
      type: tag.slice(1),
      description,
    })),
    ...(quarantine ? [quarantineAnnotation(quarantine)] : []),
    ...(needs.chromium && !skipped ? [{ type: needsChromium }] : []),
  ];
  const details = {
    annotation: annotations.length > 0 ? annotations : undefined,
    tag: [...new Set(scenario.tags)],
    lock: options.locks,
  };
  const fixtures = new Set(['hostFixtures', ...(needs.browser ? ['page'] : []), ...needs.fixtures]);
  const names = skipped ? '' : [...fixtures].join(', ');
  const tester = options.browser && !skipped ? `on(${literal(options.browser)})` : 'test';
  const call = `${tester}${modifier}(${literal(title)}, ${literal(details)}, ({ ${names} }, info) => run(${which}, { ${names} }, info));`;
  const { timeout } = options;
  // A retry would only hide from the history how often a quarantined scenario fails.
  const retries = quarantine ? 0 : options.retries;
  let setUp = '';
  if (retries !== undefined || timeout !== undefined)
    setUp += `test.describe.configure(${literal({ retries, timeout })}); `;
  if (Object.keys(needs.use).length > 0) setUp += `test.use(options(${literal(needs.use)})); `;
  if (needs.chromium && !skipped) setUp += skipOutsideChromium(needs.chromium, options.browser);
  // These settings apply to a group, so the test gets one of its own.
  return setUp ? `test.describe(() => { ${setUp}${call} });` : call;
}

/** A tag's browser is known now, and a project's only to its worker. */
function skipOutsideChromium(
  { ability, at }: NonNullable<Needs['chromium']>,
  tagged: string | undefined,
): string {
  const isOther = tagged
    ? isOtherBrowser(tagged)
    : "({ browserName }) => browserName !== 'chromium'";
  return `test.skip(${isOther}, ${literal(`Only Chromium can ${ability}: ${place(at)}`)}); `;
}

/** `@fail` has no modifier, because we decide whether a failure is the known one only once it has happened. */
function modifierOf({ fixme, only }: ScenarioOptions, isSkipped: boolean): string {
  if (isSkipped) return fixme ? '.fixme' : '.skip';
  return only ? '.only' : '';
}
