import type { Keyword } from '../../src/catalog/catalog.js';
import { exampleOf } from '../../src/cli/keywords.js';
import { keywordsByTopic } from '../../src/keywords/index.js';
import { code } from '../../src/narrate/markdown-text.js';

/** The thirty steps that a tester needs most. */
const essentials = {
  acting:
    'open goTo signInAs click fill fillForm select check press upload hover acceptDialog switchToNewTab rememberText afterwards',
  checking:
    'expectPage expectSee expectVisible expectText expectContains expectValue expectChecked expectEnabled expectRows expectSomeRows expectDownload expectEmail sendRequest expectStatus mock',
};

function essentialsTable(keywords: Keyword[]): string {
  const cellsOf = (names: string): string[] =>
    names.split(' ').map((name) => {
      const keyword = keywords.find(({ id }) => id === name);
      if (!keyword) throw new Error(`There is no step "${name}".`);
      return `[${code(exampleOf(keyword))}](#${name.toLowerCase()})`;
    });
  const checking = cellsOf(essentials.checking);
  const rows = cellsOf(essentials.acting).map((cell, index) => `| ${cell} | ${checking[index]} |`);
  return ['| Go and act | Check, and use the API |', '| --- | --- |', ...rows].join('\n');
}

const title = `<!-- Written by \`npm run generate\` from src/keywords/. -->

# Steps

The thirty that a tester needs most:`;

const introduction = `

\`readthrough keywords [WORD]\` lists the same steps, with your project's own.

- \`{name}\` stands for a quoted value or a bare number, and \`{element}\` for [an element](pages.md#naming-an-element).
  \`(s)\` is optional, and \`a/an\` is either word.
- Every \`should\` has a \`should not\` (in YAML, \`not: true\`), and takes [\`within\` and \`(soft)\`](testers.md#assertions).
- The heading is the step's YAML name, and its parameters have the names in braces.`;

function entry(keyword: Keyword): string {
  const {
    name,
    description,
    kinds,
    choices = {},
    says = [],
    table,
    docString,
  } = keyword.definition;
  const phrases = keyword.phrases
    .filter(({ not }) => !not)
    .map(({ text }) => text.replace(/:\w+\}/g, '}'));
  const facts = [
    `Example: ${code(exampleOf(keyword))}`,
    `Sentence: ${code(([says].flat().at(-1) ?? '').replace(/\{\w+, plural, one \{\w+\} other \{(\w+)\}\}/, '$1'))}`,
    kinds && `Kinds: ${kinds.join(', ')}`,
    ...Object.entries(choices).map(
      ([parameter, words]) => `${code(`{${parameter}}`)}: ${words.join(', ')}`,
    ),
    table && `Table: ${table}`,
    docString && `Doc string: ${docString}`,
  ];
  return [
    `### ${name}`,
    ['```text', ...phrases, '```'].join('\n'),
    description,
    facts
      .filter(Boolean)
      .map((fact) => `- ${fact}`)
      .join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

export function stepReference(keywords: Keyword[]): string {
  const topics = Object.entries(keywordsByTopic);
  const contents = topics
    .map(
      ([topic]) => `[${topic}](#${topic.toLowerCase().replaceAll(',', '').replaceAll(' ', '-')})`,
    )
    .join(' ·\n');
  const sections = topics.flatMap(([topic, members]) => [
    `## ${topic}`,
    ...keywords.filter(({ definition }) => members.includes(definition)).map(entry),
  ]);
  return `${[title, essentialsTable(keywords), introduction.trim(), contents, ...sections].join('\n\n')}\n`;
}
