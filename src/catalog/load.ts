// This file puts a project's catalog together from its files and the built-in keywords.
import { nameKey, suggest } from '../base/names.js';
import { Problems } from '../base/problem.js';
import { place } from '../base/range.js';
import { readText } from '../source/read-text.js';
import type { Texts } from '../source/texts.js';
import type { Scalar } from '../source/tree.js';
import type { Catalog, Keyword } from './catalog.js';
import { CodeLoader } from './code.js';
import { loadConfig } from './config.js';
import { DataFiles } from './data.js';
import type { AnyKeyword } from './define.js';
import { readDefinitions } from './definitions.js';
import { builtInKeyword } from './keywords.js';
import { loadKinds } from './kinds.js';
import { loadLabels } from './labels.js';
import { loadLocales } from './locales.js';
import { loadPages } from './pages.js';
import { parsePhrase, type Phrase } from './phrase.js';
import { severityPolicy } from './severities.js';
import { loadTeamSteps } from './team-steps.js';

export function loadCatalog(source: Texts, builtIns: AnyKeyword[], problems: Problems): Catalog {
  const loader = new CodeLoader(source);
  const config = loadConfig(source, loader);
  const texts = { ...source, encoding: config.encoding };
  const severityOf = severityPolicy(config, texts);
  problems.follow(severityOf);
  const teamSteps = loadTeamSteps(texts.root, config.stepDefinitions ?? [], problems);
  const definitions = readDefinitions(texts, config, loader, problems, teamSteps.files);
  const kinds = loadKinds(definitions.kinds, problems);
  const catalog: Catalog = {
    root: texts.root,
    texts,
    config,
    kinds,
    documents: definitions.documents,
    pages: loadPages(definitions.documents, kinds, problems),
    keywords: new Map(builtIns.map(builtInKeyword).map((keyword) => [keyword.id, keyword])),
    data: new DataFiles(texts, config.folders.data),
    labels: loadLabels(texts, config, problems),
    locales: loadLocales(texts, config.folders.locales, problems),
    severityOf,
    teamSteps,
    brokenText: nameKey(readableText(texts, definitions.broken)),
  };
  checkRolesOfPages(catalog, problems);
  addTranslatedPhrases(catalog, problems);
  for (const keyword of definitions.keywords) addKeyword(keyword, catalog, problems);
  return catalog;
}

function checkRolesOfPages({ pages, config }: Catalog, problems: Problems): void {
  const names = [...config.roles.values()].map(({ name }) => name);
  for (const role of new Set([...pages.values()].map((page) => page.role))) {
    if (!role || config.roles.has(nameKey(role.text))) continue;
    const hint = suggest(role.text, names) || ' Add it under "roles:" in the config.';
    problems.error('unknown-role', role.at, `There is no role "${role.text}".${hint}`);
  }
}

function readableText(texts: Texts, files: string[]): string {
  const ignored = new Problems();
  return files.map((file) => ignored.attempt(() => readText(texts, file, ignored))).join('\n');
}

function addKeyword(
  keyword: Keyword,
  { keywords, kinds, pages }: Catalog,
  problems: Problems,
): void {
  const { at } = keyword;
  if (!at) throw new Error(`The project's keyword "${keyword.id}" has no place.`);
  const twin = keywords.get(keyword.id)?.at;
  if (twin) {
    const message = `This keyword is already defined at ${place(twin)}. Remove one.`;
    problems.error('duplicate-name', at, message);
    return;
  }
  keywords.set(keyword.id, keyword);
  const { leadsTo, kinds: accepted = [] } = keyword.definition;
  for (const kind of accepted) {
    if (kinds.has(nameKey(kind))) continue;
    const hint = suggest(kind, kinds.keys());
    problems.error('invalid-definition', at, `There is no kind "${kind}".${hint}`);
  }
  // `{page}` and `{element}` leave the page to the step.
  const namesPage = leadsTo !== undefined && !leadsTo.startsWith('{');
  if (namesPage && !pages.has(nameKey(leadsTo))) {
    const names = [...pages.values()].map(({ name }) => name);
    problems.error('unknown-page', at, `There is no page "${leadsTo}".${suggest(leadsTo, names)}`);
  }
}

function addTranslatedPhrases({ locales, keywords }: Catalog, problems: Problems): void {
  for (const { phrases } of locales.values()) {
    for (const [key, wordings] of phrases)
      for (const wording of wordings) addTranslatedPhrase(key, wording, keywords, problems);
  }
}

/** `key` is a built-in's name, with `.not` for its negation. */
function addTranslatedPhrase(
  key: string,
  { text, at }: Scalar,
  keywords: Catalog['keywords'],
  problems: Problems,
): void {
  const not = key.endsWith('.not');
  const keyword = keywords.get(not ? key.slice(0, -'.not'.length) : key);
  if (!keyword || (not && !keyword.isNegatable)) {
    const hint = suggest(key, keywords.keys());
    problems.error('invalid-definition', at, `There is no built-in step "${key}".${hint}`);
    return;
  }
  const phrase = problems.attempt(() => parsePhrase(text, at, { not }));
  if (!phrase) return;
  if (!hasParametersOf(phrase, keyword)) {
    const message = `This phrase must have the parameters of: ${keyword.phrases[0]?.text}`;
    problems.error('invalid-definition', at, message);
    return;
  }
  for (const slot of phrase.slots) slot.type = keyword.parameters.get(slot.name)?.type ?? slot.type;
  keyword.phrases.push(phrase);
}

/** A phrase must have every parameter that the keyword requires, and none that the keyword lacks. */
function hasParametersOf({ slots }: Phrase, { parameters }: Keyword): boolean {
  const names = slots.map(({ name }) => name);
  const lacksOne = [...parameters].some(
    ([name, { required }]) => required && !names.includes(name),
  );
  return !lacksOne && names.every((name) => parameters.has(name));
}
