// cucumber.json is the format that Xray, Zephyr, Jenkins and Allure import. It has each scenario's last try.
import { groupBy, UniqueTexts } from '../../base/collections.js';
import { place, type Range } from '../../base/range.js';
import type { Masker } from '../../run/secrets/masker.js';
import { fillPlaceholders } from '../../source/outline.js';
import type { ScenarioFile } from '../../source/read-scenarios.js';
import type { FinishedRun } from '../finished-run.js';
import { casesOf, keywordOf, type Case } from './cases.js';
import { maskTexts } from './masking.js';

const nanoseconds = (milliseconds: number): number => Math.round(milliseconds * 1e6);
const idOf = (name: string): string => name.toLowerCase().replace(/\s+/g, '-');

export function cucumberJson(run: FinishedRun, masker: Masker): string {
  const sources = new Map(run.files.map(({ source }) => [source.file, source]));
  const byFeature = groupBy(casesOf(run, masker), ({ plan }) => plan.scenario.definition.feature);
  const [names, ids] = [new UniqueTexts(), new UniqueTexts()];
  const features: object[] = [...byFeature].flatMap(([feature, cases]) => {
    const source = sources.get(feature.at.file);
    const { name, description, tags, at } = feature;
    if (!source) return [];
    const id = ids.take(idOf(name), (number) => `-${number}`);
    const elements = cases.map((each) => {
      // Importers take a scenario with the feature and the name of another for a retry of that one.
      const fullName = names.take(`${name}\0${each.name}`, (number) => ` (${number})`);
      const ownName = fullName.slice(name.length + 1);
      const row = each.plan.scenario.example?.number;
      const wantedId = `${id};${idOf(each.name)}${row === undefined ? '' : `;;${row + 1}`}`;
      const ownId = ids.take(wantedId, (number) => `-${number}`);
      return { id: ownId, ...elementOf({ ...each, name: ownName }, source) };
    });
    return {
      uri: at.file,
      id,
      keyword: keywordOf(feature, source, 'Feature'),
      name,
      description,
      line: at.line,
      tags: tagsOf(tags, at),
      elements,
    };
  });
  if (run.results.errors.length > 0)
    features.push(faultFeature(masker.mask(run.results.errors.join('\n'))));
  return `${JSON.stringify(maskTexts(features, masker), null, 2)}\n`;
}

function tagsOf(tags: string[], { line }: Range): object[] {
  return [...new Set(tags)].map((name) => ({ name, line: Math.max(1, line - 1) }));
}

function elementOf({ plan: { scenario }, name, steps, tries }: Case, source: ScenarioFile): object {
  const { definition, example, at, tags } = scenario;
  const last = tries.at(-1);
  const reported = steps.map(({ written, hook, at: stepAt }, index) => {
    const {
      status = 'skipped',
      duration = 0,
      message,
      attachments = [],
    } = last?.outcomes[index] ?? {};
    const result = { status, duration: nanoseconds(duration), error_message: message };
    const embeddings = attachments.map(({ base64, mediaType, name: fileName }) => ({
      data: base64,
      mime_type: mediaType,
      name: fileName,
    }));
    const common = {
      match: { location: place(stepAt) },
      result,
      ...(embeddings.length > 0 && { embeddings }),
    };
    if (!written)
      return { keyword: hook === 'before' ? 'Before' : 'After', hidden: true, ...common };

    const { keyword, table, docString } = written.step;
    const fill = (text: string): string => fillPlaceholders(text, example);
    const rows = table && {
      rows: table.map((row) => ({ cells: row.map((cell) => fill(cell.text)) })),
    };
    const content = docString && { content: fill(docString.content), line: docString.at.line };
    return {
      keyword: keyword || '* ',
      name: written.text,
      line: stepAt.line,
      arguments: [rows, content].filter(Boolean),
      ...common,
    };
  });
  return {
    type: 'scenario',
    keyword: keywordOf(definition, source, definition.isOutline ? 'Scenario Outline' : 'Scenario'),
    name,
    description: definition.description,
    line: at.line,
    start_timestamp: new Date(last?.start ?? 0).toISOString(),
    tags: tagsOf(tags, definition.at),
    steps: reported,
  };
}

/** The format has no other place for a fault of the run as a whole. */
function faultFeature(message: string): object {
  const step = {
    keyword: 'Then ',
    name: 'the run is complete',
    line: 1,
    result: { status: 'failed', duration: 0, error_message: message },
  };
  const scenario = {
    id: 'readthrough;run',
    type: 'scenario',
    keyword: 'Scenario',
    name: 'The run is complete',
    description: '',
    line: 1,
    tags: [],
    steps: [step],
  };
  return {
    uri: 'readthrough',
    id: 'readthrough',
    keyword: 'Feature',
    name: 'Readthrough',
    description: '',
    line: 1,
    tags: [],
    elements: [scenario],
  };
}
