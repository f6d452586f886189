// This file works out the current page, the variables and the columns at a half-typed step.
import { nameKey } from '../base/names.js';
import { Problems } from '../base/problem.js';
import type { Position } from '../base/range.js';
import type { Page } from '../catalog/catalog.js';
import type { Binding } from '../plan/scope.js';
import { sourceOptions, type Project } from '../project/project.js';
import { expandDefinitions } from '../source/outline.js';
import { readScenarios } from '../source/read-scenarios.js';
import type { Definition } from '../source/scenario.js';
import { isScenarioFile } from './name-uses.js';
import type { OpenProject } from './open-project.js';

export interface Surroundings {
  project: Project;
  page: Page | undefined;
  variables: string[];
  columns: string[];
}

/** This step matches no keyword, and stands in for the line that is being typed. */
const probe = 'readthrough probe';
const maxMendedLines = 8;

/** `lead` is what the line has before its step: its indentation, and a keyword or a dash. */
export function stepContextAt(
  open: OpenProject,
  loaded: Project,
  { file, line }: Position,
  lead: string,
): Surroundings {
  const lines = (open.documents.get(file) ?? '').split(/\r\n?|\n/);
  lines[line - 1] = lead + probe;
  if (isScenarioFile(loaded.catalog, file)) return inScenario(open, loaded, file, lines, line);

  const project = open.loadWith(new Map([[file, lines.join('\n')]])).project ?? loaded;
  const keyword = [...project.catalog.keywords.values()].find(({ steps }) =>
    steps?.some(({ at }) => at.file === file && at.line === line),
  );
  const { binding, bind } = project.binder.open(new Problems());
  const ownPage = project.catalog.pages.get(nameKey(keyword?.page ?? ''));
  for (const step of keyword?.steps ?? []) if (step.at.line < line) bind(step, { ownPage });
  return {
    project,
    page: binding.page ?? ownPage,
    variables: [...(keyword?.parameters.keys() ?? []), ...namesIn(binding)],
    columns: [],
  };
}

function namesIn({ variables }: Binding): string[] {
  return [...variables.values()].map(({ name }) => name);
}

/** Other broken lines are blanked one after another, until the file can be read. */
function definitionsAround(
  open: OpenProject,
  { catalog }: Project,
  file: string,
  lines: string[],
): Definition[] {
  for (let tries = 0; tries < maxMendedLines; tries++) {
    const problems = new Problems();
    const texts = open.texts(new Map([[file, lines.join('\n')]]));
    const { definitions } = readScenarios(file, sourceOptions(texts, catalog.config), problems);
    const broken = problems
      .list()
      .find(({ at, severity }) => at.file === file && severity === 'error');
    if (definitions.length > 0 || !broken) return definitions;
    lines[broken.at.line - 1] = '';
  }
  return [];
}

function inScenario(
  open: OpenProject,
  project: Project,
  file: string,
  lines: string[],
  line: number,
): Surroundings {
  const hasProbe = ({ background, steps }: Definition): boolean =>
    [...background, ...steps].some(({ at }) => at.line === line);
  const definition = definitionsAround(open, project, file, lines).find(hasProbe);
  const [scenario] = definition ? expandDefinitions([definition], '') : [];
  const { binding, bind } = project.binder.open(new Problems());

  const hooks = project.catalog.config.hooks.filter((hook) => hook.applies(scenario?.tags ?? []));
  const earlier = [...(definition?.background ?? []), ...(definition?.steps ?? [])].filter(
    ({ at }) => at.line < line,
  );
  new Problems().attempt(() => {
    for (const step of [...hooks.flatMap(({ before }) => before), ...earlier])
      bind(step, { example: scenario?.example });
  });
  const columns = [...new Set(definition?.examples.flatMap((block) => block.columns))];
  return { project, page: binding.page, variables: namesIn(binding), columns };
}
