// This file says where baselines are kept.
import { scenarioExtension } from '../source/outline.js';

/** Baselines lie beside their feature, as in features/shop.baselines. */
export function baselinesFolderOf(scenarioFile: string): string {
  return `${scenarioFile.replace(scenarioExtension, '')}.baselines`;
}

export const structureEnding = '.aria.yml';

/** Browsers and systems draw differently, so each has pictures of its own. */
export function pictureEnding(browser: string, project: string, platform: string): string {
  const names = new Set([browser, project.replace(/\W+/g, '-')].filter(Boolean));
  return `-${[...names, platform].join('-')}.png`;
}
