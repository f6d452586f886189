// This file binds a typed step after those that have been kept. Its elements may be ones that no page file lists yet.
import { nameKey } from '../base/names.js';
import { Problems, type Problem } from '../base/problem.js';
import { traitsOf } from '../catalog/catalog.js';
import { reachableSteps, type PlanStep } from '../plan/plan.js';
import type { Binding, Scope } from '../plan/scope.js';
import { openTexts, type Project } from '../project/project.js';
import type { ElementPath } from '../shared/authoring-protocol.js';
import type { Step } from '../source/scenario.js';
import { withUnsaved } from '../source/texts.js';
import { Discoveries, type Draft, type Location } from './discoveries.js';
import { elementArguments, mayLeavePage } from './listing/uses.js';
import { writeEntries } from './page-entries.js';

export interface Bound {
  step: PlanStep;
  binding: Binding;
  mistakes: Problem[];
  /** The step was bound in this project, which may have entries that are not on the disk. */
  project: Project;
  /** These lead to the step's elements that no page file has. */
  newPaths: ElementPath[];
}

type State = Pick<Binding, 'started' | 'variables' | 'counts'> & { page?: string };

export class TypedBinder {
  readonly discoveries: Discoveries;
  /** The kept steps leave this state to those that follow. */
  private state: State = {
    variables: new Map(),
    counts: { steps: 0, fakes: 0, slots: 0, values: 0 },
  };
  /** A step has clicked something at this address, so what shows there now may not show at first. */
  private clickedAt: string | undefined;

  constructor(baseURL: string | undefined) {
    this.discoveries = new Discoveries(baseURL);
  }

  get page(): string | undefined {
    return this.state.page;
  }

  /** The page becomes current, unless a step has already made one current. */
  startOn(page: string | undefined): void {
    this.state.page ??= page;
  }

  /** The step is bound as it would be in a saved scenario. */
  bind(source: Step, scope: Partial<Scope>, project: Project): Bound {
    const draft = this.discoveries.draft(project.catalog);
    return this.bindIn(draft, this.state.page, source, scope, project);
  }

  /** What such a step means may depend on the page that the browser is on. */
  dependsOnLocation({ step, mistakes, newPaths }: Bound): boolean {
    const namesElement = reachableSteps([step]).flatMap(elementArguments).length > 0;
    return (
      newPaths.length > 0 || (!this.discoveries.isEmpty && (namesElement || mistakes.length > 0))
    );
  }

  /** A new element belongs to the page that the browser is on. A step with none is bound as `plain` is. */
  bindAt(
    location: Location,
    plain: Bound,
    source: Step,
    scope: Partial<Scope>,
    project: Project,
  ): Bound {
    const { discoveries } = this;
    const inDraft = (draft: Draft): Bound =>
      this.bindIn(draft, draft.pageAt(location), source, scope, project);
    const isUsable = ({ mistakes, newPaths }: Bound): boolean =>
      mistakes.length === 0 && newPaths.length > 0;
    const offered = inDraft(discoveries.offer(project.catalog, location));
    if (isUsable(offered)) return offered;
    // A name that is like another, or that a thing of another kind has, may still be meant as it is written.
    for (const draft of [discoveries.draft(project.catalog), discoveries.blank(project.catalog)]) {
      const bound = inDraft(draft);
      if (isUsable(bound)) return bound;
    }
    return plain.mistakes.length > 0 && offered.mistakes.length > 0 ? offered : plain;
  }

  /** The step has passed at this location. */
  keep({ step, binding, newPaths, project: { catalog } }: Bound, location: Location): void {
    const { page, started, variables, counts } = binding;
    this.state = { page: page?.name, started, variables, counts };
    const isLater = this.clickedAt === location.address || step.not === true;
    this.discoveries.keep(newPaths, location, isLater);
    if (traitsOf(step, catalog).opensPage) this.clickedAt = undefined;
    else if (mayLeavePage(step, catalog)) this.clickedAt = location.address;
  }

  private bindIn(
    draft: Draft,
    page: string | undefined,
    source: Step,
    scope: Partial<Scope>,
    onDisk: Project,
  ): Bound {
    const { files } = writeEntries(draft.entries(), onDisk.catalog);
    const project =
      files.size > 0 ? openTexts(withUnsaved(onDisk.catalog.texts, files), new Problems()) : onDisk;
    const problems = new Problems();
    const { binding, bind } = project.binder.open(problems);
    const { started, variables, counts } = this.state;
    Object.assign(binding, {
      page: project.catalog.pages.get(nameKey(page ?? '')),
      allowsUnlisted: true,
      started,
      variables: new Map([...binding.sharedVariables, ...variables]),
      counts: { ...counts },
    });
    const step = bind(source, scope);
    return {
      step,
      binding,
      project,
      mistakes: problems.errors(),
      newPaths: draft.newPathsOf(step),
    };
  }
}
