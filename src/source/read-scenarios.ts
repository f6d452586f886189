import type { Problems } from '../base/problem.js';
import { loadExamplesFile } from './data/examples-file.js';
import { definitionsOf, parseGherkin } from './gherkin/parse.js';
import { findStrays } from './gherkin/strays.js';
import { expandDefinitions } from './outline.js';
import { readText } from './read-text.js';
import type { Definition, Scenario, StrayLine } from './scenario.js';
import type { Texts } from './texts.js';
import { parseYaml } from './yaml/parse.js';
import { yamlDefinitions } from './yaml/scenarios.js';

export interface ScenarioFile {
  file: string;
  text: string;
  definitions: Definition[];
  scenarios: Scenario[];
  /** It was read, and has nothing in it. */
  isEmpty?: boolean;
  /** Reports headings and tables that were taken for prose, and returns the lines that may be steps. */
  strays: (problems: Problems) => StrayLine[];
}

export interface SourceOptions {
  texts: Texts;
  dataFolder: string;
  /** The dialect of files without a `# language:` line. */
  dialect: string;
}

/** Reads a Gherkin or YAML file. What keeps it from being read goes to `problems`. */
export function readScenarios(
  file: string,
  { texts, dataFolder, dialect }: SourceOptions,
  problems: Problems,
): ScenarioFile {
  const result: ScenarioFile = { file, text: '', definitions: [], scenarios: [], strays: () => [] };
  problems.attempt(() => {
    result.text = readText(texts, file, problems);
    let definitions: Definition[];
    if (/\.ya?ml$/i.test(file)) {
      definitions = parseYaml(result.text, file).flatMap((document) =>
        yamlDefinitions(document, problems),
      );
    } else {
      const source = parseGherkin(result.text, file, dialect, problems);
      if (!source) return;
      definitions = definitionsOf(source);
      result.strays = (found) => findStrays(source, found);
    }
    result.isEmpty = definitions.length === 0;
    result.definitions = definitions.filter(({ examples }) =>
      problems.attempt(() =>
        examples.map((block) => loadExamplesFile(block, texts, dataFolder, problems)),
      ),
    );
    result.scenarios = expandDefinitions(result.definitions, file);
  });
  return result;
}
