import { nameKey, suggest } from '../../base/names.js';
import { UsageError, type Problems } from '../../base/problem.js';
import type { Config } from '../../catalog/config.js';
import { suiteOf, usesMocks } from '../../catalog/suites.js';
import { pagesTouched, type Plan } from '../../plan/plan.js';
import { changedSince } from '../../project/changed.js';
import { planFiles, type PlannedFile, type Project } from '../../project/project.js';
import type { Selection, UnknownTag } from '../../project/select.js';
import { printNotice } from './output.js';

export interface SelectOptions {
  tags?: string[];
  name?: string;
  suite?: string;
  allowEmpty?: boolean;
  page?: string[];
  changed?: string;
  mocks?: boolean;
}

/** Every command selects scenarios through this class, so the same flags mean the same everywhere. */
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
    const { changed: ref } = this.options;
    const changes =
      ref === undefined ? undefined : changedSince(ref, project, this.selection.mocks);
    const hasChanged = changes?.hasChanged;
    for (const note of changes?.notes ?? []) printNotice(note);
    let selected = 0;
    let kept = 0;
    for (const file of planFiles(project, this.selection, problems)) {
      const chosen = pages ? file.plans.filter(onPages) : file.plans;
      const plans = hasChanged ? chosen.filter(hasChanged) : chosen;
      selected += chosen.length;
      kept += plans.length;
      if (plans.length > 0) yield { source: file.source, plans };
    }
    this.conclude(selected, problems);
    if (hasChanged && kept === 0) printNotice(`No scenario has changed since ${ref}.`);
  }

  /** Selecting nothing must not look like success. If files have errors, those are reported instead. */
  conclude(selected: number, problems: Problems): void {
    if (selected === 0 && !this.options.allowEmpty && !problems.hasErrors)
      throw new UsageError(this.whyEmpty());
    // Only a likely typo gets a notice, since a tag that is merely absent, as in "not @wip", is usual.
    for (const unknown of this.unknownTags) if (unknown.near) printNotice(noticeOf(unknown));
  }

  private whyEmpty(): string {
    if (this.isNarrowed) {
      const notices = this.unknownTags.map(noticeOf);
      return ['No scenario is selected.', ...notices, 'If that is fine, add --allow-empty.'].join(
        ' ',
      );
    }
    const fix = "Run this in the project's folder, or start one with `readthrough init`.";
    return `There are no scenarios in ${this.config.folders.features}/. ${fix}`;
  }
}

function noticeOf({ tag, near }: UnknownTag): string {
  const hint = near ? ` Did you mean ${near}?` : '';
  return `No scenario has the tag ${tag}.${hint}`;
}

export function pageNamed(name: string, { catalog: { pages } }: Project): string {
  const page = pages.get(nameKey(name));
  if (page) return page.name;
  const names = [...pages.values()].map((known) => known.name);
  throw new UsageError(`There is no page "${name}".${suggest(name, names)}`);
}
