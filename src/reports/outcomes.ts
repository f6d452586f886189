// This file gives a run's results the outcomes that people read, in which a known bug has not passed.
import { groupBy } from '../base/collections.js';
import { countsOf, outcomeAfterRun, outcomeNames, type Outcome } from '../narrate/outcomes.js';
import type { Coverage } from '../narrate/requirements.js';
import type { ScenarioOptions } from '../plan/options.js';
import { allSources } from '../project/project.js';
import type { ScenarioResult } from '../run/results.js';
import type { ScenarioFile } from '../source/read-scenarios.js';
import type { Scenario } from '../source/scenario.js';
import type { FinishedRun } from './finished-run.js';

export class RunOutcomes {
  private readonly options: Map<string, ScenarioOptions>;
  private readonly byKey: Map<string, ScenarioResult[]>;
  private sources: ScenarioFile[] | undefined;

  constructor(private readonly run: FinishedRun) {
    const plans = run.files.flatMap((file) => file.plans);
    this.options = new Map(plans.map(({ scenario, options }) => [scenario.key, options]));
    this.byKey = groupBy(run.results.scenarios, ({ key }) => key);
  }

  of({ key, outcome }: ScenarioResult): Outcome {
    return outcomeAfterRun(this.options.get(key) ?? {}, outcome);
  }

  resultsOf({ key }: Scenario): ScenarioResult[] {
    return this.byKey.get(key) ?? [];
  }

  /** A suite stands for the whole project, so its run also shows the features that have no scenario. */
  coverage(): Coverage {
    const { project, files, isNarrowed = false, suite } = this.run;
    this.sources ??= allSources(project, files);
    return {
      sources: this.sources,
      outcomesOf: (scenario) => this.resultsOf(scenario).map((result) => this.of(result)),
      isNarrowed: isNarrowed && suite === undefined,
    };
  }

  /** A tally reads "5 passed, 0 failed", and adds the other counts if they are not zero. */
  tally(results = this.run.results.scenarios): string {
    const finished = results.filter(({ isUnfinished }) => !isUnfinished);
    const counts = new Map(countsOf(finished.map((result) => this.of(result))));
    const parts = (Object.entries(outcomeNames) as [Outcome, string][]).flatMap(
      ([outcome, words]) => {
        const count = counts.get(outcome) ?? 0;
        const isAlwaysTold = outcome === 'passed' || outcome === 'failed';
        const ending = outcome === 'knownBug' && count > 1 ? 's' : '';
        return count > 0 || isAlwaysTold ? `${count} ${words}${ending}` : [];
      },
    );
    const unfinished = results.length - finished.length;
    return [...parts, ...(unfinished > 0 ? [`${unfinished} did not finish`] : [])].join(', ');
  }
}
