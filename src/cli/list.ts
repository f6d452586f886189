// `readthrough list` prints the selected scenarios, without binding their steps.
import { oneLine } from '../base/printing.js';
import { Problems } from '../base/problem.js';
import { configIn } from '../catalog/config.js';
import { sourceOptions } from '../project/project.js';
import { selectScenarios } from '../project/select.js';
import { fillPlaceholders, stepsOf } from '../source/outline.js';
import type { Scenario } from '../source/scenario.js';
import { diskTexts } from '../source/texts.js';
import { print, printJson, reportProblems } from './support/output.js';
import { Selector, type SelectOptions } from './support/selection.js';

export function list(
  paths: string[],
  options: SelectOptions & { format: 'text' | 'json' },
): number {
  const root = process.cwd();
  const problems = new Problems();
  const config = configIn(root);
  const selector = new Selector(config, paths, options);
  const source = sourceOptions(diskTexts(root), config);
  const files = selectScenarios(source, config.folders.features, selector.selection, problems);
  const scenarios = [...files].flatMap((file) => file.scenarios);
  selector.conclude(scenarios.length, problems);
  if (options.format === 'json') printJson(scenarios.map(asJson));
  else print(scenarios.map(asLine).join(''));
  return reportProblems(root, problems) ? 1 : 0;
}

function asJson(scenario: Scenario): object {
  const { at, name, tags } = scenario;
  const steps = stepsOf(scenario).map(({ step, example }) => ({
    text: fillPlaceholders(step.text, example),
  }));
  return { file: at.file, line: at.line, name, tags, steps };
}

function asLine({ at, name, tags }: Scenario): string {
  const columns = [`${at.file}:${at.line}`, oneLine(name), ...new Set(tags)];
  return `${columns.join('  ')}\n`;
}
