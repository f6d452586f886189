// This file adds a scenario to a scenario file, but only if `check` would accept it there.
import path from 'node:path';
import { replaceFile } from '../base/ownership.js';
import { Problems, UsageError } from '../base/problem.js';
import { place } from '../base/range.js';
import { plural } from '../base/text.js';
import type { Project } from '../project/project.js';
import { checkFile, readFile } from '../project/project.js';
import { decode, encodeLike } from '../source/decode.js';
import { type Definition } from '../source/scenario.js';
import { withUnsaved } from '../source/texts.js';
import type { NewScenario } from './written-steps.js';
import { scenarioFileFor, withScenario } from './written-steps.js';

/** This returns a message for the user. */
export function saveScenario(given: string, scenario: NewScenario, project: Project): string {
  const { texts, root, config } = project.catalog;
  const file = scenarioFileFor(given, project);
  if (scenario.steps.length === 0)
    throw new UsageError('No step has been kept, so there is nothing to save.');
  if (scenario.title.trim() === '') throw new UsageError('The scenario needs a title.');
  const original = texts.kindOf(file) ? texts.read(file) : Buffer.alloc(0);
  const existing = decode(original, file, new Problems(), config.encoding);

  const draft = (
    steps: NewScenario['steps'],
  ): { content: Buffer; problems: Problems; added: Definition | undefined } => {
    const content = encodeLike(
      original,
      withScenario(existing, file, { ...scenario, steps }, project),
      file,
      config.encoding,
    );
    const problems = new Problems(project.catalog);
    const unsaved = {
      ...project,
      catalog: { ...project.catalog, texts: withUnsaved(texts, [[file, content]]) },
    };
    checkFile(unsaved, file, problems);
    const { definitions } = readFile(unsaved, file, new Problems());
    return {
      content,
      problems,
      added: definitions.findLast(({ name }) => name === scenario.title.trim()),
    };
  };

  // Steps that the file's Background performs anyway are not repeated.
  const background = draft(scenario.steps).added?.background ?? [];
  const startsWithBackground = background.every(
    ({ text }, index) => text === scenario.steps[index]?.text,
  );
  const steps = scenario.steps.slice(
    startsWithBackground && background.length < scenario.steps.length ? background.length : 0,
  );
  const { content, problems, added } = draft(steps);
  const own = problems
    .list()
    .find(
      ({ at, severity }) =>
        severity === 'error' && at.file === file && (!added || at.line >= added.at.line),
    );
  if (own)
    throw new UsageError(
      `Nothing was saved, because of what would stand at ${place(own.at)}: ${own.message}`,
    );

  replaceFile(path.resolve(root, file), content);
  const notice = startsWithBackground ? '' : ' The Background of that file will run before them.';
  return `Saved "${scenario.title}" in ${file}, with ${plural(steps.length, 'step')}.${notice}`;
}
