import { isUtf8 } from 'node:buffer';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { addElements, newPageFile } from '../author/page-file.js';
import type { Survey } from '../author/survey.js';
import { nameKey } from '../base/names.js';
import { Problems, UsageError } from '../base/problem.js';
import { escapeRegExp, plural } from '../base/text.js';
import { openProject } from '../project/project.js';
import type { RunFlags } from '../run/settings.js';
import { formatProblems } from '../source/format-problem.js';
import { inspectApp } from './support/inspecting.js';
import { print, tellProblems } from './support/output.js';

function isSamePage(visited: string, declared: string): boolean {
  const bare = (address: string): string =>
    address.replace(/^\w+:\/\/[^/]*|\?.*/g, '').replace(/^\/|\/$/g, '');
  return new RegExp(
    `${
      bare(declared)
        .split(/\{[^{}]+\}/)
        .map(escapeRegExp)
        .join('[^/]+') || '^'
    }$`,
  ).test(bare(visited));
}

export async function generatePage(
  [name = '']: string[],
  options: RunFlags & { url: string; role?: string },
): Promise<number> {
  const root = process.cwd();
  const problems = new Problems();
  const project = openProject(root, problems);
  if (tellProblems(root, problems)) return 1;
  const known = project.catalog.pages.get(nameKey(name));
  const stem = nameKey(name)
    .match(/[\p{L}\p{N}]+/gu)
    ?.join('-');
  if (!stem) throw new UsageError('A page needs a name with letters or digits, such as Login.');
  const file =
    known?.at.file ?? path.posix.join(project.catalog.config.folders.pages, `${stem}.yaml`);
  if (!known && existsSync(file))
    throw new UsageError(
      `${file} holds something other than the ${name} page. Choose another name, or rename that file.`,
    );

  const survey = await inspectApp<Survey>(
    project,
    { type: 'generate', page: name, url: options.url, role: options.role },
    options,
  );
  if (!known) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, newPageFile(name, survey), { flag: 'wx' });
    print(`Wrote ${file} with ${plural(survey.additions.length, 'element')}.\n`);
    return 0;
  }

  if (known.path !== undefined && !isSamePage(survey.path, known.path))
    throw new UsageError(
      `The ${known.name} page is at ${known.path}, not at ${survey.path}. Give another name, or change its "path" first.`,
    );
  // Shown before the file is edited, while their lines still hold.
  if (survey.gone.length > 0)
    print(
      `${formatProblems(
        survey.gone.map((problem) => ({ ...problem, severity: 'warning' })),
        project.catalog.texts,
      )}\n`,
    );
  const bytes = readFileSync(file);
  const isEditable = /\.ya?ml$/i.test(file) && isUtf8(bytes) && !bytes.includes(0);
  const { text, left } = isEditable
    ? addElements(bytes.toString(), known.name, survey.additions)
    : { text: '', left: survey.additions };
  const added = survey.additions.filter((addition) => !left.includes(addition));
  if (added.length > 0) writeFileSync(file, text);
  const spell = ({ within, name: element }: Survey['additions'][number]): string =>
    [element, ...within.toReversed()].map((each) => `"${each}"`).join(' in ');
  for (const addition of added) print(`Added ${spell(addition)}\n`);
  for (const addition of left)
    print(`New, to add by hand: ${spell(addition)}: ${JSON.stringify(addition.definition)}\n`);
  print(`${file}: ${added.length} added, ${survey.gone.length} to look at. Nothing was removed.\n`);
  return 0;
}
