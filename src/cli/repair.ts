// `readthrough repair` finds what no longer fits the app, and proposes the edits that it can prove.
import { changeFiles } from '../author/change-files.js';
import { Problems, UsageError } from '../base/problem.js';
import { plural } from '../base/text.js';
import type { Plan } from '../plan/plan.js';
import { openTexts, planFiles, setUpOf, type Project } from '../project/project.js';
import { resolveSettings, type RunSettings } from '../run/settings/settings.js';
import { diskTexts, withUnsaved, type Texts } from '../source/texts.js';
import { subjectOf } from '../trials/repair/breaks.js';
import { lastFailuresAmong } from '../trials/repair/last-failures.js';
import { Repairer, type RepairResult } from '../trials/repair/repairer.js';
import type { Draft } from '../trials/trial.js';
import { SetUpFailed, Trials } from '../trials/trials.js';
import { printRepairs } from './support/repair-output.js';
import {
  plansToTry,
  Progress,
  untilInterrupted,
  type TrialOptions,
} from './support/trial-command.js';

type RepairOptions = TrialOptions & { write?: boolean };

export async function repair(paths: string[], options: RepairOptions): Promise<number> {
  const root = process.cwd();
  const texts = asFirstRead(diskTexts(root));
  const problems = new Problems();
  const project = openTexts(texts, problems);
  const settings = resolveSettings(project.catalog, options);
  const selected = plansToTry(project, paths, options, problems);
  if (!selected) return 1;

  const progress = new Progress();
  return untilInterrupted(progress, async () => {
    const session = new RepairSession(settings, progress);
    const result = selected.length > 0 ? await session.repairAll(project, selected) : nothing;
    progress.clear();
    if (options.write) await write(result.draft, texts);
    printRepairs(result, { ...options, selected: selected.length, mask: progress.mask });
    return result.failing.length === 0 ? 0 : 1;
  });
}

const nothing: RepairResult = {
  repairs: [],
  unrepaired: [],
  failing: [],
  draft: new Map(),
  notes: [],
};

class RepairSession {
  constructor(
    private readonly settings: RunSettings,
    private readonly progress: Progress,
  ) {}

  /** No scenario runs without the set-up, so a set-up that fails is repaired first. */
  async repairAll(project: Project, selected: Plan[]): Promise<RepairResult> {
    const setUp = setUpOf(project, this.settings.mocks);
    try {
      return await this.repair(project, selected, setUp);
    } catch (error) {
      if (!(error instanceof SetUpFailed) || !setUp) throw error;
      const ofSetUp = await this.repair(project, [setUp], undefined);
      if (ofSetUp.failing.length > 0) return ofSetUp;
      if (ofSetUp.repairs.length === 0) throw error;
      return this.repairAfter(ofSetUp, project, selected);
    }
  }

  private async repairAfter(
    earlier: RepairResult,
    { catalog }: Project,
    selected: Plan[],
  ): Promise<RepairResult> {
    const project = openTexts(withUnsaved(catalog.texts, earlier.draft), new Problems());
    const keys = new Set(selected.map(({ scenario }) => scenario.key));
    const plans = this.plansOf(project).filter(({ scenario }) => keys.has(scenario.key));
    const result = await this.repair(
      project,
      plans,
      setUpOf(project, this.settings.mocks),
      earlier.draft,
    );
    return {
      ...result,
      repairs: [...earlier.repairs, ...result.repairs],
      draft: new Map([...earlier.draft, ...result.draft]),
      notes: [...earlier.notes, ...result.notes],
    };
  }

  private repair(
    project: Project,
    selected: Plan[],
    setUp: Plan | undefined,
    draft?: Draft,
  ): Promise<RepairResult> {
    const { settings, progress } = this;
    const keys = new Set(selected.map(({ scenario }) => scenario.key));
    const others = this.plansOf(project).filter(({ scenario }) => !keys.has(scenario.key));
    const first = lastFailuresAmong(selected, project.catalog);
    const trials = new Trials({
      project,
      settings,
      plans: selected,
      setUp,
      draft,
      onProgress: progress.count,
    });
    return trials.during((run) => {
      const start = first.length > 0 ? ", beginning with the last run's failures" : '';
      progress.begin(trials, `Trying ${plural(selected.length, 'scenario')}${start}.`);
      return new Repairer({
        project,
        all: [...selected, ...others],
        setUp,
        selected,
        first,
        run,
        onCandidates: (lost, candidates) =>
          progress.tell(
            `For ${subjectOf(lost)}, trying ${candidates.map(({ label }) => label).join(', ')} at ${lost.loss.address}`,
          ),
      }).repair();
    });
  }

  /** Problems outside the selection are left to `check`. */
  private plansOf(project: Project): Plan[] {
    return [...planFiles(project, { mocks: this.settings.mocks }, new Problems())].flatMap(
      ({ plans }) => plans,
    );
  }
}

/** The edits are made from these contents, whatever is saved while the trials run. */
function asFirstRead(disk: Texts): Texts {
  const contents = new Map<string, Buffer>();
  const read = (file: string): Buffer => {
    const key = disk.realPath(file);
    const content = contents.get(key) ?? disk.read(file);
    contents.set(key, content);
    return content;
  };
  return { ...disk, read };
}

async function write(draft: Draft, original: Texts): Promise<void> {
  if (draft.size === 0) return;
  await changeFiles(original.root, (texts) => {
    const edited = [...draft.keys()].find(
      (file) => !texts.kindOf(file) || !texts.read(file).equals(original.read(file)),
    );
    if (edited !== undefined)
      throw new UsageError(
        `Nothing was changed: ${edited} was edited while the repair ran. Repair again.`,
      );
    return { files: new Map(draft) };
  });
}
