import path from 'node:path';
import { nameKey } from '../base/names.js';
import type { Problems } from '../base/problem.js';
import { findFiles, yamlExtension } from '../source/files.js';
import type { Texts } from '../source/texts.js';
import { child, entriesOf, itemsOf, type Node, type Scalar } from '../source/tree.js';
import { validate } from '../source/validate.js';
import { readYaml } from '../source/yaml/parse.js';

/** A locale is one file in locales/, whose name is the language's code. */
export interface Locale {
  /** Sentences are keyed by a keyword's name or phrase, with `.not` for its negation. */
  sentences: Map<string, Scalar[]>;
  /** The narrative uses these words around and inside sentences. */
  words: Map<string, Scalar[]>;
  /** The translations of page and element names are keyed by `nameKey`. */
  names: Map<string, string>;
  /** These translate the fixed words that steps choose from, such as "at least". */
  choices: Map<string, Scalar[]>;
  /** These give the form of a row's words after the word before them, as "in der letzten" for "in die letzte". */
  inflections: Map<string, Scalar[]>;
  /** The reasons why a step failed are keyed by their English form, in which `{0}` and `{1}` stand for values. */
  reasons: Map<string, Scalar[]>;
  /** Phrases are further wordings of built-in steps, and are keyed as `sentences` are. */
  phrases: Map<string, Scalar[]>;
  /** The grammar adds wordings for element references, time limits and `(soft)`. */
  grammar: Map<string, Scalar[]>;
}

export function loadLocales(texts: Texts, folder: string, problems: Problems): Map<string, Locale> {
  const locales = new Map<string, Locale>();
  for (const file of findFiles(texts, folder, yamlExtension)) {
    const locale = problems.attempt(() => readLocale(texts, file, problems));
    if (locale) locales.set(path.parse(file).name, locale);
  }
  return locales;
}

export function readLocale(texts: Texts, file: string, problems: Problems): Locale {
  const documents = readYaml(texts, file, problems).filter((document) =>
    validate('locale', document, problems),
  );
  const section = (name: string): Map<string, Scalar[]> => {
    const entries = documents.flatMap((document) => entriesOf(child(document, name)));
    return new Map(entries.map(({ key, value }) => [key.text, wordingsOf(value)]));
  };
  const names = new Map<string, string>();
  for (const [name, [translation]] of section('names'))
    names.set(nameKey(name), translation?.text ?? name);
  return {
    sentences: section('sentences'),
    words: section('words'),
    names,
    choices: section('choices'),
    inflections: section('inflections'),
    reasons: section('reasons'),
    phrases: section('phrases'),
    grammar: section('grammar'),
  };
}

function wordingsOf(node: Node): Scalar[] {
  return itemsOf(node).filter((item) => item.type === 'scalar');
}
