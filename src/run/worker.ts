import path from 'node:path';
import { chooseEnvironment, type ChosenEnvironment } from '../catalog/environment.js';
import { Narrator } from '../narrate/narrator.js';
import type { Plan } from '../plan/plan.js';
import { openProject, readFile, type Project } from '../project/project.js';
import { formatProblems } from '../source/format-problem.js';
import { Problems, UsageError, type Problem } from '../base/problem.js';
import type { ScenarioFile } from '../source/read-scenarios.js';
import type { RunSettings } from './settings.js';

/** A user's mistake, for hosts that print an error's stack. */
export function plainError(message: string): Error {
  return Object.assign(new Error(message), { stack: message });
}

export function refuseErrors(problems: Problem[], root: string): void {
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw plainError(formatProblems(errors, root));
}

export function plainly<T>(root: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof UsageError ? plainError(`${formatProblems(error.problems, root)}${error.message}`) : error;
  }
}

/** What one process keeps for all the scenarios that it runs. It reads only the files that they are in. */
export class Company {
  readonly project: Project;
  readonly narrator: Narrator;
  readonly environment: ChosenEnvironment;
  private readonly files = new Map<string, ScenarioFile>();

  constructor(readonly settings: RunSettings) {
    const { root } = settings;
    const problems = new Problems();
    this.project = plainly(root, () => openProject(root, problems));
    refuseErrors(problems.list(), root);
    const { catalog } = this.project;
    this.narrator = plainly(root, () => new Narrator(catalog, settings.language));
    this.environment = plainly(root, () => chooseEnvironment(root, catalog.config, settings.env));
  }

  read(file: string): ScenarioFile {
    let source = this.files.get(file);
    if (!source) {
      const problems = new Problems();
      source = readFile(this.project, file, problems);
      refuseErrors(problems.list(), this.settings.root);
      this.files.set(file, source);
    }
    return source;
  }

  bind(scenario: Plan['scenario'], problems = new Problems()): Plan {
    return this.project.binder.bind(scenario, problems, this.settings);
  }

  absolute(file: string): string {
    return path.resolve(this.settings.root, file);
  }
}
