// This file gives each scenario its title as a Playwright test, and maps a test back to its scenario.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { UniqueTexts } from '../../base/collections.js';
import type { ScenarioFile } from '../../source/read-scenarios.js';

/**
 * Playwright refuses equal titles in one file. They are numbered over the whole file, so a
 * selection does not change them.
 */
export function uniqueTitles({ scenarios }: ScenarioFile): string[] {
  const paths = new UniqueTexts();
  return scenarios.map(({ name, definition: { feature, rule } }) => {
    const above = [feature.name, rule?.name]
      .filter(Boolean)
      .map((title) => `${title} › `)
      .join('');
    return paths.take(above + (name || 'Untitled'), (number) => ` (${number})`).slice(above.length);
  });
}

/** `titles` are those of the test's feature, its rule and the test itself. */
export function testName(file: string, titles: (string | undefined)[]): string {
  return [file, ...titles].filter(Boolean).join(' › ');
}

const keysFile = (folder: string): string => path.join(folder, 'scenario-keys.json');

/** The keys reach our reporter in a file, because an annotation would show in every other report. */
export function writeScenarioKeys(folder: string, sources: ScenarioFile[]): void {
  const keys = sources.flatMap((source) => {
    const titles = uniqueTitles(source);
    return source.scenarios.map(({ key, definition: { feature, rule } }, index) => [
      testName(source.file, [feature.name, rule?.name, titles[index]]),
      key,
    ]);
  });
  writeFileSync(keysFile(folder), JSON.stringify(keys));
}

/** The map leads from a test's name to its scenario's key. */
export function readScenarioKeys(folder: string): Map<string, string> {
  const file = keysFile(folder);
  return new Map(
    existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as [string, string][]) : [],
  );
}
