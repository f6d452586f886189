// A labels file maps the suite's words to those that the app shows, so that one suite runs in each of its languages.
import { nameKey } from '../base/names.js';
import { ProblemError, type Problems } from '../base/problem.js';
import { readData } from '../source/data/read-data.js';
import { dataFile } from '../source/files.js';
import type { Texts } from '../source/texts.js';
import { child, entriesOf, itemsOf, type Node } from '../source/tree.js';
import type { Config } from './config.js';

export class Labels {
  private readonly byText: Map<string, string>;
  private readonly byName: Map<string, string>;

  constructor(
    readonly file: string,
    entries: [own: string, shown: string][],
  ) {
    this.byText = new Map(entries.map(([own, shown]) => [textKey(own), shown]));
    this.byName = new Map(entries.map(([own, shown]) => [nameKey(own), shown]));
  }

  /** A key in another letter case serves where none has the very same. */
  labelFor(own: string): string | undefined {
    return this.byText.get(textKey(own)) ?? this.byName.get(nameKey(own));
  }
}

function textKey(text: string): string {
  return text.normalize().replace(/\s+/g, ' ').trim();
}

/** Every file that the config names is read, so that `check` finds its mistakes. They are keyed as it names them. */
export function loadLabels(texts: Texts, config: Config, problems: Problems): Map<string, Labels> {
  const { tree, folders } = config;
  const environments = entriesOf(child(tree, 'environments')).map(({ value }) => value);
  const loaded = new Map<string, Labels>();
  for (const holder of [tree, ...itemsOf(child(tree, 'projects')), ...environments]) {
    const name = child(holder, 'labels');
    if (name?.type !== 'scalar' || loaded.has(name.text)) continue;
    problems.attempt(() => {
      const file = dataFile(texts, folders.data, name.text, name.at);
      if (!/\.(?:ya?ml|json)$/i.test(file))
        throw new ProblemError('invalid-data', name.at, 'Labels are a YAML or JSON file.');
      loaded.set(name.text, new Labels(file, entriesIn(readData(texts, file, problems), problems)));
    });
  }
  return loaded;
}

function entriesIn(tree: Node, problems: Problems): [string, string][] {
  if (entriesOf(tree).length === 0)
    throw new ProblemError(
      'invalid-data',
      tree.at,
      'Labels are a map from your words to those of the app, with lines such as "Save: Speichern".',
    );
  return entriesOf(tree).flatMap(({ key, value }): [string, string][] => {
    const text = value.type === 'scalar' ? value.text : '';
    const isNull = value.type === 'scalar' && value.plain && ['null', '~'].includes(text);
    const losesValue = key.text.includes('${for}') && !text.includes('${for}');
    if (text.trim() !== '' && !isNull && !losesValue) return [[key.text, text]];
    const message = losesValue
      ? `The label for "${key.text}" needs \${for} too.`
      : `"${key.text}" needs the text that the app shows for it. Put that text in quotes after the colon.`;
    problems.error('invalid-data', key.at, message);
    return [];
  });
}

/** A project's labels win over an environment's, and those over the config's own. */
export function chooseLabels(
  { config, labels }: { config: Config; labels: Map<string, Labels> },
  environment: { labels?: string },
  project: string | undefined,
): Labels | undefined {
  const name = config.projects?.find((each) => each.name === project)?.labels ?? environment.labels;
  return name === undefined ? undefined : labels.get(name);
}
