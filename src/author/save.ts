// This file adds a scenario to a scenario file, but only if `check` would accept it there.
import { Problems, UsageError, type Problem } from '../base/problem.js';
import { place } from '../base/range.js';
import { plural } from '../base/text.js';
import { isSkipped, optionsOf } from '../plan/options.js';
import { checkFile, openSound, readFile, type Project } from '../project/project.js';
import { editedBytes, textToEdit } from '../source/read-text.js';
import type { Scenario } from '../source/scenario.js';
import { withUnsaved } from '../source/texts.js';
import { withArrivals } from './arrivals.js';
import { changeFiles, type Change } from './change-files.js';
import { writeEntries, type PageEntries } from './page-entries.js';
import { scenarioFileFor, withScenario, type NewScenario } from './scenario-file.js';

interface Saving extends Change {
  message: string;
}

interface Draft {
  content: Buffer;
  /** The scenario is undefined if the file cannot be read. */
  added: Scenario | undefined;
  /** The errors are those on the new lines. */
  errors: Problem[];
}

/** This returns a message for the user. */
export async function saveScenario(
  root: string,
  given: string,
  scenario: NewScenario,
  entries: PageEntries[],
): Promise<string> {
  if (scenario.steps.length === 0)
    throw new UsageError('No step has been kept, so there is nothing to save.');
  if (scenario.title.trim() === '') throw new UsageError('The scenario needs a title.');
  const { message } = await changeFiles(root, (texts) => {
    const project = openSound(texts);
    return savingWith(entries, scenarioFileFor(given, project), scenario, project);
  });
  return message;
}

/** The page files get the entries that the steps need, in the same change. */
function savingWith(
  entries: PageEntries[],
  file: string,
  scenario: NewScenario,
  { catalog }: Project,
): Saving {
  const written = writeEntries(entries, catalog);
  const project = openSound(withUnsaved(catalog.texts, written.files));
  const steps = withArrivals(scenario.steps, project);
  const { files, message } = saving(file, { ...scenario, steps }, project);
  const notices = written.pages
    .filter(({ added }) => added.length > 0)
    .map(({ file: pageFile, isNew, added }) => {
      const count = plural(added.length, 'element');
      return isNew ? `Wrote ${pageFile} with ${count}.` : `Added ${count} to ${pageFile}.`;
    });
  return {
    files: new Map([...written.files, ...files]),
    message: [message, ...notices].join('\n'),
  };
}

export function saving(file: string, scenario: NewScenario, project: Project): Saving {
  // Steps that the file's Background performs anyway are not repeated.
  const background = draft(file, scenario, project).added?.definition.background ?? [];
  const startsWithBackground = background.every(
    ({ text }, index) => text === scenario.steps[index]?.text,
  );
  const isRepeated = startsWithBackground && background.length < scenario.steps.length;
  const steps = scenario.steps.slice(isRepeated ? background.length : 0);

  const { content, added, errors } = draft(file, { ...scenario, steps }, project);
  const [error] = errors;
  if (error)
    throw new UsageError(
      `Nothing was saved, because of what would stand at ${place(error.at)}: ${error.message}`,
    );
  const strayTag = added?.definition.tags.find((tag) => !scenario.tags?.includes(tag));
  if (strayTag !== undefined)
    throw new UsageError(
      `Nothing was saved: ${file} ends in the tag ${strayTag}, which the scenario would get. Remove it.`,
    );

  const sentences = [`Saved "${scenario.title}" in ${file}, with ${plural(steps.length, 'step')}.`];
  if (!startsWithBackground) sentences.push('The Background of that file will run before them.');
  if (added) sentences.push(...inheritedTagNotice(added));
  return { files: new Map([[file, content]]), message: sentences.join(' ') };
}

function draft(file: string, scenario: NewScenario, project: Project): Draft {
  const { texts } = project.catalog;
  const { text, firstLine, lastLine } = withScenario(
    textToEdit(texts, file),
    file,
    scenario,
    project,
  );
  const content = editedBytes(texts, file, text);
  const catalog = { ...project.catalog, texts: withUnsaved(texts, [[file, content]]) };
  const isNew = (line: number): boolean => line >= firstLine && line <= lastLine;

  const { scenarios } = readFile({ ...project, catalog }, file, new Problems());
  const added = scenarios.find(({ definition }) => isNew(definition.at.line));
  const problems = new Problems(catalog);
  checkFile({ ...project, catalog }, file, problems);
  const errors = problems
    .errors()
    .filter(({ at }) => at.file === file && (!added || isNew(at.line)));
  return { content, added, errors };
}

/** A tag of the feature may keep the new scenario from running, or from counting. */
function inheritedTagNotice(scenario: Scenario): string[] {
  const { tags } = scenario.definition.feature;
  const options = optionsOf({ ...scenario, tags }, new Problems());
  if (isSkipped(options)) return [`It will not run, as its feature is tagged ${tags.join(' ')}.`];
  return options.fail ? ['It is expected to fail, as its feature is tagged @fail.'] : [];
}
