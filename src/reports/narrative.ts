import { existsSync, readFileSync } from 'node:fs';
import { groupBy } from '../base/collections.js';
import { relativeTo } from '../base/paths.js';
import { tellPlan, type Narrative, type Story, type ToldStep } from '../narrate/narrative.js';
import type { Attempt, RunResults, ScenarioResult } from '../run/results.js';
import type { AttemptModel, TakeModel } from '../narrate/html/model.js';
import { passagesOf } from '../narrate/html/passages.js';

export interface RunReport {
  results: RunResults;
  /** Where the page will be, so that it can link to traces. */
  folder: string;
  /** The command that runs with the same values again. */
  replay: string;
  /** Removes secrets from any text of the page. */
  mask(text: string): string;
}

/** A browser cannot open a page much larger than this. Failures' pictures may take twice as much. */
const imageBudget = 100 * 2 ** 20;
const comparisons = { expected: 'expected', actual: 'actual', diff: 'difference' } as const;

/** Finds what a run did with each scenario of a narrative. */
export class Takes {
  private readonly byKey: Map<string, ScenarioResult[]>;
  private embedded = 0;

  constructor(
    private readonly narrative: Narrative,
    private readonly report: RunReport,
  ) {
    this.byKey = groupBy(report.results.scenarios, ({ key }) => key);
  }

  of({ plans, examples }: Story): TakeModel[] {
    const { narrator, seed } = this.narrative;
    return plans.flatMap((plan, row) =>
      (this.byKey.get(plan.scenario.key) ?? []).map(({ project, outcome, attempts }) => {
        const told = tellPlan(plan, narrator, seed);
        const label = [examples.length > 0 && `${row + 1}. ${plan.scenario.name}`, project].filter(Boolean).join(' · ');
        return {
          label,
          row,
          outcome,
          attempts: attempts.filter(({ status }) => status !== 'skipped').map((attempt) => this.attempt(attempt, told)),
        };
      }),
    );
  }

  private attempt({ status, duration, steps, errors, images, trace }: Attempt, told: ToldStep[]): AttemptModel {
    const { language } = this.narrative.narrator;
    const passed = status === 'passed';
    const picture = (name: string): string | undefined =>
      this.embed(
        images.find((image) => image.name === name),
        passed,
      );
    const labelOf = (name: string): string => {
      const role = /-(expected|actual|diff)\.png$/.exec(name)?.[1] as keyof typeof comparisons | undefined;
      return role ? language.word(comparisons[role]) : name === 'screenshot' ? language.word('screenshot') : name;
    };
    return {
      passed,
      duration,
      errors,
      passages: passagesOf(told, { steps, picture }),
      images: images.flatMap((image) => {
        const source = /^_|-previous\.png$/.test(image.name) ? undefined : this.embed(image, passed);
        return source ? { label: labelOf(image.name), source } : [];
      }),
      trace: trace && relativeTo(this.report.folder, trace),
    };
  }

  private embed(image: Attempt['images'][number] | undefined, passed: boolean): string | undefined {
    if (!image || this.embedded > imageBudget * (passed ? 1 : 2)) return undefined;
    const data =
      image.base64 ?? (image.path && existsSync(image.path) ? readFileSync(image.path, 'base64') : undefined);
    this.embedded += data?.length ?? 0;
    return data && `data:${image.contentType};base64,${data}`;
  }
}
