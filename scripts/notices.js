// This finds out which packages a build has really bundled, and writes their licences and a list of them.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** @typedef {{ name: string, version: string, folder: string }} Bundled */

const packageName = String.raw`(?:@[\w.-]+/)?\w[\w.-]*`;

/** A library that is itself a bundle names its parts in comments or in its source map. With pnpm, a version comes first. */
const partOfBundle = new RegExp(
  String.raw`node_modules/(?:\.pnpm/@?[^@/]+@([\d.]+)[^/]*/node_modules/)?(${packageName})/`,
  'g',
);

/** These leave no such mark of what they hold. */
const unmarkedParts = new Map([['unpdf', ['pdfjs-dist']]]);

/** @param {string} folder */
const manifestOf = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));

/** @type {(folder: string) => Bundled} */
function packageIn(folder) {
  const { name, version } = manifestOf(folder);
  return { name, version, folder };
}

/** @param {string} file */
function pathsNamedIn(file) {
  const regions = readFileSync(file, 'utf8').match(/^\/\/#region .*/gm) ?? [];
  const map = existsSync(`${file}.map`) && JSON.parse(readFileSync(`${file}.map`, 'utf8'));
  return [...regions, ...(map.sources ?? [])].join('\n');
}

/**
 * A part's licence is read from our own copy of that package, which must be installed.
 * @type {(file: string, holder: Bundled) => Bundled[]}
 */
function partsOf(file, holder) {
  const { dependencies, devDependencies } = manifestOf(holder.folder);
  const marks = [...pathsNamedIn(file).matchAll(partOfBundle)];
  // FormatJS keeps its own generated tables under such names, which are no packages.
  const marked = marks
    .filter(([, , name]) => !name?.startsWith('@formatjs_generated/'))
    .map(([, version, name = '']) => {
      const pinned = /^[\d.]+$/.exec(dependencies?.[name] ?? devDependencies?.[name])?.[0];
      const ours = packageIn(`node_modules/${name}`);
      return { ...ours, version: version ?? pinned ?? ours.version };
    });
  const unmarked = unmarkedParts.get(holder.name) ?? [];
  return [...marked, ...unmarked.map((name) => packageIn(`node_modules/${name}`))];
}

/** @param {import('esbuild').Metafile[]} metafiles */
export function bundledIn(metafiles) {
  const inputs = metafiles.flatMap(({ outputs }) =>
    Object.values(outputs).flatMap((output) => Object.entries(output.inputs)),
  );
  const files = new Set(inputs.flatMap(([file, { bytesInOutput }]) => (bytesInOutput ? file : [])));
  const found = [...files].flatMap((file) => {
    const folder = new RegExp(`^.*node_modules/${packageName}`).exec(file)?.[0];
    if (!folder) return [];
    const holder = packageIn(folder);
    return [holder, ...partsOf(file, holder)];
  });
  const byId = new Map(found.map((each) => [`${each.name} ${each.version}`, each]));
  return [...byId].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, each]) => each);
}

/** @param {Bundled} bundled */
function noticeOf({ name, version, folder }) {
  const files = readdirSync(folder).filter((file) =>
    /^(?:licen[sc]e|notice|third.?party)/i.test(file),
  );
  if (files.length === 0) throw new Error(`${name} is bundled, but ${folder} has no licence file.`);
  const texts = files.map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim());
  return [`== ${name} ${version} (${manifestOf(folder).license}) ==`, ...texts].join('\n\n');
}

/**
 * The list is a CycloneDX bill of materials, which scanners for vulnerabilities read.
 * @type {(folder: string, packages: Bundled[]) => void}
 */
export function writeNotices(folder, packages) {
  const heading = 'These packages are bundled, each under its own licence.';
  const notices = [heading, ...packages.map(noticeOf)].join('\n\n');
  writeFileSync(path.join(folder, 'THIRD-PARTY-NOTICES.txt'), `${notices}\n`);

  const components = packages.map(({ name, version, folder: own }) => ({
    type: 'library',
    name,
    version,
    purl: `pkg:npm/${name.replace('@', '%40')}@${version}`,
    licenses: [{ expression: manifestOf(own).license }],
  }));
  const list = { bomFormat: 'CycloneDX', specVersion: '1.5', version: 1, components };
  writeFileSync(path.join(folder, 'bundled.cdx.json'), `${JSON.stringify(list, null, 2)}\n`);
}
