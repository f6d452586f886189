import type { Problems } from '../base/problem.js';
import { loadExamplesFile } from './data/examples-file.js';
import { yamlExtension } from './files.js';
import { contentsOf } from './gherkin/definitions.js';
import { parseGherkin } from './gherkin/parse.js';
import { findStrays } from './gherkin/strays.js';
import { expandDefinitions, scenarioExtension } from './outline.js';
import { readText } from './read-text.js';
import type { Contents, Definition, Feature, Scenario, StrayLine } from './scenario.js';
import type { Texts } from './texts.js';
import { parseYaml } from './yaml/parse.js';
import { yamlContents } from './yaml/scenarios.js';

export interface ScenarioFile {
  file: string;
  text: string;
  features: Feature[];
  definitions: Definition[];
  scenarios: Scenario[];
  /** The file could be read, but it defines no scenarios. */
  isEmpty?: boolean;
  /** This reports headings and tables that were taken for prose, and returns the lines that may be steps. */
  strays: (problems: Problems) => StrayLine[];
}

export interface SourceOptions {
  texts: Texts;
  dataFolder: string;
  /** This dialect applies to files without a `# language:` line. */
  dialect: string;
}

/** The file is Gherkin or YAML. Whatever keeps it from being read is reported to `problems`. */
export function readScenarios(
  file: string,
  options: SourceOptions,
  problems: Problems,
): ScenarioFile {
  // The result is filled in stages, so that a problem does not lose what was read before it.
  const result: ScenarioFile = {
    file,
    text: '',
    features: [],
    definitions: [],
    scenarios: [],
    strays: () => [],
  };
  problems.attempt(() => {
    result.text = readText(options.texts, file, problems);
    let contents: Contents[];
    if (yamlExtension.test(file)) {
      const documents = parseYaml(result.text, file);
      contents = documents.map((document) => yamlContents(document, problems));
    } else {
      const source = parseGherkin(result.text, file, options.dialect, problems);
      if (!source) return;
      contents = contentsOf(source);
      result.strays = (found) => findStrays(source, found);
    }
    const definitions = contents.flatMap((each) => each.definitions);
    result.features = contents.map(({ feature }) => feature);
    result.isEmpty = definitions.length === 0;
    result.definitions = withExamplesLoaded(definitions, options, problems);
    result.scenarios = expandDefinitions(result.definitions, keyStemOf(file, options.texts));
  });
  return result;
}

const extensions = ['.feature', '.feature.md', '.yaml', '.yml'];

/**
 * Keys leave the extension out, so that timings and fake values survive a move between Gherkin and
 * YAML. Where files differ only in their extensions, all but the first keep theirs.
 */
function keyStemOf(file: string, texts: Texts): string {
  const stem = file.replace(scenarioExtension, '');
  const earlier = extensions.slice(0, Math.max(0, extensions.indexOf(file.slice(stem.length))));
  return earlier.some((extension) => texts.kindOf(stem + extension)) ? file : stem;
}

/** An outline whose data file cannot be read is reported and left out. */
function withExamplesLoaded(
  definitions: Definition[],
  { texts, dataFolder }: SourceOptions,
  problems: Problems,
): Definition[] {
  const loaded: Definition[] = [];
  for (const definition of definitions) {
    problems.attempt(() => {
      for (const block of definition.examples)
        loadExamplesFile(block, definition, { texts, dataFolder }, problems);
      loaded.push(definition);
    });
  }
  return loaded;
}
