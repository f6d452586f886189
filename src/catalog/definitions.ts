import type { Problems } from '../base/problem.js';
import { startOf, type Range } from '../base/range.js';
import { findFiles } from '../source/files.js';
import type { Texts } from '../source/texts.js';
import { child, entriesOf, textAt, toTree, type Node } from '../source/tree.js';
import { validate } from '../source/validate.js';
import { readYaml } from '../source/yaml/parse.js';
import { yamlSteps } from '../source/yaml/steps.js';
import type { Keyword } from './catalog.js';
import { codeExtension, type CodeFile, type CodeLoader } from './code.js';
import type { Config } from './config.js';
import type { AnyKeyword, KindDefinition, PageDefinition } from './define.js';
import { keywordFromEntry, projectKeyword } from './keywords.js';

export interface Definitions {
  /** Pages and components. */
  documents: Node[];
  keywords: Keyword[];
  kinds: { definition: KindDefinition; at: Range }[];
  /** Files that could not be read. */
  broken: string[];
}

const yamlExtension = /\.ya?ml$/i;

/** Reads pages/ and steps/. */
export function readDefinitions(
  texts: Texts,
  { folders }: Config,
  loader: CodeLoader,
  problems: Problems,
): Definitions {
  const found: Definitions = { documents: [], keywords: [], kinds: [], broken: [] };
  const succeeds = (file: string, read: () => void): boolean => {
    const isRead = problems.attempt(() => (read(), true)) ?? false;
    if (!isRead) found.broken.push(file);
    return isRead;
  };
  const addKeyword = (make: () => Keyword): void =>
    void problems.attempt(() => found.keywords.push(make()));
  const addCodeKeyword = (
    definition: AnyKeyword,
    code: CodeFile,
    file: string,
    page?: string,
  ): void =>
    addKeyword(() => {
      const at = code.locate(String([definition.phrase].flat()[0]), startOf(file));
      return projectKeyword(
        definition,
        at,
        definition.steps && yamlSteps(toTree(definition.steps, at, code.locate)),
        page,
      );
    });

  const readYamlFile = (file: string, schema: 'page' | 'keywords'): void => {
    for (const document of readYaml(texts, file, problems)) {
      validate(schema, document, problems);
      if (schema === 'page') found.documents.push(document);
      const page = schema === 'page' ? textAt(document, 'page')?.trim() : undefined;
      for (const entry of entriesOf(child(document, 'keywords')))
        addKeyword(() => keywordFromEntry(entry, page));
    }
  };

  // A value may be exported twice, or be both exported and listed on a page.
  const seen = new Set<unknown>();
  const readCodeFile = (file: string, wanted: string[]): void => {
    const code = loader.load(file);
    for (const value of [code.exports, ...Object.values(code.exports ?? {})].flat()) {
      const type = (value as { readthrough?: string } | undefined)?.readthrough;
      if (!type || !wanted.includes(type) || seen.has(value)) continue;
      seen.add(value);
      if (type === 'keyword') addCodeKeyword(value as AnyKeyword, code, file);
      else if (type === 'kind') {
        const definition = value as KindDefinition;
        found.kinds.push({ definition, at: code.locate(definition.name, startOf(file)) });
      } else {
        const { keywords = [], ...page } = value as PageDefinition;
        const document = toTree(
          { ...page, readthrough: undefined },
          code.locate(page.page, startOf(file)),
          code.locate,
        );
        validate('page', document, problems);
        found.documents.push(document);
        for (const keyword of pageKeywords(keywords)) {
          seen.add(keyword);
          addCodeKeyword(keyword, code, file, page.page.trim());
        }
      }
    }
  };

  const codeFiles = [
    ...findFiles(texts, folders.pages, codeExtension),
    ...findFiles(texts, folders.steps, codeExtension),
  ];
  for (const file of findFiles(texts, folders.pages, yamlExtension))
    succeeds(file, () => readYamlFile(file, 'page'));
  for (const file of findFiles(texts, folders.steps, yamlExtension))
    succeeds(file, () => readYamlFile(file, 'keywords'));
  const loadable = codeFiles.filter((file) =>
    succeeds(file, () => readCodeFile(file, ['page', 'kind'])),
  );
  for (const file of loadable) readCodeFile(file, ['keyword']);
  return found;
}

function pageKeywords(keywords: NonNullable<PageDefinition['keywords']>): AnyKeyword[] {
  if (Array.isArray(keywords)) return keywords as AnyKeyword[];
  return Object.entries(keywords).map(
    ([phrase, body]) =>
      (Array.isArray(body) ? { phrase, steps: body } : { ...body, phrase }) as AnyKeyword,
  );
}
