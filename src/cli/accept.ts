// `readthrough accept` makes what a finished run saw the baselines. It starts no browser.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { groupBy } from '../base/collections.js';
import { nameKey, suggest } from '../base/names.js';
import { oneLine } from '../base/printing.js';
import { Problems, UsageError } from '../base/problem.js';
import { contentOnDisk, isReadOnly, replaceAll } from '../base/replace-files.js';
import { plural } from '../base/text.js';
import { filesOf, namedBaselines, type NamedBaseline } from '../project/baselines.js';
import { openProject, planFiles } from '../project/project.js';
import { digestOfBaseline } from '../reports/new-baselines.js';
import { readNewBaselines, type FoundBaseline } from '../reports/read-new-baselines.js';
import { print, printNotice, reportProblems } from './support/output.js';

export function accept(names: string[], { from }: { from?: string }): number {
  const root = process.cwd();
  const problems = new Problems();
  const project = openProject(root, problems);
  const { catalog } = project;
  const plans = [...planFiles(project, {}, problems)].flatMap((file) => file.plans);
  if (problems.hasErrors && reportProblems(root, problems)) return 1;

  const named = namedBaselines(plans, catalog);
  const wanted = names.length > 0 ? names.flatMap((name) => baselinesCalled(name, named)) : named;
  const stems = new Map(wanted.map((baseline) => [`${baseline.sort} ${baseline.stem}`, baseline]));
  const wantedFiles = new Set(
    [...stems.values()].flatMap((baseline) => filesOf(baseline, catalog)),
  );
  const found = readNewBaselines(from ?? catalog.config.folders.reports);

  const contents = new Map<string, Buffer>();
  const done: string[] = [];
  let refused = 0;
  for (const [file, offers] of groupBy(found, (each) => each.file)) {
    if (!wantedFiles.has(file)) {
      if (names.length === 0) printNotice(oneLine(`Left out ${file}: no scenario names it.`));
      continue;
    }
    const target = path.resolve(root, file);
    const content = offers[0]?.content;
    if (content && contentOnDisk(target)?.equals(content)) continue;
    const objection = objectionTo(offers, target, names.length > 0);
    if (objection) {
      refused++;
      printNotice(oneLine(`Not accepted: ${file}. ${objection}`));
    } else if (content) {
      contents.set(target, content);
      done.push(`${existsSync(target) ? 'Replaced' : 'Added'} ${file}`);
    }
  }
  replaceAll(contents);

  const outcome =
    done.length > 0
      ? `Accepted ${plural(done.length, 'baseline')}. Look at each before you commit it.`
      : `Nothing was accepted${refused > 0 ? '' : ': that run left no new baseline'}.`;
  print(`${[...done, outcome].join('\n')}\n`);
  return refused > 0 ? 1 : 0;
}

function baselinesCalled(name: string, named: NamedBaseline[]): NamedBaseline[] {
  const called = named.filter((baseline) => nameKey(baseline.name) === nameKey(name));
  if (called.length > 0) return called;
  const known = named.map((baseline) => baseline.name);
  throw new UsageError(`No scenario names a baseline "${name}".${suggest(name, known)}`);
}

/** Each shard of a run may have an offer for the same baseline. */
function objectionTo(
  [offer, ...others]: FoundBaseline[],
  target: string,
  isNamed: boolean,
): string | undefined {
  const content = offer?.content;
  if (!content)
    return 'What the run saw is missing from its reports, or is damaged. Fetch them again.';
  const rival = others.find((other) => other.disputedAt ?? !other.content?.equals(content));
  const disputedAt = offer.disputedAt ?? rival?.disputedAt ?? rival?.seenAt;
  if (disputedAt)
    return `${offer.seenAt} and ${disputedAt} saw different things under its name. Give each its own name, or make the page steady.`;
  const digest = digestOfBaseline(target);
  if (!isNamed && digest !== undefined && digest !== offer.replaces)
    return 'It has changed since that run. To replace it all the same, give its name.';
  return isReadOnly(target) ? 'The file is read-only.' : undefined;
}
