// narrative.html is the HTML narrative, with the run's result for each sentence.
import { existsSync, readFileSync } from 'node:fs';
import { groupBy } from '../base/collections.js';
import { relativeTo } from '../base/paths.js';
import { place } from '../base/range.js';
import type { AttemptModel, CauseModel, ResultModel } from '../narrate/html/model.js';
import { passagesOf, placesOf, type LineOutcome } from '../narrate/html/passages.js';
import { htmlNarrative } from '../narrate/html/render.js';
import type { Language } from '../narrate/language.js';
import { buildNarrative, narratePlan, type Narrative, type Story } from '../narrate/narrative.js';
import { Narrator, type NarratedStep } from '../narrate/narrator.js';
import { outcomeAfterRun } from '../narrate/outcomes.js';
import type { Cause } from '../run/evidence/causes.js';
import type { AttemptResult, ScenarioResult } from '../run/results.js';
import { auditOf } from './audit.js';
import { causesOfRun, headlineOf, sideWords } from './causes.js';
import type { FinishedRun, ReportDestination } from './finished-run.js';
import { History } from './history.js';
import type { RunOutcomes } from './outcomes.js';
import { factsOf } from './run-facts.js';
import { setUpResultsOf } from './set-up.js';

/** A browser cannot open a page much larger than this many bytes. Pictures of failures may take twice as much. */
const imageBudget = 100 * 2 ** 20;

/**
 * Playwright ends the names of a visual comparison's pictures like this. Each ending is paired with our word
 * for it.
 */
const comparisonPictures = [
  ['-expected.png', 'expected'],
  ['-actual.png', 'actual'],
  ['-diff.png', 'difference'],
] as const;

type Image = AttemptResult['images'][number];

export function runNarrative(
  run: FinishedRun,
  { folder, masker }: ReportDestination,
  history: History,
  outcomes: RunOutcomes,
): string {
  const { project, results, seed, language, replay } = run;
  const byKey = groupBy([...setUpResultsOf(run), ...results.scenarios], ({ key }) => key);
  const files = run.files.map(({ source, plans }) => ({
    source,
    plans: plans.filter(({ scenario }) => byKey.has(scenario.key)),
  }));
  const coverage = outcomes.coverage();
  const narrative = buildNarrative(project, files, {
    narrator: new Narrator(project.catalog, language),
    seed,
    setUp: run.setUp,
    coverage,
  });
  const causes = causesOfRun(run);
  const stories = new StoryResults(narrative, byKey, folder, history, causes);
  const { start, duration, errors } = results;
  const audit = (auditOf(results) ?? []).map((each) => ({
    where: place(each),
    message: each.message,
  }));
  return htmlNarrative(narrative, {
    summary: {
      start,
      duration,
      facts: factsOf(run, coverage.sources, narrative.narrator.language),
      replay,
      errors,
      audit,
      ...causeModels(causes, narrative.narrator.language),
    },
    resultsOf: (story) => stories.of(story),
    mask: (text) => masker.mask(text),
  });
}

function causeModels(
  causes: Cause[],
  language: Language,
): { headline?: string; causes: CauseModel[] } {
  return {
    headline: causes.length > 0 ? headlineOf(causes, language) : undefined,
    causes: causes.map(({ text, side, at, after, alongside }) => {
      return {
        text,
        side,
        verdict: language.word(sideWords[side]),
        where: place(at),
        after,
        alongside,
      };
    }),
  };
}

/** Hidden attachments, whose names start with `_`, and a comparison's earlier try are not shown. */
function isFigure({ name }: Image): boolean {
  return !name.startsWith('_') && !name.endsWith('-previous.png');
}

/** This class finds a run's results for each scenario of a narrative. */
class StoryResults {
  private embeddedBytes = 0;
  private readonly places: Set<string>;
  private readonly causeOf = new Map<ScenarioResult, number>();

  /** `folder` is where the page will be, so that it can link to traces. */
  constructor(
    private readonly narrative: Narrative,
    private readonly byKey: Map<string, ScenarioResult[]>,
    private readonly folder: string,
    private readonly history: History,
    causes: Cause[],
  ) {
    for (const [index, { scenarios }] of causes.entries())
      for (const scenario of scenarios) this.causeOf.set(scenario, index);
    this.places = placesOf(narrative);
  }

  of({ plans, examples }: Story): ResultModel[] {
    const { narrator, seed } = this.narrative;
    return plans.flatMap((plan, row) =>
      (this.byKey.get(plan.scenario.key) ?? []).map((result) => {
        const { project, repeat, attempts } = result;
        const outcome = outcomeAfterRun(plan.options, result.outcome);
        const narrated = narratePlan(plan, narrator, seed);
        const rowLabel = examples.length > 0 ? `${row + 1}. ${plan.scenario.name}` : '';
        const repeatLabel = repeat && narrator.language.word('repeat', { number: String(repeat) });
        const label = [rowLabel, project, repeatLabel].filter(Boolean).join(' · ');
        const made = attempts.filter(({ status }) => status !== 'skipped');
        return {
          label,
          row,
          outcome,
          whySkipped: result.whySkipped,
          cause: this.causeOf.get(result),
          // To become a known bug is not to be fixed.
          ...(outcome === 'knownBug' ? {} : this.history.of(result)),
          attempts: made.map((attempt) => this.attempt(attempt, narrated)),
        };
      }),
    );
  }

  private attempt(
    { status, duration, steps, errors, images, trace }: AttemptResult,
    narrated: NarratedStep[],
  ): AttemptModel {
    const passed = status === 'passed';
    const byIndex = new Map(steps.map((result) => [result.index, result]));
    const outcomeAt = (index: number): LineOutcome => {
      const result = byIndex.get(index);
      if (!result) return { status: 'notReached' };
      const image = images.find(({ name }) => name === result.picture);
      const { actual, status, duration, notes } = result;
      const error = result.wasBlank
        ? `${result.error}\n${this.narrative.narrator.language.word('blankPage')}`
        : result.error;
      return {
        actual,
        status,
        duration,
        error,
        notes,
        picture: image && this.embed(image, passed),
      };
    };
    const passages = passagesOf(narrated, this.places, outcomeAt);
    const wasBlank = steps.some((step) => step.wasBlank);
    const figures = images
      .filter((image) => isFigure(image) && !(wasBlank && image.name === 'screenshot'))
      .flatMap((image) => {
        const source = this.embed(image, passed);
        return source ? { label: this.labelOf(image), source } : [];
      });
    return {
      passed,
      duration,
      errors,
      passages,
      images: figures,
      trace: trace && relativeTo(this.folder, trace),
    };
  }

  private labelOf({ name }: Image): string {
    const { language } = this.narrative.narrator;
    if (name === 'screenshot') return language.word('screenshot');
    const word = comparisonPictures.find(([ending]) => name.endsWith(ending))?.[1];
    return word ? language.word(word) : name;
  }

  private embed({ base64, path: file, contentType }: Image, passed: boolean): string | undefined {
    const budget = passed ? imageBudget : imageBudget * 2;
    if (this.embeddedBytes > budget) return undefined;
    const data = base64 ?? readBase64(file);
    this.embeddedBytes += data?.length ?? 0;
    return data && `data:${contentType};base64,${data}`;
  }
}

function readBase64(file: string | undefined): string | undefined {
  return file && existsSync(file) ? readFileSync(file, 'base64') : undefined;
}
