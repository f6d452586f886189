import { Problems } from '../../base/problem.js';
import { translate } from '../../base/reasons.js';
import { traitsOf, type Catalog } from '../../catalog/catalog.js';
import { isSkipped, type ScenarioOptions } from '../../plan/options.js';
import {
  allSteps,
  reachableSteps,
  type Argument,
  type Plan,
  type PlanStep,
  type RoleReference,
} from '../../plan/plan.js';
import { allSources, planFiles, setUpOf, type Project } from '../../project/project.js';
import type { Feature } from '../../source/scenario.js';
import type { Node } from '../../source/tree.js';
import { Narrator } from '../narrator.js';
import { showValue } from '../show.js';
import { attachmentLines } from '../text.js';
import type { Finding } from './changes.js';
import { adoptRenames } from './renames.js';
import { StepRenames } from './step-renames.js';

const tagsWithSentences = ['@skip', '@fixme', '@draft', '@manual', '@fail'];

/** The prefix lets a role's id share a map with the ids of keywords. */
const roleId = ({ name }: RoleReference): string => `role ${name}`;

function whyIdle({ manual, draft }: ScenarioOptions): string {
  if (manual) return translate`Is manual, and does not run.`;
  return draft
    ? translate`Is a draft, and does not run.`
    : translate`Is skipped, and does not run.`;
}

const setUpId = 'the set-up';

/**
 * A version is one side of a comparison. Values are narrated as their expressions, so that a new seed or line
 * number is no change.
 */
export class Version {
  /** Only the earlier version has renames. It narrates these pages and elements under their later names. */
  renames: Finding[] = [];
  readonly setUp: Plan | undefined;
  private stepRenames: StepRenames | undefined;

  constructor(
    readonly project: Project,
    readonly plans: Plan[],
    readonly features: Feature[],
    private readonly narrator: Narrator,
  ) {
    this.setUp = setUpOf(project);
  }

  /** This version's steps take on the names that the later one has for columns and unlisted elements. */
  adoptNamesOf(later: Version): void {
    const [own, others] = [this, later].map(({ plans, setUp }) => [
      ...plans,
      ...(setUp ? [setUp] : []),
    ]);
    const renames = (this.stepRenames = new StepRenames(own!, others!, this.project.catalog));
    for (const { steps } of own!) renames.adoptIn(steps);
    this.renames.push(...renames.findings);
  }

  /** Keywords and roles in `folded` are reported elsewhere, so only their arguments count here. */
  lines({ scenario, steps, options }: Plan, folded: ReadonlySet<string> = new Set()): string[] {
    const tags = [...new Set(scenario.tags)]
      .filter((tag) => !tagsWithSentences.includes(tag))
      .sort();
    return [
      ...(isSkipped(options) ? [whyIdle(options)] : []),
      ...(options.fail ? [translate`Is expected to fail.`] : []),
      ...(tags.length > 0 ? [`Tags: ${tags.join(' ')}`] : []),
      ...this.stepLines(steps, '', folded, Infinity),
    ];
  }

  linesOfStep(step: PlanStep): string[] {
    return this.stepLines([step], '', new Set(), 1);
  }

  /** This narrates the set-up and each composite keyword and role in use, one level deep. The map is keyed by id. */
  definitions(): Map<string, { title: string; lines: string[] }> {
    const definitions = new Map<string, { title: string; lines: string[] }>();
    const setUpSteps = this.setUp?.steps ?? [];
    definitions.set(setUpId, {
      title: translate`The set-up`,
      lines: this.stepLines(setUpSteps, '', new Set(), 1),
    });
    for (const step of reachableSteps([
      ...setUpSteps,
      ...this.plans.flatMap(({ steps }) => steps),
    ])) {
      const keyword = this.project.catalog.keywords.get(step.keyword);
      const { role } = step.args;
      if (role?.type === 'role' && !definitions.has(roleId(role))) {
        definitions.set(roleId(role), {
          title: translate`Signing in as "${role.name}"`,
          lines: this.stepLines(role.signIn, '', new Set(), 1),
        });
      }
      if (!keyword?.at || !keyword.steps || definitions.has(keyword.id)) continue;
      const alone = this.project.binder.bindAlone(keyword, new Problems());
      this.stepRenames?.adoptIn([alone]);
      // A step that cannot be bound without its caller is narrated as written, and is not marked as a draft.
      for (const inner of allSteps([alone])) if (inner.idle === 'draft') inner.idle = 'host';
      definitions.set(keyword.id, {
        title: translate`The keyword "${keyword.phrases[0]?.text}"`,
        lines: this.stepLines([alone], '', new Set(), 2),
      });
    }
    return definitions;
  }

  private stepLines(
    steps: PlanStep[],
    indent: string,
    folded: ReadonlySet<string>,
    depth: number,
  ): string[] {
    return steps.flatMap((step) => {
      const isFolded = folded.has(step.keyword);
      const sentence = this.narrator.sentence(step, {}, isFolded);
      // Only a project's own keywords are reported elsewhere, so the steps inside `afterwards` are narrated here.
      const left = this.project.catalog.keywords.get(step.keyword)?.at ? depth - 1 : depth;
      const inner =
        isFolded || left === 0 ? [] : this.stepLines(step.steps ?? [], `${indent}  `, folded, left);
      const unnarrated = Object.values(step.args).flatMap((argument) =>
        this.unnarrated(argument, step),
      );
      const details = [...attachmentLines(sentence), ...unnarrated];
      return [indent + sentence.text, ...details.map((line) => `${indent}  ${line}`), ...inner];
    });
  }

  /** A page's budgets or address can decide a step's outcome, though they are not in its sentence. */
  private unnarrated(argument: Argument, step: PlanStep): string[] {
    const { usesPage } = traitsOf(step, this.project.catalog);
    if (argument.type !== 'page' || usesPage === 'opens') return [];
    if (usesPage === 'checks budgets')
      return argument.budgets.map(([metric, limit]) => `${metric}: ${limit}`).sort();
    if (!argument.path) return [];
    return [translate`Address: ${showValue(argument.path, {}, this.narrator.language)}`];
  }
}

/** This binds every scenario of the project. */
export function versionOf(project: Project, narrator: Narrator, problems: Problems): Version {
  const files = [...planFiles(project, {}, problems)];
  const plans = files.flatMap((file) => file.plans);
  const features = allSources(project, files).flatMap((source) => source.features);
  return new Version(project, plans, features, narrator);
}

/** The earlier version uses the current names, locales and formatter, so that editing them changes no sentence. */
export function earlierVersion(
  earlier: Project,
  today: Catalog,
  language: string | undefined,
  problems: Problems,
): Version {
  const renames = adoptRenames(earlier.catalog, today);
  const keywords = new Map([...today.keywords, ...earlier.catalog.keywords]);
  return Object.assign(
    versionOf(earlier, new Narrator({ ...today, keywords }, language), problems),
    { renames },
  );
}

/** This returns the ids of the keywords and roles that a scenario uses, by itself or through the set-up. */
export function reaches({ steps }: Plan, setUp: Plan | undefined): Set<string> {
  const ids = reachableSteps([...(setUp?.steps ?? []), ...steps]).flatMap(
    ({ keyword, args: { role } }) => [keyword, ...(role?.type === 'role' ? [roleId(role)] : [])],
  );
  return new Set([setUpId, ...ids]);
}

/** Every value in data/ is keyed by the expression that names it. */
export function dataValues({ data }: Catalog): Map<string, string> {
  const values = new Map<string, string>();
  const add = (node: Node | undefined, name: string): void => {
    if (node?.type === 'scalar') values.set(name, node.text);
    else if (node?.type === 'list')
      node.items.forEach((item, index) => add(item, `${name}.${index}`));
    else for (const { key, value } of node?.entries ?? []) add(value, `${name}.${key.text}`);
  };
  const ignored = new Problems();
  for (const name of data.names()) {
    const file = ignored.attempt(() => data.read(name, ignored));
    add(file, `data.${name}`);
  }
  return values;
}
