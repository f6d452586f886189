// cucumber.ndjson holds the run as Cucumber Messages, with every try.
import { readFileSync } from 'node:fs';
import { arch, platform } from 'node:os';
import { groupBy } from '../../base/collections.js';
import { packageFile } from '../../base/library.js';
import type { Masker } from '../../run/secrets/masker.js';
import { fillPlaceholders } from '../../source/outline.js';
import type { ScenarioFile } from '../../source/read-scenarios.js';
import type { Example, Heading, Step } from '../../source/scenario.js';
import { hasFailure } from '../../run/results.js';
import type { FinishedRun } from '../finished-run.js';
import { casesOf, type Case, type CaseStep, type StepOutcome } from './cases.js';
import { GherkinDocument, Ids } from './document.js';
import { maskTexts } from './masking.js';

const protocolVersion = '35.0.0';

function timeOf(milliseconds: number): { seconds: number; nanos: number } {
  const whole = Math.round(milliseconds);
  return { seconds: Math.floor(whole / 1000), nanos: (whole % 1000) * 1e6 };
}

export function cucumberMessages(run: FinishedRun, masker: Masker): string {
  const { results } = run;
  const stream = new MessageStream();
  const cases = groupBy(casesOf(run, masker), ({ plan }) => plan.scenario.definition.feature);
  for (const { source } of run.files) {
    const features = [...new Set(source.definitions.map(({ feature }) => feature))];
    for (const [index, feature] of features.entries()) {
      const own = cases.get(feature);
      if (own)
        stream.addFeature(
          { ...source, text: masker.mask(source.text) },
          feature,
          own,
          index === 0 ? source.file : `${source.file}#${index + 1}`,
        );
    }
  }

  const { version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as {
    version: string;
  };
  const meta = {
    protocolVersion,
    implementation: { name: 'readthrough', version },
    runtime: { name: 'node.js', version: process.versions.node },
    os: { name: platform() },
    cpu: { name: arch() },
  };
  const success = results.errors.length === 0 && !hasFailure(results);
  const envelopes = [
    { meta },
    ...stream.declarations,
    { testRunStarted: { id: runId, timestamp: timeOf(results.start) } },
    ...stream.testCases,
    ...stream.events,
    {
      testRunFinished: {
        testRunStartedId: runId,
        success,
        message: results.errors.join('\n') || undefined,
        timestamp: timeOf(results.start + results.duration),
      },
    },
  ];
  return envelopes.map((envelope) => `${JSON.stringify(maskTexts(envelope, masker))}\n`).join('');
}

const runId = 'run';

class MessageStream {
  readonly declarations: object[] = [];
  readonly testCases: object[] = [];
  readonly events: object[] = [];
  private readonly ids = new Ids();
  private readonly hookIds = new Map<string, string>();
  private readonly stepDefinitionId = this.ids.next();

  constructor() {
    const pattern = { source: '.*', type: 'REGULAR_EXPRESSION' };
    // Consumers take a step with no definition for an undefined one.
    this.declarations.push({
      stepDefinition: { id: this.stepDefinitionId, pattern, sourceReference: {} },
    });
  }

  addFeature(source: ScenarioFile, feature: Heading, cases: Case[], uri: string): void {
    const document = new GherkinDocument(source, this.ids);
    const mediaType = `text/x.cucumber.gherkin+${/\.md$/i.test(source.file) ? 'markdown' : 'plain'}`;
    this.declarations.push(
      { source: { uri, data: source.text, mediaType } },
      { gherkinDocument: document.of(feature, uri) },
    );
    for (const each of cases) this.addCase(each, uri, document);
  }

  private addCase(
    { plan: { scenario }, name, steps, tries }: Case,
    uri: string,
    document: GherkinDocument,
  ): void {
    const { ids } = this;
    const { definition, example } = scenario;
    const rowIds = example ? [ids.of(example.at)] : [];
    const pickleSteps: object[] = [];
    const testSteps = steps.map((step) => {
      if (!step.written) return { id: ids.next(), hookId: this.hookId(step) };
      const { step: source, text } = step.written;
      const id = ids.next();
      const isOwnStep = definition.steps.includes(source);
      const astNodeIds = [ids.of(source), ...(isOwnStep ? rowIds : [])];
      pickleSteps.push({
        id,
        text,
        type: 'Unknown',
        astNodeIds,
        argument: argumentOf(source, isOwnStep ? example : undefined),
      });
      return {
        id: ids.next(),
        pickleStepId: id,
        stepDefinitionIds: [this.stepDefinitionId],
        stepMatchArgumentsLists: [{ stepMatchArguments: [] }],
      };
    });

    const [pickleId, testCaseId] = [ids.next(), ids.next()];
    const pickle = {
      id: pickleId,
      uri,
      name,
      language: 'en',
      location: { line: scenario.at.line },
      steps: pickleSteps,
      tags: document.tagsOf(scenario),
      astNodeIds: [ids.of(definition), ...rowIds],
    };
    this.declarations.push({ pickle });
    this.testCases.push({
      testCase: { id: testCaseId, pickleId, testSteps, testRunStartedId: runId },
    });

    for (const [attempt, { start, duration, outcomes }] of tries.entries()) {
      const testCaseStartedId = ids.next();
      this.events.push({
        testCaseStarted: { id: testCaseStartedId, testCaseId, attempt, timestamp: timeOf(start) },
      });
      for (const [index, outcome] of outcomes.entries())
        this.addOutcome(outcome, { testCaseStartedId, testStepId: testSteps[index]?.id });
      this.events.push({
        testCaseFinished: {
          testCaseStartedId,
          willBeRetried: attempt < tries.length - 1,
          timestamp: timeOf(start + duration),
        },
      });
    }
  }

  private addOutcome(
    { status, start, duration, message, attachments }: StepOutcome,
    where: object,
  ): void {
    const exception = status === 'failed' ? { type: 'Error', message } : undefined;
    const testStepResult = {
      status: status.toUpperCase(),
      duration: timeOf(duration),
      message,
      exception,
    };
    this.events.push(
      { testStepStarted: { ...where, timestamp: timeOf(start) } },
      ...attachments.map(({ name, mediaType, base64 }) => ({
        attachment: {
          ...where,
          fileName: name,
          mediaType,
          body: base64,
          contentEncoding: 'BASE64',
        },
      })),
      { testStepFinished: { ...where, testStepResult, timestamp: timeOf(start + duration) } },
    );
  }

  private hookId({ hook, name }: CaseStep): string {
    const known = this.hookIds.get(`${hook} ${name}`);
    if (known) return known;
    const id = this.ids.next();
    this.hookIds.set(`${hook} ${name}`, id);
    this.declarations.push({
      hook: {
        id,
        name,
        type: hook === 'before' ? 'BEFORE_TEST_CASE' : 'AFTER_TEST_CASE',
        sourceReference: {},
      },
    });
    return id;
  }
}

function argumentOf({ table, docString }: Step, example: Example | undefined): object | undefined {
  const fill = (text: string): string => fillPlaceholders(text, example);
  if (!table && !docString) return undefined;
  const rows = table?.map((row) => ({ cells: row.map((cell) => ({ value: fill(cell.text) })) }));
  return {
    dataTable: rows && { rows },
    docString: docString && { content: fill(docString.content), mediaType: docString.mediaType },
  };
}
