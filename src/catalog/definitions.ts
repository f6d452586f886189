// This file reads a project's pages, components, kinds and keywords from YAML and from code.
import type { Problems } from '../base/problem.js';
import { startOf, type Range } from '../base/range.js';
import { findFiles, yamlExtension } from '../source/files.js';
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
  /** Each document is a page or a component. */
  documents: Node[];
  keywords: Keyword[];
  kinds: { definition: KindDefinition; at: Range }[];
  /** These files could not be read. */
  broken: string[];
}

/** Definitions come from pages/ and steps/. `teamFiles` may lie there too, and are left for their host to load. */
export function readDefinitions(
  texts: Texts,
  { folders }: Config,
  loader: CodeLoader,
  problems: Problems,
  teamFiles: string[],
): Definitions {
  const reader = new DefinitionReader(texts, loader, problems);
  const codeFiles = [
    ...findFiles(texts, folders.pages, codeExtension),
    ...findFiles(texts, folders.steps, codeExtension),
  ].filter((file) => !teamFiles.includes(file));
  for (const file of findFiles(texts, folders.pages, yamlExtension))
    reader.attempt(file, () => reader.readYaml(file, 'page'));
  for (const file of findFiles(texts, folders.steps, yamlExtension))
    reader.attempt(file, () => reader.readYaml(file, 'keywords'));
  // Pages are read first, so that a keyword that a page lists belongs to it even if the keyword is exported too.
  for (const file of codeFiles) reader.attempt(file, () => reader.readCode(file, ['page', 'kind']));
  const loadable = codeFiles.filter((file) => !reader.found.broken.includes(file));
  for (const file of loadable) reader.readCode(file, ['keyword']);
  return reader.found;
}

/** `defineKeyword`, `defineKind` and `definePage` return these values. */
type Defined =
  | (AnyKeyword & { readthrough: 'keyword' })
  | (KindDefinition & { readthrough: 'kind' })
  | (PageDefinition & { readthrough: 'page' });

function isDefined(value: unknown): value is Defined {
  return typeof value === 'object' && value !== null && 'readthrough' in value;
}

interface LoadedFile extends CodeFile {
  start: Range;
}

class DefinitionReader {
  readonly found: Definitions = { documents: [], keywords: [], kinds: [], broken: [] };
  /** A value may be exported twice, or be both exported and listed on a page. */
  private readonly seen = new Set<unknown>();

  constructor(
    private readonly texts: Texts,
    private readonly loader: CodeLoader,
    private readonly problems: Problems,
  ) {}

  /** Where `read` meets a problem, that is reported and the file counts as broken. */
  attempt(file: string, read: () => void): void {
    const isRead = this.problems.attempt(() => {
      read();
      return true;
    });
    if (!isRead) this.found.broken.push(file);
  }

  readYaml(file: string, schema: 'page' | 'keywords'): void {
    for (const document of readYaml(this.texts, file, this.problems)) {
      validate(schema, document, this.problems);
      if (schema === 'page') this.found.documents.push(document);
      const page = schema === 'page' ? textAt(document, 'page')?.trim() : undefined;
      for (const entry of entriesOf(child(document, 'keywords')))
        this.attempt(file, () => this.found.keywords.push(keywordFromEntry(entry, page)));
    }
  }

  readCode(file: string, wanted: Defined['readthrough'][]): void {
    const code = { ...this.loader.load(file), start: startOf(file) };
    // A definition may be the module itself, one of its exports, or an item of an exported list.
    const values = [code.exports, ...Object.values(code.exports ?? {})].flat();
    for (const value of values) {
      if (!isDefined(value) || !wanted.includes(value.readthrough) || this.seen.has(value))
        continue;
      this.seen.add(value);
      if (value.readthrough === 'keyword') this.addKeyword(value, code);
      else if (value.readthrough === 'kind') this.addKind(value, code);
      else this.addPage(value, code);
    }
  }

  private addKeyword(definition: AnyKeyword, { locate, start }: LoadedFile, page?: string): void {
    this.problems.attempt(() => {
      const [firstPhrase] = [definition.phrase].flat();
      const at = locate(String(firstPhrase), start);
      const steps = definition.steps && yamlSteps(toTree(definition.steps, at, locate));
      this.found.keywords.push(projectKeyword(definition, at, steps, page));
    });
  }

  private addKind(definition: KindDefinition, { locate, start }: LoadedFile): void {
    this.found.kinds.push({ definition, at: locate(definition.name, start) });
  }

  private addPage({ keywords = [], ...page }: PageDefinition, code: LoadedFile): void {
    const at = code.locate(page.page, code.start);
    const document = toTree({ ...page, readthrough: undefined }, at, code.locate);
    validate('page', document, this.problems);
    this.found.documents.push(document);
    for (const keyword of pageKeywords(keywords)) {
      this.seen.add(keyword);
      this.addKeyword(keyword, code, page.page.trim());
    }
  }
}

/** A page lists defined keywords, or maps each phrase to its steps or its body. */
function pageKeywords(keywords: NonNullable<PageDefinition['keywords']>): AnyKeyword[] {
  if (Array.isArray(keywords)) return keywords;
  return Object.entries(keywords).map(([phrase, body]) =>
    Array.isArray(body) ? { phrase, steps: body } : { ...body, phrase },
  );
}
