import { Problems } from '../base/problem.js';
import { configIn } from '../catalog/config.js';
import { oneLine } from '../narrate/show.js';
import { sourceOptions } from '../project/project.js';
import { selectScenarios } from '../project/select.js';
import { fillPlaceholders, stepsOf } from '../source/outline.js';
import { diskTexts } from '../source/texts.js';
import { print, printJson, tellProblems } from './support/output.js';
import { Selector, type SelectOptions } from './support/selection.js';

export function list(
  paths: string[],
  options: SelectOptions & { format: 'text' | 'json' },
): number {
  const root = process.cwd();
  const problems = new Problems();
  const config = configIn(root);
  const selector = new Selector(config, paths, options);
  const files = [
    ...selectScenarios(
      sourceOptions(diskTexts(root), config),
      config.folders.features,
      selector.selection,
      problems,
    ),
  ];
  const rows = files
    .flatMap(({ scenarios }) => scenarios)
    .map((scenario) => ({
      file: scenario.at.file,
      line: scenario.at.line,
      name: scenario.name,
      tags: scenario.tags,
      steps: stepsOf(scenario).map(({ step, example }) => ({
        text: fillPlaceholders(step.text, example),
      })),
    }));
  selector.conclude(rows.length, problems);
  if (options.format === 'json') printJson(rows);
  else
    print(
      rows
        .map(
          ({ file, line, name, tags }) =>
            `${[`${file}:${line}`, oneLine(name), ...new Set(tags)].join('  ')}\n`,
        )
        .join(''),
    );
  return tellProblems(root, problems) ? 1 : 0;
}
