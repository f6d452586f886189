import path from 'node:path';
import { lazy, packageFile } from '../base/library.js';
import { nameKey, suggest } from '../base/names.js';
import { messageOf, Problems, UsageError } from '../base/problem.js';
import type { Catalog, Keyword } from '../catalog/catalog.js';
import { readLocale, type Locale } from '../catalog/locales.js';
import { spellPhrase, type Phrase } from '../catalog/phrase.js';
import { findFiles } from '../source/files.js';
import { diskTexts } from '../source/texts.js';
import type { Scalar } from '../source/tree.js';
import { englishWords, type Word } from './english.js';

const icu = lazy<typeof import('intl-messageformat')>('intl-messageformat');

export interface Message {
  names: string[];
  format(values: Record<string, string>): string;
}

/** The messages of one language: the project's own first, then ours, then English. */
export class Language {
  private readonly locales: Locale[];
  private readonly words = new Map<Word, Message>();
  private readonly sentences = new Map<Phrase | undefined, Message[]>();

  constructor(
    private readonly catalog: Catalog,
    readonly code: string,
  ) {
    const codes = [...new Set([code, code.split('-')[0] ?? code])];
    const shipped = code === 'en' ? [] : findFiles(diskTexts(packageFile()), 'locales', /\.yaml$/);
    const ours = codes
      .map((each) => `locales/${each}.yaml`)
      .filter((file) => shipped.includes(file));
    this.locales = [
      ...codes.flatMap((each) => catalog.locales.get(each) ?? []),
      ...ours.map((file) => readLocale(diskTexts(packageFile()), file, new Problems())),
    ];
    if (this.locales.length === 0 && !codes.includes('en')) {
      const known = [
        'en',
        ...shipped.map((file) => path.parse(file).name),
        ...catalog.locales.keys(),
      ];
      throw new UsageError(
        `There is no language "${code}".${suggest(code, known)} To add it, write ${catalog.config.folders.locales}/${code}.yaml.`,
      );
    }
    this.refuseUnknownKeys();
  }

  word(word: Word, values: Record<string, string> = {}): string {
    let message = this.words.get(word);
    if (!message) {
      const [translated] = this.find('words', word) ?? [];
      this.words.set(word, (message = this.compile(translated ?? { text: englishWords[word] })));
    }
    return message.format(values);
  }

  name(name: string): string {
    for (const { names } of this.locales)
      if (names.has(nameKey(name))) return names.get(nameKey(name))!;
    return name;
  }

  choice(word: string): string {
    return this.find('choices', word)?.[0]?.text ?? word;
  }

  /** A keyword's sentences, most specific first. Without any, it is told in the words of its phrase. */
  sentencesOf(keyword: Keyword, phrase: number, not: boolean): Message[] {
    const id = keyword.phrases[phrase];
    let messages = this.sentences.get(id);
    if (!messages) {
      const translated = messageKeys(keyword)
        .map((key) => this.find('sentences', not ? `${key}.not` : key))
        .find(Boolean);
      const own = [(not ? keyword.definition.saysNot : keyword.definition.says) ?? []].flat();
      const spelt = spellPhrase(keyword.phrases[phrase]?.text ?? '', (name) => `{${name}}`);
      messages = [...(translated ?? []), ...[...own, spelt].map((text) => ({ text }))].map(
        (source) => this.compile(source, /[.:。]$/),
      );
      this.sentences.set(id, messages);
    }
    return messages;
  }

  private find(section: 'words' | 'sentences' | 'choices', key: string): Scalar[] | undefined {
    return this.locales.map((locale) => locale[section].get(key)).find((found) => found?.length);
  }

  private compile(
    { text: written, at }: { text: string; at?: Scalar['at'] },
    ending?: RegExp,
  ): Message {
    const text = ending ? written.replace(ending, '') : written;
    if (!/\{[^{}]+, *(?:plural|select)/.test(text)) {
      const pieces = text.split(/\{([^{}]+)\}/);
      const names = pieces.filter((_, index) => index % 2);
      return {
        names,
        format: (values) =>
          pieces.reduce(
            (result, piece, index) =>
              result + (index % 2 ? (values[piece] ?? `{${piece}}`) : piece),
            '',
          ),
      };
    }
    try {
      const message = new (icu().IntlMessageFormat)(text, this.code, undefined, {
        ignoreTag: true,
      });
      // Type 0 is plain text; the others name a value.
      const names = message
        .getAst()
        .flatMap((element) => (element.type !== 0 && 'value' in element ? element.value : []));
      return { names, format: (values) => String(message.format(values)) };
    } catch (error) {
      const reason = `"${text}" is not a valid ICU message: ${messageOf(error)}`;
      throw new UsageError(
        at ? 'A sentence cannot be read.' : reason,
        at ? [{ code: 'invalid-definition', severity: 'error', at, message: reason }] : [],
      );
    }
  }

  private refuseUnknownKeys(): void {
    const problems = new Problems();
    const keywords = this.catalog.locales.size > 0 ? [...this.catalog.keywords.values()] : [];
    const known = {
      words: Object.keys(englishWords),
      sentences: keywords.flatMap(messageKeys).flatMap((key) => [key, `${key}.not`]),
    };
    for (const locale of this.catalog.locales.values()) {
      for (const section of ['words', 'sentences'] as const) {
        for (const [key, [first]] of locale[section]) {
          if (first && !known[section].includes(key))
            problems.error(
              'invalid-definition',
              first.at,
              `"${key}" is not one of the ${section}.${suggest(key, known[section])}`,
            );
        }
      }
    }
    if (problems.hasErrors) throw new UsageError('A locale file has problems.', problems.list());
  }
}

function messageKeys({ definition, phrases, at }: Keyword): string[] {
  return [definition.name, at && phrases[0]?.text].filter((key) => key !== undefined);
}
