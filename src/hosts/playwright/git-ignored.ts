// Git ignores our stubs, so we turn off Playwright's `respectGitIgnore`. This file applies .gitignore to all else.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Ignore } from 'ignore';
import { lazy } from '../../base/library.js';
import { relativeTo } from '../../base/paths.js';
import { escapeRegExp } from '../../shared/regexp.js';

const ignore = lazy<() => Ignore>('ignore');

interface Rules {
  folder: string;
  patterns: Ignore;
}

/** The patterns match what the .gitignore files in and below `folder` exclude. */
export function gitIgnoredIn(folder: string, outer: Rules[] = []): RegExp[] {
  if (!existsSync(folder)) return [];
  const file = path.join(folder, '.gitignore');
  const rules = existsSync(file)
    ? [...outer, { folder, patterns: ignore()().add(readFileSync(file, 'utf8')) }]
    : outer;

  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (['node_modules', '.git', '.readthrough'].includes(entry.name)) return [];
    const place = path.join(folder, entry.name);
    const verdicts = rules.map((each) =>
      each.patterns.test(relativeTo(each.folder, place) + (entry.isDirectory() ? '/' : '')),
    );
    const isIgnored = verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored;
    if (isIgnored) return [new RegExp(`^${escapeRegExp(place)}(?:$|[\\\\/])`)];
    return entry.isDirectory() ? gitIgnoredIn(place, rules) : [];
  });
}
