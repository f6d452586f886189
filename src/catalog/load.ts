import { nameKey, suggest } from '../base/names.js';
import { Problems } from '../base/problem.js';
import { place } from '../base/range.js';
import { readText } from '../source/read-text.js';
import type { Texts } from '../source/texts.js';
import type { Catalog, Keyword } from './catalog.js';
import { CodeLoader } from './code.js';
import { loadConfig } from './config.js';
import { DataFiles } from './data.js';
import type { AnyKeyword } from './define.js';
import { readDefinitions } from './definitions.js';
import { builtInKeyword } from './keywords.js';
import { loadKinds } from './kinds.js';
import { loadLocales } from './locales.js';
import { loadPages } from './pages.js';
import { parsePhrase } from './phrase.js';

export function loadCatalog(texts: Texts, builtIns: AnyKeyword[], problems: Problems): Catalog {
  const loader = new CodeLoader(texts);
  const config = loadConfig(texts, loader);
  const definitions = readDefinitions(texts, config, loader, problems);
  const kinds = loadKinds(definitions.kinds, problems);
  const ignored = new Problems();
  const catalog: Catalog = {
    root: texts.root,
    texts,
    config,
    kinds,
    pages: loadPages(definitions.documents, kinds, problems),
    keywords: new Map(builtIns.map(builtInKeyword).map((keyword) => [keyword.id, keyword])),
    data: new DataFiles(texts, config.folders.data),
    locales: loadLocales(texts, config.folders.locales, problems),
    brokenText: nameKey(
      definitions.broken
        .map((file) => ignored.attempt(() => readText(texts, file, ignored)))
        .join('\n'),
    ),
  };
  addTranslatedPhrases(catalog, problems);
  for (const keyword of definitions.keywords) addKeyword(keyword, catalog, problems);
  return catalog;
}

function addKeyword(
  keyword: Keyword,
  { keywords, kinds, pages }: Catalog,
  problems: Problems,
): void {
  const at = keyword.at!;
  const twin = keywords.get(keyword.id)?.at;
  if (twin)
    return problems.error(
      'duplicate-name',
      at,
      `This keyword is already defined at ${place(twin)}. Remove one.`,
    );
  keywords.set(keyword.id, keyword);
  const { leadsTo, kinds: accepted = [] } = keyword.definition;
  for (const kind of accepted) {
    if (!kinds.has(nameKey(kind)))
      problems.error(
        'invalid-definition',
        at,
        `There is no kind "${kind}".${suggest(kind, kinds.keys())}`,
      );
  }
  if (leadsTo !== undefined && !leadsTo.startsWith('{') && !pages.has(nameKey(leadsTo))) {
    problems.error(
      'unknown-page',
      at,
      `There is no page "${leadsTo}".${suggest(
        leadsTo,
        [...pages.values()].map(({ name }) => name),
      )}`,
    );
  }
}

function addTranslatedPhrases({ locales, keywords }: Catalog, problems: Problems): void {
  for (const [key, wordings] of [...locales.values()].flatMap(({ phrases }) => [...phrases])) {
    const not = key.endsWith('.not');
    const keyword = keywords.get(key.replace(/\.not$/, ''));
    for (const { text, at } of wordings) {
      if (!keyword || (not && !keyword.isNegatable)) {
        problems.error(
          'invalid-definition',
          at,
          `There is no built-in step "${key}".${suggest(key, keywords.keys())}`,
        );
        continue;
      }
      const phrase = problems.attempt(() => parsePhrase(text, at, { not }));
      if (!phrase) continue;
      const names = phrase.slots.map(({ name }) => name);
      const isComplete = [...keyword.parameters].every(
        ([name, { required }]) => !required || names.includes(name),
      );
      if (!isComplete || names.some((name) => !keyword.parameters.has(name))) {
        problems.error(
          'invalid-definition',
          at,
          `This phrase must have the parameters of: ${keyword.phrases[0]?.text}`,
        );
        continue;
      }
      for (const slot of phrase.slots)
        slot.type = keyword.parameters.get(slot.name)?.type ?? slot.type;
      keyword.phrases.push(phrase);
    }
  }
}
