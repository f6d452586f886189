import { Problems } from '../base/problem.js';
import { translateReasonsWith } from '../base/reasons.js';
import { chooseEnvironment, type ChosenEnvironment } from '../catalog/environment.js';
import { chooseLabels, type Labels } from '../catalog/labels.js';
import { Narrator } from '../narrate/narrator.js';
import type { Plan } from '../plan/plan.js';
import { openTexts, readFile, type Project } from '../project/project.js';
import type { ScenarioFile } from '../source/read-scenarios.js';
import type { Scenario } from '../source/scenario.js';
import { diskTexts, withUnsaved } from '../source/texts.js';
import type { Host } from './host.js';
import { Masker } from './secrets/masker.js';
import type { SharedRun } from './settings/shared-run.js';
import { plainly, refuseErrors } from './user-errors.js';

/** Loading throws if the project has any error. */
export function loadProject(root: string, unsaved: Iterable<[string, Buffer]> = []): Project {
  const problems = new Problems();
  const edits = [...unsaved];
  const texts = edits.length > 0 ? withUnsaved(diskTexts(root), edits) : diskTexts(root);
  const project = plainly(root, () => openTexts(texts, problems));
  refuseErrors(problems.list(), root);
  return project;
}

/** A worker holds what all scenarios of one process share. It reads only the files that they are in. */
export class RunWorker {
  readonly root: string;
  narrator: Narrator;
  environment: ChosenEnvironment;
  /** The masker knows the secrets of the run, and of all that this worker has bound. */
  readonly masker = new Masker();
  private readonly files = new Map<string, ScenarioFile>();

  constructor(
    public project: Project,
    readonly run: SharedRun,
  ) {
    const { catalog } = project;
    const { root, language, env } = run.settings;
    this.root = root;
    this.narrator = plainly(root, () => new Narrator(catalog, language));
    translateReasonsWith((english) => this.narrator.language.reason(english));
    this.environment = plainly(root, () => chooseEnvironment(diskTexts(root), catalog.config, env));
    this.hideSecrets(run.secrets);
  }

  hideSecrets(names: string[]): void {
    for (const name of names) this.masker.add(this.environment.lookUp(name));
  }

  /** An authoring session outlasts edits to the project, and passes the reloaded project here. */
  use(project: Project): void {
    this.project = project;
    this.narrator = new Narrator(project.catalog, this.run.settings.language);
    this.environment = chooseEnvironment(
      diskTexts(this.root),
      project.catalog.config,
      this.run.settings.env,
    );
    this.files.clear();
  }

  labelsFor({ testInfo }: Pick<Host, 'testInfo'>): Labels | undefined {
    return chooseLabels(this.project.catalog, this.environment, testInfo?.project.name);
  }

  read(file: string): ScenarioFile {
    let source = this.files.get(file);
    if (!source) {
      const problems = new Problems(this.project.catalog);
      source = readFile(this.project, file, problems);
      refuseErrors(problems.list(), this.root);
      this.files.set(file, source);
    }
    return source;
  }

  bind(scenario: Scenario, problems: Problems): Plan {
    return this.project.binder.bind(scenario, problems, this.run.settings);
  }
}
