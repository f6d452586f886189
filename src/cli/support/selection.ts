import { nameKey, suggest } from '../../base/names.js';
import { UsageError, type Problems } from '../../base/problem.js';
import type { Config } from '../../catalog/config.js';
import { suiteOf, usesMocks } from '../../catalog/suites.js';
import { pagesTouched, type Plan } from '../../plan/plan.js';
import { planFiles, type PlannedFile, type Project } from '../../project/project.js';
import type { Selection, UnknownTag } from '../../project/select.js';
import { changedSince } from './changed.js';
import { tell } from './output.js';

export interface SelectOptions {
  tags?: string[];
  name?: string;
  suite?: string;
  allowEmpty?: boolean;
  page?: string[];
  changed?: string;
  mocks?: boolean;
}

/** What every command makes of the same flags. */
export class Selector {
  readonly selection: Selection;
  private unknownTags: UnknownTag[] = [];

  constructor(
    private readonly config: Config,
    paths: string[],
    private readonly options: SelectOptions,
  ) {
    const suite = suiteOf(config, options.suite);
    this.selection = {
      paths,
      tags: [options.tags ?? [], suite.tags ?? []].flat(),
      name: options.name,
      mocks: usesMocks(options, suite),
      onUnknownTags: (unknown) => (this.unknownTags = unknown),
    };
  }

  get isNarrowed(): boolean {
    const { paths, tags, name } = this.selection;
    return Boolean(paths?.length || tags?.length || name !== undefined || this.options.page);
  }

  *plans(project: Project, problems: Problems): Generator<PlannedFile> {
    const pages = this.options.page?.map((name) => pageNamed(name, project));
    const onPages = (plan: Plan): boolean =>
      !pages || pages.some((page) => pagesTouched(plan).has(page));
    const hasChanged =
      this.options.changed === undefined
        ? undefined
        : changedSince(this.options.changed, project, this.selection.mocks);
    let [selected, kept] = [0, 0];
    for (const file of planFiles(project, this.selection, problems)) {
      const chosen = pages ? file.plans.filter(onPages) : file.plans;
      const plans = hasChanged ? chosen.filter(hasChanged) : chosen;
      selected += chosen.length;
      kept += plans.length;
      if (plans.length > 0) yield { source: file.source, plans };
    }
    this.conclude(selected, problems);
    if (hasChanged && kept === 0) tell(`No scenario has changed since ${this.options.changed}.`);
  }

  /** Selecting nothing must not look like success. Where files have errors, those are the news. */
  conclude(selected: number, problems: Problems): void {
    if (selected === 0 && !this.options.allowEmpty && !problems.hasErrors) {
      const none = `There are no scenarios in ${this.config.folders.features}/. Run this in the project's folder, or start one with \`readthrough init\`.`;
      throw new UsageError(
        this.isNarrowed
          ? [
              'No scenario is selected.',
              ...this.unknownTags.map(noticeOf),
              'If that is fine, add --allow-empty.',
            ].join(' ')
          : none,
      );
    }
    // A tag that is merely absent, as in "not @wip", is usual.
    for (const unknown of this.unknownTags) if (unknown.near) tell(noticeOf(unknown));
  }
}

function noticeOf({ tag, near }: UnknownTag): string {
  return `No scenario has the tag ${tag}.${near ? ` Did you mean ${near}?` : ''}`;
}

export function pageNamed(name: string, { catalog: { pages } }: Project): string {
  const page = pages.get(nameKey(name));
  if (!page)
    throw new UsageError(
      `There is no page "${name}".${suggest(
        name,
        [...pages.values()].map((known) => known.name),
      )}`,
    );
  return page.name;
}
