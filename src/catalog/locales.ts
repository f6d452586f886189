import path from 'node:path';
import { nameKey } from '../base/names.js';
import type { Problems } from '../base/problem.js';
import { findFiles } from '../source/files.js';
import type { Texts } from '../source/texts.js';
import { child, entriesOf, itemsOf, type Scalar } from '../source/tree.js';
import { validate } from '../source/validate.js';
import { readYaml } from '../source/yaml/parse.js';

/** One file of locales/. Its name is the language's code. */
export interface Locale {
  /** By a keyword's name or phrase, with `.not` for its negation. */
  sentences: Map<string, Scalar[]>;
  /** The words around and inside sentences. */
  words: Map<string, Scalar[]>;
  /** Translations of page and element names, by `nameKey`. */
  names: Map<string, string>;
  /** Translations of the fixed words that steps choose from, such as "at least". */
  choices: Map<string, Scalar[]>;
  /** Further wordings of built-in steps, keyed as `sentences` are. */
  phrases: Map<string, Scalar[]>;
  /** Further wordings of the ways to name an element. */
  grammar: Map<string, Scalar[]>;
}

export function loadLocales(texts: Texts, folder: string, problems: Problems): Map<string, Locale> {
  return new Map(
    findFiles(texts, folder, /\.ya?ml$/i).flatMap((file) => {
      const locale = problems.attempt(() => readLocale(texts, file, problems));
      return locale ? [[path.parse(file).name, locale]] : [];
    }),
  );
}

export function readLocale(texts: Texts, file: string, problems: Problems): Locale {
  const documents = readYaml(texts, file, problems).filter((document) =>
    validate('locale', document, problems),
  );
  const section = (name: string): Map<string, Scalar[]> =>
    new Map(
      documents
        .flatMap((document) => entriesOf(child(document, name)))
        .map(({ key, value }) => [
          key.text,
          itemsOf(value).filter((item) => item.type === 'scalar'),
        ]),
    );
  const names = new Map(
    [...section('names')].map(([name, [translation]]) => [
      nameKey(name),
      translation?.text ?? name,
    ]),
  );
  return {
    sentences: section('sentences'),
    words: section('words'),
    names,
    choices: section('choices'),
    phrases: section('phrases'),
    grammar: section('grammar'),
  };
}
