import path from 'node:path';
import { lazy, packageFile } from '../base/library.js';
import { nameKey, suggest } from '../base/names.js';
import { messageOf, Problems, UsageError } from '../base/problem.js';
import type { Range } from '../base/range.js';
import type { Catalog, Keyword } from '../catalog/catalog.js';
import { readLocale, type Locale } from '../catalog/locales.js';
import { spellPhrase, type Phrase } from '../catalog/phrase.js';
import { findFiles } from '../source/files.js';
import { diskTexts } from '../source/texts.js';
import type { Scalar } from '../source/tree.js';
import { englishWords, type Word } from './english.js';

const icu = lazy<typeof import('intl-messageformat')>('intl-messageformat');

const finalStop = /[.:。]$/;
/** Only a message with `{count, plural, …}` or `{kind, select, …}` needs the ICU library. */
const icuChoice = /\{[^{}]+, *(?:plural|select)/;

type Inflection = [plain: string, inflected: string];

export interface Message {
  names: string[];
  format(values: Record<string, string>): string;
}

/** A language looks for each message in the project's locale files, then in ours, and then falls back to English. */
export class Language {
  private readonly locales: Locale[];
  private readonly inflections: Inflection[];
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
    this.inflections = this.locales.flatMap(({ inflections }) =>
      [...inflections].map(([plain, [inflected]]): Inflection => [plain, inflected?.text ?? plain]),
    );
    this.refuseUnknownKeys();
  }

  word(word: Word, values: Record<string, string> = {}): string {
    let message = this.words.get(word);
    if (!message) {
      const [translated] = this.find('words', word) ?? [];
      message = this.compile(translated?.text ?? englishWords[word], translated?.at);
      this.words.set(word, message);
    }
    return message.format(values);
  }

  name(name: string): string {
    for (const { names } of this.locales) {
      const translated = names.get(nameKey(name));
      if (translated !== undefined) return translated;
    }
    return name;
  }

  anyOf(texts: string[]): string {
    const last = texts.at(-1) ?? '';
    return this.word('or', { others: texts.slice(0, -1).join(', '), last });
  }

  choice(word: string): string {
    return this.find('choices', word)?.[0]?.text ?? word;
  }

  /** A keyword's sentences come most specific first. The last one is the wording of its phrase. */
  sentencesOf(keyword: Keyword, phrase: number, not: boolean): Message[] {
    const id = keyword.phrases[phrase];
    const known = this.sentences.get(id);
    if (known) return known;
    const keys = messageKeys(keyword).map((key) => (not ? `${key}.not` : key));
    const translated = keys.map((key) => this.find('sentences', key)).find(Boolean) ?? [];
    const says = not ? keyword.definition.saysNot : keyword.definition.says;
    const spelt = spellPhrase(id?.text ?? '', (name) => `{${name}}`);
    const untranslated = [says ?? [], spelt].flat().map((text) => ({ text, at: undefined }));
    const messages = [...translated, ...untranslated].map(({ text, at }) =>
      this.compile(text.replace(finalStop, ''), at),
    );
    this.sentences.set(id, messages);
    return messages;
  }

  /** This lists the phrases of the project's keywords that have no sentence in this language. */
  untranslated(): string[] {
    if (
      this.locales.length === 0 ||
      this.code.split('-')[0] === (this.catalog.config.language ?? 'en').split('-')[0]
    )
      return [];
    const own = [...this.catalog.keywords.values()].filter(({ at }) => at);
    return own
      .filter((keyword) => !messageKeys(keyword).some((key) => this.find('sentences', key)))
      .map(({ phrases }) => phrases[0]?.text ?? '');
  }

  /** The translation of a failure's reason is looked up by its English text. */
  reason(english: string): string | undefined {
    return this.find('reasons', english)?.[0]?.text;
  }

  private find(
    section: 'words' | 'sentences' | 'choices' | 'reasons',
    key: string,
  ): Scalar[] | undefined {
    return this.locales.map((locale) => locale[section].get(key)).find((found) => found?.length);
  }

  /** `at` is where a locale file has the text. */
  private compile(text: string, at: Range | undefined): Message {
    if (!icuChoice.test(text)) return simpleMessage(text, this.inflections);
    try {
      const { IntlMessageFormat } = icu();
      const message = new IntlMessageFormat(text, this.code, undefined, { ignoreTag: true });
      // Type 0 is plain text; the others name a value.
      const names = message
        .getAst()
        .flatMap((element) => (element.type !== 0 && 'value' in element ? element.value : []));
      return { names, format: (values) => String(message.format(values)) };
    } catch (error) {
      const reason = `"${text}" is not a valid ICU message: ${messageOf(error)}`;
      if (!at) throw new UsageError(reason, []);
      throw new UsageError('A sentence cannot be read.', [
        { code: 'invalid-definition', severity: 'error', at, message: reason },
      ]);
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

/** Only the seam between a message's last word and the start of a value is inflected, so a quoted text stays as it is. */
function joined(start: string, value: string, inflections: Inflection[]): string {
  if (inflections.length === 0) return start + value;
  const seam = start.lastIndexOf(' ', start.length - 2) + 1;
  const rest = start.slice(seam) + value;
  const [plain = '', inflected = ''] = inflections.find(([each]) => rest.startsWith(each)) ?? [];
  return start.slice(0, seam) + inflected + rest.slice(plain.length);
}

function simpleMessage(text: string, inflections: Inflection[]): Message {
  // Even pieces are text, and odd ones the names of `{values}`.
  const pieces = text.split(/\{([^{}]+)\}/);
  const format = (values: Record<string, string>): string => {
    let result = '';
    pieces.forEach((piece, index) => {
      const isName = index % 2 === 1;
      result = isName ? joined(result, values[piece] ?? `{${piece}}`, inflections) : result + piece;
    });
    return result;
  };
  return { names: pieces.filter((_, index) => index % 2 === 1), format };
}

/** A locale file may refer to a keyword by its name, and to a project's own keyword also by its first phrase. */
function messageKeys({ definition, phrases, at }: Keyword): string[] {
  return [definition.name, at && phrases[0]?.text].filter((key) => key !== undefined);
}
