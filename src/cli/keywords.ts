import { nameKey, nearest } from '../base/names.js';
import { Problems, UsageError } from '../base/problem.js';
import { place } from '../base/range.js';
import type { Keyword } from '../catalog/catalog.js';
import { spellPhrase } from '../catalog/phrase.js';
import { keywordsByTopic } from '../keywords/index.js';
import { openProject } from '../project/project.js';
import { print, printJson, tellProblems } from './support/output.js';

export function exampleOf({ definition, phrases, parameters }: Keyword): string {
  const sample = (name: string): string =>
    definition.choices?.[name]?.[0] ??
    (parameters.get(name)?.type === 'number' ? '2' : `"${name}"`);
  return definition.example ?? spellPhrase(phrases[0]?.text ?? '', sample);
}

export function keywords(words: string[], { format }: { format: 'text' | 'json' }): number {
  const problems = new Problems();
  const { catalog } = openProject(process.cwd(), problems);
  const topics = new Map(
    Object.entries(keywordsByTopic).flatMap(([topic, members]) =>
      members.map(({ name }) => [name, topic]),
    ),
  );
  const all = [...catalog.keywords.values()].map((keyword) => {
    const { name, description, kinds } = keyword.definition;
    const topic = keyword.at
      ? keyword.page
        ? `The ${keyword.page} page`
        : 'This project'
      : (topics.get(name) ?? '');
    const phrases = keyword.phrases.filter(({ not }) => !not).map(({ text }) => text);
    return {
      topic,
      phrases,
      name,
      example: exampleOf(keyword),
      description,
      kinds,
      definedAt: keyword.at && place(keyword.at),
    };
  });
  const textOf = (entry: (typeof all)[number]): string => nameKey(Object.values(entry).join(' '));
  const found = all.filter((entry) => words.every((word) => textOf(entry).includes(nameKey(word))));
  if (found.length === 0) {
    const near = nearest(
      words.join(' '),
      new Set(all.flatMap(({ phrases }) => phrases.join(' ').match(/\p{L}+/gu) ?? [])),
    );
    throw new UsageError(
      `No step mentions "${words.join(' ')}".${near ? ` Did you mean "${near}"?` : ''}`,
    );
  }
  if (format === 'json') printJson(found);
  else {
    const blocks = found.map(
      ({ topic, phrases, name, example, description, kinds, definedAt }, index) => {
        const facts = [
          description,
          kinds && `For: ${kinds.join(', ')}`,
          name && `YAML: ${name}`,
          `Example: ${example}`,
          definedAt && `Defined at ${definedAt}`,
        ];
        const lines = [
          ...phrases.map((phrase) => `  ${phrase}`),
          ...facts.filter(Boolean).map((fact) => `      ${fact}`),
        ];
        return `${topic === found[index - 1]?.topic ? '' : `${topic}\n\n`}${lines.join('\n')}\n`;
      },
    );
    print(blocks.join('\n'));
  }
  return tellProblems(catalog.root, problems) ? 1 : 0;
}
